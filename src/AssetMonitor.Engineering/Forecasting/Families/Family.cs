using System.Globalization;
using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Like elements of one structure, and what their readings say of each other.</summary>
public sealed class Family
{
    private const int LeastOthersOfOutlier = 3;
    private const double MostKnownVariance = 1;

    // Enough for any forecast, and equal for equal elements.
    private const int StoredDigits = 5;

    private Family(IReadOnlyList<ForecastInput> members, IReadOnlyList<MemberGroup> groups, FamilyFit fit)
    {
        (Groups, Fit) = (groups, fit);
        var distinct = groups.Distinct().ToArray();
        TestedCount = distinct.Where(memberGroup => memberGroup.IsTested).Sum(memberGroup => memberGroup.Count);
        ReadCount = distinct.Where(memberGroup => memberGroup.Contributes).Sum(memberGroup => memberGroup.Count);
        LastSurveyed = distinct
            .Where(memberGroup => memberGroup.Contributes)
            .Max(memberGroup => memberGroup.LastSurveyed);
        var priors = distinct.ToDictionary(memberGroup => memberGroup, PriorOf);
        var leftOutCount = distinct.Where(memberGroup => memberGroup.IsLeftOut).Sum(memberGroup => memberGroup.Count);
        Inputs =
        [
            .. members.Zip(groups, (member, memberGroup) =>
                member with
                {
                    Family = priors[memberGroup],
                    FamilyLeftOutCount = leftOutCount > 0 ? leftOutCount : null,
                }
            ),
        ];
    }

    /// <summary>The members in their given order, each with what the others say of it. Forecast these.</summary>
    public IReadOnlyList<ForecastInput> Inputs { get; }

    /// <summary>How far its elements differ from each other, over what is usual.</summary>
    public double Unevenness => Math.Sqrt(Fit.Spread);

    /// <summary>The members with a test of a front, the cover or the strength.</summary>
    public int TestedCount { get; }

    /// <summary>Those that were tested or inspected by eye.</summary>
    public int ReadCount { get; }

    /// <summary>One for each member. Equal members share theirs.</summary>
    internal IReadOnlyList<MemberGroup> Groups { get; }

    internal FamilyFit Fit { get; }

    private DateOnly? LastSurveyed { get; }

    /// <summary>
    /// Equal for the elements of one structure that are a family: those with the same mix, exposure and attack, and the
    /// same name of a family, if any.
    /// </summary>
    /// <param name="mixName">Null for an element with no named mix, which goes by its class.</param>
    public static string KeyOf(ElementSpec element, MixSpec mix, string? mixName)
    {
        var concrete = string.IsNullOrEmpty(mixName)
            ? string.Create(CultureInfo.InvariantCulture, $"class {mix.ConcreteClass?.CubeMPa} {mix.Binder}")
            : $"mix {Lookalikes.Fold(mixName)}";
        var attack = string.Create(
            CultureInfo.InvariantCulture,
            $"{element.Attack} {element.AttackRateMm} {element.AttackFace} {element.Acid} {element.AcidKgM3}"
        );
        return string.Join('\n', concrete, element.Exposure, attack, Lookalikes.Fold($"{element.Family}"));
    }

    /// <summary>
    /// Its time is linear in the number of members. One whose inputs are refused adds nothing,
    /// and the forecasts of the others warn of that.
    /// </summary>
    /// <param name="members">The elements of one structure that share a <see cref="KeyOf"/>.</param>
    /// <param name="asOf">Readings and repairs later than this are left out.</param>
    public static Family Learn(IReadOnlyList<ForecastInput> members, ForecastSettings settings, DateOnly? asOf = null)
    {
        var known = members
            .Select(member => member.KnownOn(asOf) with { Family = null, FamilyLeftOutCount = null })
            .ToArray();
        bool AnyRead(Func<Reading, bool> counts) => known.Any(member => member.Readings.Any(counts));
        List<string> measured = [];
        if (AnyRead(reading => reading.Quantity is Quantity.AttackDepth or Quantity.Microhardness))
            measured.Add(LevelNames.Attack);
        if (AnyRead(reading => reading is { Quantity: Quantity.Scaling, Value: > 0 }))
            measured.Add(LevelNames.Scaling);
        var byInput = known
            .CountBy(member => member, SameInput.Comparer)
            .ToDictionary(
                same => same.Key,
                same => new MemberGroup(same.Key, same.Value, settings, measured),
                SameInput.Comparer
            );
        return new(members, [.. known.Select(member => byInput[member])], new([.. byInput.Values], settings.Evidence));
    }

    /// <summary>The prior of a further element of this family, of which nothing was read.</summary>
    internal FamilyPrior PriorOfAnother() =>
        Stored(Fit.Shared, Fit.Names) with
        {
            Spread = Fit.Spread,
            TestedCount = TestedCount,
            ReadCount = ReadCount,
        };

    private FamilyPrior? PriorOf(MemberGroup memberGroup)
    {
        var othersRead = ReadCount - (memberGroup.Contributes ? 1 : 0);
        // An attack with no rate stays unknown until some other element has measured it.
        var others = Fit.Without(memberGroup);
        bool IsKnown(Level level) =>
            Fit.Names.IndexOf(level.SharedAs ?? "") is >= 0 and var place && others[place, place] < MostKnownVariance;
        var names = memberGroup.Own?.Levels.Where(IsKnown).Select(level => level.SharedAs!).ToArray() ?? [];
        if (othersRead == 0 || names.Length == 0)
            return null;

        return Stored(others, names) with
        {
            Spread = Math.Round(Fit.Spread, 3),
            Stray = Math.Round(memberGroup.Stray, 3),
            IsOutlier = memberGroup.IsFarOut && othersRead >= LeastOthersOfOutlier,
            TestedCount = TestedCount - (memberGroup.IsTested ? 1 : 0),
            ReadCount = othersRead,
            LastSurveyed = LastSurveyed,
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
