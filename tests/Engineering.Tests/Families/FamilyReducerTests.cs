using System.Runtime.CompilerServices;

namespace AssetMonitor.Engineering.Tests.Families;

public sealed class FamilyReducerTests
{
    // An invented deck in salt, with a random choice of surveys and repairs. Some are equal, and some cannot be forecast.
    private static ForecastInput Deck(int seed)
    {
        var random = new Random(seed);
        var deck = Wall("XC4 XD3", coverMm: 40);
        (Quantity Quantity, double Least, double Most)[] surveys =
        [
            (Quantity.Potential, -450, -50),
            (Quantity.Cover, 25, 50),
            (Quantity.Carbonation, 5, 25),
            (Quantity.Damage, 0, 6 * random.Next(2)),
            (Quantity.CorrosionRate, 0.5, 12),
            (Quantity.Resistivity, 50, 400),
            (Quantity.Strength, 25, 45),
            (Quantity.Scaling, 0, 3 * random.Next(2)),
        ];
        foreach (var year in new[] { 2012, 2019, 2025 })
        {
            foreach (var (quantity, least, most) in surveys.Where(_ => random.Next(3) == 0))
                deck = deck.Read(
                    year,
                    quantity,
                    [
                        .. Enumerable
                            .Range(0, 1 + random.Next(12))
                            .Select(_ => least + (most - least) * random.NextDouble()),
                    ]
                );
        }

        RepairKind[] kinds =
        [
            RepairKind.CoverReplacement,
            RepairKind.Coating,
            RepairKind.CathodicProtection,
            RepairKind.Patch,
        ];
        return random.Next(10) switch
        {
            < 4 and var kind => deck with
            {
                Repairs = [new(new(2015, 6, 1), kinds[kind]) { ServiceYears = kind == 1 ? 15 : null }],
            },
            4 => deck.Read(1990, Quantity.Cover, 30, 31),
            _ => deck,
        };
    }

    [Fact]
    public void A_family_that_is_reduced_member_by_member_has_the_same_priors_and_survey_plan()
    {
        for (var seed = 0; seed < 12; seed++)
        {
            var random = new Random(seed);
            ForecastInput[] members = [.. Enumerable.Range(0, 8).Select(_ => Deck(10 * seed + random.Next(10)))];
            var reducer = new FamilyReducer(
                members.Length,
                [.. members.SelectMany(member => member.Readings)],
                Defaults
            );
            Parallel.For(0, members.Length, index => reducer.Add(index, members[index]));

            var (whole, reduced) = (Family.Learn(members, Defaults), reducer.Learn());

            Assert.Contains(whole.Inputs, input => input.Family is not null);
            Assert.Equal(
                whole.Inputs,
                members.Zip(reduced.Inputs, (member, learnt) => member.WithFamilyOf(learnt)),
                SameInput.Comparer
            );
            Assert.Equal(
                SurveyPlan.For([whole], 3, Today, 15, Defaults),
                SurveyPlan.For([reduced], 3, Today, 15, Defaults)
            );
        }
    }

    [Fact]
    public void It_keeps_next_to_none_of_a_members_grid()
    {
        var reducer = new FamilyReducer(2, [], Defaults);
        WeakReference[] readings = [.. AddGrid(reducer, 0), .. AddGrid(reducer, 1)];

        GC.Collect();

        Assert.InRange(readings.Count(reading => reading.IsAlive), 0, 10);
        Assert.NotNull(reducer.Learn().Inputs[0].Family);
    }

    // The names of the spots are watched, since what is made of a reading may hold its name and not itself.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference[] AddGrid(FamilyReducer reducer, int index)
    {
        var deck = Wall("XC4 XD3", coverMm: 40).Read(2025, Quantity.Carbonation, 10, 12);
        Reading[] grid =
        [
            .. Enumerable
                .Range(0, 300)
                .Select(spot => new Reading(new(2025, 6, 1), Quantity.Potential, -100 - spot - index, $"P{spot}")),
            .. Enumerable
                .Range(0, 300)
                .Select(spot => new Reading(new(2025, 6, 1), Quantity.Cover, 35 + spot % 11, $"P{spot}")),
        ];
        reducer.Add(index, deck with { Readings = [.. deck.Readings, .. grid] });
        return [.. grid.Select(reading => new WeakReference(reading.Location))];
    }
}
