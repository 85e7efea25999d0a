using AssetMonitor.Server.Features.Imports;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace AssetMonitor.Server.Pages.Imports;

[Authorize(Policies.Inspector)]
internal sealed class UploadModel(Uploads uploads) : PageModel
{
    public ImportRefusedException? Refusal { get; private set; }

    public async Task<IActionResult> OnPostAsync(IFormFile? file, CancellationToken cancel)
    {
        try
        {
            var content = await UploadedFile.ContentOfAsync(
                file ?? throw new ImportRefusedException(Message.Of($"Choose a file.")),
                cancel
            );
            return RedirectToPage(
                Toa5.Starts(content) ? "/Loggers/Channels" : "Preview",
                new { id = await uploads.AddAsync(UploadedFile.NameOf(file.FileName), content, User.Name(), cancel) }
            );
        }
        catch (ImportRefusedException refusal)
        {
            Refusal = refusal;
            return Page();
        }
    }
}
