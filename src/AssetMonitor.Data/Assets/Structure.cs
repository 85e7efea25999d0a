using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace AssetMonitor.Data;

[Audited(nameof(Name), nameof(ExternalId), nameof(Setup), nameof(ArchivedUtc))]
internal sealed class Structure : RegisteredAsset
{
    public int SiteId { get; set; }
    public Site Site { get; set; } = null!;

    public StructureSetup Setup { get; set; } = new();

    public List<Element> Elements { get; } = [];

    internal sealed class Mapping : IEntityTypeConfiguration<Structure>
    {
        public void Configure(EntityTypeBuilder<Structure> builder)
        {
            builder.HasIndex(structure => new { structure.SiteId, structure.NameKey }).IsUnique();
            builder.HasIndex(structure => structure.SortKey);
        }
    }
}
