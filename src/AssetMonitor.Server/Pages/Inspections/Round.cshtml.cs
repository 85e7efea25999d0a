using AssetMonitor.Server.Features.Inspections;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Inspections;

/// <summary>The walk-round that an inspection is a part of.</summary>
[Authorize(Policies.Viewer)]
internal sealed class RoundModel(AppDb db, RoundEditor editor) : FormPage
{
    private const int PageSize = 100;

    [BindProperty(SupportsGet = true)]
    public int InspectionId { get; set; }

    [BindProperty(SupportsGet = true, Name = "p")]
    public int? PageNumber { get; set; }

    public StoredRound Round { get; private set; } = null!;

    /// <summary>For each element, its marks in this round.</summary>
    public Paged<IGrouping<Element, Inspection>> Rows { get; private set; } = null!;

    /// <summary>The damage that other inspections gave those elements on the same day, by the element's id.</summary>
    public ILookup<int, StoredReading> Others { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync(CancellationToken cancel)
    {
        if (await StoredRound.OfAsync(db, InspectionId, cancel) is not { } round)
            return RedirectToPage("Details", new { InspectionId });

        Round = round;
        Rows = round
            .Marks.GroupBy(mark => mark.Element)
            .OrderBy(marks => marks.Key.Name, NaturalOrder.Comparer)
            .ToArray()
            .Page(Math.Max(1, PageNumber ?? 1), PageSize);

        var elementIds = Rows.Items.Select(marks => marks.Key.Id).ToArray();
        var markIds = Rows.Items.SelectMany(marks => marks).Select(mark => mark.Id).ToArray();
        var others = await db
            .Readings.Include(row => row.Inspection)
            .Where(row => row.Quantity == Quantity.Damage && row.ExcludedReason == null && row.Location == null)
            .Where(row => row.Inspection.Date == round.Date && elementIds.Contains(row.Inspection.ElementId))
            .Where(row => !markIds.Contains(row.InspectionId))
            .ToListAsync(cancel);
        Others = others.ToLookup(row => row.Inspection.ElementId);
        return Page();
    }

    [Needs(Role.Inspector)]
    public Task<IActionResult> OnPostAsync(
        DateOnly? date,
        string? inspector,
        int? revision,
        CancellationToken cancel
    ) =>
        ChangeAsync(
            () =>
                editor.SaveAsync(
                    InspectionId,
                    new(date ?? throw FieldText.Refused($"Give the date."), inspector) { Revision = revision },
                    cancel
                ),
            () => OnGetAsync(cancel)
        );

    [Needs(Role.Inspector)]
    public Task<IActionResult> OnPostUndoAsync(bool undone, CancellationToken cancel) =>
        ChangeAsync(() => editor.SetUndoneAsync(InspectionId, undone, cancel), () => OnGetAsync(cancel));

    [Needs(Role.Inspector)]
    public Task<IActionResult> OnPostCorrectAsync(int markId, string? damagePct, CancellationToken cancel) =>
        AttemptAsync(
            async () =>
            {
                await editor.CorrectAsync(InspectionId, markId, FieldText.ParseOptionalNumber(damagePct), cancel);
                return RedirectToPage(new { p = PageNumber });
            },
            () => OnGetAsync(cancel)
        );
}
