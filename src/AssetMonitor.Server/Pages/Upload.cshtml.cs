using AssetMonitor.Server.Accounts;
using AssetMonitor.Server.Imports;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace AssetMonitor.Server.Pages;

[Authorize(Policies.Inspector)]
public sealed class UploadModel(Importer importer) : PageModel
{
    public ImportResult? Result { get; private set; }
    public ImportRefusedException? Refusal { get; private set; }

    public async Task OnPostAsync(IFormFile? file, ConflictChoice conflicts, CancellationToken cancel)
    {
        try
        {
            var content = await UploadedFile.ContentOfAsync(file ?? throw new ImportRefusedException(Message.Of($"Choose a file.")), cancel);
            Result = await importer.ImportAsync(new(UploadedFile.NameOf(file.FileName), content, User.Name()) { Conflicts = conflicts }, cancel);
        }
        catch (ImportRefusedException refusal)
        {
            Refusal = refusal;
        }
    }
}
