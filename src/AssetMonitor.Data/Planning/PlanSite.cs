using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace AssetMonitor.Data;

/// <summary>One of the sites of a plan that has several. A plan of one site has no such rows.</summary>
internal sealed class PlanSite
{
    public int PlanId { get; init; }
    public int SiteId { get; init; }
    public Site Site { get; init; } = null!;

    /// <summary>A later plan has been approved for this site, while this one still holds for others.</summary>
    public bool IsSuperseded { get; set; }

    internal sealed class Mapping : IEntityTypeConfiguration<PlanSite>
    {
        public void Configure(EntityTypeBuilder<PlanSite> builder) =>
            builder.HasKey(link => new { link.PlanId, link.SiteId });
    }
}
