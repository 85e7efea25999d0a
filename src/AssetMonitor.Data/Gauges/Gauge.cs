using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Forecasting;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace AssetMonitor.Data;

/// <summary>The highest level that a gauge stands past. The least comes first.</summary>
internal enum GaugeLevel
{
    [Label("Within its levels")]
    Within,

    [Label("Past the warning level")]
    Warning,

    [Label("Past the action level")]
    Action,
}

internal enum GaugeHealth
{
    [Label("No samples yet")]
    NoSamples,

    [Label("Working")]
    Working,

    [Label("Silent")]
    Silent,

    [Label("Stuck on one value")]
    Stuck,
}

/// <summary>An instrument that logs a crack's width or a movement.</summary>
[Audited(
    nameof(Name),
    nameof(Location),
    nameof(WarningLevel),
    nameof(ActionLevel),
    nameof(UtcOffsetMinutes),
    nameof(Mqtt),
    nameof(MutedUntil),
    nameof(MuteReason),
    nameof(ArchivedUtc)
)]
internal sealed class Gauge : IEditable
{
    public int Id { get; set; }
    public int ElementId { get; set; }
    public Element Element { get; set; } = null!;
    public required string Name { get; set; }

    /// <summary>A crack's width, a deflection, a settlement or a tilt.</summary>
    public Quantity Quantity { get; set; }
    public string? Location { get; set; }

    /// <summary>In the quantity's own unit. A movement passes it on either side of zero, and a crack only by opening.</summary>
    public double? WarningLevel { get; set; }

    /// <inheritdoc cref="WarningLevel"/>
    public double? ActionLevel { get; set; }

    /// <summary>The offset that its logger's clock keeps all year. Null takes the site's time zone.</summary>
    public int? UtcOffsetMinutes { get; set; }

    public MqttSource? Mqtt { get; set; }

    /// <summary>The last day, at its site, on which it raises no alert.</summary>
    public DateOnly? MutedUntil { get; set; }
    public string? MuteReason { get; set; }

    public DateTime CreatedUtc { get; set; }
    public int Revision { get; set; }
    public DateTime? ArchivedUtc { get; set; }

    /// <summary>At least one. The earliest also holds for any samples before it.</summary>
    public List<GaugeZero> Zeros { get; } = [];
    public List<GaugeExclusion> Exclusions { get; } = [];

    public long SampleCount { get; set; }
    public DateTime? FirstSampleUtc { get; set; }
    public DateTime? LastSampleUtc { get; set; }

    /// <summary>Counts the changes to all that its trend rests on: samples, zeros, exclusions and levels.</summary>
    public long InputsVersion { get; set; }

    public GaugeLevel Level { get; set; }

    /// <summary>The time of the sample with which it passed that level.</summary>
    public DateTime? LevelSinceUtc { get; set; }
    public GaugeHealth Health { get; set; }

    /// <summary>When it fell silent or stuck.</summary>
    public DateTime? FaultSinceUtc { get; set; }

    /// <summary>What else the watch on it must remember.</summary>
    public GaugeWatch Watch { get; set; } = new();

    /// <summary>When it counts as silent, unless a sample comes first.</summary>
    public DateTime? SilentFromUtc { get; set; }

    public StoredTrend? Trend { get; set; }

    /// <summary>The <see cref="InputsVersion"/> that its trend was fitted to.</summary>
    public long TrendVersion { get; set; }

    /// <summary>Its trend is fitted again after this time. Null means at once.</summary>
    public DateTime? NextTrendUtc { get; set; }

    /// <summary>What its element's forecast knows of it. It changes seldom, so that a sample costs no forecast.</summary>
    public GaugeEvidence? Evidence { get; set; }

    /// <summary>Has its trend fitted again at once, and not with the next day's.</summary>
    public void OutdateTrend() => (InputsVersion, NextTrendUtc) = (InputsVersion + 1, null);

    internal sealed class Mapping : IEntityTypeConfiguration<Gauge>
    {
        public void Configure(EntityTypeBuilder<Gauge> builder)
        {
            builder.Property(gauge => gauge.Mqtt!).AsJson();
            builder.Property(gauge => gauge.Watch).AsJson();
            builder.Property(gauge => gauge.Trend!).AsJson();
            builder.Property(gauge => gauge.Evidence!).AsJson();
        }
    }
}
