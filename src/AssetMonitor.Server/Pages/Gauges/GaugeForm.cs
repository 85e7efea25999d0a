using AssetMonitor.Server.Features.Gauges;

namespace AssetMonitor.Server.Pages.Gauges;

/// <summary>What the forms of a gauge send. Times are on its site's clock.</summary>
internal sealed class GaugeForm
{
    public string? Name { get; set; }
    public Quantity? Quantity { get; set; }
    public string? Location { get; set; }
    public string? WarningLevel { get; set; }
    public string? ActionLevel { get; set; }
    public int? UtcOffsetMinutes { get; set; }
    public string? Topic { get; set; }
    public string? ValuePath { get; set; }
    public string? TimePath { get; set; }
    public string? TemperaturePath { get; set; }
    public int? Revision { get; set; }

    /// <summary>Otherwise its samples count as they are sent.</summary>
    public bool MeasuresChange { get; set; }
    public string? Zero { get; set; }
    public string? ZeroReading { get; set; }
    public GaugeUnit? Unit { get; set; }
    public int? Sign { get; set; }
    public DateTime? At { get; set; }
    public string? Reason { get; set; }

    public GaugeEdit ToEdit() =>
        new(Name ?? "")
        {
            Location = Location,
            WarningLevel = FieldText.ParseOptionalNumber(WarningLevel),
            ActionLevel = FieldText.ParseOptionalNumber(ActionLevel),
            UtcOffsetMinutes = UtcOffsetMinutes,
            Mqtt = (Topic ?? ValuePath ?? TimePath ?? TemperaturePath) is null
                ? null
                : new()
                {
                    Topic = Topic ?? "",
                    ValuePath = ValuePath,
                    TimePath = TimePath,
                    TemperaturePath = TemperaturePath,
                },
            Revision = Revision,
        };

    public GaugeFitting ToFitting(Site site)
    {
        var (zero, reading) = (FieldText.ParseOptionalNumber(Zero), FieldText.ParseOptionalNumber(ZeroReading));
        InputGuard.Require(
            !MeasuresChange || zero is not null,
            "zero",
            $"Give the width or movement on the day it was fitted. For a movement that may be 0."
        );
        return new(Unit, MeasuresChange ? zero : null, MeasuresChange ? reading : null, site.InstantOf(At), Sign)
        {
            Revision = Revision,
        };
    }

    public NewGauge ToNew(Site site)
    {
        var (edit, fitting) = (ToEdit(), ToFitting(site));
        return new(edit.Name, Quantity)
        {
            Location = edit.Location,
            WarningLevel = edit.WarningLevel,
            ActionLevel = edit.ActionLevel,
            UtcOffsetMinutes = edit.UtcOffsetMinutes,
            Mqtt = edit.Mqtt,
            Unit = fitting.Unit,
            Zero = fitting.Zero,
            ZeroReading = fitting.ZeroReading,
            FittedAt = fitting.FittedAt,
            Sign = fitting.Sign,
        };
    }

    public GaugeReset ToReset(Site site) =>
        new(
            site.InstantOf(At),
            FieldText.ParseOptionalNumber(Zero),
            FieldText.ParseOptionalNumber(ZeroReading),
            Unit,
            Sign,
            Reason
        );
}
