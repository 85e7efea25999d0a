using AssetMonitor.Server.Features.Gauges;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Gauges;

[Authorize(Policies.Inspector)]
internal sealed class EditModel(GaugeReader reader, GaugeEditor editor, GaugeCorrections corrections) : FormPage
{
    [BindProperty(SupportsGet = true)]
    public int GaugeId { get; set; }

    /// <summary>A refused form keeps the one that it was shown, so that saving again cannot undo another's change.</summary>
    [BindProperty]
    public int? Revision { get; set; }
    public GaugeDetails Gauge { get; private set; } = null!;
    public Site Site { get; private set; } = null!;

    public async Task OnGetAsync(CancellationToken cancel)
    {
        var stored = await reader.OneAsync(GaugeId, cancel);
        (Gauge, Site) = (await reader.DetailsAsync(stored, cancel), stored.Element.Structure.Site);
        Revision ??= Gauge.Revision;
    }

    public Task<IActionResult> OnPostAsync(GaugeForm form, CancellationToken cancel) =>
        SaveAsync(() => editor.ChangeAsync(GaugeId, form.ToEdit(), cancel), cancel);

    public Task<IActionResult> OnPostFittingAsync(GaugeForm form, CancellationToken cancel) =>
        SaveAsync(() => corrections.CorrectFittingAsync(GaugeId, form.ToFitting(Site), User.Name(), cancel), cancel);

    private async Task<IActionResult> SaveAsync(Func<Task> change, CancellationToken cancel)
    {
        await OnGetAsync(cancel);
        return await AttemptAsync(async () =>
        {
            await change();
            return RedirectToPage("Details", new { GaugeId });
        });
    }
}
