using AssetMonitor.Engineering.Declarations;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace AssetMonitor.Data;

public enum AlertKind { Overdue, Due }

/// <summary>A stored change of state: open from when its cause arose until the cause is gone.</summary>
public sealed class Alert
{
    public long Id { get; set; }

    public int ElementId { get; set; }
    public Element Element { get; set; } = null!;

    public AlertKind Kind { get; set; }
    public required Message Text { get; set; }
    public DateOnly? Deadline { get; set; }
    public DateTime RaisedUtc { get; set; }
    public DateTime? ResolvedUtc { get; set; }

    internal sealed class Mapping : IEntityTypeConfiguration<Alert>
    {
        public void Configure(EntityTypeBuilder<Alert> builder) => builder.HasIndex(alert => new { alert.ResolvedUtc, alert.Deadline });
    }
}
