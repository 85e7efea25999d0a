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

/// <summary>One scenario for one site. Once approved, nothing but its state changes.</summary>
[Audited(nameof(Name), nameof(Terms), nameof(Rules), nameof(State))]
internal sealed class StoredPlan
{
    public int Id { get; set; }
    public int SiteId { get; set; }
    public Site Site { get; set; } = null!;

    public required string Name { get; set; }
    public PlanTerms Terms { get; set; } = new();

    /// <summary>Replace the whole value to change it.</summary>
    public IReadOnlyList<PlanRule> Rules { get; set; } = [];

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

    public bool IsKept => State is PlanState.Approved or PlanState.Superseded;

    public PlanDetails? ReadDetails() => PackedDetails is null ? null : StoredJson.Unpack<PlanDetails>(PackedDetails);

    internal sealed class Mapping : IEntityTypeConfiguration<StoredPlan>
    {
        public void Configure(EntityTypeBuilder<StoredPlan> builder)
        {
            builder.Property(plan => plan.Terms).AsJson();
            builder.Property(plan => plan.Rules).AsJson();
            builder.Property(plan => plan.Summary!).AsJson();
        }
    }
}
