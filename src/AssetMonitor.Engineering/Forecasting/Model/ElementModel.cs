using AssetMonitor.Engineering.Inspections;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>
/// What the register and the readings say of an element: the estimates from which its limit states follow.
/// </summary>
/// <param name="Cover">In mm; null when it was neither entered nor measured.</param>
/// <param name="AttackIsUnknown">The element is attacked, but with no rate and no readings.</param>
public sealed record ElementModel(
    Timeline Timeline,
    Estimate? Cover,
    StrengthEstimate Strength,
    IReadOnlyList<CorrosionAgent> Agents,
    bool AttackIsUnknown,
    IReadOnlyList<ChlorideFinding> ChlorideProfiles,
    IReadOnlyList<Isochrone> Isochrones,
    double? WidthMm,
    double? HeightMm,
    IReadOnlyList<SteelLoss> SteelLosses,
    LimitState Fracture,
    IReadOnlyList<Crack> Cracks
)
{
    /// <summary>The cover that sets the lever arm of the bars: that of the zone where they lie deepest.</summary>
    internal Estimate? DeepCover { get; init; }

    /// <summary>Frost's front, which thins the cover for all the other agents. Null where none was found.</summary>
    internal CorrosionAgent? Scaling { get; init; }

    /// <summary>What surveys of potentials and corrosion rates say of the steel.</summary>
    internal SteelActivity Activity { get; init; } = SteelActivity.None;

    /// <summary>How its cover, its fronts and its strength were estimated.</summary>
    internal IReadOnlyList<LevelEstimate> Levels { get; init; } = [];

    /// <summary>Null unless its family, or a reading of damage or corrosion, bears on it.</summary>
    internal Posterior? Posterior { get; init; }

    public static ElementModel Of(ForecastInput input, ForecastSettings settings) =>
        ElementModels.Of(new(input, settings)).Value.Model;
}
