using AssetMonitor.Engineering.Planning;
using AssetMonitor.Server.Features.Planning;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Planning;

/// <summary>Sets a draft's terms, or makes a new one: for a site, or from another plan and with its decisions.</summary>
[Authorize(Policies.Manager)]
internal sealed class EditPlanModel(AppDb db, PlanReader plans, PlanService planService, TimeProvider clock) : FormPage
{
    private Dictionary<string, string> texts = [];
    private PlanView? source;

    [BindProperty(SupportsGet = true)]
    public int? PlanId { get; set; }

    [BindProperty(SupportsGet = true)]
    public int? From { get; set; }

    [BindProperty(SupportsGet = true)]
    public int? SiteId { get; set; }

    [BindProperty]
    public string? Name { get; set; }

    [BindProperty]
    public int? Revision { get; set; }

    [BindProperty]
    public int[] SiteIds { get; set; } = [];

    /// <summary>The sites that the user manages, of which the plan may cover any.</summary>
    public IReadOnlyList<Site> Offered { get; private set; } = [];

    public PlanSites Sites { get; private set; } = null!;
    public Site Site { get; private set; } = null!;
    public int RuleCount => source?.DecisionCount ?? 0;
    public FieldForm Terms => new(typeof(PlanTerms), texts, Problems);

    public async Task OnGetAsync(CancellationToken cancel)
    {
        await LoadAsync(cancel);
        var (terms, today) = (source?.Terms ?? new(), clock.TodayAt(Site));
        texts = FieldForm.TextsOf(
            (terms.FirstYear < today.Year ? terms with { FirstYear = null } : terms).CheckedOn(today)
        );
        SiteIds = source?.SiteIds ?? [Site.Id];
        if (PlanId is not null)
            (Name, Revision) = (source!.Name, source.Revision);
    }

    public Task<IActionResult> OnPostAsync(bool dropsRules, CancellationToken cancel) =>
        AttemptAsync(
            async () =>
            {
                texts = FieldForm.TextsOf(Request.Form);
                await LoadAsync(cancel);
                var terms = ((PlanTerms)Terms.Read()).CheckedOn(clock.TodayAt(Site));
                int[] siteIds = Offered.Count > 1 ? SiteIds : [Site.Id];
                InputGuard.Require(siteIds.Length > 0, "siteIds", $"Choose at least one site.");
                var edit = new PlanEdit(Name, terms, dropsRules ? [] : null)
                {
                    SiteIds = siteIds,
                    Estimates = dropsRules ? [] : null,
                    FromPlanId = From,
                    Revision = Revision,
                };
                var firstSiteId = siteIds.Contains(Site.Id) ? Site.Id : siteIds[0];
                if (PlanId is { } id)
                    await planService.ChangeAsync(id, edit, cancel);
                return RedirectToPage(
                    "Plan",
                    new { planId = PlanId ?? await planService.CreateAsync(firstSiteId, edit, User.Name(), cancel) }
                );
            },
            async () =>
            {
                await LoadAsync(cancel);
                return Page();
            }
        );

    private async Task LoadAsync(CancellationToken cancel)
    {
        source = (PlanId ?? From) is { } id ? await plans.OneAsync(id, cancel) : null;
        var sites = source is null
            ? await PlanSites.OfAsync(db, SiteId, cancel)
            : await PlanSites.OfAsync(db, source, cancel);
        Sites = sites with { HasOwnChoice = true };
        Offered = await db.Sites.AsNoTracking().OrderBy(site => site.SortKey).ToListAsync(cancel);
        Site = Offered.SingleOrDefault(site => site.Id == Sites.ShownId) ?? throw new NotFoundException(nameof(Site));
    }
}
