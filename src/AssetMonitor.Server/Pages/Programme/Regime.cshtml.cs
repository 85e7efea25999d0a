using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Features.Programme;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Programme;

/// <summary>The regime of a site or, where the address names one, of its structure or element.</summary>
[Authorize(Policies.Manager)]
internal sealed class RegimeModel(AppDb db, RegimeService regimes, TimeProvider clock) : FormPage
{
    private const string General = "general.";
    private const string Principal = "principal.";

    private Dictionary<string, string> texts = [];

    [BindProperty(SupportsGet = true)]
    public int SiteId { get; set; }

    [BindProperty(SupportsGet = true)]
    public int? StructureId { get; set; }

    [BindProperty(SupportsGet = true)]
    public int? ElementId { get; set; }

    [BindProperty]
    public int? Revision { get; set; }

    [BindProperty]
    public DateOnly? From { get; set; }

    public RegimeScope Scope { get; private set; } = null!;

    /// <summary>Its own or an inherited one.</summary>
    public RegimeView? Standing { get; private set; }

    /// <summary>Its own regimes, the latest first.</summary>
    public IReadOnlyList<RegimeView> History { get; private set; } = [];

    public bool HasOwn => History is [{ Until: null }, ..];

    /// <summary>No regime has made anything due here yet.</summary>
    public bool MayReachBack { get; private set; }

    public FieldForm GeneralTerms => new(typeof(InspectionTerms), texts, Problems) { Prefix = General };
    public FieldForm PrincipalTerms => GeneralTerms with { Prefix = Principal };

    private AssetKind Kind =>
        ElementId is not null ? AssetKind.Element
        : StructureId is not null ? AssetKind.Structure
        : AssetKind.Site;

    private int AssetId => ElementId ?? StructureId ?? SiteId;

    public async Task OnGetAsync(CancellationToken cancel)
    {
        await ShowAsync(cancel);
        texts = TextsOf(General, Standing?.General).Concat(TextsOf(Principal, Standing?.Principal)).ToDictionary();
        Revision = HasOwn ? History[0].Revision : 0;
        From = HasOwn && MayReachBack && History[0].From < History[0].EnteredOn ? History[0].From : null;
    }

    public Task<IActionResult> OnPostAsync(CancellationToken cancel) =>
        ActAsync(
            () =>
            {
                var faults = new FormFaults();
                var edit = new RegimeEdit
                {
                    General = faults.Try(() => TermsIn(GeneralTerms)),
                    Principal = faults.Try(() => TermsIn(PrincipalTerms)),
                    From = From ?? (MayReachBack ? clock.TodayAt(Scope.Site) : null),
                    Revision = Revision,
                };
                faults.ThrowIfAny();
                return regimes.SaveAsync(Kind, AssetId, edit, User.Name(), cancel);
            },
            cancel
        );

    public Task<IActionResult> OnPostRemoveAsync(CancellationToken cancel) =>
        ActAsync(() => regimes.RemoveAsync(Kind, AssetId, Revision, cancel), cancel);

    private static IEnumerable<KeyValuePair<string, string>> TextsOf(string prefix, InspectionTerms? terms) =>
        terms is null
            ? []
            : FieldForm.TextsOf(terms).Select(text => KeyValuePair.Create(prefix + text.Key, text.Value));

    private static InspectionTerms? TermsIn(FieldForm form)
    {
        var json = form.ToJson();
        if (json.Count == 0)
            return null;

        InputGuard.Require(json["intervalYears"] is not null, form.Prefix + "intervalYears", $"A value is needed.");
        return new()
        {
            IntervalYears = (double)json["intervalYears"]!,
            CostPerVisit = (double?)json["costPerVisit"],
            CostPerElement = (double?)json["costPerElement"],
        };
    }

    private async Task<IActionResult> ActAsync(Func<Task> change, CancellationToken cancel)
    {
        await ShowAsync(cancel);
        texts = FieldForm.TextsOf(Request.Form);
        return await AttemptAsync(async () =>
        {
            await change();
            return RedirectToPage("Visits", new { siteId = SiteId, structureId = Scope.StructureId });
        });
    }

    private async Task ShowAsync(CancellationToken cancel)
    {
        Scope = await RegimeScope.LoadAsync(db, Kind, AssetId, cancel);
        if (Scope.Site.Id != SiteId)
            throw new NotFoundException(Kind.ToString());

        var today = clock.TodayAt(Scope.Site);
        Standing = await regimes.StandingAsync(Scope, cancel);
        History = await RegimeView.Query(Scope.Own(db)).ToListAsync(cancel);
        MayReachBack = !await Scope.OwnAndInherited(db).AnyAsync(regime => regime.EnteredOn < today, cancel);
        db.ChangeTracker.Clear();
    }
}
