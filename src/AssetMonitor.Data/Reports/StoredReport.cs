using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace AssetMonitor.Data;

/// <summary>A structure's report as it was prepared. Once it is approved, nothing of it changes.</summary>
[Audited(nameof(Author), nameof(Approver), nameof(Sha256))]
internal sealed class StoredReport
{
    public int Id { get; set; }
    public int StructureId { get; set; }
    public Structure Structure { get; set; } = null!;
    public required string Language { get; set; }

    /// <summary>The newest forecast that it tells of. A newer one means that something has changed since.</summary>
    public long LastForecastId { get; set; }

    /// <summary>The name and position that its author gave. <see cref="PreparedBy"/> is their account.</summary>
    public required string Author { get; set; }
    public required string PreparedBy { get; set; }
    public DateOnly PreparedOn { get; set; }

    public string? Approver { get; set; }
    public string? ApprovedBy { get; set; }
    public DateOnly? ApprovedOn { get; set; }

    /// <summary>Of the approved file, so that a copy can be checked against it.</summary>
    public string? Sha256 { get; set; }
}

internal sealed class ReportFile
{
    public int ReportId { get; set; }
    public StoredReport Report { get; set; } = null!;

    /// <summary>
    /// The pages, without any <see cref="ReportPicture"/>. Until it is approved, it has a gap where the approval goes.
    /// </summary>
    public required byte[] Pdf { get; set; }

    /// <summary>
    /// The texts that stand before, between and after the pictures in the approved file. Null where there are none: in
    /// a draft, and in the reports of older releases, whose pages hold their pictures.
    /// </summary>
    public byte[]? PackedSeparators { get; set; }

    /// <summary>The defects that it lists, for the next report to compare with. Null in the reports of older releases.</summary>
    public byte[]? PackedDefects { get; set; }

    internal sealed class Mapping : IEntityTypeConfiguration<ReportFile>
    {
        public void Configure(EntityTypeBuilder<ReportFile> builder)
        {
            builder.HasKey(file => file.ReportId);
            builder.HasOne(file => file.Report).WithOne().HasForeignKey<ReportFile>(file => file.ReportId);
        }
    }
}
