using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Planning;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace AssetMonitor.Data;

internal enum PlanState
{
    [Label("Waiting")]
    Waiting,

    [Label("Calculating")]
    Running,

    [Label("Draft")]
    Ready,

    [Label("Failed")]
    Failed,

    [Label("Cancelled")]
    Cancelled,

    [Label("Approved")]
    Approved,

    /// <summary>It was approved, and a later plan of its site has been approved since.</summary>
    [Label("Superseded")]
    Superseded,
}

/// <summary>One scenario for one site or several. Once approved, nothing but its state changes.</summary>
[Audited(nameof(Name), nameof(Terms), nameof(Rules), nameof(Estimates), nameof(State))]
internal sealed class StoredPlan
{
    public int Id { get; set; }

    /// <summary>Its only site, or the first of several, whose date is the plan's.</summary>
    public int SiteId { get; set; }
    public Site Site { get; set; } = null!;

    /// <summary>Empty unless it has several. They are always loaded with it.</summary>
    public List<PlanSite> Sites { get; } = [];

    public required string Name { get; set; }
    public PlanTerms Terms { get; set; } = new();

    /// <summary>Replace the whole value to change it.</summary>
    public IReadOnlyList<PlanRule> Rules { get; set; } = [];

    /// <inheritdoc cref="Rules"/>
    public IReadOnlyList<WorkEstimate> Estimates { get; set; } = [];

    /// <summary>The fixed years that were dropped because their work is done.</summary>
    public IReadOnlyList<PlanRule> LapsedRules { get; set; } = [];

    /// <summary>When its decisions were last held against finished work, and the newest repair by then.</summary>
    public DateTime? DecisionsCheckedUtc { get; set; }
    public int? KnownRepairId { get; set; }

    public PlanState State { get; set; }

    /// <summary>Counts changes by people. A calculation whose revision has passed stops, and stores nothing.</summary>
    public int Revision { get; set; }

    public int ProgressPct { get; set; }

    /// <summary>The last sign of life from the node that calculates it.</summary>
    public DateTime? HeardUtc { get; set; }

    public Message? Failure { get; set; }

    public required string CreatedBy { get; set; }
    public DateTime CreatedUtc { get; set; }
    public string? ApprovedBy { get; set; }
    public DateTime? ApprovedUtc { get; set; }

    /// <summary>The site's, when it was calculated. Like the next two, it is null until then.</summary>
    public UnitCosts? Costs { get; set; }

    public PlanSummary? Summary { get; set; }
    public byte[]? PackedDetails { get; set; }

    /// <summary>Null until it is calculated, and in a plan of an earlier release.</summary>
    public PlanBasis? Basis { get; set; }

    public int[] SiteIds => Sites.Count == 0 ? [SiteId] : [.. Sites.Select(link => link.SiteId).Order()];

    public bool IsKept => State is PlanState.Approved or PlanState.Superseded;

    public PlanDetails? ReadDetails() =>
        PackedDetails is null ? null : StoredJson.UnpackLarge<PlanDetails>(PackedDetails);

    internal sealed class Mapping : IEntityTypeConfiguration<StoredPlan>
    {
        public void Configure(EntityTypeBuilder<StoredPlan> builder)
        {
            builder.Property(plan => plan.Terms).AsJson();
            builder.Property(plan => plan.Rules).AsJson();
            builder.Property(plan => plan.Estimates).AsJson();
            builder.Property(plan => plan.LapsedRules).AsJson();
            builder.Property(plan => plan.Summary!).AsJson();
            builder.Property(plan => plan.Basis!).AsJson();
            builder.HasMany(plan => plan.Sites).WithOne().HasForeignKey(link => link.PlanId);
            builder.Navigation(plan => plan.Sites).AutoInclude();
        }
    }
}
