using AssetMonitor.Server.Features.Operation;
using AssetMonitor.Server.Platform.Jobs;
using AssetMonitor.Server.Platform.Storage;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace AssetMonitor.Server.Pages.Settings;

[Authorize(Policies.Admin)]
internal sealed class HealthModel(AppDb db, PartStates parts, JobLog jobLog, JobStarter jobs, BackupSettings backups)
    : PageModel
{
    public IReadOnlyList<PartState> Parts { get; private set; } = [];

    public IReadOnlyList<JobState> Jobs { get; private set; } = [];

    public bool EncryptsBackups => backups.IsEncrypted;

    [BindProperty(SupportsGet = true)]
    public bool BackupStarted { get; set; }

    public async Task OnGetAsync(CancellationToken cancel) =>
        (Parts, Jobs) = (await parts.AllAsync(cancel), await jobLog.StatesAsync(db, cancel));

    public IActionResult OnPostBackup()
    {
        jobs.Start<RequestedBackupJob>();
        return RedirectToPage(new { backupStarted = true });
    }
}
