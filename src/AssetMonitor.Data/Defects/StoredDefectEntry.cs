using AssetMonitor.Engineering.Forecasting;
using Microsoft.EntityFrameworkCore;

namespace AssetMonitor.Data;

/// <summary>One line of a defect's history. A wrong one is withdrawn, and stays on record.</summary>
[Index(nameof(DraftKey))]
[Audited(
    nameof(Date),
    nameof(Act),
    nameof(Kind),
    nameof(Severity),
    nameof(Location),
    nameof(Extent),
    nameof(WidthMm),
    nameof(ReviewOn),
    nameof(WithdrawnReason)
)]
internal sealed class StoredDefectEntry
{
    public int Id { get; set; }
    public int DefectId { get; set; }
    public StoredDefect Defect { get; set; } = null!;
    public DateOnly Date { get; set; }
    public DefectAct Act { get; set; }
    public DefectKind Kind { get; set; }
    public DefectSeverity Severity { get; set; }

    /// <summary>The file's own word for the kind, where we did not know it.</summary>
    public string? KindText { get; set; }

    /// <summary>The same for the severity.</summary>
    public string? SeverityText { get; set; }

    /// <summary>Its row gave no severity that we know, so it was taken as moderate.</summary>
    public bool IsSeverityAssumed { get; set; }
    public string? Location { get; set; }
    public double? Extent { get; set; }
    public ExtentUnit? ExtentUnit { get; set; }
    public double? WidthMm { get; set; }
    public DateOnly? ReviewOn { get; set; }

    /// <summary>The name of the inspector or the engineer.</summary>
    public string? Author { get; set; }

    /// <summary>What was seen, or the reason for a decision.</summary>
    public string? Note { get; set; }

    /// <summary>It has an author and a note, and whoever entered it had the engineer's permission.</summary>
    public bool IsSigned { get; set; }

    /// <summary>The user or token that entered it.</summary>
    public required string By { get; set; }
    public DateTime CreatedUtc { get; set; }

    /// <summary>Chosen by the field app, so that sending it again after a lost answer adds nothing.</summary>
    public Guid? DraftKey { get; set; }

    /// <summary>It stands for as long as any of its <see cref="Sources"/> does.</summary>
    public bool IsImported { get; set; }
    public List<DefectEntrySource> Sources { get; } = [];
    public List<DefectPhoto> Photos { get; } = [];
    public string? WithdrawnReason { get; set; }
    public string? WithdrawnBy { get; set; }
    public DateTime? WithdrawnUtc { get; set; }

    public DefectEntry ToEntry() =>
        new()
        {
            Date = Date,
            Act = Act,
            Kind = Kind,
            Severity = Severity,
            IsSeverityAssumed = IsSeverityAssumed,
            Location = Location,
            Extent = Extent,
            ExtentUnit = ExtentUnit,
            WidthMm = WidthMm,
            ReviewOn = ReviewOn,
            IsSigned = IsSigned,
        };
}

/// <summary>An import that gives an entry. Several files may give the same one.</summary>
[PrimaryKey(nameof(EntryId), nameof(ImportId))]
internal sealed class DefectEntrySource
{
    public int EntryId { get; set; }
    public StoredDefectEntry Entry { get; set; } = null!;
    public int ImportId { get; set; }
    public Import Import { get; set; } = null!;
}
