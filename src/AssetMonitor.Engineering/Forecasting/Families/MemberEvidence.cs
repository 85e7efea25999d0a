using System.Collections.Concurrent;
using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Works out each distinct input's own evidence once, however many fits of the family ask for it.</summary>
internal sealed class MemberEvidence
{
    private readonly ConcurrentDictionary<ForecastInput, OwnEvidence?> byInput = new(SameInput.Comparer);
    private readonly ForecastSettings settings;

    // Names the fronts with no prior that some member has measured, so that the rest can learn them.
    private readonly FamilyPrior? measured;

    /// <param name="readings">Those of all the members, or at least their <see cref="FrontsWithoutPrior"/>.</param>
    public MemberEvidence(IEnumerable<Reading> readings, ForecastSettings settings)
    {
        List<string> names = [];
        if (readings.Any(reading => reading.Quantity is Quantity.AttackDepth or Quantity.Microhardness))
            names.Add(LevelNames.Attack);
        if (readings.Any(reading => reading is { Quantity: Quantity.Scaling, Value: > 0 }))
            names.Add(LevelNames.Scaling);
        (this.settings, measured) = (settings, names.Count > 0 ? new() { Names = names } : null);
    }

    public static Quantity[] FrontsWithoutPrior { get; } =
    [Quantity.AttackDepth, Quantity.Microhardness, Quantity.Scaling];

    /// <summary>Null when its inputs are refused.</summary>
    public OwnEvidence? Of(ForecastInput input) => byInput.GetOrAdd(input, Calculate);

    /// <summary>Works it out from all the readings, and keeps it for the input with <see cref="ReducedReadings"/>.</summary>
    /// <returns>False when its inputs are refused.</returns>
    public bool KeepReduced(ForecastInput input) =>
        byInput.GetOrAdd(ReducedReadings.Of(input), _ => Calculate(input)?.Reduced()) is not null;

    private OwnEvidence? Calculate(ForecastInput input)
    {
        try
        {
            InputChecks.Check(input);
            return ElementModels.OwnEvidenceOf(new(input with { Family = measured }, settings));
        }
        catch (InputException)
        {
            // Its own forecast fails with the cause, and the others are told that it was left out.
            return null;
        }
    }
}
