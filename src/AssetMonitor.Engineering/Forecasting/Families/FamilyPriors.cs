using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>One fit of a family to a set of readings, and what it says of each member.</summary>
internal sealed class FamilyPriors
{
    private const int LeastOthersOfOutlier = 3;
    private const double MostKnownVariance = 1;

    // Enough for any forecast, and equal for equal elements.
    private const int StoredDigits = 5;

    private readonly DateOnly? lastSurveyed;
    private readonly DateOnly? lastInspectedByEye;

    // For each member, those of its periods between repairs that tell the family something.
    private readonly MemberGroup[][] periodsOfMembers;

    public FamilyPriors(IReadOnlyList<ForecastInput> members, MemberEvidence evidence, ForecastSettings settings)
    {
        // No period of a member whose inputs are refused can be trusted.
        var counts = members.CountBy(member => member, SameInput.Comparer).ToArray();
        var periods = counts.ToDictionary(
            same => same.Key,
            same => evidence.Of(same.Key) is null ? [] : MemberPeriods.Of(same.Key, settings).ToArray(),
            SameInput.Comparer
        );
        var groups = counts
            .SelectMany(same =>
                periods[same.Key]
                    .Select(period => (Input: period, Count: same.Value))
                    .Append((Input: same.Key, Count: 0))
            )
            .AggregateBy(each => each.Input, 0, (sum, each) => sum + each.Count, SameInput.Comparer)
            .ToDictionary(
                same => same.Key,
                same => new MemberGroup(evidence.Of(same.Key), same.Value),
                SameInput.Comparer
            );
        Fit = new([.. groups.Values], settings.Evidence);

        var contributors = periods.ToDictionary(
            each => each.Key,
            each => each.Value.Select(period => groups[period]).Where(group => group.Contributes).ToArray(),
            SameInput.Comparer
        );
        TestedCount = counts.Where(same => contributors[same.Key].Any(group => group.IsTested)).Sum(same => same.Value);
        ReadCount = counts.Where(same => contributors[same.Key].Length > 0).Sum(same => same.Value);
        var all = groups.Values.Where(group => group.Contributes).ToArray();
        lastSurveyed = all.Max(group => group.LastRead(quantity => quantity.Info.ShowsDecay));
        lastInspectedByEye = all.Max(group => group.LastRead(quantity => quantity == Quantity.Damage));

        var priors = contributors.ToDictionary(
            each => each.Key,
            each => PriorOf(groups[each.Key], each.Value),
            SameInput.Comparer
        );
        Groups = [.. members.Select(member => groups[member])];
        OfMembers = [.. members.Select(member => priors[member])];
        periodsOfMembers = [.. members.Select(member => contributors[member])];
    }

    public FamilyFit Fit { get; }

    /// <summary>One for each member, as it stands today. Equal members share theirs.</summary>
    public IReadOnlyList<MemberGroup> Groups { get; }

    /// <summary>What the others say of each member; null where they say nothing.</summary>
    public IReadOnlyList<FamilyPrior?> OfMembers { get; }

    public int TestedCount { get; }
    public int ReadCount { get; }

    /// <summary>The prior of a further element of this family, of which nothing was read.</summary>
    public FamilyPrior OfAnother() =>
        Stored(Fit.Shared, Fit.Names) with
        {
            Spread = Fit.Spread,
            TestedCount = TestedCount,
            ReadCount = ReadCount,
        };

    /// <summary>What the others say of a member by this fit, were its own readings those that it has in another.</summary>
    public FamilyPrior? OfMemberAsIn(FamilyPriors other, int member)
    {
        if (OfMembers[member] is not { } prior)
            return null;

        var others = Fit.Without(periodsOfMembers[member]);
        var strays = other.periodsOfMembers[member].Select(period => Fit.StrayOf(period.Own!, others));
        return prior with { Stray = Math.Round(strays.Append(1).Max(), 3) };
    }

    private FamilyPrior? PriorOf(MemberGroup member, MemberGroup[] periods)
    {
        var othersRead = ReadCount - (periods.Length > 0 ? 1 : 0);

        // An attack with no rate stays unknown until some other element has measured it.
        var others = Fit.Without(periods);
        bool IsKnown(Level level) =>
            Fit.Names.IndexOf(level.SharedAs ?? "") is >= 0 and var place && others[place, place] < MostKnownVariance;
        var names = member.Own?.Levels.Where(IsKnown).Select(level => level.SharedAs!).ToArray() ?? [];
        if (othersRead == 0 || names.Length == 0)
            return null;

        return Stored(others, names) with
        {
            Spread = Math.Round(Fit.Spread, 3),
            Stray = Math.Round(periods.Select(period => period.Stray).Append(1).Max(), 3),
            IsOutlier = periods.Any(period => period.IsFarOut) && othersRead >= LeastOthersOfOutlier,
            TestedCount = TestedCount - (periods.Any(period => period.IsTested) ? 1 : 0),
            ReadCount = othersRead,
            LastSurveyed = lastSurveyed,
            LastInspectedByEye = lastInspectedByEye,
        };
    }

    private FamilyPrior Stored(Gaussian shared, IReadOnlyList<string> names)
    {
        var places = names.Select(name => Fit.Names.IndexOf(name)).ToArray();
        return new()
        {
            Names = names,
            Means = [.. places.Select(place => Math.Round(shared.Mean[place], StoredDigits))],
            Covariance =
            [
                .. places.SelectMany(_ => places, (row, column) => Math.Round(shared[row, column], StoredDigits + 2)),
            ],
        };
    }
}
