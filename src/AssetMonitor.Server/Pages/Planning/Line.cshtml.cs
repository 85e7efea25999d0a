using AssetMonitor.Engineering.Planning;
using AssetMonitor.Server.Features.Planning;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Planning;

/// <summary>The elements of one line of a plan, with their reasons and the manager's decisions.</summary>
[Authorize(Policies.Viewer)]
internal sealed class LineModel(AppDb db, PlanReader plans, PlanService planService) : FormPage
{
    [BindProperty(SupportsGet = true)]
    public int PlanId { get; set; }

    [BindProperty(SupportsGet = true)]
    public PlanPart Part { get; set; }

    [BindProperty(SupportsGet = true)]
    public int? Year { get; set; }

    [BindProperty(SupportsGet = true)]
    public int? StructureId { get; set; }

    /// <summary>The action. "Action" is a route value of MVC itself.</summary>
    [BindProperty(SupportsGet = true)]
    public PlanAction? Work { get; set; }

    public PlanSites Sites { get; private set; } = null!;
    public PlanView Plan { get; private set; } = null!;
    public Paged<EntryView> Entries { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync(int? p, CancellationToken cancel)
    {
        Plan = await plans.OneAsync(PlanId, cancel);
        if (await plans.DetailsIfAnyAsync(PlanId, cancel) is not { } details)
            return RedirectToPage("Plan", new { PlanId });
        Sites = await PlanSites.OfAsync(db, Plan, cancel);
        var places = await plans.PlacesAsync(Plan, cancel);
        Entries = new EntryQuery(Part, Year, StructureId, Work)
            .Apply(details)
            .Page(p, Paging.MaxPageSize)
            .Select(entry => EntryView.Of(entry, places));
        return Page();
    }

    /// <param name="kind">Null gives the choice back to the planner.</param>
    [Needs(Role.Manager)]
    public Task<IActionResult> OnPostAsync(
        int[] elementIds,
        RuleKind? kind,
        int? toYear,
        bool inEveryYear,
        CancellationToken cancel
    ) =>
        AttemptAsync(
            async () =>
            {
                await planService.DecideAsync(
                    PlanId,
                    new(elementIds, Work ?? PlanAction.Repair, kind, inEveryYear ? null : toYear),
                    cancel
                );
                return RedirectToPage("Plan", new { PlanId });
            },
            () => OnGetAsync(null, cancel)
        );

    [Needs(Role.Manager)]
    public Task<IActionResult> OnPostEstimateAsync(int[] elementIds, string? estimate, CancellationToken cancel) =>
        AttemptAsync(
            async () =>
            {
                var cost = Sums.ParseOptional(estimate);
                InputGuard.Require(cost is not null, "estimate", $"Give the estimate.");
                await planService.EstimateAsync(PlanId, new(elementIds, Work ?? PlanAction.Repair, cost), cancel);
                return RedirectToPage("Plan", new { PlanId });
            },
            () => OnGetAsync(null, cancel)
        );
}
