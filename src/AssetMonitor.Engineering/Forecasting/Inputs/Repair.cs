using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>A repair that was made. A reading of the same day counts as taken before it.</summary>
public sealed record Repair(DateOnly Date, RepairKind Kind)
{
    /// <summary>Among its locations, this stands for the readings that have none.</summary>
    internal const string UnnamedSpot = "*";

    /// <summary>A coating must state it. The other remedies that wear out have a usual one in the settings.</summary>
    [Field("Service life", "years", 0.1, 100)]
    public double? ServiceYears { get; init; }

    /// <summary>Measured from the old surface. Unless given, it is the old cover.</summary>
    [Field("Depth of concrete removed", "mm", 1, 2000)]
    public double? RemovedMm { get; init; }

    /// <summary>The share of the surface that was treated. Unless given, it is all that needed it.</summary>
    [Field("Extent", "%", 0.01, 100)]
    public double? ExtentPct { get; init; }

    /// <summary>The locations that it mended, or the references of defects, parted by semicolons. Null is all locations, but a patch or an injection closes only the recorded defects that it names.</summary>
    public string? Location { get; init; }

    /// <summary>The register's values that it changed; null in the rest.</summary>
    [Field("Changes")]
    public ElementSpec Element { get; init; } = new();

    [Field("Mix")]
    public MixSpec Mix { get; init; } = new();

    internal bool ChangesElement => Element != new ElementSpec();

    internal bool ChangesMix => Mix != new MixSpec();

    /// <exception cref="InputException">When its values do not fit its kind.</exception>
    public void Check()
    {
        InputGuard.Check(this);
        InputGuard.Require(
            RemovedMm is null || Kind.Info.Details == RepairDetails.Cover,
            "removedMm",
            $"A depth of concrete removed can be given only for a cover replacement."
        );
        InputGuard.Require(
            !(ExtentPct < 100) || Kind.Info.Details != RepairDetails.Section,
            "extentPct",
            $"A strengthening or a replacement applies to the whole element. If only a part was changed, add that part to the register as a separate element."
        );
        Kind.Info.Check?.Invoke(this);
    }

    /// <summary>Whether it was made at a reading's location.</summary>
    internal bool IsAt(string? location)
    {
        if (Location is null)
            return true;
        if (location is null)
            return Location.Split(';', StringSplitOptions.TrimEntries).Contains(UnnamedSpot);
        string[] keys = [Reading.KeyOf(location), Reading.KeyOf(Reading.AreaOf(location))];
        return Location.Split(';').Any(name => keys.Contains(Reading.KeyOf(name)));
    }
}
