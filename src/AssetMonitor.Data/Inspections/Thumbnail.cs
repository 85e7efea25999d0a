using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace AssetMonitor.Data;

/// <summary>A photograph, upright and small. In a table of its own, so that reading it does not read the original.</summary>
internal sealed class Thumbnail
{
    public int PhotoId { get; set; }
    public Photo Photo { get; set; } = null!;

    /// <summary>Empty for a photograph that cannot be decoded.</summary>
    public required byte[] Jpeg { get; set; }

    internal sealed class Mapping : IEntityTypeConfiguration<Thumbnail>
    {
        public void Configure(EntityTypeBuilder<Thumbnail> builder)
        {
            builder.HasKey(thumbnail => thumbnail.PhotoId);
            builder
                .HasOne(thumbnail => thumbnail.Photo)
                .WithOne()
                .HasForeignKey<Thumbnail>(thumbnail => thumbnail.PhotoId);
        }
    }
}
