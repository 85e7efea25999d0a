using AssetMonitor.Server.Features.Charts;
using AssetMonitor.Server.Features.Planning;

namespace AssetMonitor.Server.Features.Reports;

/// <summary>The stored plans and their works, as files.</summary>
internal sealed class PlanReports(AppDb db, PlanReader plans, Text t)
{
    /// <summary>More would not fit side by side, or have a colour each.</summary>
    public const int MaxScenarios = 5;

    public async Task<Download> OfPlanAsync(int planId, string? format, CancellationToken cancel)
    {
        var (plan, details) = (await plans.OneAsync(planId, cancel), await plans.DetailsAsync(planId, cancel));
        var summary = plan.Summary ?? throw new EditConflictException();
        var works = await WorkView.Query(db.PlannedWorks.Where(work => work.PlanId == planId)).ToListAsync(cancel);
        var tables = new PlanTables(t);
        var changes = tables.Changes(await plans.ChangesAsync(plan, details, cancel));
        return PlanDocument
            .Of(
                t,
                t[$"Plan for {plan.Site}: {plan.Name}"],
                t[PlanWords.Standing(plan)],
                plan.Terms,
                new(summary, details),
                changes,
                WorkTables.Works(t, works)
            )
            .Write(FormatOf(format), t);
    }

    /// <param name="planIds">With none, the approved plan and the newest drafts.</param>
    public async Task<List<PlanView>> ScenariosAsync(int siteId, int[] planIds, CancellationToken cancel)
    {
        InputGuard.Require(planIds.Length <= MaxScenarios, "planId", $"Choose up to {MaxScenarios} scenarios.");
        var chosen = db
            .Plans.Where(plan => plan.SiteId == siteId && plan.Summary != null)
            .Where(plan => planIds.Length == 0 ? plan.State != PlanState.Superseded : planIds.Contains(plan.Id));
        return await PlanView.Query(chosen).Take(MaxScenarios).ToListAsync(cancel);
    }

    public async Task<Download> OfScenariosAsync(int siteId, int[] planIds, string? format, CancellationToken cancel)
    {
        var site = await db.Sites.AsNoTracking().OneAsync(each => each.Id == siteId, cancel);
        var scenarios = await ScenariosAsync(siteId, planIds, cancel);
        Chart[] charts =
            scenarios.Count == 0
                ? []
                : [PlanCharts.BacklogsOf(t, scenarios.Select(plan => (plan.Name, plan.Summary!)))];
        string[] paragraphs =
        [
            t[$"Scenarios side by side"],
            .. scenarios.Select(plan => $"{plan.Name}. {t[plan.Headline!]}"),
        ];
        return new PlanDocument(
            t[$"Scenarios for {site.Name}"],
            paragraphs,
            charts,
            [new PlanTables(t).Scenarios(scenarios)]
        ).Write(FormatOf(format), t);
    }

    private static ReportFormat FormatOf(string? format) =>
        format is null ? ReportFormat.Xlsx : (ReportFormat)FieldText.ParseChoice(typeof(ReportFormat), format);
}
