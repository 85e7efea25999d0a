using AssetMonitor.Engineering.Forecasting;

namespace AssetMonitor.Data;

[Audited(
    nameof(Quantity),
    nameof(Value),
    nameof(AtLeast),
    nameof(AtMost),
    nameof(Specimen),
    nameof(LengthToDiameter),
    nameof(DepthMm),
    nameof(Location),
    nameof(ExcludedReason)
)]
internal sealed class StoredReading
{
    public long Id { get; set; }

    public int InspectionId { get; set; }
    public Inspection Inspection { get; set; } = null!;

    public Quantity Quantity { get; set; }

    /// <summary>In the quantity's own unit.</summary>
    public double Value { get; set; }

    /// <summary>The limit of a bound, in the same unit. A reading has one of the two at most.</summary>
    public double? AtLeast { get; set; }

    public double? AtMost { get; set; }

    /// <summary>What was crushed, for a strength.</summary>
    public Specimen? Specimen { get; set; }

    public double? LengthToDiameter { get; set; }

    public ChlorideBase? ChlorideOf { get; set; }
    public double? DepthMm { get; set; }
    public string? Location { get; set; }

    /// <summary>Its place on the element's face. A reading has both coordinates, or neither.</summary>
    public double? XM { get; set; }

    public double? YM { get; set; }
    public string? Note { get; set; }

    /// <summary>It is a verdict, and whoever entered it had no engineer's permission. Null in all other readings.</summary>
    public bool? LacksPermission { get; set; }

    /// <summary>The value and its unit as they came.</summary>
    public required string RawValue { get; set; }

    public string? RawUnit { get; set; }

    public int? ImportId { get; set; }
    public Import? Import { get; set; }

    /// <summary>Why forecasts leave this reading out; null while it counts.</summary>
    public string? ExcludedReason { get; set; }

    /// <summary>The import that replaced it, whose undoing brings it back.</summary>
    public int? ReplacedByImportId { get; set; }
}
