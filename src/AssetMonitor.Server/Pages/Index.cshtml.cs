using AssetMonitor.Server.Accounts;
using AssetMonitor.Server.Alerts;
using AssetMonitor.Server.Assets;
using AssetMonitor.Server.Hosting;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace AssetMonitor.Server.Pages;

[Authorize(Policies.Viewer)]
public sealed class IndexModel(AppDb db, AlertDesk desk, JobLog jobLog, TimeProvider clock) : PageModel
{
    public ElementQuery Query { get; private set; } = new();
    public Dictionary<Status, int> Counts { get; private set; } = [];
    public int Total { get; private set; }
    public int StaleCount { get; private set; }
    public Paged<Element> Elements { get; private set; } = null!;
    public DeadlineTimeline Timeline { get; private set; } = null!;
    public Paged<AlertView> Alerts { get; private set; } = null!;
    public IReadOnlyList<JobState> Jobs { get; private set; } = [];

    public async Task<IActionResult> OnGetAsync([FromQuery] ElementQuery query, int? p, CancellationToken cancel)
    {
        Query = query;
        var counts = await db.Elements.GroupBy(element => element.Status).Select(same => new { same.Key, Count = same.Count() }).ToListAsync(cancel);
        Counts = counts.Where(each => each.Key is not null).ToDictionary(each => each.Key!.Value, each => each.Count);
        Total = counts.Sum(each => each.Count);
        StaleCount = await db.Elements.CountAsync(element => element.StaleSinceUtc != null, cancel);
        Elements = await query.Apply(db).PageAsync(p, 15, cancel);
        Timeline = await DeadlineTimeline.LoadAsync(db, clock.Today(), cancel);
        Alerts = await desk.ListAsync(resolved: false, 1, 5, cancel, alerts => alerts.Where(alert => alert.SnoozedUntil == null));
        Jobs = await jobLog.StatesAsync(db, cancel);
        return Page();
    }
}
