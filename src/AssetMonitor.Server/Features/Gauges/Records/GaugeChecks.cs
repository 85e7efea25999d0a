using AssetMonitor.Server.Features.Inspections;

namespace AssetMonitor.Server.Features.Gauges;

/// <summary>The checks that a gauge's values pass, however they are entered.</summary>
internal static class GaugeChecks
{
    public static readonly Quantity[] Quantities =
    [
        Quantity.CrackWidth,
        Quantity.Deflection,
        Quantity.Settlement,
        Quantity.Tilt,
    ];

    /// <summary>The first zero of a gauge whose day of fitting nobody gave starts here, before every sample.</summary>
    public static readonly DateTime UnknownFittingUtc = DateTime.UnixEpoch;

    private const int LeastOffsetMinutes = -12 * 60;
    private const int MostOffsetMinutes = 14 * 60;
    private const double MostReading = 1e9;

    // A form's clock may be a little ahead of the server's.
    private static readonly TimeSpan ClockSlack = TimeSpan.FromMinutes(5);

    /// <summary>In minutes: every half hour, and those of Nepal and the Chatham Islands.</summary>
    public static IEnumerable<int> UsualOffsets =>
        Enumerable.Sequence(LeastOffsetMinutes, MostOffsetMinutes, 30).Concat([345, 765]);

    public static string OffsetName(int minutes) =>
        $"UTC{(minutes < 0 ? '−' : '+')}{Math.Abs(minutes) / 60}:{Math.Abs(minutes) % 60:00}";

    /// <summary>The quantity's own unit comes first.</summary>
    public static GaugeUnit[] UnitsOf(Quantity quantity) =>
        quantity == Quantity.Tilt
            ? [GaugeUnit.MmPerM, GaugeUnit.Degree, GaugeUnit.ArcSecond]
            : [GaugeUnit.Mm, GaugeUnit.Micrometre, GaugeUnit.Inch];

    public static Quantity QuantityOf(Quantity? given) =>
        given is { } quantity && Quantities.Contains(quantity)
            ? quantity
            : throw new InputException(
                "quantity",
                Message.Of($"A gauge measures crack-width, deflection, settlement or tilt.")
            );

    public static void CheckLevels(Quantity quantity, double? warning, double? action)
    {
        var (most, unit) = (quantity.Info.Possible.Max, new Message(quantity.Info.Unit));
        foreach (var (field, level) in new[] { ("warningLevel", warning), ("actionLevel", action) })
            InputGuard.Require(
                level is null || (level > 0 && level <= most),
                field,
                $"Give a level above 0 and up to {most:0} {unit}. For a movement, the level applies in both directions."
            );
        InputGuard.Require(!(warning >= action), "warningLevel", $"The warning level must be below the action level.");
    }

    public static int? Offset(int? minutes)
    {
        InputGuard.Require(
            minutes is null || (minutes is >= LeastOffsetMinutes and <= MostOffsetMinutes && minutes % 15 == 0),
            "utcOffsetMinutes",
            $"Give the logger's offset from UTC in minutes, from -720 to 840 in steps of 15. Three hours ahead is 180."
        );
        return minutes;
    }

    public static MqttSource? Source(MqttSource? given)
    {
        if (given is null)
            return null;
        InputGuard.Require(!string.IsNullOrWhiteSpace(given.Topic), "mqtt.topic", $"A value is needed.");
        InputGuard.Require(
            !given.Topic.Any(letter => letter is '+' or '#' || char.IsControl(letter))
                && !given.Topic.TrimStart().StartsWith('$'),
            "mqtt.topic",
            $"Give the one topic that the logger publishes to, with no + or #, and no $ at its start."
        );
        return new()
        {
            Topic = NameGuard.Checked(given.Topic, "mqtt.topic"),
            ValuePath = JsonPath(given.ValuePath, "mqtt.valuePath"),
            TimePath = JsonPath(given.TimePath, "mqtt.timePath"),
            TemperaturePath = JsonPath(given.TemperaturePath, "mqtt.temperaturePath"),
        };
    }

    public static void CheckZero(Quantity quantity, GaugeUnit unit, double? zero, double? reading)
    {
        var (possible, units) = (quantity.Info.Possible, UnitsOf(quantity));
        InputGuard.Require(
            units.Contains(unit),
            "unit",
            $"This gauge's unit must be one of these: {Message.List(units.Select(each => Labels.Of(each)))}."
        );
        if (zero is { } value && !possible.Contains(value))
            throw new InputException(
                "zero",
                InputGuard.OutOfRange(value, possible.Min, possible.Max, quantity.Info.Unit)
            );
        if (reading is { } shown && !(Math.Abs(shown) <= MostReading))
            throw new InputException("zeroReading", InputGuard.OutOfRange(shown, -MostReading, MostReading, ""));
    }

    public static bool? IsReversed(int? sign)
    {
        InputGuard.Require(
            sign is null or 1 or -1,
            "sign",
            $"The sign is 1, or -1 if the logger's number falls as the crack opens or the movement grows."
        );
        return sign is null ? null : sign < 0;
    }

    /// <summary>To the millisecond, as samples are kept.</summary>
    public static DateTime PastTime(DateTimeOffset? given, string field, TimeProvider clock)
    {
        var timeUtc = given?.UtcDateTime ?? throw new InputException(field, Message.Of($"A value is needed."));
        InputGuard.Require(
            timeUtc > UnknownFittingUtc && timeUtc <= clock.UtcNow() + ClockSlack,
            field,
            $"Give a time between 1970 and now."
        );
        return SampleBlock.TimeOf(SampleBlock.UnixMsOf(timeUtc));
    }

    private static string? JsonPath(string? given, string field)
    {
        var path = InspectionEditor.Optional(given, field);
        InputGuard.Require(
            path is null || SamplePath.Parse(path) is not null,
            field,
            $"Write a JSON path like $.data.width, $.channels[2] or $.rows[*].width."
        );
        return path;
    }
}
