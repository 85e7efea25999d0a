using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Works out each distinct input's own evidence once, however many fits of the family ask for it.</summary>
internal sealed class MemberEvidence
{
    private readonly Dictionary<ForecastInput, OwnEvidence?> byInput = new(SameInput.Comparer);
    private readonly ForecastSettings settings;

    // Names the fronts with no prior that some member has measured, so that the rest can learn them.
    private readonly FamilyPrior? measured;

    public MemberEvidence(IReadOnlyList<ForecastInput> members, ForecastSettings settings)
    {
        bool AnyRead(Func<Reading, bool> counts) => members.Any(member => member.Readings.Any(counts));
        List<string> names = [];
        if (AnyRead(reading => reading.Quantity is Quantity.AttackDepth or Quantity.Microhardness))
            names.Add(LevelNames.Attack);
        if (AnyRead(reading => reading is { Quantity: Quantity.Scaling, Value: > 0 }))
            names.Add(LevelNames.Scaling);
        (this.settings, measured) = (settings, names.Count > 0 ? new() { Names = names } : null);
    }

    /// <summary>Null when its inputs are refused.</summary>
    public OwnEvidence? Of(ForecastInput input)
    {
        if (!byInput.TryGetValue(input, out var own))
            own = byInput[input] = Calculate(input);
        return own;
    }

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
