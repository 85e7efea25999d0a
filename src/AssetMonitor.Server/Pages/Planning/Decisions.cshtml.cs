using AssetMonitor.Server.Features.Planning;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Planning;

/// <summary>A plan's fixed years, bars and estimates, each of which can be dropped by itself.</summary>
[Authorize(Policies.Viewer)]
internal sealed class DecisionsModel(AppDb db, PlanReader plans, PlanService planService) : FormPage
{
    [BindProperty(SupportsGet = true)]
    public int PlanId { get; set; }

    public PlanSites Sites { get; private set; } = null!;
    public PlanView Plan { get; private set; } = null!;
    public Paged<DecisionView> Decisions { get; private set; } = null!;
    public IReadOnlyDictionary<int, string> ElementNames { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync(int? p, CancellationToken cancel)
    {
        Plan = await plans.OneAsync(PlanId, cancel);
        Sites = await PlanSites.OfAsync(db, Plan, cancel);
        Decisions = DecisionView.AllOf(Plan).Page(p, Paging.MaxPageSize);
        int[] ids = [.. Decisions.Items.Select(decision => decision.ElementId)];
        ElementNames = await db
            .Elements.WithArchived()
            .Where(element => ids.Contains(element.Id))
            .Select(element => new { element.Id, Name = element.Structure.Name + ", " + element.Name })
            .ToDictionaryAsync(element => element.Id, element => element.Name, cancel);
        return Page();
    }

    [Needs(Role.Manager)]
    public Task<IActionResult> OnPostAsync(string[] decisions, CancellationToken cancel) =>
        ChangeAsync(
            async () =>
            {
                var chosen = DecisionView
                    .AllOf(await plans.OneAsync(PlanId, cancel))
                    .Where(decision => !decision.HasLapsed && decisions.Contains(decision.Key))
                    .ToArray();
                if (chosen.Length < decisions.Length)
                    throw new EditConflictException();
                var dropped = new DroppedDecisions(
                    [.. chosen.Where(each => each.Rule is not null).Select(each => each.Rule!)],
                    [.. chosen.Where(each => each.Estimate is not null).Select(each => each.Estimate!)]
                );
                await planService.DropDecisionsAsync(PlanId, dropped, cancel);
            },
            () => OnGetAsync(null, cancel)
        );
}
