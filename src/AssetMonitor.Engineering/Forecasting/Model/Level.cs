namespace AssetMonitor.Engineering.Forecasting;

/// <summary>
/// One uncertain thing that holds for a whole element, such as the level of a front. It is measured from what the
/// register alone implies, so elements of different ages and sizes can share it.
/// </summary>
/// <param name="FamilyVariance">The part that like elements have in common.</param>
/// <param name="OwnVariance">The element's own part, in a family of usual evenness.</param>
internal sealed record Level(string Name, double FamilyVariance, double OwnVariance)
{
    /// <summary>
    /// Its name among the family's levels; null where a repair or the register leaves it the element's alone.
    /// </summary>
    public string? SharedAs { get; init; }

    /// <summary>A survey was so much worse than the register implies that only the readings count.</summary>
    public bool IsRestarted { get; init; }

    public bool IsExponent { get; init; }

    public static string ExponentOf(string name) => name + "Exponent";

    public static string RateOf(CorrosionAgent agent) => agent.Info.LevelName + "Rate";
}
