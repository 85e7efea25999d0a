using System.ComponentModel.DataAnnotations;
using System.ComponentModel.DataAnnotations.Schema;

namespace AssetMonitor.Data;

/// <summary>A file that belongs to a work, such as a quotation. Its bytes are kept apart, so that lists do not read them.</summary>
[Audited(nameof(FileName))]
internal sealed class WorkAttachment
{
    public int Id { get; set; }
    public int WorkId { get; set; }
    public PlannedWork Work { get; set; } = null!;
    public required string FileName { get; set; }
    public int SizeBytes { get; set; }

    /// <summary>So that a file sent twice is kept once.</summary>
    public required string Hash { get; set; }
    public required string By { get; set; }
    public DateTime AddedUtc { get; set; }
}

internal sealed class WorkAttachmentFile
{
    [Key]
    [ForeignKey(nameof(Attachment))]
    public int AttachmentId { get; set; }
    public WorkAttachment Attachment { get; set; } = null!;
    public required byte[] Content { get; set; }
}
