using AssetMonitor.Server.Features.Defects;
using AssetMonitor.Server.Features.Drawings;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace AssetMonitor.Server.Pages.Inspections;

/// <summary>What the field app's scripts ask and send of one element's defects.</summary>
[Authorize(Policies.Inspector)]
internal sealed class FieldDefectsModel(FieldMarkEditor marks, DefectPhotographs photos, Text t) : PageModel
{
    /// <summary>A photograph's thumbnail.</summary>
    public async Task<IActionResult> OnGetAsync(int defectId, int photoId, CancellationToken cancel) =>
        await photos.ThumbnailAsync(defectId, photoId, cancel);

    /// <param name="mark">A <see cref="FieldMark"/> as JSON, whose numbers no language can misread.</param>
    public Task<IActionResult> OnPostAsync(
        int elementId,
        string? mark,
        Guid? draftKey,
        Guid? originKey,
        CancellationToken cancel
    ) =>
        ScriptAnswer.OfAsync(t, async () =>
            await marks.SaveAsync(
                elementId,
                ScriptAnswer.Read<FieldMark>(mark),
                draftKey ?? throw FieldText.Refused($"This page is out of date. Reload it."),
                originKey,
                User.Name(),
                cancel
            )
        );

    public Task<IActionResult> OnPostPhotoAsync(
        int defectId,
        int entryId,
        IFormFile? file,
        string? caption,
        CancellationToken cancel
    ) =>
        ScriptAnswer.OfAsync(t, async () =>
            await photos.AddAsync(
                defectId,
                entryId,
                UploadedFile.NameOf((file ?? throw FieldText.Refused($"Choose a file.")).FileName),
                await UploadedFile.ContentOfAsync(file, cancel),
                caption,
                cancel
            )
        );
}
