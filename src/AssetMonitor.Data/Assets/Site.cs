using AssetMonitor.Engineering.Forecasting;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace AssetMonitor.Data;

public sealed class Site : NamedAsset
{
    /// <summary>The site of a structure whose register names none.</summary>
    public const string DefaultName = "Main site";

    public Climate Climate { get; set; } = new();

    internal sealed class Mapping : IEntityTypeConfiguration<Site>
    {
        public void Configure(EntityTypeBuilder<Site> builder) => builder.HasIndex(site => site.NameKey).IsUnique();
    }
}
