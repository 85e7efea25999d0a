using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace AssetMonitor.Data;

/// <summary>A plan or an elevation of a structure.</summary>
[Audited(nameof(Name), nameof(ArchivedUtc))]
internal sealed class Drawing : IEditable
{
    public int Id { get; set; }
    public int StructureId { get; set; }
    public Structure Structure { get; set; } = null!;
    public required string Name { get; set; }

    /// <summary>Those of the picture that is shown.</summary>
    public int WidthPx { get; set; }
    public int HeightPx { get; set; }

    public int Revision { get; set; }
    public DateTime? ArchivedUtc { get; set; }
}

/// <summary>In a table of its own, so that a list of drawings reads no picture. A row is never changed.</summary>
internal sealed class DrawingFile
{
    public int DrawingId { get; set; }
    public Drawing Drawing { get; set; } = null!;

    /// <summary>Upright, and small enough for a phone.</summary>
    public required byte[] Picture { get; set; }

    /// <summary>The file as it came.</summary>
    public required byte[] Original { get; set; }

    internal sealed class Mapping : IEntityTypeConfiguration<DrawingFile>
    {
        public void Configure(EntityTypeBuilder<DrawingFile> builder)
        {
            builder.HasKey(file => file.DrawingId);
            builder.HasOne(file => file.Drawing).WithOne().HasForeignKey<DrawingFile>(file => file.DrawingId);
        }
    }
}
