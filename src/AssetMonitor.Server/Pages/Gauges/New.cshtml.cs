using AssetMonitor.Server.Features.Gauges;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Gauges;

[Authorize(Policies.Inspector)]
internal sealed class NewModel(AppDb db, GaugeEditor editor) : FormPage
{
    [BindProperty(SupportsGet = true)]
    public int ElementId { get; set; }
    public Element Element { get; private set; } = null!;

    public async Task OnGetAsync(CancellationToken cancel) =>
        Element = await db
            .Elements.AsNoTracking()
            .Include(each => each.Structure.Site)
            .OneAsync(each => each.Id == ElementId, cancel);

    public async Task<IActionResult> OnPostAsync(GaugeForm form, CancellationToken cancel)
    {
        await OnGetAsync(cancel);
        return await AttemptAsync(async () =>
        {
            var saved = await editor.AddAsync(ElementId, form.ToNew(Element.Structure.Site), User.Name(), cancel);
            return RedirectToPage("Details", new { gaugeId = saved.Id });
        });
    }
}
