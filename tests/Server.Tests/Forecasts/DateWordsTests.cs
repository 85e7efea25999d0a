using AssetMonitor.Engineering.Forecasting;
using AssetMonitor.Engineering.Materials;
using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Tests.Forecasts;

/// <summary>A date that nobody would believe is put in other words.</summary>
[Trait("Runs", "once")]
public sealed class DateWordsTests
{
    private static readonly DateOnly Today = new(2026, 12, 20);

    [Theory]
    [InlineData(2046, 2040, 2080, "Repair by 2046 (likely 2040–2080): the cover cracks from carbonation.")]
    [InlineData(2140, 2100, null, "Repair is foreseen, but not within 50 years: the cover cracks from carbonation.")]
    [InlineData(2077, 2060, 2095, "Repair is foreseen, but not within 50 years (2060 at the earliest): the cover")]
    [InlineData(
        2046,
        2040,
        2081,
        "The time is too uncertain to date (2040 at the earliest). To find out, measure the corrosion rate"
    )]
    [InlineData(
        2029,
        2020,
        null,
        "Repair by 2029 to be safe (too uncertain to date; possibly already): the cover cracks from carbonation. To find out"
    )]
    [InlineData(
        1966,
        1960,
        1975,
        "Repair overdue: the cover has probably cracked by now, from carbonation. Nobody has inspected the element for damage yet."
    )]
    public void A_calculated_repair_has_a_year_only_if_it_is_ahead_near_and_sure(
        int year,
        int from,
        int? to,
        string expected
    )
    {
        var work = new DueWork
        {
            Action = NextAction.Repair,
            Deadline = new(year, 1, 1),
            Range = RangeOf(from, to),
            State = LimitStateId.Cracking,
            Cause = Cause.Carbonation,
            IsUnchecked = true,
        };

        Assert.Contains(expected, HeadlineOf(new() { Completeness = Completeness.Complete, Works = [work] }));
    }

    [Theory]
    [InlineData(
        1966,
        1960,
        "Inspect now: on assumptions alone, the cover has probably cracked by now, from chloride. Nobody has inspected the element since that was expected to happen."
    )]
    [InlineData(
        2045,
        2033,
        "Inspect by January 2040: on assumptions alone, the cover cracks from chloride, at a time that is too uncertain to date (2033 at the earliest). To find out, measure the chloride profile and the cover."
    )]
    [InlineData(
        2174,
        2110,
        "Inspect at the usual intervals: on assumptions alone, the cover cracks from chloride, but not within 50 years."
    )]
    public void An_assumed_deadline_is_worded_by_the_same_rules(int year, int from, string expected)
    {
        var outlook = new Outlook
        {
            Completeness = Completeness.Complete,
            RepairDeadline = new(year, 1, 15),
            Range = RangeOf(from, null),
            Governing = LimitStateId.Cracking,
            Cause = Cause.Chloride,
            Basis = Basis.Assumed,
        };

        Assert.Equal(expected, HeadlineOf(outlook));
    }

    [Theory]
    [InlineData("2009-05-14", "Nobody has inspected the element since 2009-05-14.")]
    [InlineData("2025-05-14", "It was last inspected on 2025-05-14.")]
    public void Nobody_is_said_to_have_looked_only_if_nobody_has(string checkedOn, string expected)
    {
        var work = new DueWork
        {
            Action = NextAction.Repair,
            Deadline = new(2015, 1, 1),
            State = LimitStateId.Cracking,
            Cause = Cause.Carbonation,
            LastCheckedOn = DateOnly.ParseExact(checkedOn, "O"),
        };

        Assert.EndsWith(expected, HeadlineOf(new() { Completeness = Completeness.Complete, Works = [work] }));
    }

    [Fact]
    public void Damage_on_a_wall_that_was_long_overdue_by_calculation_is_told_with_the_day_on_which_it_was_seen()
    {
        Reading[] fronts =
        [
            .. Enumerable
                .Range(1, 4)
                .Select(spot => new Reading(new(2024, 5, 2), Quantity.Carbonation, 45 + spot, $"P{spot}")),
        ];
        var wall = new ForecastInput
        {
            Commissioned = new(1960, 1, 1),
            Element = new() { Exposure = Exposure.Parse("XC4"), CoverMm = 20 },
            Readings = fronts,
        };

        // Within the campaign of the fronts, whose first day would be the wrong one to tell.
        var damaged = wall with { Readings = [.. fronts, new(new(2024, 6, 20), Quantity.Damage, 30)] };
        var (calculated, seen) = (Forecaster.Run(wall, new()).Outlook, Forecaster.Run(damaged, new()).Outlook);

        Assert.StartsWith("Repair overdue: the cover has probably cracked by now", HeadlineOf(calculated));
        Assert.EndsWith("Nobody has inspected the element for damage yet.", HeadlineOf(calculated).Split(" Patch")[0]);
        Assert.Matches("^Repair overdue: (?!.*probably).*amage was seen on 2024-06-20", HeadlineOf(seen));
    }

    private static DateRange RangeOf(int from, int? to) =>
        new() { Earliest = new(from, 1, 1), Latest = to is { } year ? new(year, 1, 1) : null };

    private static string HeadlineOf(Outlook outlook) => $"{Headline.Of(DueList.Of(outlook, Today, new()))}";
}
