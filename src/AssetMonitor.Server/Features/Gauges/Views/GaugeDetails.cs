namespace AssetMonitor.Server.Features.Gauges;

/// <param name="FromUtc">Null for a first zero whose day of fitting nobody gave.</param>
/// <param name="Zero">The width or movement that someone measured then. Null carries on from the last value.</param>
/// <param name="ZeroReading">What the logger showed then. Null takes its first samples.</param>
internal sealed record ZeroView(
    int Id,
    DateTime? FromUtc,
    double? Zero,
    double? ZeroReading,
    GaugeUnit Unit,
    int Sign,
    string? Reason,
    string? RecordedBy
)
{
    public static ZeroView Of(GaugeZero zero) =>
        new(
            zero.Id,
            zero.FromUtc == GaugeChecks.UnknownFittingUtc ? null : zero.FromUtc,
            zero.Value,
            zero.Reading,
            zero.Unit,
            zero.IsReversed ? -1 : 1,
            zero.Reason,
            zero.RecordedBy
        );
}

internal sealed record ExclusionView(int Id, DateTime FromUtc, DateTime UntilUtc, string Reason, string? RecordedBy);

internal sealed record NoticeView(
    SampleFault Fault,
    Message Message,
    int Count,
    DateTime FirstNotedUtc,
    DateTime LastNotedUtc
);

/// <summary>The columns of a logger's files that a gauge is tied to.</summary>
internal sealed record TiedColumns(string Column, string? TemperatureColumn);

/// <param name="Value">In the gauge's unit.</param>
internal sealed record LatestSample(DateTime TimeUtc, double Value, double? TemperatureC, bool IsExcluded);

/// <summary>A gauge with all that is on record of it but its samples.</summary>
internal sealed record GaugeDetails : GaugeView
{
    public GaugeDetails(GaugeView view)
        : base(view) { }

    public LatestSample? Latest { get; init; }
    public StoredTrend? Trend { get; init; }

    /// <summary>Its fitting, and then its resets, oldest first.</summary>
    public IReadOnlyList<ZeroView> Zeros { get; init; } = [];
    public IReadOnlyList<ExclusionView> Exclusions { get; init; } = [];

    /// <summary>What was wrong with its samples, the latest first.</summary>
    public IReadOnlyList<NoticeView> Notices { get; init; } = [];
    public IReadOnlyList<TiedColumns> Columns { get; init; } = [];
}
