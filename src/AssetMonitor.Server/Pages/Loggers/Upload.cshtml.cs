using AssetMonitor.Server.Features.Imports;
using AssetMonitor.Server.Features.Loggers;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Loggers;

[Authorize(Policies.Inspector)]
internal sealed class UploadModel(AppDb db, Uploads uploads, LoadPlanner planner, LoggerLoader loader, LoggerTies ties)
    : FormPage
{
    /// <summary>The one gauge that the file is for, if the user came from its page.</summary>
    public Gauge? Gauge { get; private set; }
    public Paged<LoggerChannelView> Ties { get; private set; } = null!;
    public (LoggerFileResult Result, Guid UploadId)? Loaded { get; private set; }
    public ImportRefusedException? Refusal { get; private set; }

    public async Task<IActionResult> OnGetAsync(int? gauge, CancellationToken cancel)
    {
        if (gauge is not null)
            Gauge = await db
                .Gauges.AsNoTracking()
                .Include(each => each.Element.Structure)
                .OneAsync(each => each.Id == gauge, cancel);
        Ties = await ties.PageAsync(
            gauge,
            int.TryParse(Request.Query["page"], out var page) ? page : null,
            null,
            cancel
        );
        return Page();
    }

    public Task<IActionResult> OnPostAsync(int? gauge, IFormFile? loggerFile, CancellationToken cancel) =>
        AttemptAsync(
            async () =>
            {
                try
                {
                    var file = loggerFile ?? throw new ImportRefusedException(Message.Of($"Choose a file."));
                    var (name, content) = (
                        UploadedFile.NameOf(file.FileName),
                        await UploadedFile.ContentOfAsync(file, cancel)
                    );
                    var plan = await planner.PlanAsync(new(name, content) { GaugeId = gauge }, cancel);
                    var id = await uploads.AddAsync(name, content, User.Name(), cancel);
                    if (plan.Questions.Count > 0)
                        return RedirectToPage("Channels", new { id, gauge });
                    Loaded = (await loader.LoadAsync(plan, cancel), id);
                }
                catch (ImportRefusedException refusal)
                {
                    Refusal = refusal;
                    new FormRefusal(IsConflict: false).NoteIn(HttpContext);
                }
                return await OnGetAsync(gauge, cancel);
            },
            () => OnGetAsync(gauge, cancel)
        );

    public Task<IActionResult> OnPostUntieAsync(int? gauge, int tiedGauge, int channel, CancellationToken cancel) =>
        AttemptAsync(
            async () =>
            {
                await ties.RemoveAsync(tiedGauge, channel, cancel);
                return RedirectToPage(new { gauge });
            },
            () => OnGetAsync(gauge, cancel)
        );
}
