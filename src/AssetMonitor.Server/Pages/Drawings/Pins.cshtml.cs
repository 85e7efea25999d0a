using AssetMonitor.Server.Features.Drawings;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace AssetMonitor.Server.Pages.Drawings;

/// <summary>What the viewer's script asks of one drawing.</summary>
[Authorize(Policies.Viewer)]
internal sealed class PinsModel(DrawingReader reader, DrawingService drawingService, Text t) : PageModel
{
    public async Task<IActionResult> OnGetAsync(int drawingId, CancellationToken cancel) =>
        new JsonResult(await reader.OneAsync(drawingId, cancel), ApiJson.Options);

    public async Task<IActionResult> OnGetPictureAsync(int drawingId, CancellationToken cancel) =>
        await reader.PictureAsync(drawingId, cancel);

    public async Task<IActionResult> OnGetFileAsync(int drawingId, CancellationToken cancel) =>
        await reader.OriginalAsync(drawingId, cancel);

    [Needs(Role.Inspector)]
    public Task<IActionResult> OnPostAsync(
        int drawingId,
        int elementId,
        string? x,
        string? y,
        PinKind? kind,
        string? location,
        int? photoId,
        CancellationToken cancel
    ) => ScriptAnswer.OfAsync(t, async () =>
        {
            var pin = new NewPin(
                elementId,
                FieldText.ParseNumber(x ?? ""),
                FieldText.ParseNumber(y ?? ""),
                kind,
                location,
                photoId
            );
            return await reader.PinAsync(await drawingService.PinAsync(drawingId, pin, cancel), cancel);
        });

    [Needs(Role.Inspector)]
    public async Task<IActionResult> OnPostRemoveAsync(int drawingId, int pinId, CancellationToken cancel)
    {
        await drawingService.UnpinAsync(drawingId, pinId, cancel);
        return new JsonResult(new { });
    }
}
