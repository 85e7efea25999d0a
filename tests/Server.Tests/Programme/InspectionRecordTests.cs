using System.Globalization;
using AssetMonitor.Server.Features.Regimes;

namespace AssetMonitor.Server.Tests.Programme;

[Trait("Runs", "once")]
public sealed class InspectionRecordTests
{
    private static readonly DateOnly Built = new(1970, 1, 1);
    private static readonly DateOnly Today = new(2027, 1, 1);

    // Periods are "from=years", and each expected inspection is "due>done", "due>missed" or "due>open".
    [Theory]
    [InlineData("2026-03-01=2", "", "2026-12-31>open")]
    [InlineData("2026-09-01=2", "1999-01-01", "2027-12-31>open")]
    [InlineData("2026-09-01=0.5", "", "2027-03-01>open")]
    [InlineData(
        "2020-01-01=2",
        "2019-05-01 2021-04-01 2023-06-01",
        "2021-05-01>2021-04-01 2023-04-01>2023-06-01 2025-06-01>open"
    )]
    [InlineData("2020-01-01=2", "2019-05-01 2024-01-01", "2021-05-01>missed 2023-05-01>2024-01-01 2026-01-01>open")]
    [InlineData("2025-01-01=2", "2024-05-01 2026-04-01 2026-04-20", "2026-05-01>2026-04-01 2028-04-20>open")]
    [InlineData("2024-01-01=2 2026-06-01=6", "2023-05-01", "2025-05-01>missed 2029-05-01>open")]
    [InlineData("2020-01-01=6 2026-03-01=1", "2021-05-01 2019-05-01", "2025-05-01>2021-05-01 2026-12-31>open")]
    [InlineData("2020-01-01=6 2026-03-01=1", "2018-05-01", "2024-05-01>missed 2026-12-31>open")]
    [InlineData("2024-01-01=2 2026-06-01=", "2023-05-01", "2025-05-01>missed")]
    [InlineData("2024-01-01=2 2025-01-01=", "2023-05-01", "")]
    public void Each_inspection_is_judged_by_the_interval_that_held_at_the_time(
        string periods,
        string days,
        string expected
    )
    {
        var record = new InspectionRecord(
            from period in periods.Split(' ')
            let parts = period.Split('=')
            select (
                DayOf(parts[0]),
                parts[1] == "" ? (double?)null : double.Parse(parts[1], CultureInfo.InvariantCulture)
            ),
            days.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(DayOf).Order(),
            Built
        );

        var told = record
            .Until(Today)
            .Select(each =>
                $"{each.DueOn:O}>{each.DoneOn?.ToString("O", CultureInfo.InvariantCulture) ?? (each.IsOpen ? "open" : "missed")}"
            );
        Assert.Equal(expected, string.Join(' ', told));
    }

    [Fact]
    public void No_change_of_interval_alters_what_was_due_before_it()
    {
        var random = new Random(29);
        double?[] intervals = [null, 0.25, 1, 2, 6];
        DateOnly AnyDay() => Today.AddDays(-random.Next(1, 5000));
        for (var trial = 0; trial < 500; trial++)
        {
            var starts = Enumerable.Range(0, 3).Select(_ => AnyDay()).Distinct().Order();
            (DateOnly, double?)[] periods = [.. starts.Select(day => (day, intervals[random.Next(intervals.Length)]))];
            DateOnly[] days = [.. Enumerable.Range(0, random.Next(6)).Select(_ => AnyDay()).Order()];
            IEnumerable<(DateOnly, DateOnly?)> Past((DateOnly, double?)[] all) =>
                from each in new InspectionRecord(all, days, Built).Until(Today)
                where each.DueOn < Today
                select (each.DueOn, each.DoneOn);

            Assert.Equal(Past(periods), Past([.. periods, (Today, intervals[random.Next(intervals.Length)])]));
        }
    }

    [Theory]
    [InlineData("2027-06-01", "2040-01-01", "2027-06-01")]
    [InlineData("2035-01-01", "2060-01-01", "2028-05-01")]
    [InlineData("2026-05-01", "2020-01-01", "2027-05-01")]
    public void The_forecast_brings_an_inspection_forward_and_never_puts_one_back(
        string inspectBy,
        string repair,
        string next
    )
    {
        var dates = new RegimeDates(
            General: new(2028, 5, 1),
            Principal: new(2032, 5, 1),
            LastInspected: new(2026, 5, 1)
        );

        Assert.Equal(DayOf(next), dates.Next(DayOf(inspectBy), DayOf(repair)));
    }

    [Theory]
    [InlineData("2027-06-01", new[] { 1030.0 })]
    [InlineData("2027-11-01", new[] { 120.0, 1010 })]
    public void A_general_and_a_principal_inspection_of_the_same_weeks_pay_for_one_visit(
        string principalOn,
        double[] costs
    )
    {
        var regime = new Regime
        {
            General = new()
            {
                IntervalYears = 2,
                CostPerVisit = 100,
                CostPerElement = 10,
            },
            Principal = new()
            {
                IntervalYears = 6,
                CostPerVisit = 1000,
                CostPerElement = 10,
            },
            EnteredBy = "",
        };
        RoutineVisit VisitOf(InspectionKind kind, DateOnly day, params int[] ids) =>
            new(1, 1, Today, [new(new(regime, 0, new(day, null, null), day, ids), kind, day, Round: 0, IsNext: true)]);

        var visits = RoutineVisit.Joined([
            VisitOf(InspectionKind.General, new(2027, 5, 1), 1, 2),
            VisitOf(InspectionKind.Principal, DayOf(principalOn), 3),
        ]);

        Assert.Equal(costs, visits.Select(visit => visit.Cost!.Value));
    }

    private static DateOnly DayOf(string text) => DateOnly.Parse(text, CultureInfo.InvariantCulture);
}
