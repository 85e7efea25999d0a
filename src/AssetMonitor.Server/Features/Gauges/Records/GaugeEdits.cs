using AssetMonitor.Server.Features.Assets;

namespace AssetMonitor.Server.Features.Gauges;

/// <summary>What can be changed of a gauge. A level or a source that is left out is removed.</summary>
internal sealed record GaugeEdit(string Name) : Edit
{
    public string? Location { get; init; }

    /// <summary>In millimetres, or millimetres a metre for a tilt, whatever the logger sends.</summary>
    public double? WarningLevel { get; init; }

    /// <inheritdoc cref="WarningLevel"/>
    public double? ActionLevel { get; init; }

    /// <summary>The offset that its logger's clock keeps all year. Null takes the site's time zone.</summary>
    public int? UtcOffsetMinutes { get; init; }
    public MqttSource? Mqtt { get; init; }
}

/// <summary>With no zero, unit or sign, its samples count exactly as they are sent.</summary>
internal sealed record NewGauge(string Name, Quantity? Quantity)
{
    public string? Location { get; init; }
    public double? WarningLevel { get; init; }
    public double? ActionLevel { get; init; }
    public int? UtcOffsetMinutes { get; init; }
    public MqttSource? Mqtt { get; init; }
    public GaugeUnit? Unit { get; init; }
    public double? Zero { get; init; }
    public double? ZeroReading { get; init; }
    public DateTimeOffset? FittedAt { get; init; }
    public int? Sign { get; init; }

    internal GaugeEdit Edit =>
        new(Name)
        {
            Location = Location,
            WarningLevel = WarningLevel,
            ActionLevel = ActionLevel,
            UtcOffsetMinutes = UtcOffsetMinutes,
            Mqtt = Mqtt,
        };

    internal GaugeFitting Fitting => new(Unit, Zero, ZeroReading, FittedAt, Sign);
}

/// <summary>How a gauge's samples are read until its first reset.</summary>
/// <param name="Unit">What the logger's numbers are in. Null is the quantity's own unit.</param>
/// <param name="Zero">The width or movement on the day it was fitted.</param>
/// <param name="ZeroReading">What the logger showed then. With a zero, null takes its first samples.</param>
/// <param name="Sign">-1 if the logger's number falls as the crack opens or the movement grows.</param>
internal sealed record GaugeFitting(
    GaugeUnit? Unit = null,
    double? Zero = null,
    double? ZeroReading = null,
    DateTimeOffset? FittedAt = null,
    int? Sign = null
) : Edit;

/// <summary>A gauge was reset, moved or replaced.</summary>
/// <param name="At">Null is now.</param>
/// <param name="Zero">The width or movement that someone measured then. Null carries on from the last value.</param>
/// <param name="ZeroReading">What the logger showed then. Null takes its first samples.</param>
/// <param name="Unit">Null keeps it, and so does a null sign.</param>
internal sealed record GaugeReset(
    DateTimeOffset? At = null,
    double? Zero = null,
    double? ZeroReading = null,
    GaugeUnit? Unit = null,
    int? Sign = null,
    string? Reason = null
);

/// <summary>A period whose samples are to count for nothing. Both ends belong to it.</summary>
internal sealed record NewExclusion(DateTimeOffset? From, DateTimeOffset? Until, string? Reason);

internal sealed record SavedGaugePart(int Id);
