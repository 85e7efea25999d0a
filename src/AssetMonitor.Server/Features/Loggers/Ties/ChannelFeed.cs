using System.Globalization;
using AssetMonitor.Server.Features.Gauges;
using AssetMonitor.Server.Features.Imports;

namespace AssetMonitor.Server.Features.Loggers;

/// <summary>A file's channel on its way to a gauge, with its thermometer.</summary>
/// <param name="Gauge">Loaded by <see cref="GaugeQueries.WithParts"/>.</param>
internal sealed record ChannelFeed(Gauge Gauge, FileChannel Channel, FileChannel? Thermometer)
{
    private readonly ChannelUnit? unit = Channel.Unit;
    private readonly ChannelUnit? temperatureUnit = Thermometer?.Unit;
    private readonly GaugeZero[] zeros = [.. Gauge.Zeros.OrderBy(zero => zero.FromUtc)];

    /// <summary>Why the channel cannot be this gauge's, if it cannot.</summary>
    public Message? Misfit =>
        unit is not null && unit.Kind != ChannelUnits.KindOf(Gauge.Quantity)
            ? Message.Of(
                $"The column \"{Channel.Name}\" is in {Channel.UnitText}, which the gauge {Gauge.Name} cannot measure. Choose another column."
            )
        : Thermometer is not null
        && (Thermometer == Channel || (temperatureUnit is not null && !Thermometer.IsThermometer))
            ? Message.Of(
                $"The column \"{Thermometer.Name}\" cannot be the thermometer of \"{Channel.Name}\". Choose another column."
            )
        : null;

    /// <summary>Raw samples in UTC, in the unit that the gauge has at each one's time.</summary>
    public SampleBatch BatchOf(IReadOnlyList<LoggedSample> logged)
    {
        var batch = LoggerClock.Of(Gauge).BatchOf(Gauge.Id, logged);
        GaugeUnit[] others =
        [
            .. batch.Samples.Select(sample => UnitAt(sample.TimeUtc)).Distinct().Where(each => FactorTo(each) != 1),
        ];
        if (others.Length == 0)
            return batch;

        var text = Message.Of(
            $"The column \"{Channel.Name}\" is in {Channel.UnitText}, and the gauge is in {Labels.Of(others[0])}. Its values were converted."
        );
        return batch with
        {
            Samples =
            [
                .. batch.Samples.Select(sample =>
                    sample with
                    {
                        Value = Converted(sample.Value, FactorTo(UnitAt(sample.TimeUtc))),
                    }
                ),
            ],
            Warnings = [.. batch.Warnings, new(SampleFault.ChangedUnit, text, batch.Samples.Count)],
        };
    }

    public LoggedSample SampleIn(TableRow row, DateTime time)
    {
        var temperature = Thermometer is null ? (double?)null : Thermometer.ValueIn(row) ?? double.NaN;
        if (temperatureUnit is { Kind: UnitKind.Temperature } scale)
            temperature = temperature * scale.Factor + scale.Offset;
        return new(time, Channel.ValueIn(row), temperature);
    }

    private GaugeUnit UnitAt(DateTime timeUtc) =>
        (Array.FindLast(zeros, zero => zero.FromUtc <= timeUtc) ?? zeros[0]).Unit;

    private double FactorTo(GaugeUnit gaugeUnit) => unit is null ? 1 : unit.Factor / GaugeScale.FactorOf(gaugeUnit);

    // A code for no value must stay one. Rounding lets 250 µm equal the 0.25 mm that came before.
    private static double? Converted(double? value, double factor) =>
        value is not { } number || factor == 1 || ValueCheck.IsCode(number)
            ? value
            : double.Parse(
                (number * factor).ToString("G12", CultureInfo.InvariantCulture),
                CultureInfo.InvariantCulture
            );
}
