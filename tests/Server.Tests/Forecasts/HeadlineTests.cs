using AssetMonitor.Engineering.Forecasting;
using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Tests.Forecasts;

[Trait("Runs", "once")]
public sealed class HeadlineTests
{
    private static readonly DateOnly Today = new(2026, 12, 20);

    [Fact]
    public void A_near_date_with_a_wide_range_keeps_its_year_in_a_table_and_a_far_one_does_not()
    {
        static string Told(int year) =>
            $"{Likely.Deadline(new(year, 2, 1), new() { Earliest = new(2013, 1, 1) }, isSeen: false, Today)}";

        Assert.StartsWith("2029 to be safe", Told(2029));
        Assert.StartsWith("too uncertain to date", Told(2040));
    }

    [Fact]
    public void A_calculated_date_with_no_range_is_given_no_month()
    {
        var deadline = new DateOnly(2034, 5, 14);

        Assert.Equal("2034 (no range is known)", $"{Likely.Date(deadline, range: null, Today)}");
        Assert.Equal("2034 (no range is known)", $"{Likely.Deadline(deadline, range: null, isSeen: false, Today)}");
    }

    [Fact]
    public void Overdue_work_that_was_seen_is_told_beside_graver_work_that_is_inferred()
    {
        var inferred = new DueWork
        {
            Action = NextAction.Repair,
            Deadline = new(2015, 1, 1),
            Range = new() { Earliest = new(2010, 1, 1), Latest = new(2020, 1, 1) },
            State = LimitStateId.Cracking,
            IsInferred = true,
        };
        var seen = new DueWork
        {
            Action = NextAction.Patch,
            Deadline = new(2024, 5, 14),
            State = LimitStateId.LocalDamage,
            Cause = Cause.SeenDamage,
            SeenOn = new(2023, 5, 14),
        };
        var outlook = new Outlook
        {
            Completeness = Completeness.Complete,
            Works = [inferred, seen],
            InferredFrom = 4,
        };

        Assert.Matches(
            @"^Repair overdue: the cover has probably .* Inferred from 4 like elements\. Patching overdue: local damage was seen on 2023-05-14",
            $"{Headline.Of(DueList.Of(outlook, Today, new()))}"
        );
    }

    [Fact]
    public void A_member_of_a_family_that_could_not_be_learnt_fails_with_the_cause()
    {
        var input = new ForecastInput { Commissioned = new(2000, 1, 1) };
        var withFamily = new InputWithFamily(input, new ArithmeticException("No fit was found."));

        var forecast = SafeForecast.Run(withFamily, new(), asOf: null, out _);

        Assert.Equal(Status.Failed, forecast.Outlook.StatusOn(Today, new()));
        Assert.Contains(forecast.Warnings, warning =>
            $"{warning}".Contains("No fit was found.", StringComparison.Ordinal)
        );
    }

    // The first crack gains 0.02 mm a year, and so has 0.3 mm some eight years after its last reading.
    [Theory]
    [InlineData(0.02, @"^203\d \(no range is known\)$")]
    [InlineData(0.13, @"^(?!.*range).*2022")]
    public void A_cracks_deadline_has_a_day_only_if_the_crack_was_seen_that_wide(double mmPerYear, string expected)
    {
        var input = new ForecastInput
        {
            Commissioned = new(2000, 1, 1),
            Element = new() { CrackLimitMm = 0.3 },
            Readings =
            [
                .. Enumerable
                    .Range(0, 5)
                    .Select(year => new Reading(
                        new(2020 + year, 5, 14),
                        Quantity.CrackWidth,
                        0.06 + mmPerYear * year,
                        "C1"
                    )),
            ],
        };
        var element = new Element
        {
            Name = "Wall",
            Structure = new()
            {
                Name = "Tank",
                Site = new() { Name = "Works" },
            },
        };

        var view = ForecastView.Of(element, Forecaster.Run(input, new()), Today, new());

        Assert.Matches(
            expected,
            $"{view.LimitStates.Single(state => state.Id == LimitStateId.CrackWidth).DeadlineOn(Today)}"
        );
    }
}
