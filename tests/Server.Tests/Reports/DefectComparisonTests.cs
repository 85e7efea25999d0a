using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Forecasting;
using AssetMonitor.Server.Features.Reports;

namespace AssetMonitor.Server.Tests.Reports;

[Trait("Runs", "once")]
public sealed class DefectComparisonTests
{
    private static readonly DateOnly Reported = new(2025, 6, 1);

    private static readonly ReportedDefect Was = new()
    {
        Id = 1,
        ElementId = 1,
        Reference = "D-1",
        Kind = DefectKind.Crack,
        Severity = DefectSeverity.Severe,
        Extent = 2,
        ExtentUnit = ExtentUnit.M,
        WidthMm = 0.3,
        Since = new(2025, 5, 1),
        LastSeenOn = new(2025, 5, 1),
    };

    private static readonly ReportedDefect SeenAgain = Was with { LastSeenOn = new(2026, 5, 1) };

    [Fact]
    public void Any_growth_is_worse_and_nothing_is_called_better_or_unchanged_on_a_guess()
    {
        (ReportedDefect Now, DefectChange Expected)[] cases =
        [
            (SeenAgain, DefectChange.Unchanged),
            (Was, DefectChange.NotInspected),
            (SeenAgain with { IsUngraded = true }, DefectChange.Unclear),
            (SeenAgain with { Severity = DefectSeverity.Critical }, DefectChange.Worse),
            (SeenAgain with { Extent = 2.5 }, DefectChange.Worse),
            (SeenAgain with { Severity = DefectSeverity.Minor, WidthMm = 0.4 }, DefectChange.Worse),
            (SeenAgain with { Severity = DefectSeverity.Minor }, DefectChange.Better),
            (SeenAgain with { WidthMm = 0.2 }, DefectChange.Better),
            (SeenAgain with { Severity = DefectSeverity.Moderate, IsSeverityAssumed = true }, DefectChange.Unclear),
            (SeenAgain with { Extent = 1, ExtentUnit = ExtentUnit.M2 }, DefectChange.Unclear),
            (SeenAgain with { Kind = DefectKind.Tendon }, DefectChange.Unclear),
            (Was with { State = DefectState.AwaitsCheck }, DefectChange.Better),
            (Was with { State = DefectState.Repaired }, DefectChange.Gone),
            (Was with { State = DefectState.Withdrawn }, DefectChange.Removed),
        ];

        Assert.Equal(cases.Select(each => each.Expected), cases.Select(each => ChangesOf([each.Now], [Was]).Single()));
    }

    [Fact]
    public void A_defect_whose_import_was_undone_is_not_gone_and_one_that_was_sent_again_is_not_new()
    {
        var unnamed = Was with { Reference = "AM-1", Location = "North face" };

        Assert.Equal([DefectChange.Removed], ChangesOf([], [Was]));
        Assert.Equal([DefectChange.NotInspected], ChangesOf([Was with { Id = 7, Reference = "d-1" }], [Was]));
        Assert.Equal([DefectChange.NotInspected], ChangesOf([unnamed with { Id = 7, Reference = "AM-7" }], [unnamed]));
        Assert.Equal([DefectChange.New, DefectChange.Removed], ChangesOf([Was with { Id = 7, ElementId = 2 }], [Was]));
    }

    [Fact]
    public void Of_the_closed_defects_that_a_report_did_not_list_only_those_closed_since_are_told()
    {
        var repaired = Was with { State = DefectState.Repaired, ClosedOn = Reported.AddDays(-1) };

        Assert.Empty(ChangesOf([repaired], []));
        Assert.Equal([DefectChange.Gone], ChangesOf([repaired with { ClosedOn = Reported.AddDays(1) }], []));
    }

    [Fact]
    public void A_defect_from_readings_whose_finding_has_changed_is_not_called_unchanged()
    {
        static ReportedDefect Derived(int pct) =>
            new()
            {
                Derived = new()
                {
                    Since = Reported,
                    What = new Message("Damage on {0}%", pct),
                    ClosedBy = new("A patch."),
                },
            };

        Assert.Equal([DefectChange.Unclear], ChangesOf([Derived(20)], [Derived(5)]));
    }

    [Fact]
    public void A_report_of_an_older_release_is_compared_by_dates_and_says_so()
    {
        var compared = DefectComparison.Of(
            [SeenAgain, Was with { Id = 2, Since = Reported.AddDays(1) }],
            new(3, Reported, Defects: null)
        );

        Assert.Equal([DefectChange.Unclear, DefectChange.New], compared.Current.Select(each => each.Change!.Value));
        Assert.EndsWith(
            "it is not known which defects are worse. First seen since that day: 1. Closed since: 0.",
            ScheduleWords.Counts(compared).Last().ToString()
        );
    }

    private static DefectChange[] ChangesOf(ReportedDefect[] now, ReportedDefect[] before)
    {
        var compared = DefectComparison.Of(now, new(1, Reported, before));
        return [.. compared.Current.Concat(compared.Closed).Select(each => each.Change!.Value)];
    }
}
