using AssetMonitor.Engineering.Declarations;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace AssetMonitor.Data;

internal enum DeliveryKind
{
    [Label("Alerts")]
    Alerts,

    [Label("Reminder")]
    Reminder,

    [Label("Escalation")]
    Escalation,

    [Label("Assignment")]
    Assignment,

    [Label("Weekly digest")]
    Digest,

    [Label("Test")]
    Test,
}

/// <summary>Alerts gather in one message only with others of the same occasion.</summary>
internal enum Occasion
{
    /// <summary>An import, an edit or the passing of a night.</summary>
    Change,

    /// <summary>An element became unsafe, which waits for nothing else.</summary>
    Unsafe,

    /// <summary>An upgrade or a setting had every forecast run again.</summary>
    Upgrade,

    /// <summary>A gauge passed its action level, which waits not even for other such gauges.</summary>
    ActionLevel,

    /// <summary>Gauges fell silent or stuck, as all those of one logger do within a short time.</summary>
    DeadGauges,
}

/// <summary>How many elements an upgrade gave another verdict, by the one that they have now.</summary>
internal sealed record UpgradeTally
{
    public int Worse { get; init; }
    public int Better { get; init; }
    public int Unsafe { get; init; }
    public int Overdue { get; init; }
    public int Due { get; init; }
    public int Inspect { get; init; }
}

internal enum DeliveryState
{
    /// <summary>More alerts of the same change may still join it.</summary>
    [Label("Being prepared")]
    Gathering,

    [Label("Waiting")]
    Pending,

    [Label("Sent")]
    Sent,

    /// <summary>Its channel was switched off, or its alerts were resolved, before it went.</summary>
    [Label("Cancelled")]
    Cancelled,

    [Label("Failed")]
    Failed,
}

/// <summary>
/// One message to one recipient. It is written with its alerts, and then sent at least once under this id.
/// </summary>
internal sealed class Delivery
{
    public Guid Id { get; set; } = Guid.NewGuid();

    public int SubscriptionId { get; set; }
    public Subscription Subscription { get; set; } = null!;

    public DeliveryKind Kind { get; set; }
    public DeliveryState State { get; set; }
    public Occasion Occasion { get; set; }

    /// <summary>Null unless it sums up an upgrade.</summary>
    public UpgradeTally? Upgrade { get; set; }

    /// <summary>The import whose forecasts it waits for; null for other changes.</summary>
    public int? ImportId { get; set; }

    public DateTime CreatedUtc { get; set; }
    public DateTime NextAttemptUtc { get; set; }

    /// <summary>For a message in the app.</summary>
    public bool IsRead { get; set; }

    public List<DeliveredAlert> Alerts { get; } = [];
    public List<DeliveryAttempt> Attempts { get; } = [];

    internal sealed class Mapping : IEntityTypeConfiguration<Delivery>
    {
        public void Configure(EntityTypeBuilder<Delivery> builder) =>
            builder.HasIndex(delivery => new { delivery.State, delivery.NextAttemptUtc });
    }
}

[PrimaryKey(nameof(DeliveryId), nameof(AlertId))]
internal sealed class DeliveredAlert
{
    public Guid DeliveryId { get; set; }

    public long AlertId { get; set; }
    public Alert Alert { get; set; } = null!;
}

internal sealed class DeliveryAttempt
{
    public long Id { get; init; }
    public Guid DeliveryId { get; init; }
    public DateTime AtUtc { get; init; }

    /// <summary>Null when it succeeded.</summary>
    public Message? Error { get; init; }
}
