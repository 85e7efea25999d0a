using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Forecasting;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace AssetMonitor.Data;

internal enum DefectState
{
    [Label("Still open")]
    Open,

    [Label("Accepted for now")]
    Accepted,

    [Label("Repaired, to be checked")]
    AwaitsCheck,

    [Label("Repaired")]
    Repaired,

    [Label("Gone")]
    Gone,

    /// <summary>Every entry of its history was withdrawn.</summary>
    [Label("Withdrawn")]
    Withdrawn,

    /// <summary>For a derived defect.</summary>
    [Label("No longer shown by readings")]
    NoLongerDerived,
}

/// <summary>
/// A defect that an inspector recorded, or that the forecast derived from readings. Apart from its element and its
/// reference, all that it holds follows from its entries and the element's repairs, or from the forecast. It is copied
/// here so that the register can be filtered and sorted.
/// </summary>
[Audited(nameof(GivenReference))]
internal sealed class StoredDefect
{
    /// <summary>With its id, this makes the reference that every defect has.</summary>
    public const string OwnPrefix = "AM-";

    public int Id { get; set; }
    public int ElementId { get; set; }
    public Element Element { get; set; } = null!;

    /// <summary>The inspectors' own reference. It tells the defects of one element apart, in any spelling.</summary>
    public string? GivenReference { get; set; }
    public List<StoredDefectEntry> Entries { get; } = [];
    public DefectState State { get; set; }
    public bool IsOpen { get; set; }
    public DefectKind Kind { get; set; }
    public string? Location { get; set; }

    /// <summary>Null for a derived defect, which nobody has graded.</summary>
    public DefectSeverity? Severity { get; set; }

    /// <summary>A file gave it no grade that we know, and nobody has graded it since.</summary>
    public bool IsSeverityAssumed { get; set; }
    public DateOnly Since { get; set; }
    public DateOnly LastSeenOn { get; set; }
    public DateOnly? ClosedOn { get; set; }
    public double? Extent { get; set; }
    public ExtentUnit? ExtentUnit { get; set; }
    public double? WidthMm { get; set; }

    /// <summary>What it calls for by itself. The element's list of due work has the first of each kind.</summary>
    public NextAction? Work { get; set; }
    public DateOnly? DueOn { get; set; }
    public DateOnly? AcceptedUntil { get; set; }
    public bool MakesUnsafe { get; set; }

    /// <summary>A milder grade waits for an engineer.</summary>
    public bool HasProposal { get; set; }

    /// <summary>Its references and its location, in the form that a search compares.</summary>
    public string SearchKey { get; set; } = "";

    /// <summary>Set for a derived defect alone, as its forecast last told it.</summary>
    public Defect? Derived { get; set; }

    public string OwnReference => FormattableString.Invariant($"{OwnPrefix}{Id}");
    public string Reference => GivenReference ?? OwnReference;

    internal sealed class Mapping : IEntityTypeConfiguration<StoredDefect>
    {
        public void Configure(EntityTypeBuilder<StoredDefect> builder)
        {
            // As a number, which sorts by gravity.
            builder.Property(defect => defect.Severity).HasConversion<int>();
            builder.Property(defect => defect.Derived!).AsJson();
            builder.HasIndex(defect => new { defect.ElementId, defect.IsOpen });
            builder.HasIndex(defect => new
            {
                defect.IsOpen,
                defect.Severity,
                defect.DueOn,
            });
        }
    }
}
