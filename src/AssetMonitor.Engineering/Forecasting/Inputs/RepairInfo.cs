using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>What a kind of repair does. No member has a default, so a new kind must answer each.</summary>
internal sealed record RepairInfo
{
    /// <summary>Its effect in plain words.</summary>
    public required Message Meaning { get; init; }

    /// <summary>Of the repairs of one day, the lowest is taken as made first.</summary>
    public required int PlaceInDay { get; init; }

    public required RepairDetails Details { get; init; }

    /// <summary>Fronts stand still for its service years.</summary>
    public required bool HoldsFronts { get; init; }

    /// <summary>Fronts start again from zero.</summary>
    public required bool RenewsCover { get; init; }

    /// <summary>
    /// A larger section or more steel that it states is new, and a mix that it states is the member's own.
    /// </summary>
    public required bool RenewsBody { get; init; }

    /// <summary>Nothing of the old element is left, and the horizon counts afresh.</summary>
    public required bool RenewsAll { get; init; }

    /// <summary>The search for a capacity state's deadline starts again from it.</summary>
    public required bool RestoresCapacity { get; init; }

    public required bool ClosesCracks { get; init; }

    /// <summary>Its service life where none is stated, given whether chloride acts; null for a kind with none.</summary>
    public required Func<RemedySettings, bool, double>? UsualYears { get; init; }

    /// <summary>Throws when a repair's values do not fit this kind; null when any do.</summary>
    public required Action<Repair>? Check { get; init; }
}

/// <summary>What a form asks of a repair, besides its date.</summary>
internal enum RepairDetails
{
    /// <summary>How long it lasts. It changes nothing in the register.</summary>
    ServiceYears,

    /// <summary>The same, and where it was made.</summary>
    Local,

    /// <summary>The register's values that it changed, short of the section's size.</summary>
    Cover,

    /// <summary>The same, and the section's size.</summary>
    Section,
}
