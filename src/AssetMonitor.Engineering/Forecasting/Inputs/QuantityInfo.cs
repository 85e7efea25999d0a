namespace AssetMonitor.Engineering.Forecasting;

/// <summary>All that the product knows of a quantity. No member has a default, so a new one must answer each.</summary>
internal sealed record QuantityInfo
{
    /// <summary>The unit that readings are kept in; empty for a plain number.</summary>
    public required string Unit { get; init; }

    /// <summary>No real reading lies outside this.</summary>
    public required ValueRange Possible { get; init; }

    /// <summary>Outside this, a value is more likely a slip of the unit or of the decimal mark.</summary>
    public required ValueRange Plausible { get; init; }

    /// <summary>Says which end counts where an inspector gives a range.</summary>
    public required bool HigherIsWorse { get; init; }

    /// <summary>Its readings are the points of a profile.</summary>
    public required bool NeedsDepth { get; init; }

    /// <summary>A reading must say which mass it is a percentage of.</summary>
    public required bool NeedsChlorideBase { get; init; }

    /// <summary>It can show that a member was built weaker than it is registered.</summary>
    public required bool ShowsAsBuilt { get; init; }

    /// <summary>A reading shows how far decay has gone, so the evidence is fresh again.</summary>
    public required bool ShowsDecay { get; init; }

    /// <summary>
    /// Its readings keep their own days, where others count as taken on the first day of their campaign.
    /// </summary>
    public required bool KeepsItsDay { get; init; }

    /// <summary>It has a column in the survey template, or in that of profiles if it needs a depth.</summary>
    public required bool IsInTemplate { get; init; }

    /// <summary>Null when a structure's statistics leave it out.</summary>
    public required Comparison? Comparison { get; init; }

    /// <summary>Whether a repair makes the readings taken before it stop counting.</summary>
    public required Func<RepairEffect, bool> IsOutdatedBy { get; init; }

    public bool CanBeNegative => Possible.Min < 0;

    public bool IsImplausible(double value) => Possible.Contains(value) && !Plausible.Contains(value);
}

/// <summary>The values from one to another, both included.</summary>
internal sealed record ValueRange(double Min, double Max)
{
    /// <summary>Also holds 0, which says that none was found.</summary>
    public bool OrZero { get; init; }

    public bool Contains(double value) => (value >= Min && value <= Max) || (OrZero && value == 0);
}

/// <summary>Which of a structure's elements should be alike in a quantity.</summary>
/// <param name="Place">The quantity's place in the statistics.</param>
/// <param name="NominalMm">The registered size that they share; null when it is their mix that they share.</param>
internal sealed record Comparison(int Place, Func<ElementSpec, double?>? NominalMm)
{
    public static Comparison ByMix(int place) => new(place, null);

    public static Comparison ByNominal(int place, Func<ElementSpec, double?> nominalMm) => new(place, nominalMm);
}
