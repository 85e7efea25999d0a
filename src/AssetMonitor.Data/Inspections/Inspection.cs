using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace AssetMonitor.Data;

/// <summary>One visit to one element.</summary>
public sealed class Inspection
{
    public int Id { get; set; }

    public int ElementId { get; set; }
    public Element Element { get; set; } = null!;

    public DateOnly Date { get; set; }
    public string? Inspector { get; set; }
    public string? Instrument { get; set; }

    public List<StoredReading> Readings { get; } = [];

    internal sealed class Mapping : IEntityTypeConfiguration<Inspection>
    {
        public void Configure(EntityTypeBuilder<Inspection> builder) => builder.HasIndex(inspection => new { inspection.ElementId, inspection.Date });
    }
}
