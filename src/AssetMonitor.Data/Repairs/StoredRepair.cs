using AssetMonitor.Engineering.Forecasting;

namespace AssetMonitor.Data;

[Audited(
    nameof(Date),
    nameof(Kind),
    nameof(ServiceYears),
    nameof(RemovedMm),
    nameof(ExtentPct),
    nameof(Location),
    nameof(Changes),
    nameof(MixChanges),
    nameof(Cost),
    nameof(Note),
    nameof(ArchivedUtc)
)]
internal sealed class StoredRepair
{
    public int Id { get; set; }

    public int ElementId { get; set; }
    public Element Element { get; set; } = null!;

    public DateOnly Date { get; set; }
    public RepairKind Kind { get; set; }
    public double? ServiceYears { get; set; }
    public double? RemovedMm { get; set; }

    public double? ExtentPct { get; set; }

    public string? Location { get; set; }

    /// <summary>The register's values that it changed. The element itself stays as first registered.</summary>
    public ElementSpec Changes { get; set; } = new();

    public MixSpec MixChanges { get; set; } = new();
    public double? Cost { get; set; }
    public string? Note { get; set; }
    public required string By { get; set; }
    public int? ImportId { get; set; }

    /// <summary>Set when it turns out to have been recorded by mistake.</summary>
    public DateTime? ArchivedUtc { get; set; }

    /// <summary>An element has one repair of a kind on a day, unless each names locations of its own.</summary>
    public bool IsSameWorkAs(StoredRepair other) =>
        (Date, Kind) == (other.Date, other.Kind)
        && (Location is null || other.Location is null || Location.Split(';').Any(other.ToRepair().IsAt));

    /// <summary>Takes over what another says was done, but not its cost or who recorded it.</summary>
    public StoredRepair Take(StoredRepair other)
    {
        (Date, ServiceYears, RemovedMm) = (other.Date, other.ServiceYears, other.RemovedMm);
        (Location, Changes, MixChanges, Note) = (other.Location, other.Changes, other.MixChanges, other.Note);
        return this;
    }

    public Repair ToRepair() =>
        new(Date, Kind)
        {
            ServiceYears = ServiceYears,
            RemovedMm = RemovedMm,
            ExtentPct = ExtentPct,
            Location = Location,
            Element = Changes,
            Mix = MixChanges,
        };
}
