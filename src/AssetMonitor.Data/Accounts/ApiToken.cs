using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace AssetMonitor.Data;

[Index(nameof(Hash), IsUnique = true)]
[Audited(
    nameof(Name),
    nameof(Role),
    nameof(IsEngineer),
    nameof(SiteId),
    nameof(GaugeIds),
    nameof(ExpiresUtc),
    nameof(RevokedUtc)
)]
internal sealed class ApiToken
{
    public int Id { get; set; }
    public required string Name { get; set; }

    /// <summary>SHA-256 of the token, which is shown once and never stored.</summary>
    public required string Hash { get; set; }
    public Role Role { get; set; }

    /// <summary>Whether the engineer's permission was given or taken away. Null leaves it to the role.</summary>
    public bool? IsEngineer { get; set; }

    /// <summary>Null for every site.</summary>
    public int? SiteId { get; set; }
    public Site? Site { get; set; }

    /// <summary>The gauges of a token that can do nothing but send samples to them. Null for any other token.</summary>
    public int[]? GaugeIds { get; set; }
    public DateTime CreatedUtc { get; set; }
    public DateTime? ExpiresUtc { get; set; }
    public DateTime? RevokedUtc { get; set; }

    public AccessScope AccessScope =>
        GaugeIds is not null ? AccessScope.Nowhere
        : SiteId is { } siteId ? new(null, new Dictionary<int, Role> { [siteId] = Role }) { IsEngineer = IsEngineer }
        : AccessScope.Nowhere with { AtEverySite = Role, IsEngineer = IsEngineer };

    // As JSON on both databases, since a copy from one to the other cannot carry PostgreSQL's arrays.
    internal sealed class Mapping : IEntityTypeConfiguration<ApiToken>
    {
        public void Configure(EntityTypeBuilder<ApiToken> builder) =>
            builder.Property(token => token.GaugeIds!).AsJson();
    }
}
