using AssetMonitor.Server.Features.Charts;
using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Features.Planning;

namespace AssetMonitor.Server.Features.Reports;

/// <summary>The stored plans and their works, as files.</summary>
internal sealed class PlanReports(AppDb db, PlanReader plans, TimeProvider clock, Text t)
{
    /// <summary>More would not fit side by side, or have a colour each.</summary>
    public const int MaxScenarios = 5;

    public async Task<Download> OfPlanAsync(int planId, string? format, CancellationToken cancel)
    {
        var (plan, details) = (await plans.OneAsync(planId, cancel), await plans.DetailsAsync(planId, cancel));
        var summary = plan.Summary ?? throw new EditConflictException();
        var works = await WorkView.Query(db.PlannedWorks.Where(work => work.PlanId == planId)).ToListAsync(cancel);
        var places = await plans.PlacesAsync(plan, cancel);
        var changes = new PlanTables(t, places).Changes(await plans.ChangesAsync(plan, details, cancel));
        var document = PlanDocument.Of(
            t,
            t[plan.Title],
            t[PlanWords.Standing(plan)],
            plan.Terms,
            new(summary, details),
            places,
            changes,
            WorkTables.Works(t, works)
        );
        string[] alarms = [.. await UnsafeAsync(plan, cancel), .. plan.OutdatedBy.Select(reason => t[reason])];
        return (
            document with
            {
                Alarms = alarms,
                Paragraphs =
                [
                    document.Paragraphs[0],
                    .. plan.Notices.Select(notice => "• " + t[notice]),
                    .. document.Paragraphs.Skip(1),
                ],
            }
        ).Write(ReportFormats.Parse(format), t);
    }

    /// <param name="planIds">With none, the approved plan and the newest drafts.</param>
    /// <returns>Those that fit side by side, and a sentence that names the rest.</returns>
    public async Task<(List<PlanView> Compared, Message? LeftOut)> ScenariosAsync(
        int siteId,
        int[] planIds,
        CancellationToken cancel
    )
    {
        var chosen = db
            .Plans.AtAnyOf([siteId])
            .Where(plan => plan.Summary != null)
            .Where(plan => planIds.Length == 0 ? plan.State != PlanState.Superseded : planIds.Contains(plan.Id));
        var ordered = PlanView.Query(chosen, siteId);
        var rest = await ordered.Skip(MaxScenarios).Select(plan => plan.Name).ToListAsync(cancel);
        var compared = new List<PlanView>();
        foreach (var id in await ordered.Take(MaxScenarios).Select(plan => plan.Id).ToListAsync(cancel))
            compared.Add(await plans.OneAsync(id, cancel));
        return (
            compared.FindAll(plan => plan.Summary is not null),
            rest.Count == 0
                ? null
                : Message.Of(
                    $"Only {MaxScenarios} scenarios fit side by side. These are left out: {string.Join("; ", rest)}."
                )
        );
    }

    public async Task<Download> OfScenariosAsync(int siteId, int[] planIds, string? format, CancellationToken cancel)
    {
        var site = await db.Sites.AsNoTracking().OneAsync(each => each.Id == siteId, cancel);
        InputGuard.Require(planIds.Length <= MaxScenarios, "planId", $"Choose up to {MaxScenarios} scenarios.");
        var (scenarios, leftOut) = await ScenariosAsync(siteId, planIds, cancel);
        Chart[] charts =
            scenarios.Count == 0
                ? []
                : [PlanCharts.BacklogsOf(t, scenarios.Select(plan => (plan.Name, plan.Summary!)))];
        string[] paragraphs =
        [
            t[$"Scenarios side by side"],
            .. leftOut is null ? [] : new[] { t[leftOut] },
            .. scenarios.Select(plan => $"{plan.Name}. {t[plan.Headline!]}"),
        ];
        return new PlanDocument(
            t[$"Scenarios for {site.Name}"],
            paragraphs,
            charts,
            [new PlanTables(t).Scenarios(scenarios)]
        ).Write(ReportFormats.Parse(format), t);
    }

    // As they are today, which a plan of last year cannot know.
    private async Task<string[]> UnsafeAsync(PlanView plan, CancellationToken cancel)
    {
        var siteIds = plan.SiteIds;
        var found = await UnsafeElements.AmongAsync(
            db.Elements.Where(element => siteIds.Contains(element.Structure.SiteId)),
            cancel
        );
        string Line(Element element) =>
            $"• {element.Structure.Name}, {element.Name}: {t[element.Conditions[^1].Why]}."
            + (element.MadeSafe is { } measure ? " " + t[DueWords.OfMeasure(measure, clock.Today())] : "");
        return found.Total == 0
            ? []
            : [$"{t[$"Unsafe elements: {found.Total:N0}"]}. {t[found.WhatToDo]}", .. found.First.Select(Line)];
    }
}
