using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>The mildest first.</summary>
public enum DefectSeverity
{
    /// <summary>It was looked for, and is no longer there.</summary>
    [Label("Gone")]
    Gone,

    [Label("Minor")]
    Minor,

    [Label("Moderate")]
    Moderate,

    [Label("Severe")]
    Severe,

    [Label("Critical")]
    Critical,
}

/// <summary>What the size of a defect is given in.</summary>
public enum ExtentUnit
{
    [Label("m²")]
    M2,

    [Label("m")]
    M,

    /// <summary>Of the element's surface.</summary>
    [Label("%")]
    Pct,

    [Label("count")]
    Count,
}

public enum DefectAct
{
    /// <summary>Someone saw it on site.</summary>
    [Label("Observed")]
    Observation,

    /// <summary>An engineer gave it another severity, kind or location.</summary>
    [Label("Regraded")]
    Regrade,

    /// <summary>An engineer let it stand until a review date.</summary>
    [Label("Accepted for now")]
    Acceptance,
}

/// <summary>One line of a defect's history.</summary>
public sealed record DefectEntry
{
    public required DateOnly Date { get; init; }
    public DefectAct Act { get; init; }

    /// <summary>As it was seen on that day. A delamination may become a spall.</summary>
    public required DefectKind Kind { get; init; }
    public required DefectSeverity Severity { get; init; }

    /// <summary>Nobody gave that severity. It says nothing of an improvement, so it never lowers a grade.</summary>
    public bool IsSeverityAssumed { get; init; }

    /// <summary>Null keeps the location of the entries before it, and so does a null size.</summary>
    public string? Location { get; init; }
    public double? Extent { get; init; }
    public ExtentUnit? ExtentUnit { get; init; }
    public double? WidthMm { get; init; }

    /// <summary>An acceptance needs it.</summary>
    public DateOnly? ReviewOn { get; init; }

    /// <summary>
    /// An engineer gave it, by name and with a reason. No other entry can accept a defect, or lift one that makes its
    /// element unsafe.
    /// </summary>
    public bool IsSigned { get; init; }
}

/// <summary>A defect that inspectors have recorded, with all that was seen and decided of it.</summary>
public sealed record RecordedDefect
{
    /// <summary>A repair may name it by this.</summary>
    public required string Reference { get; init; }

    /// <summary>Another reference that it goes by.</summary>
    public string? OtherReference { get; init; }

    /// <summary>At least one entry. Those of one day count in the order given.</summary>
    public required IReadOnlyList<DefectEntry> History
    {
        get;
        init => field = new ValueList<DefectEntry>(value);
    }

    /// <summary>Null when it had not been seen by then.</summary>
    internal RecordedDefect? KnownOn(DateOnly? day) =>
        History.Where(entry => !(entry.Date > day)).ToArray() is [_, ..] known ? this with { History = known } : null;
}
