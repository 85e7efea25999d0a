using AssetMonitor.Server.Features.Exports;

namespace AssetMonitor.Server.Features.Reports;

/// <summary>A defect as a report told of it. It is stored with the report, so its names never change.</summary>
internal sealed record ReportedDefect
{
    public int Id { get; init; }
    public int ElementId { get; init; }
    public string Element { get; init; } = "";
    public string Reference { get; init; } = "";
    public DefectKind Kind { get; init; }

    /// <summary>A file's own words for it, where they named no kind that we know.</summary>
    public string? KindText { get; init; }
    public string? Location { get; init; }
    public DefectSeverity? Severity { get; init; }
    public bool IsSeverityAssumed { get; init; }

    /// <summary>Its last observation gave no grade.</summary>
    public bool IsUngraded { get; init; }
    public double? Extent { get; init; }
    public ExtentUnit? ExtentUnit { get; init; }
    public double? WidthMm { get; init; }
    public DefectState State { get; init; }
    public DateOnly Since { get; init; }
    public DateOnly LastSeenOn { get; init; }
    public DateOnly? ClosedOn { get; init; }
    public NextAction? Work { get; init; }
    public DateOnly? DueOn { get; init; }
    public DateOnly? AcceptedUntil { get; init; }
    public bool MakesUnsafe { get; init; }
    public bool HasProposal { get; init; }

    /// <summary>Set for one that follows from readings.</summary>
    public Defect? Derived { get; init; }

    /// <summary>It is open, or its repair has yet to be checked.</summary>
    internal bool IsCurrent => State is DefectState.Open or DefectState.Accepted or DefectState.AwaitsCheck;

    public static ReportedDefect Of(ListedDefect listed)
    {
        var row = listed.Row;
        return new()
        {
            Id = row.Id,
            ElementId = row.ElementId,
            Element = listed.Element,
            Reference = row.Reference,
            Kind = row.Kind,
            Location = row.Location,
            Severity = row.Severity,
            IsSeverityAssumed = row.IsSeverityAssumed,
            IsUngraded = listed.IsUngraded,
            Extent = row.Extent,
            ExtentUnit = row.ExtentUnit,
            WidthMm = row.WidthMm,
            State = row.State,
            Since = row.Since,
            LastSeenOn = row.LastSeenOn,
            ClosedOn = row.ClosedOn,
            Work = row.Work,
            DueOn = row.DueOn,
            AcceptedUntil = row.AcceptedUntil,
            MakesUnsafe = row.MakesUnsafe,
            HasProposal = row.HasProposal,
            Derived = row.Derived,
        };
    }
}
