using AssetMonitor.Engineering.Forecasting;
using Microsoft.EntityFrameworkCore;

namespace AssetMonitor.Data;

internal enum PinKind
{
    Element,
    Defect,
    Photo,
    Gauge,
}

/// <summary>Where an element, or one of its defects, photographs or gauges, is on a drawing.</summary>
[Audited(nameof(X), nameof(Y), nameof(Location))]
internal sealed class Pin
{
    public int Id { get; set; }
    public int DrawingId { get; set; }
    public Drawing Drawing { get; set; } = null!;
    public int ElementId { get; set; }
    public Element Element { get; set; } = null!;
    public PinKind Kind { get; set; }

    /// <summary>A share of the width, from the left.</summary>
    public double X { get; set; }

    /// <summary>A share of the height, from the top.</summary>
    public double Y { get; set; }

    /// <summary>A defect is known by the location of its readings, which may be none.</summary>
    public string? Location { get; set; }

    /// <summary>Tells the defects at one location apart. With none, the pin stands for all of them.</summary>
    public Quantity? Quantity { get; set; }

    public int? GaugeId { get; set; }

    public int? PhotoId { get; set; }
    public Photo? Photo { get; set; }

    /// <summary>The recorded defect that it marks. A derived one is known by its location and quantity.</summary>
    public int? DefectId { get; set; }

    [DeleteBehavior(DeleteBehavior.Cascade)]
    public StoredDefect? Defect { get; set; }
}
