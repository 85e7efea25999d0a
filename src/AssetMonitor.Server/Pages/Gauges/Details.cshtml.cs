using AssetMonitor.Server.Features.Alerts;
using AssetMonitor.Server.Features.Exports;
using AssetMonitor.Server.Features.Gauges;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Gauges;

[Authorize(Policies.Viewer)]
internal sealed class DetailsModel(
    AppDb db,
    GaugeReader reader,
    GaugeSeriesReader series,
    GaugeEditor editor,
    GaugeCorrections corrections,
    GaugeMutes mutes,
    GaugeExports exports,
    Text t
) : FormPage
{
    [BindProperty(SupportsGet = true)]
    public int GaugeId { get; set; }
    public GaugeDetails Gauge { get; private set; } = null!;
    public Site Site { get; private set; } = null!;
    public IReadOnlyList<AlertView> Alerts { get; private set; } = [];
    public bool HasDrawings { get; private set; }

    /// <summary>One that has its pin.</summary>
    public int? DrawingId { get; private set; }

    /// <summary>It changes with anything that the chart shows.</summary>
    public string ChartVersion { get; private set; } = "";

    public bool Inspects => !Gauge.Archived && User.Is(Role.Inspector, Gauge.SiteId);
    public bool Decides => User.AccessScope().IsManagerOrEngineerAt(Gauge.SiteId);

    /// <summary>On the site's clock.</summary>
    public string TimeOf(DateTime timeUtc)
    {
        var local = Site.LocalTimeOf(timeUtc);
        return $"{t[DateOnly.FromDateTime(local)]}, {local:HH:mm}";
    }

    public async Task<IActionResult> OnGetAsync(CancellationToken cancel)
    {
        var stored = await reader.OneAsync(GaugeId, cancel);
        (Gauge, Site) = (await reader.DetailsAsync(stored, cancel), stored.Element.Structure.Site);
        ChartVersion = $"{stored.InputsVersion} {stored.TrendVersion} {stored.Trend?.FittedUtc.Ticks}";
        Alerts = await AlertView.Query(db.Alerts.Where(alert => alert.GaugeId == GaugeId).Open()).ToListAsync(cancel);
        var drawings = db.Drawings.Where(drawing => drawing.StructureId == Gauge.StructureId);
        HasDrawings = await drawings.AnyAsync(cancel);
        DrawingId = await drawings
            .Where(drawing => db.Pins.Any(pin => pin.DrawingId == drawing.Id && pin.GaugeId == GaugeId))
            .MinAsync(drawing => (int?)drawing.Id, cancel);
        return Page();
    }

    public Task<IActionResult> OnGetSeriesAsync(
        DateTimeOffset? from,
        DateTimeOffset? until,
        int? buckets,
        CancellationToken cancel
    ) =>
        ScriptAnswer.OfAsync(t, async () =>
            await series.ReadAsync(await reader.OneAsync(GaugeId, cancel), from, until, buckets, cancel)
        );

    public async Task<IActionResult> OnGetSamplesAsync(CancellationToken cancel) =>
        await exports.SamplesOfGaugeAsync(GaugeId, cancel);

    [Needs(Role.Inspector)]
    public Task<IActionResult> OnPostResetAsync(GaugeForm form, CancellationToken cancel) =>
        ChangeAsync(site => corrections.ResetAsync(GaugeId, form.ToReset(site), User.Name(), cancel), cancel);

    [Needs(Role.Inspector)]
    public Task<IActionResult> OnPostWithdrawResetAsync(int resetId, CancellationToken cancel) =>
        ChangeAsync(_ => corrections.WithdrawResetAsync(GaugeId, resetId, cancel), cancel);

    [Needs(Role.Inspector)]
    public Task<IActionResult> OnPostExcludeAsync(
        DateTime? begins,
        DateTime? ends,
        string? reason,
        CancellationToken cancel
    ) =>
        ChangeAsync(
            site =>
                corrections.ExcludeAsync(
                    GaugeId,
                    new(site.InstantOf(begins), site.InstantOf(ends), reason),
                    User.Name(),
                    cancel
                ),
            cancel
        );

    [Needs(Role.Inspector)]
    public Task<IActionResult> OnPostWithdrawExclusionAsync(int exclusionId, CancellationToken cancel) =>
        ChangeAsync(_ => corrections.WithdrawExclusionAsync(GaugeId, exclusionId, cancel), cancel);

    [Needs(Role.Inspector)]
    public Task<IActionResult> OnPostSetArchivedAsync(bool archived, CancellationToken cancel) =>
        ChangeAsync(_ => editor.SetArchivedAsync(GaugeId, archived, cancel), cancel);

    [Needs(Role.Manager)]
    public Task<IActionResult> OnPostMuteAsync(DateOnly until, string? reason, CancellationToken cancel) =>
        ChangeAsync(_ => mutes.MuteAsync(GaugeId, new(until, reason), cancel), cancel);

    [Needs(Role.Manager)]
    public Task<IActionResult> OnPostUnmuteAsync(CancellationToken cancel) =>
        ChangeAsync(_ => mutes.UnmuteAsync(GaugeId, cancel), cancel);

    private Task<IActionResult> ChangeAsync(Func<Site, Task> change, CancellationToken cancel) =>
        ChangeAsync(
            async () => await change((await reader.OneAsync(GaugeId, cancel)).Element.Structure.Site),
            () => OnGetAsync(cancel)
        );
}
