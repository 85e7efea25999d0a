using AssetMonitor.Engineering.Forecasting;
using AssetMonitor.Engineering.Planning;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace AssetMonitor.Data;

[Audited(nameof(Name), nameof(Climate), nameof(Costs), nameof(TimeZone), nameof(ArchivedUtc))]
internal sealed class Site : NamedAsset
{
    /// <summary>The site of a structure whose register names none.</summary>
    public const string DefaultName = "Main site";

    public Climate Climate { get; set; } = new();

    public UnitCosts Costs { get; set; } = new();

    /// <summary>An IANA name, such as Europe/Minsk.</summary>
    public string TimeZone { get; set; } = "UTC";

    /// <summary>The site's own date at its last nightly run.</summary>
    public DateOnly? LastNightOn { get; set; }

    internal sealed class Mapping : IEntityTypeConfiguration<Site>
    {
        public void Configure(EntityTypeBuilder<Site> builder) => builder.HasIndex(site => site.NameKey).IsUnique();
    }
}
