namespace AssetMonitor.Engineering.Forecasting;

/// <summary>
/// Learns a family whose readings are too many to hold at once. It takes one member at a time, works out what that
/// tells the family, and lets its readings go. The priors are those that <see cref="Family.Learn"/> gives.
/// </summary>
/// <param name="fronts">Readings that show which of <see cref="MemberEvidence.FrontsWithoutPrior"/> any member has.</param>
internal sealed class FamilyReducer(int memberCount, IReadOnlyList<Reading> fronts, ForecastSettings settings)
{
    private readonly MemberEvidence evidence = new(fronts, settings);
    private readonly ForecastInput[] members = new ForecastInput[memberCount];
    private readonly ForecastInput[] known = new ForecastInput[memberCount];

    /// <summary>Several threads may add members at once.</summary>
    public void Add(int index, ForecastInput member)
    {
        var whole = Family.KnownOf(member, settings, asOf: null);
        foreach (var variant in Family.VariantsOf(whole))
        {
            if (evidence.KeepReduced(variant))
            {
                foreach (
                    var period in MemberPeriods.Of(variant, settings).Where(period => !ReferenceEquals(period, variant))
                )
                    evidence.KeepReduced(period);
            }
        }

        (members[index], known[index]) = (ReducedReadings.Of(member), ReducedReadings.Of(whole));
    }

    /// <summary>Its <see cref="Family.Inputs"/> have reduced readings, and must not be forecast as they are.</summary>
    public Family Learn() => new(members, known, evidence, settings);
}
