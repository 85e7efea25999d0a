namespace AssetMonitor.Engineering.Tests.Forecasting;

public sealed class DueListTests
{
    private static readonly Outlook Sound = new() { Completeness = Completeness.Complete, Basis = Basis.Measured };

    [Theory]
    [InlineData(Cause.Chloride, 2032, NextAction.Repair)]
    [InlineData(Cause.Sulfate, 2032, null)]
    [InlineData(Cause.Chloride, 2026, null)]
    public void A_repair_averts_only_a_strengthening_of_its_own_cause_that_is_still_ahead(
        Cause cause,
        int year,
        NextAction? includedIn
    )
    {
        var due = With(Work(NextAction.Strengthen, year, cause), Work(NextAction.Repair, 2025, Cause.Chloride));

        Assert.Equal(includedIn, due.WorkOf(NextAction.Strengthen)!.IncludedIn);
    }

    [Theory]
    [InlineData(2024, 2026, NextAction.Repair)]
    [InlineData(2028, 2028, NextAction.Repair)]
    [InlineData(2028, 2029, null)]
    public void A_patch_goes_with_a_repair_that_falls_due_no_later_than_its_year(
        int patchYear,
        int repairYear,
        NextAction? includedIn
    )
    {
        var due = With(Work(NextAction.Repair, repairYear), Work(NextAction.Patch, patchYear));

        Assert.Equal(includedIn, due.WorkOf(NextAction.Patch)!.IncludedIn);
    }

    [Fact]
    public void The_action_has_its_own_date_and_the_status_that_of_the_earliest_work()
    {
        var due = With(Work(NextAction.Strengthen, 2030), Work(NextAction.Patch, 2024));

        Assert.Equal((Status.Overdue, NextAction.Strengthen, 2030), (due.Status, due.Action, due.Gravest!.Date.Year));
    }

    [Theory]
    [InlineData(null, NextAction.Protect)]
    [InlineData(2025, NextAction.Protect)]
    [InlineData(2028, NextAction.None)]
    public void A_coating_is_not_due_while_one_is_in_place(int? wornYear, NextAction action)
    {
        var outlook = Sound with
        {
            ProtectBasis = Basis.Measured,
            ProtectDeadline = new(2029, 6, 1),
            CoatedUntil = wornYear is { } year ? new(year, 6, 1) : null,
        };

        Assert.Equal(action, outlook.ActionOn(Today, Defaults));
    }

    [Theory]
    [InlineData(LimitStateId.Cracking, 2030, true)]
    [InlineData(LimitStateId.Cracking, 2034, false)]
    [InlineData(LimitStateId.CrackWidth, 2030, false)]
    public void A_coating_puts_off_only_cracking_from_corrosion_that_has_yet_to_start(
        LimitStateId state,
        int coatedYear,
        bool helps
    )
    {
        var outlook = Sound with
        {
            ProtectBasis = Basis.Measured,
            ProtectDeadline = new(2032, 6, 1),
            Works = [Work(NextAction.Repair, 2040) with { State = state }],
        };

        var repair = DueList.Of(outlook, Today, Defaults).WorkOf(NextAction.Repair)!;

        Assert.Equal(helps, repair.IsSettledBy(PlanAction.Protect, new(coatedYear, 6, 1)));
    }

    [Theory]
    [InlineData(2050, 2045, Status.Ok)]
    [InlineData(2030, 2026, Status.Inspect)]
    public void An_assumed_deadline_calls_for_an_inspection_five_years_before_it(
        int year,
        int inspectYear,
        Status status
    )
    {
        var outlook = Sound with
        {
            Basis = Basis.Assumed,
            Governing = LimitStateId.Cracking,
            RepairDeadline = new(year, 6, 1),
        };

        var due = DueList.Of(outlook, Today, Defaults);

        var item = Assert.Single(due.Items);
        Assert.Equal(
            (NextAction.Inspect, inspectYear, Evidence.None, status),
            (item.Action, item.Date.Year, item.Evidence, due.Status)
        );
    }

    private static DueList With(params DueWork[] works) => DueList.Of(Sound with { Works = works }, Today, Defaults);

    private static DueWork Work(NextAction action, int year, Cause cause = Cause.Carbonation) =>
        new()
        {
            Action = action,
            Deadline = new(year, action == NextAction.Patch ? 3 : 10, 1),
            State = LimitStateId.Cracking,
            Cause = cause,
        };
}
