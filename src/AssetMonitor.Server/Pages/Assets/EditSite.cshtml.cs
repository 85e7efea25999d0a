using AssetMonitor.Engineering.Planning;
using AssetMonitor.Server.Features.Assets;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Assets;

[Authorize(Policies.Manager)]
internal sealed class EditSiteModel(AppDb db, AssetEditor editor) : FormPage
{
    private Dictionary<string, string> texts = [];

    [BindProperty(SupportsGet = true)]
    public int? SiteId { get; set; }

    [BindProperty]
    public string? Name { get; set; }

    [BindProperty]
    public int? Revision { get; set; }

    [BindProperty]
    public string? TimeZone { get; set; }
    public FieldForm Costs => new(typeof(UnitCosts), texts, Problems);
    public FieldForm Climate => new(typeof(Climate), texts, Problems);

    public async Task OnGetAsync(CancellationToken cancel)
    {
        if (SiteId is not null && await db.Sites.AsNoTracking().OneAsync(each => each.Id == SiteId, cancel) is { } site)
            (Name, TimeZone, Revision, texts) = (
                site.Name,
                site.TimeZone,
                site.Revision,
                FieldForm.TextsOf(site.Climate).Concat(FieldForm.TextsOf(site.Costs)).ToDictionary()
            );
    }

    public Task<IActionResult> OnPostAsync(CancellationToken cancel) =>
        AttemptAsync(async () =>
        {
            texts = FieldForm.TextsOf(Request.Form);
            var faults = new FormFaults();
            var (climate, costs) = ((Climate)faults.Try(Climate.Read), (UnitCosts)faults.Try(Costs.Read));
            faults.ThrowIfAny();
            await editor.SaveSiteAsync(
                SiteId,
                new(Name ?? "")
                {
                    Climate = climate,
                    Costs = costs,
                    TimeZone = TimeZone ?? "UTC",
                    Revision = Revision,
                },
                cancel
            );
            return RedirectToPage("Sites");
        });
}
