using AssetMonitor.Server.Features.Assets;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Assets;

[Authorize(Policies.Manager)]
internal sealed class EditStructureModel(AppDb db, AssetEditor editor) : FormPage
{
    private Dictionary<string, string> texts = [];

    [BindProperty(SupportsGet = true)]
    public int? StructureId { get; set; }

    [BindProperty]
    public string? Name { get; set; }

    [BindProperty]
    public string? ExternalId { get; set; }

    [BindProperty]
    public int? Revision { get; set; }

    public FieldForm Setup => new(typeof(StructureSetup), texts, Problems);

    public async Task OnGetAsync(CancellationToken cancel)
    {
        if (
            StructureId is not null
            && await db.Structures.AsNoTracking().OneAsync(each => each.Id == StructureId, cancel) is { } structure
        )
            (Name, ExternalId, Revision, texts) = (
                structure.Name,
                structure.ExternalId,
                structure.Revision,
                FieldForm.TextsOf(structure.Setup)
            );
    }

    public Task<IActionResult> OnPostAsync(int? siteId, CancellationToken cancel) =>
        AttemptAsync(async () =>
        {
            texts = FieldForm.TextsOf(Request.Form);
            var edit = new StructureEdit(Name ?? "")
            {
                ExternalId = ExternalId ?? "",
                Revision = Revision,
                Setup = (StructureSetup)Setup.Read(),
            };
            var structure = await editor.SaveStructureAsync(siteId, StructureId, edit, cancel);
            return RedirectToPage("/Structure", new { structureId = structure.Id });
        });
}
