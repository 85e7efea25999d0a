using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace AssetMonitor.Data;

/// <summary>One visit to one element.</summary>
[Audited(nameof(Date), nameof(Inspector), nameof(Instrument), nameof(ArchivedUtc))]
internal sealed class Inspection : IEditable
{
    public int Id { get; set; }

    public int ElementId { get; set; }
    public Element Element { get; set; } = null!;

    public DateOnly Date
    {
        get;
        set
        {
            if (field != default && field != value)
                FormerDates = [.. (FormerDates ?? []).Append(field).Distinct()];
            field = value;
        }
    }

    /// <summary>The dates that were corrected, by which its file is still known. Null if there are none.</summary>
    public IReadOnlyList<DateOnly>? FormerDates { get; set; }
    public string? Inspector { get; set; }
    public string? Instrument { get; set; }

    public int Revision { get; set; }
    public DateTime? ArchivedUtc { get; set; }

    /// <summary>Chosen by a field form, so that sending it again after a lost answer adds nothing.</summary>
    public Guid? DraftKey { get; set; }

    public List<StoredReading> Readings { get; } = [];
    public List<Photo> Photos { get; } = [];

    internal sealed class Mapping : IEntityTypeConfiguration<Inspection>
    {
        public void Configure(EntityTypeBuilder<Inspection> builder)
        {
            builder.Property(inspection => inspection.FormerDates!).AsJson();
            builder.HasIndex(inspection => new { inspection.ElementId, inspection.Date });
        }
    }
}
