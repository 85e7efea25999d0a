using AssetMonitor.Server.Features.Defects;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Defects;

[Authorize(Policies.Inspector)]
internal sealed class NewModel(AppDb db, DefectEditor editor, DefectPhotographs photographs, TimeProvider clock)
    : FormPage
{
    private const int MostListed = 50;

    [BindProperty(SupportsGet = true)]
    public int ElementId { get; set; }
    public Element Element { get; private set; } = null!;
    public DateOnly Today => clock.TodayAt(Element.Structure.Site);

    /// <summary>Shown so that nobody records one of them a second time.</summary>
    public IReadOnlyList<DefectView> Known { get; private set; } = [];

    public async Task<IActionResult> OnGetAsync(CancellationToken cancel)
    {
        Element = await db
            .Elements.AsNoTracking()
            .Include(each => each.Structure.Site)
            .OneAsync(each => each.Id == ElementId, cancel);
        var open = new DefectQuery(ElementId: ElementId, Shown: DefectsShown.Current, IsDerived: false);
        Known = (await open.PageAsync(db, 1, MostListed, cancel)).Items;
        return Page();
    }

    public Task<IActionResult> OnPostAsync(ObservationForm form, CancellationToken cancel) =>
        AttemptAsync(
            async () =>
            {
                var saved = await form.SaveAsync(
                    seen => editor.RecordAsync(ElementId, seen with { IsNew = true }, User.Name(), cancel),
                    photographs,
                    cancel
                );
                return RedirectToPage("Details", new { saved.DefectId });
            },
            () => OnGetAsync(cancel)
        );
}
