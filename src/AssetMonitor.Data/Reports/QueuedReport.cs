using AssetMonitor.Engineering.Declarations;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace AssetMonitor.Data;

internal enum ReportJobState
{
    [Label("Waiting for its turn")]
    Waiting,

    [Label("Being written")]
    Running,

    [Label("Ready")]
    Ready,

    [Label("Failed")]
    Failed,
}

/// <summary>A report that was asked for in the background, and how far it has come.</summary>
internal sealed class QueuedReport
{
    public int Id { get; set; }
    public int StructureId { get; set; }
    public Structure Structure { get; set; } = null!;

    public required string Language { get; set; }
    public required string Author { get; set; }
    public string? Conclusion { get; set; }
    public required string By { get; set; }
    public DateTime AskedUtc { get; set; }

    public ReportJobState State { get; set; }
    public int ProgressPct { get; set; }

    /// <summary>How often a node has taken it up. Only the latest attempt may change it.</summary>
    public int Attempts { get; set; }

    /// <summary>When the node that writes it last gave a sign of life.</summary>
    public DateTime? HeardUtc { get; set; }

    public Message? Failure { get; set; }

    public int? ReportId { get; set; }
    public StoredReport? Report { get; set; }

    internal sealed class Mapping : IEntityTypeConfiguration<QueuedReport>
    {
        public void Configure(EntityTypeBuilder<QueuedReport> builder) =>
            builder.HasOne(queued => queued.Report).WithMany().OnDelete(DeleteBehavior.Cascade);
    }
}
