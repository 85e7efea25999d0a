using static AssetMonitor.Engineering.Forecasting.DefectSeverity;
using static AssetMonitor.Engineering.Tests.Defects.InventedDefects;

namespace AssetMonitor.Engineering.Tests.Defects;

public sealed class GradeTests
{
    [Theory]
    [InlineData(DefectKind.Honeycomb, Minor, Status.Ok, Condition.Worn, null, null)]
    [InlineData(DefectKind.Honeycomb, Moderate, Status.Due, Condition.Worn, NextAction.Patch, 2029)]
    [InlineData(DefectKind.Honeycomb, Severe, Status.Due, Condition.Limited, NextAction.Repair, 2027)]
    [InlineData(DefectKind.Honeycomb, Critical, Status.Overdue, Condition.Unsafe, NextAction.Repair, 2026)]
    [InlineData(DefectKind.Scour, Minor, Status.Inspect, Condition.Worn, null, null)]
    [InlineData(DefectKind.Tendon, Moderate, Status.Due, Condition.Worn, NextAction.Repair, 2029)]
    [InlineData(DefectKind.Drainage, Minor, Status.Ok, Condition.Sound, null, null)]
    [InlineData(DefectKind.Drainage, Moderate, Status.Ok, Condition.Sound, null, null)]
    [InlineData(DefectKind.Drainage, Severe, Status.Due, Condition.Sound, NextAction.Patch, 2029)]
    [InlineData(DefectKind.Drainage, Critical, Status.Overdue, Condition.Worn, NextAction.Patch, 2026)]
    public void A_grade_has_the_effect_that_the_manual_gives(
        DefectKind kind,
        DefectSeverity severity,
        Status status,
        Condition condition,
        NextAction? action,
        int? dueYear
    )
    {
        var forecast = SoundWall().Having(Seen(2026, kind, severity)).Run();
        var work = forecast.Outlook.Works.SingleOrDefault(each => each.Cause == Cause.RecordedDefect);

        Assert.Equal((status, condition), (forecast.StatusToday(), forecast.ConditionToday()));
        Assert.Equal((action, dueYear), (work?.Action, work?.Deadline.Year));
    }

    [Fact]
    public void The_time_runs_from_the_first_such_grade_and_a_worse_one_never_puts_it_off()
    {
        int DueYear(params DefectEntry[] history) =>
            SoundWall().Having(history).Run().Outlook.MeasuredRepairDeadline!.Value.Year;

        Assert.Equal(2024, DueYear(Seen(2021, DefectKind.Leak, Moderate), Seen(2026, DefectKind.Leak, Moderate)));
        Assert.Equal(2024, DueYear(Seen(2021, DefectKind.Leak, Moderate), Seen(2026, DefectKind.Leak, Severe)));
        Assert.Equal(
            2029,
            DueYear(
                Seen(2021, DefectKind.Leak, Moderate),
                Seen(2023, DefectKind.Leak, Gone),
                Seen(2026, DefectKind.Leak, Moderate)
            )
        );
    }

    [Fact]
    public void A_critical_defect_makes_an_element_unsafe_that_has_no_reading_and_no_forecast()
    {
        var bare = new ForecastInput { Commissioned = Built };

        Assert.Equal(Condition.Unsafe, bare.Having(Seen(2026, DefectKind.Bearing, Critical)).Run().ConditionToday());
        Assert.Equal(Status.Incomplete, bare.Having(Seen(2026, DefectKind.Joint, Minor)).Run().StatusToday());
    }

    [Fact]
    public void A_forecast_as_of_an_earlier_day_knows_only_the_entries_up_to_it()
    {
        var input = SoundWall().Having(Seen(2020, DefectKind.Leak, Minor), Seen(2026, DefectKind.Leak, Critical));

        Assert.Equal(Condition.Worn, Forecaster.Run(input, Defaults, new(2026, 2, 1)).ConditionToday());
    }

    [Fact]
    public void An_accepted_defect_needs_nothing_until_its_review_or_until_it_grows()
    {
        var seen = Seen(2024, DefectKind.MapCracking, Severe).Over(2);
        var accepted = seen with
        {
            Date = new(2025, 1, 1),
            Act = DefectAct.Acceptance,
            ReviewOn = new(2028, 1, 1),
            IsSigned = true,
        };
        Status StatusOn(int year, params DefectEntry[] later) =>
            SoundWall().Having([seen, .. later]).Run().Outlook.StatusOn(new(year, 12, 1), Defaults);

        Assert.Equal(Status.Ok, StatusOn(2027, accepted));
        Assert.Equal(Status.Inspect, StatusOn(2028, accepted));
        Assert.Equal(Status.Ok, StatusOn(2026, accepted, Seen(2026, DefectKind.MapCracking, Severe)));
        Assert.Equal(Status.Overdue, StatusOn(2026, accepted, Seen(2026, DefectKind.MapCracking, Severe).Over(3)));
        Assert.Equal(Status.Overdue, StatusOn(2026, accepted with { IsSigned = false }));
    }

    [Theory]
    [InlineData(DefectKind.Honeycomb, RepairKind.Patch, "NORTH END", true)]
    [InlineData(DefectKind.Honeycomb, RepairKind.Patch, "south end; d1", true)]
    [InlineData(DefectKind.Honeycomb, RepairKind.Patch, "south end", false)]
    [InlineData(DefectKind.Honeycomb, RepairKind.Patch, null, false)]
    [InlineData(DefectKind.Honeycomb, RepairKind.Coating, "north end", false)]
    [InlineData(DefectKind.Honeycomb, RepairKind.CoverReplacement, null, true)]
    [InlineData(DefectKind.Coating, RepairKind.Coating, null, true)]
    [InlineData(DefectKind.Crack, RepairKind.Patch, "D1", false)]
    [InlineData(DefectKind.Crack, RepairKind.Injection, "north end", true)]
    [InlineData(DefectKind.Spall, RepairKind.Injection, "north end", false)]
    [InlineData(DefectKind.Joint, RepairKind.Patch, "north end", false)]
    [InlineData(DefectKind.Joint, RepairKind.Patch, "D1", true)]
    [InlineData(DefectKind.Bearing, RepairKind.CoverReplacement, null, false)]
    [InlineData(DefectKind.Tendon, RepairKind.Patch, "D1", false)]
    [InlineData(DefectKind.Tendon, RepairKind.Strengthening, "D1", true)]
    [InlineData(DefectKind.MapCracking, RepairKind.Replacement, null, true)]
    public void A_repair_closes_a_defect_that_it_names_and_suits(
        DefectKind kind,
        RepairKind repair,
        string? location,
        bool closes
    )
    {
        var works = SoundWall().Having(Seen(2020, kind, Severe)).Repaired(2021, repair, location).Run().Outlook.Works;

        Assert.Equal(closes, works.All(work => work.Cause != Cause.RecordedDefect));
    }

    [Fact]
    public void A_defect_that_is_seen_again_after_its_repair_is_open_again()
    {
        var input = SoundWall()
            .Having(Seen(2020, DefectKind.Leak, Severe), Seen(2026, DefectKind.Leak, Severe))
            .Repaired(2021, RepairKind.Injection, "D1");

        Assert.Equal(new DateOnly(2027, 3, 1), input.Run().State(LimitStateId.DefectToRepair).Deadline);
    }

    [Fact]
    public void An_impossible_defect_is_refused_by_name()
    {
        var refused = Assert.Throws<InputException>(() =>
            SoundWall().Having(Seen(2026, DefectKind.Spall, Minor).Over(double.NaN)).Run()
        );

        Assert.Contains("D1", refused.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_defect_that_was_just_seen_calls_for_no_inspection_until_half_its_time_has_gone()
    {
        var surveyedLongAgo = Wall(coverMm: 45, concrete: "B35").Read(2019, Quantity.Carbonation, 5, 6);

        Assert.Equal(
            2027,
            surveyedLongAgo.Having(Seen(2026, DefectKind.Leak, Moderate)).Run().Outlook.NextInspection?.Year
        );
    }

    [Fact]
    public void An_assumed_severity_gives_an_assumed_date_and_never_lowers_a_grade()
    {
        var ungraded = Seen(2026, DefectKind.Leak, Moderate) with { IsSeverityAssumed = true };
        var outlook = SoundWall().Having(ungraded).Run().Outlook;
        var afterSevere = SoundWall().Having(Seen(2025, DefectKind.Leak, Severe), ungraded).Run().Outlook;

        Assert.Equal((Status.Due, Basis.Assumed), (outlook.StatusOn(Today, Defaults), outlook.BasisOfDate()));
        Assert.Contains(
            "severity assumed",
            $"{outlook.Works.Single(work => work.IsGradeAssumed).Why}",
            StringComparison.Ordinal
        );
        Assert.Equal((2026, Basis.Measured), (afterSevere.RepairDeadline?.Year, afterSevere.BasisOfDate()));
    }
}
