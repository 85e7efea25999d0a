using AssetMonitor.Engineering.Forecasting;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace AssetMonitor.Data;

internal sealed record AssignedTest(int ElementId, Quantity Quantity);

/// <summary>Someone who had an inspection before it was given to another.</summary>
internal sealed record FormerAssignee(string Email, DateOnly Until);

/// <summary>
/// A visit to one structure that an inspector is to make. Whether it is done is never stored: that follows from the
/// readings that stand.
/// </summary>
[Audited(nameof(Kind), nameof(AssigneeEmail), nameof(Date), nameof(Note), nameof(ClosedOn))]
internal sealed class AssignedInspection
{
    public int Id { get; set; }
    public int Revision { get; set; }

    public int StructureId { get; set; }
    public Structure Structure { get; set; } = null!;

    public InspectionKind Kind { get; set; }
    public IReadOnlyList<int> ElementIds { get; set; } = [];

    /// <summary>Those that did most for the forecast on the day on which it was assigned.</summary>
    public IReadOnlyList<AssignedTest> Tests { get; set; } = [];

    /// <summary>The day by which the inspector is to do it.</summary>
    public DateOnly Date { get; set; }

    /// <summary>Readings of an earlier day belong to an earlier inspection.</summary>
    public DateOnly CountsFrom { get; set; }

    public string? AssigneeId { get; set; }
    public User? Assignee { get; set; }
    public required string AssigneeEmail { get; set; }
    public IReadOnlyList<FormerAssignee> FormerAssignees { get; set; } = [];

    public DateOnly AssignedOn { get; set; }
    public required string AssignedBy { get; set; }
    public string? Note { get; set; }

    /// <summary>The day on which a manager called off whatever was left of it.</summary>
    public DateOnly? ClosedOn { get; set; }

    internal sealed class Mapping : IEntityTypeConfiguration<AssignedInspection>
    {
        public void Configure(EntityTypeBuilder<AssignedInspection> builder)
        {
            builder.Property(assigned => assigned.ElementIds).AsJson();
            builder.Property(assigned => assigned.Tests).AsJson();
            builder.Property(assigned => assigned.FormerAssignees).AsJson();
            builder.HasOne(assigned => assigned.Assignee).WithMany().OnDelete(DeleteBehavior.SetNull);
        }
    }
}
