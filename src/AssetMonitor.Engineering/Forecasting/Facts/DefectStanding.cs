namespace AssetMonitor.Engineering.Forecasting;

/// <summary>What a defect's history and the element's repairs come to, at some point of that history.</summary>
internal sealed record DefectStanding
{
    public required DefectKind Kind { get; init; }
    public string? Location { get; init; }

    /// <summary>The grade that counts. A repair closes a defect, and leaves its grade as it was.</summary>
    public required DefectSeverity Severity { get; init; }

    /// <summary>That grade was only assumed, for lack of one.</summary>
    public bool IsSeverityAssumed { get; init; }

    /// <summary>It is critical for its measured width, whatever grade the inspector gave.</summary>
    public bool IsGraveCrack { get; init; }

    /// <summary>When it was first seen, or seen again after it had been closed.</summary>
    public required DateOnly Since { get; init; }
    public required DateOnly LastSeenOn { get; init; }
    public double? Extent { get; init; }
    public ExtentUnit? ExtentUnit { get; init; }

    /// <summary>Those measured since <see cref="Since"/>, as readings of a crack, oldest first.</summary>
    public IReadOnlyList<Reading> Widths { get; init; } = [];

    /// <summary>The width at which an engineer last graded it. Only a wider crack is news.</summary>
    public double? JudgedWidthMm { get; init; }

    /// <summary>For each grade that it has now or exceeds, the day since which it has done so.</summary>
    public IReadOnlyDictionary<DefectSeverity, DateOnly> GradedSince { get; init; } =
        new Dictionary<DefectSeverity, DateOnly>();
    public DateOnly? AcceptedUntil { get; init; }

    /// <summary>A milder grade that would lift "unsafe", and that no engineer has signed.</summary>
    public DefectEntry? Proposal { get; init; }
    public DateOnly? ClosedOn { get; init; }

    /// <summary>Null while it is open, and when it was seen to be gone.</summary>
    public RepairKind? ClosedBy { get; init; }

    /// <summary>It made its element unsafe, and nobody has looked at the repair that closed it.</summary>
    public bool AwaitsCheck { get; init; }

    public bool IsOpen => ClosedOn is null;
    public double? WidthMm => Widths is [.., var latest] ? latest.Value : null;
    public bool MakesUnsafe => IsOpen && Severity == DefectSeverity.Critical && Kind.IsStructural;

    /// <summary>The share of the element's surface that it takes, if it is one of corrosion and its size tells.</summary>
    public double? CorrodedPct(ElementSpec element) =>
        (Kind.Group, ExtentUnit) switch
        {
            (DefectGroup.Corrosion, Forecasting.ExtentUnit.Pct) => Extent,
            (DefectGroup.Corrosion, Forecasting.ExtentUnit.M2) => 100 * Extent / element.AreaM2,
            _ => null,
        };
}
