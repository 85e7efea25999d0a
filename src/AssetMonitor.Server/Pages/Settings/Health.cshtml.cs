using AssetMonitor.Server.Features.Alerts;
using AssetMonitor.Server.Features.Operation;
using AssetMonitor.Server.Platform.Jobs;
using AssetMonitor.Server.Platform.Storage;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Settings;

[Authorize(Policies.Admin)]
internal sealed class HealthModel(
    AppDb db,
    PartStates parts,
    JobLog jobLog,
    JobStarter jobs,
    BackupSettings backups,
    TestMail testMail
) : FormPage
{
    public IReadOnlyList<PartState> Parts { get; private set; } = [];

    public IReadOnlyList<JobState> Jobs { get; private set; } = [];

    public bool EncryptsBackups => backups.IsEncrypted;

    [BindProperty(SupportsGet = true)]
    public bool BackupStarted { get; set; }

    [BindProperty(SupportsGet = true)]
    public bool MailSent { get; set; }

    public async Task<IActionResult> OnGetAsync(CancellationToken cancel)
    {
        (Parts, Jobs) = (await parts.AllAsync(cancel), await jobLog.StatesAsync(db, cancel));
        return Page();
    }

    public Task<IActionResult> OnPostTestMailAsync(CancellationToken cancel) =>
        AttemptAsync(
            async () =>
            {
                var userId = User.Id();
                var emails = db.Users.Where(user => user.Id == userId).Select(user => user.Email);
                await testMail.SendAsync(await emails.SingleOrDefaultAsync(cancel), cancel);
                return RedirectToPage(new { mailSent = true });
            },
            () => OnGetAsync(cancel)
        );

    public IActionResult OnPostBackup()
    {
        jobs.Start<RequestedBackupJob>();
        return RedirectToPage(new { backupStarted = true });
    }
}
