using System.Text.Json;
using CsCheck;

namespace AssetMonitor.Engineering.Tests.Judgement;

/// <summary>What holds for every element, over invented ones with mixed readings and repairs.</summary>
public sealed class Invariants
{
    // The forecast's accuracy.
    private const double DeadlineShare = 0.03;
    private const double BetaError = 0.1;

    // ASSETMONITOR_TEST_CASES=10 searches ten times as many elements.
    private static readonly int Many = int.TryParse(
        Environment.GetEnvironmentVariable("ASSETMONITOR_TEST_CASES"),
        out var times
    )
        ? times
        : 1;

    private static readonly DateOnly Later = new(2026, 10, 1);

    public static TheoryData<Quantity> Quantities => [.. Enum.GetValues<Quantity>()];

    [Theory]
    [MemberData(nameof(Quantities))]
    public void A_new_reading_far_on_the_unsafe_side_makes_nothing_better(Quantity quantity) =>
        Assert.All(Elements.Any.Cases(Many * 12), input =>
        {
            var worse = input.Adding([Elements.FarWorse(input, quantity, Later)]);
            AssertNoBetter(input, worse, quantity);
        });

    [Fact]
    public void Making_the_worst_reading_of_the_latest_survey_worse_makes_nothing_better() =>
        Assert.All(Elements.Any.Cases(Many * 40), input =>
        {
            foreach (var (index, quantity) in Elements.WorstOfLatestSurveys(input))
            {
                var readings = input.Readings.Select(
                    (reading, at) => at == index ? Elements.Worsened(reading) : reading
                );
                AssertNoBetter(input, input with { Readings = [.. readings] }, quantity);
            }
        });

    [Theory]
    [InlineData("XC3")]
    [InlineData("XC4")]
    [InlineData("XD1")]
    [InlineData("XS3")]
    [InlineData("XF4")]
    [InlineData("XA2")]
    public void Another_class_makes_nothing_better(string added) =>
        Assert.All(Elements.Any.Cases(Many * 20), input =>
            AssertNoBetter(input, input.Exposed($"{input.Element.Exposure} {added}"))
        );

    [Theory]
    [InlineData(null)]
    [InlineData(4.0)]
    public void An_attack_beside_the_classes_makes_nothing_better(double? rateMm) =>
        Assert.All(
            Elements
                .Any.Cases(Many * 25)
                .Where(input => !ElementModel.Of(input, Defaults).Agents.Any(agent => agent.IsAttack)),
            input => AssertNoBetter(input, input.Attacked(rateMm))
        );

    [Fact]
    public void More_bending_or_shear_load_never_raises_beta() =>
        Assert.All(Elements.Any.Cases(Many * 30).Where(input => input.Element.MomentDeadKNm is not null), input =>
        {
            var loaded = input.With(element =>
                element with
                {
                    MomentDeadKNm = 1.3 * element.MomentDeadKNm,
                    ShearDeadKN = 1.3 * element.ShearDeadKN,
                }
            );
            var ageYears = input.AgeYearsOn(Today);
            foreach (
                var (before, after) in input
                    .Run()
                    .LimitStates.Zip(loaded.Run().LimitStates)
                    .Where(pair => pair.First.Curve is not null)
            )
                Assert.True(after.Curve!.At(ageYears) <= before.Curve!.At(ageYears) + BetaError, $"{before.Id} rose.");
        });

    [Fact]
    public void The_order_of_the_rows_changes_nothing() => Assert.All(Elements.Any.Cases(Many * 30), input =>
        {
            var reversed = input with
            {
                Readings = [.. input.Readings.Reverse()],
                Repairs = [.. input.Repairs.Reverse()],
            };
            Assert.Equal(JsonSerializer.Serialize(input.Run()), JsonSerializer.Serialize(reversed.Run()));
        });

    [Fact]
    public void The_order_of_the_days_within_a_campaign_changes_nothing_but_for_cracks() =>
        Assert.All(Elements.Any.Cases(Many * 40), input =>
        {
            var days = input
                .Readings.Where(reading => !reading.Quantity.Info.KeepsItsDay)
                .Select(reading => reading.Date)
                .Distinct()
                .ToLookup(day => day.Year);
            DateOnly Mirrored(DateOnly day) =>
                days[day.Year].Order().Zip(days[day.Year].OrderDescending()).Single(pair => pair.First == day).Second;
            var mirrored = input.Readings.Select(reading =>
                reading.Quantity.Info.KeepsItsDay ? reading : reading with { Date = Mirrored(reading.Date) }
            );
            Assert.Equal(input.Run().Outlook, (input with { Readings = [.. mirrored] }).Run().Outlook);
        });

    [Fact]
    public void A_strengthening_that_restates_the_register_changes_nothing() =>
        Assert.All(Elements.Any.Cases(Many * 30), input =>
        {
            var now = new Timeline(input, Defaults).Current;
            var (before, after) = (input.Run(), input.Strengthened("2026-11-01", now.Element, now.Mix).Run());
            Assert.Equal(before.Outlook, after.Outlook);
            Assert.Equal(JsonSerializer.Serialize(before.LimitStates), JsonSerializer.Serialize(after.LimitStates));
        });

    [Theory]
    [MemberData(nameof(Quantities))]
    public void An_element_with_a_dire_reading_is_never_ok_and_sound_whatever_the_register_lacks(Quantity quantity) =>
        Assert.All(Gen.Select(Elements.Any, Elements.Omission).Cases(Many * 12), each =>
        {
            var input = each.Item1.With(each.Item2);
            if (Elements.Dire(input, quantity, Later) is { } dire)
            {
                var forecast = input.Adding([dire]).Run();
                Assert.True(
                    forecast.StatusToday() != Status.Ok || forecast.Outlook.ConditionOn(Today) > Condition.Sound
                );
            }
        });

    private static void AssertNoBetter(ForecastInput input, ForecastInput worse, Quantity? changed = null)
    {
        var (before, after) = (input.Run(), worse.Run());

        // Less cover gives the bars a longer lever arm, which is a true gain in strength.
        var mayGainCapacity = changed == Quantity.Cover && input.Element.SteelMm2 is not null;
        if (!mayGainCapacity && before.Outlook.ConditionOn(Today) is > Condition.Sound and var condition)
            Assert.True(
                after.Outlook.ConditionOn(Today.AddYears(1)) >= condition,
                $"It is no longer {condition}: {Elements.Describe(worse)}"
            );

        foreach (var (was, now) in before.LimitStates.Zip(after.LimitStates))
        {
            if (
                was.Deadline is not { } deadline
                || was.Action == Remedy.None
                || (mayGainCapacity && was.Id.Info.Leaves == Condition.Limited)
            )
                continue;

            // Where a look shows how far corrosion has gone, a faster rate or another agent explains it by a later start.
            if (
                was.Id == LimitStateId.Depassivation
                && changed is null or Quantity.CorrosionRate or Quantity.Resistivity
                && WasLookedAt(input)
            )
                continue;
            var latestYears = input.AgeYearsOn(deadline) * (1 + DeadlineShare) + 0.25;
            var isAsEarly = latestYears > Defaults.HorizonYears || now.Deadline <= input.DateAt(latestYears);
            // Where β runs level with its target, its own error moves the crossing by years.
            var isLevel =
                now.Curve?.At(latestYears) <= now.TargetBeta + BetaError && was.Id.Info.Leaves == Condition.Limited;
            Assert.True(
                isAsEarly || isLevel,
                $"{was.Id} moved from {deadline:O} to {now.Deadline:O}: {Elements.Describe(worse)}"
            );
        }
    }

    private static bool WasLookedAt(ForecastInput input) =>
        input.Readings.Any(reading => reading.Quantity is Quantity.Damage or Quantity.Potential);
}
