using AssetMonitor.Server.Features.Imports;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Imports;

[Authorize(Policies.Inspector)]
internal sealed class PreviewModel(Uploads uploads, ImportProgress progress) : FormPage
{
    public Upload Upload { get; private set; } = null!;
    public UploadChoices Choices => Uploads.ChoicesOf(Upload);
    public FieldForm Options => new(typeof(ReadOptions), FieldForm.TextsOf(Choices.Options), Problems);
    public ImportPreview? Preview { get; private set; }
    public ImportRefusedException? Refusal { get; private set; }

    public async Task<IActionResult> OnGetAsync(Guid id, CancellationToken cancel)
    {
        Upload = await uploads.OneAsync(id, User.Name(), cancel);
        try
        {
            Preview = await uploads.PreviewAsync(Upload, cancel);
            Refusal = Preview.File.Problems.HasErrors ? Preview.File.Problems.Refusal() : null;
        }
        catch (ImportRefusedException refusal)
        {
            Refusal = refusal;
        }
        catch (InputException refused)
        {
            Problems = refused.Problems;
        }
        finally
        {
            progress.TryRemove(id, out _);
        }

        return Page();
    }

    public JsonResult OnGetProgress(Guid id) => new(progress.TryGetValue(id, out var share) ? share : null);

    public Task<IActionResult> OnPostAsync(Guid id, ConflictChoice conflicts, CancellationToken cancel) =>
        AttemptAsync(
            async () =>
            {
                var upload = await uploads.OneAsync(id, User.Name(), cancel);
                await uploads.ChooseAsync(upload, PostedChoices(upload, conflicts), cancel);
                return RedirectToPage(new { id });
            },
            () => OnGetAsync(id, cancel)
        );

    /// <param name="shown">The fingerprint of the choices that the page was made with. A page of an older version has none.</param>
    public Task<IActionResult> OnPostConfirmAsync(
        Guid id,
        ConflictChoice conflicts,
        string? shown,
        string? signature,
        string? tally,
        CancellationToken cancel
    ) =>
        AttemptAsync(
            async () =>
            {
                var upload = await uploads.OneAsync(id, User.Name(), cancel);
                var choices = shown is null ? Uploads.ChoicesOf(upload) : PostedChoices(upload, conflicts);
                await uploads.ChooseAsync(upload, choices, cancel);
                InputGuard.Require(
                    shown is null || shown == choices.Fingerprint,
                    "",
                    $"You changed how the file is read, so nothing was stored yet. Check this new preview, and then import."
                );
                try
                {
                    var result = await uploads.ConfirmAsync(upload, choices, signature ?? "", tally, cancel);
                    return RedirectToPage("Result", new { importId = result.Id });
                }
                catch (ImportRefusedException)
                {
                    // The records changed since the preview, which will now say how.
                    return RedirectToPage(new { id });
                }
            },
            () => OnGetAsync(id, cancel)
        );

    private UploadChoices PostedChoices(Upload upload, ConflictChoice conflicts)
    {
        var form = Request.Form;
        return Uploads
            .ChoicesOf(upload)
            .With(ReadOptions.From(name => form[name], form["map"], form["rename"], form["columnUnit"]), conflicts);
    }
}
