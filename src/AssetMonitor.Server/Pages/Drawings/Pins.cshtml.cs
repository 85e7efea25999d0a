using AssetMonitor.Server.Features.Drawings;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace AssetMonitor.Server.Pages.Drawings;

/// <summary>What the viewer's script asks of one drawing.</summary>
[Authorize(Policies.Viewer)]
internal sealed class PinsModel(DrawingReader reader, PinEditor pins, Text t) : PageModel
{
    public async Task<IActionResult> OnGetAsync(int drawingId, CancellationToken cancel) =>
        new JsonResult(await reader.OneAsync(drawingId, cancel), ApiJson.Options);

    public async Task<IActionResult> OnGetPictureAsync(int drawingId, CancellationToken cancel) =>
        await reader.PictureAsync(drawingId, cancel);

    public async Task<IActionResult> OnGetFileAsync(int drawingId, CancellationToken cancel) =>
        await reader.OriginalAsync(drawingId, cancel);

    /// <param name="change">A <see cref="PinChange"/> as JSON, whose numbers no language can misread.</param>
    [Needs(Role.Inspector)]
    public Task<IActionResult> OnPostAsync(int drawingId, string? change, CancellationToken cancel) =>
        ScriptAnswer.OfAsync(t, async () =>
        {
            var asked = ScriptAnswer.Read<PinChange>(change);
            var wanted = asked.Pin ?? throw FieldText.Refused($"A value is needed.");
            var pin = await pins.ChangeAsync(drawingId, wanted, asked.Shown, asked.IsRemoved, asked.IsUndo, cancel);
            return new { Pin = pin is null ? null : await reader.PinAsync(pin, cancel) };
        });

    private sealed record PinChange(NewPin? Pin, PinPlace? Shown = null, bool IsRemoved = false, bool IsUndo = false);
}
