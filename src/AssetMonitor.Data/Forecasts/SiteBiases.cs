using AssetMonitor.Engineering.Forecasting;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace AssetMonitor.Data;

/// <summary>What a site's scores come to, kept so that an element's page need not read them all.</summary>
internal sealed class SiteBiases
{
    public int SiteId { get; init; }

    /// <summary>Counts the changes to the site's scores.</summary>
    public long ScoresVersion { get; set; }

    /// <summary>The version that <see cref="Biases"/> comes from.</summary>
    public long JudgedVersion { get; set; }

    public IReadOnlyList<UnsafeBias> Biases { get; set; } = [];

    internal sealed class Mapping : IEntityTypeConfiguration<SiteBiases>
    {
        public void Configure(EntityTypeBuilder<SiteBiases> builder)
        {
            builder.HasKey(row => row.SiteId);
            builder.HasOne<Site>().WithOne().HasForeignKey<SiteBiases>(row => row.SiteId);
            builder.Property(row => row.Biases).AsJson();
        }
    }
}
