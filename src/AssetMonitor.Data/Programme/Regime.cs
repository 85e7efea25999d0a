using AssetMonitor.Engineering.Declarations;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace AssetMonitor.Data;

/// <summary>How often one kind of inspection comes round, and what it costs in the site's currency.</summary>
internal sealed record InspectionTerms
{
    [Field("Interval", "years", 0.25, 50)]
    public required double IntervalYears { get; init; }

    [Field("Cost of a visit", "", 0, 1e12)]
    public double? CostPerVisit { get; init; }

    [Field("Cost for each element", "", 0, 1e12)]
    public double? CostPerElement { get; init; }
}

/// <summary>
/// The inspections that a site, a structure or an element needs, over the days on which they were required. A change
/// ends one row and begins another, so that what was due in the past stays as it was.
/// </summary>
[Audited(nameof(General), nameof(Principal), nameof(From), nameof(Until))]
internal sealed class Regime
{
    public int Id { get; set; }

    public int SiteId { get; set; }
    public Site Site { get; set; } = null!;

    /// <summary>Null in a site's regime.</summary>
    public int? StructureId { get; set; }
    public Structure? Structure { get; set; }

    /// <summary>Null in a site's or a structure's regime.</summary>
    public int? ElementId { get; set; }
    public Element? Element { get; set; }

    public InspectionTerms? General { get; set; }
    public InspectionTerms? Principal { get; set; }

    public DateOnly From { get; set; }

    /// <summary>The first day on which it no longer held; null while it does.</summary>
    public DateOnly? Until { get; set; }

    /// <summary>Later than <see cref="From"/> for a regime that was followed before it was entered.</summary>
    public DateOnly EnteredOn { get; set; }

    public required string EnteredBy { get; set; }

    internal sealed class Mapping : IEntityTypeConfiguration<Regime>
    {
        public void Configure(EntityTypeBuilder<Regime> builder)
        {
            builder.Property(regime => regime.General).HasConversion(new JsonColumn<InspectionTerms?>());
            builder.Property(regime => regime.Principal).HasConversion(new JsonColumn<InspectionTerms?>());
            builder.HasOne(regime => regime.Structure).WithMany().OnDelete(DeleteBehavior.Cascade);
            builder.HasOne(regime => regime.Element).WithMany().OnDelete(DeleteBehavior.Cascade);
        }
    }
}
