using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Features.Imports;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Assets;

[Authorize(Policies.Manager)]
internal sealed class EditElementModel(AppDb db, AssetEditor editor) : FormPage
{
    private Dictionary<string, string> texts = [];

    [BindProperty(SupportsGet = true)]
    public int? ElementId { get; set; }

    [BindProperty]
    public string? Site { get; set; }

    [BindProperty]
    public string? Structure { get; set; }

    [BindProperty]
    public string? Name { get; set; }

    [BindProperty]
    public string? ExternalId { get; set; }

    [BindProperty]
    public string? Commissioned { get; set; }

    [BindProperty]
    public string? Mix { get; set; }

    [BindProperty]
    public int? Revision { get; set; }
    public FieldForm Spec => new(typeof(ElementSpec), texts, Problems);
    public FieldForm Composition => new(typeof(MixSpec), texts, Problems);
    public IReadOnlyList<string> Sites { get; private set; } = [];
    public IReadOnlyList<string> Mixes { get; private set; } = [];

    public async Task<IActionResult> OnGetAsync(int? structureId, CancellationToken cancel)
    {
        await ShowAsync(cancel);
        Site = Sites is [var only] ? only : null;
        if (
            structureId is not null
            && await db
                .Structures.AsNoTracking()
                .Include(each => each.Site)
                .OneAsync(each => each.Id == structureId, cancel)
                is { } structure
        )
            (Site, Structure) = (structure.Site.Name, structure.Name);
        if (
            ElementId is not null
            && ElementEdit.Of(
                await db.Elements.AsNoTracking().ForForecast().OneAsync(each => each.Id == ElementId, cancel)
            )
                is { } edit
        )
        {
            (Name, ExternalId, Commissioned, Mix, Revision) = (
                edit.Name,
                edit.ExternalId,
                FieldText.Format(edit.Commissioned),
                edit.Mix,
                edit.Revision
            );
            texts = FieldForm.TextsOf(edit.Spec).Concat(FieldForm.TextsOf(edit.Composition)).ToDictionary();
        }

        return Page();
    }

    public Task<IActionResult> OnPostAsync(CancellationToken cancel) =>
        AttemptAsync(
            async () =>
            {
                texts = FieldForm.TextsOf(Request.Form);
                var faults = new FormFaults();
                var edit = new ElementEdit(
                    faults.Try(() => NameGuard.Checked(Name)),
                    faults.Try(() => DateOf(Commissioned?.Trim() ?? "")),
                    Mix
                )
                {
                    Spec = (ElementSpec)faults.Try(Spec.Read),
                    Composition = (MixSpec)faults.Try(Composition.Read),
                    ExternalId = faults.Try(() => ExternalIds.Checked(ExternalId)) ?? "",
                    Revision = Revision,
                    IsOfForm = true,
                };
                faults.ThrowIfAny();
                var element = await (
                    ElementId is null
                        ? editor.AddElementAsync(Site, Structure, edit, User.Name(), cancel)
                        : editor.SaveElementAsync(null, ElementId, edit, User.Name(), cancel)
                );
                return RedirectToPage("/Element", new { elementId = element.Id });
            },
            () => ShowAsync(cancel)
        );

    private static DateOnly DateOf(string text) =>
        Vocabulary.YearOf(text) is > 0 and { } year ? new(year, 7, 1)
        : DateText.Parse(text, 2000) is { DayFirst: { } date, HasShortYear: false } parsed && parsed.MonthFirst == date
            ? date
        : throw new InputException("commissioned", Message.Of($"\"{text}\" is not a date: write it like 2025-05-14."));

    private async Task<IActionResult> ShowAsync(CancellationToken cancel)
    {
        Sites = await db.Sites.Select(site => site.Name).ToListAsync(cancel);
        Mixes = await db
            .Mixes.Where(mix => mix.NameKey != "" && mix.Site.ArchivedUtc == null)
            .Select(mix => mix.Name)
            .Distinct()
            .Order()
            .Take(500)
            .ToListAsync(cancel);
        return Page();
    }
}
