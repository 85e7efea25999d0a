using AssetMonitor.Engineering.Declarations;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace AssetMonitor.Data;

internal enum AlertKind
{
    /// <summary>A measured repair deadline has passed.</summary>
    [Label("Overdue")]
    Overdue,

    /// <summary>It has crossed a threshold.</summary>
    [Label("Due")]
    Due,

    /// <summary>The same for a deadline that rests on assumptions.</summary>
    [Label("Inspect")]
    Inspect,

    [Label("Sooner than thought")]
    Jump,

    [Label("Protect")]
    Protect,

    [Label("Inspection due")]
    InspectionDue,

    [Label("Failed")]
    Failed,

    /// <summary>Readings show that it may collapse. Nothing holds this one back.</summary>
    [Label("Unsafe")]
    Unsafe,

    /// <summary>An impregnation or a cathodic protection nears the end of its service life.</summary>
    [Label("Wears out")]
    WearsOut,

    /// <summary>An inspector wrote words of alarm, and nobody has reviewed them.</summary>
    [Label("Note to review")]
    AlarmNote,

    /// <summary>A gauge is past its action level. Nothing holds this one back but a mute of the gauge.</summary>
    [Label("Action level")]
    GaugeAction,

    [Label("Warning level")]
    GaugeWarning,

    [Label("Gauge jumped")]
    GaugeJump,

    /// <summary>A gauge is silent, or stuck on one value.</summary>
    [Label("Dead gauge")]
    GaugeDead,
}

/// <summary>The least first.</summary>
internal enum Urgency
{
    [Label("Notice")]
    Notice,

    [Label("Warning")]
    Warning,

    [Label("Urgent")]
    Urgent,

    [Label("Overdue")]
    Overdue,
}

/// <summary>A stored change of state: open from when its cause arose until the cause is gone.</summary>
[Audited(nameof(AcknowledgedBy), nameof(AssigneeId), nameof(SnoozedUntil))]
internal sealed class Alert
{
    /// <summary>The <see cref="StepDays"/> of an unsafe element that was made safe. Its deadline is then that of the review.</summary>
    public const int MadeSafeStep = 1;

    public long Id { get; set; }

    public int ElementId { get; set; }
    public Element Element { get; set; } = null!;

    /// <summary>The gauge that it is about, if it is about one.</summary>
    public int? GaugeId { get; set; }

    public AlertKind Kind { get; set; }
    public Urgency Urgency { get; set; }

    /// <summary>Its place among those of its urgency, from the rank of its element. The lowest comes first.</summary>
    public int Rank { get; set; }

    /// <summary>
    /// The threshold, in days before the deadline. For a jump, the days that the deadline moved. For notes, how many await review.
    /// </summary>
    public int StepDays { get; set; }

    public required Message Text { get; set; }
    public DateOnly? Deadline { get; set; }
    public DateTime RaisedUtc { get; set; }
    public DateTime? ResolvedUtc { get; set; }

    /// <summary>The site's date when people were last told.</summary>
    public DateOnly ToldOn { get; set; }

    public bool IsEscalated { get; set; }
    public string? AcknowledgedBy { get; set; }
    public DateOnly? SnoozedUntil { get; set; }

    /// <summary>The date of the approved work that answers it in time, if there is one.</summary>
    public DateOnly? PlannedFor { get; set; }

    public string? AssigneeId { get; set; }
    public User? Assignee { get; set; }

    public List<AlertEvent> Events { get; } = [];
    public bool IsMadeSafe => Kind == AlertKind.Unsafe && StepDays == MadeSafeStep;

    internal sealed class Mapping : IEntityTypeConfiguration<Alert>
    {
        public void Configure(EntityTypeBuilder<Alert> builder)
        {
            // As a number, which sorts and compares.
            builder.Property(alert => alert.Urgency).HasConversion<int>();
            builder
                .HasIndex(alert => new
                {
                    alert.ResolvedUtc,
                    alert.Urgency,
                    alert.Rank,
                    alert.Deadline,
                })
                .IsDescending(false, true, false, false);
            builder.HasOne(alert => alert.Assignee).WithMany().OnDelete(DeleteBehavior.SetNull);
        }
    }
}

/// <summary>A line of an alert's history.</summary>
internal sealed class AlertEvent
{
    public long Id { get; init; }
    public long AlertId { get; init; }
    public DateTime AtUtc { get; init; }

    /// <summary>Null for what the server did by itself.</summary>
    public string? By { get; init; }

    public required Message Text { get; init; }
}
