using AssetMonitor.Engineering.Forecasting;
using Microsoft.EntityFrameworkCore;

namespace AssetMonitor.Data;

/// <summary>Something that an inspector wrote and no rule can judge. Its element, date and text tell it from others.</summary>
[Index(nameof(ReviewedUtc))]
[Audited(nameof(ReviewedBy), nameof(DismissedReason), nameof(DefectId))]
internal sealed class StoredRemark
{
    public int Id { get; set; }
    public int ElementId { get; set; }
    public Element Element { get; set; } = null!;
    public DateOnly Date { get; set; }
    public RemarkKind Kind { get; set; }
    public required string Text { get; set; }
    public string? Location { get; set; }
    public string? Inspector { get; set; }

    /// <summary>It was found in the note of a reading or a defect, and goes with that note. Any other stands for as long as one of its <see cref="Sources"/> does.</summary>
    public bool IsOfNote { get; set; }
    public List<RemarkSource> Sources { get; } = [];

    /// <summary>Null while it awaits review.</summary>
    public DateTime? ReviewedUtc { get; set; }
    public string? ReviewedBy { get; set; }
    public string? DismissedReason { get; set; }

    /// <summary>The defect that it was turned into.</summary>
    public int? DefectId { get; set; }

    [DeleteBehavior(DeleteBehavior.SetNull)]
    public StoredDefect? Defect { get; set; }

    public Remark ToRemark() =>
        new()
        {
            Date = Date,
            Kind = Kind,
            Text = Text,
            Location = Location,
        };
}

/// <summary>An import that gives a remark.</summary>
[PrimaryKey(nameof(RemarkId), nameof(ImportId))]
internal sealed class RemarkSource
{
    public int RemarkId { get; set; }
    public StoredRemark Remark { get; set; } = null!;
    public int ImportId { get; set; }
    public Import Import { get; set; } = null!;
}
