namespace AssetMonitor.Server.Features.Gauges;

/// <param name="Unit">That of its levels, its values and its rate: mm, or mm/m for a tilt.</param>
/// <param name="Summary">Whether it moves, how fast, and when it reaches its limit.</param>
internal record GaugeView(
    int Id,
    string Name,
    Quantity Quantity,
    string Unit,
    int ElementId,
    string Element,
    int StructureId,
    string Structure,
    int SiteId,
    string Site,
    GaugeState State,
    Message Summary
)
{
    public string? Location { get; init; }
    public double? WarningLevel { get; init; }
    public double? ActionLevel { get; init; }
    public int? UtcOffsetMinutes { get; init; }
    public MqttSource? Mqtt { get; init; }
    public GaugeLevel Level { get; init; }
    public GaugeHealth Health { get; init; }
    public long SampleCount { get; init; }
    public DateTime? FirstSampleUtc { get; init; }
    public DateTime? LastSampleUtc { get; init; }

    /// <summary>Null, as are the next three, while its trend is not known.</summary>
    public double? RatePerYear { get; init; }
    public double? LowRatePerYear { get; init; }
    public double? HighRatePerYear { get; init; }
    public bool? IsMoving { get; init; }
    public DateOnly? LimitReached { get; init; }

    /// <summary>Null once that day has passed.</summary>
    public DateOnly? MutedUntil { get; init; }
    public string? MuteReason { get; init; }
    public int Revision { get; init; }
    public bool Archived { get; init; }

    /// <param name="gauge">With its element up to the site.</param>
    public static GaugeView Of(Gauge gauge, TimeProvider clock)
    {
        var (structure, trend, nowUtc) = (gauge.Element.Structure, gauge.Trend?.Result, clock.UtcNow());
        var isMuted = gauge.MutedUntil >= clock.TodayAt(structure.Site);
        return new(
            gauge.Id,
            gauge.Name,
            gauge.Quantity,
            gauge.Quantity.Info.Unit,
            gauge.ElementId,
            gauge.Element.Name,
            structure.Id,
            structure.Name,
            structure.SiteId,
            structure.Site.Name,
            GaugeStates.Of(gauge, nowUtc),
            new GaugeWords(gauge, nowUtc).Summary()
        )
        {
            Location = gauge.Location,
            WarningLevel = gauge.WarningLevel,
            ActionLevel = gauge.ActionLevel,
            UtcOffsetMinutes = gauge.UtcOffsetMinutes,
            Mqtt = gauge.Mqtt,
            Level = gauge.Level,
            Health = GaugeStates.IsSilent(gauge, nowUtc) ? GaugeHealth.Silent : gauge.Health,
            SampleCount = gauge.SampleCount,
            FirstSampleUtc = gauge.FirstSampleUtc,
            LastSampleUtc = gauge.LastSampleUtc,
            RatePerYear = trend?.RatePerYear,
            LowRatePerYear = trend?.LowRatePerYear,
            HighRatePerYear = trend?.HighRatePerYear,
            IsMoving = trend?.RatePerYear is null ? null : trend.IsMoving,
            LimitReached = trend?.LimitReached,
            MutedUntil = isMuted ? gauge.MutedUntil : null,
            MuteReason = isMuted ? gauge.MuteReason : null,
            Revision = gauge.Revision,
            Archived = gauge.ArchivedUtc is not null,
        };
    }
}
