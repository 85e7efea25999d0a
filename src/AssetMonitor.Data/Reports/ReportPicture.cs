using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace AssetMonitor.Data;

/// <summary>A photograph or a drawing of a report. Each has a row, so that the report is never in memory whole.</summary>
internal sealed class ReportPicture
{
    public int ReportId { get; set; }
    public StoredReport Report { get; set; } = null!;

    /// <summary>Its place in the file, counted from 0.</summary>
    public int Number { get; set; }

    public required byte[] Jpeg { get; set; }

    internal sealed class Mapping : IEntityTypeConfiguration<ReportPicture>
    {
        public void Configure(EntityTypeBuilder<ReportPicture> builder) =>
            builder.HasKey(picture => new { picture.ReportId, picture.Number });
    }
}
