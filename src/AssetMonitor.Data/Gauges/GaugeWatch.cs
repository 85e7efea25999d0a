namespace AssetMonitor.Data;

/// <summary>What the watch on a gauge keeps between samples, so that a new one costs no reading of the old.</summary>
internal sealed record GaugeWatch
{
    /// <summary>The usual time between its latest samples.</summary>
    public double? UsualIntervalSeconds { get; init; }

    /// <summary>Null while no sample counts.</summary>
    public SampleSummary? Summary { get; init; }

    /// <summary>The levels, zeros, exclusions, mutes and settings that the summary was made with.</summary>
    public string? SummaryKey { get; init; }

    /// <summary>The <see cref="Gauge.SampleCount"/> that the summary was made of.</summary>
    public long SummarizedCount { get; init; }

    public ArrivalHistory Arrivals { get; init; } = new();

    /// <summary>Set while old samples are being loaded. People are told once that has ended.</summary>
    public TimeRange? Loading { get; init; }

    /// <summary>The latest periods in which it was muted.</summary>
    public IReadOnlyList<TimeRange> Mutes { get; init; } = [];

    /// <summary>How many of its alerts the last check left open.</summary>
    public int AlertCount { get; init; }

    /// <summary>The kinds of its open alerts that people have yet to be told of.</summary>
    public IReadOnlyList<AlertKind> Untold { get; init; } = [];

    /// <summary>The day on which people were last told of it.</summary>
    public DateOnly? ToldOn { get; init; }

    /// <summary>The jumps that have had an alert, or were too old for one.</summary>
    public IReadOnlyList<DateOnly> KnownJumps { get; init; } = [];

    /// <summary>The latest jump of its trend, as the last check saw it.</summary>
    public DateOnly? LatestJumpOn { get; init; }
}

internal sealed record TimeRange(DateTime FromUtc, DateTime UntilUtc);

/// <summary>Where a gauge's samples have led, up to the latest that counts. Values are in the quantity's own unit.</summary>
internal sealed record SampleSummary
{
    public DateTime UntilUtc { get; init; }
    public double Value { get; init; }

    /// <summary>The time of the first of the samples in a row that have this very value.</summary>
    public DateTime SameSinceUtc { get; init; }
    public int SameCount { get; init; }

    /// <summary>Null while it is clear of that level.</summary>
    public LevelCrossing? Warning { get; init; }

    /// <inheritdoc cref="Warning"/>
    public LevelCrossing? Action { get; init; }
}

/// <summary>One stay past a level, with the short returns within it.</summary>
internal sealed record LevelCrossing
{
    /// <summary>The latest sample, if it is past the level.</summary>
    public Sample? LatestPast { get; init; }

    /// <summary>The first of two samples in a row that were past it. Null while there has been only one.</summary>
    public DateTime? SinceUtc { get; init; }

    /// <summary>The last time that two in a row were past it, outside a mute.</summary>
    public DateTime? ConfirmedUtc { get; init; }

    /// <summary>The first sample within it since then.</summary>
    public DateTime? ClearSinceUtc { get; init; }

    /// <summary>The value furthest past it.</summary>
    public double Peak { get; init; }
}

/// <summary>When a gauge's samples reach the server, which may be far less often than they are taken.</summary>
internal sealed record ArrivalHistory
{
    /// <summary>When a sample last came that was later than all before it.</summary>
    public DateTime? LastUtc { get; init; }

    /// <summary>The time of that sample.</summary>
    public DateTime? LastSampleUtc { get; init; }

    /// <summary>The latest time that its logger has reported, with a value or without.</summary>
    public DateTime? ReportedUntilUtc { get; init; }

    /// <summary>Between the latest arrivals, oldest first.</summary>
    public IReadOnlyList<double> IntervalsSeconds { get; init; } = [];
    public bool IsByFile { get; init; }
}
