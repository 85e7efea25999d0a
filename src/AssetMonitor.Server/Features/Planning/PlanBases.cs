using System.Security.Cryptography;
using System.Text.Json;

namespace AssetMonitor.Server.Features.Planning;

/// <summary>Notes what a plan is calculated from, and tells when a draft no longer rests on that.</summary>
internal sealed class PlanBases(AppDb db)
{
    private const int HashBytes = 8;
    private const int MostForecastWaits = 50;
    private static readonly TimeSpan ForecastWait = TimeSpan.FromMilliseconds(200);

    /// <summary>Read it before the plan's inputs, so that a change in between outdates the plan.</summary>
    public async Task<PlanBasis> ReadAsync(int[] siteIds, CancellationToken cancel)
    {
        // A forecast from before a repair would have that repair planned again, and the new one takes only moments.
        for (var wait = 0; wait < MostForecastWaits && await LacksForecastsAsync(siteIds, cancel); wait++)
            await Task.Delay(ForecastWait, cancel);
        var basis = await HashesAsync(siteIds, cancel);
        return basis with { LacksForecasts = await LacksForecastsAsync(siteIds, cancel) };
    }

    /// <returns>Empty for a draft that can be approved, and for any plan that is no draft.</returns>
    public async Task<Message[]> WhyOutdatedAsync(PlanView plan, CancellationToken cancel)
    {
        if (plan.State != PlanState.Ready)
            return [];

        var now = await HashesAsync(plan.SiteIds, cancel);
        var then = plan.Basis ?? await OfEarlierReleaseAsync(plan, now, cancel);
        Message?[] reasons =
        [
            then.FinishedWork == now.FinishedWork
                ? null
                : Message.Of($"A work or a repair has been recorded or withdrawn since this plan was calculated."),
            then.LacksForecasts
                ? Message.Of($"This plan was calculated before a repaired element had its new forecast.")
                : null,
            then.Costs == now.Costs ? null : Message.Of($"The unit costs have changed since this plan was calculated."),
            then.Setups == now.Setups
                ? null
                : Message.Of($"A structure's set-up cost or closed years have changed since this plan was calculated."),
        ];
        return [.. reasons.OfType<Message>()];
    }

    private static async Task<string> HashOfAsync<T>(IQueryable<T> rows, CancellationToken cancel) =>
        HashOf(await rows.ToListAsync(cancel));

    private static string HashOf<T>(IEnumerable<T> rows) =>
        Convert.ToHexString(SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(rows)), 0, HashBytes);

    // Such a draft kept only its unit costs, so any closed work may be newer than it.
    private async Task<PlanBasis> OfEarlierReleaseAsync(PlanView plan, PlanBasis now, CancellationToken cancel)
    {
        var site = await db.Sites.AsNoTracking().SingleAsync(each => each.Id == plan.SiteId, cancel);
        var madeOn = plan.Summary!.AsOf;
        var mayBeOvertaken =
            await ClosedWorks(plan.SiteIds).AnyAsync(cancel)
            || await db.Repairs.AnyAsync(
                repair => repair.Element.Structure.SiteId == site.Id && repair.Date >= madeOn,
                cancel
            );
        return now with
        {
            Costs = site.Costs == plan.Costs ? now.Costs : "",
            FinishedWork = mayBeOvertaken ? "" : now.FinishedWork,
        };
    }

    private async Task<PlanBasis> HashesAsync(int[] siteIds, CancellationToken cancel)
    {
        var costs = db
            .Sites.Where(site => siteIds.Contains(site.Id))
            .OrderBy(site => site.Id)
            .Select(site => site.Costs);
        var works = ClosedWorks(siteIds).OrderBy(work => work.Id).Select(work => new { work.Id, work.Date });
        var repairs = db
            .Repairs.Where(repair => siteIds.Contains(repair.Element.Structure.SiteId))
            .OrderBy(repair => repair.Id)
            .Select(repair => new { repair.Id, repair.Date });
        var measures = db
            .SafetyMeasures.Where(measure =>
                siteIds.Contains(measure.Element.Structure.SiteId) && measure.EndedOn == null
            )
            .OrderBy(measure => measure.Id)
            .Select(measure => measure.Id);
        return new(
            await HashOfAsync(costs, cancel),
            await HashOfSetupsAsync(siteIds, cancel),
            await HashOfAsync(works, cancel) + await HashOfAsync(repairs, cancel) + await HashOfAsync(measures, cancel),
            LacksForecasts: false
        );
    }

    // A new structure with no set-up of its own changes nothing here.
    private async Task<string> HashOfSetupsAsync(int[] siteIds, CancellationToken cancel)
    {
        var structures = await db
            .Structures.Where(structure => siteIds.Contains(structure.SiteId))
            .OrderBy(structure => structure.Id)
            .Select(structure => new { structure.Id, structure.Setup })
            .ToListAsync(cancel);
        var none = StoredJson.Write(new StructureSetup());
        return HashOf(structures.Where(structure => StoredJson.Write(structure.Setup) != none));
    }

    private IQueryable<PlannedWork> ClosedWorks(int[] siteIds) =>
        db.PlannedWorks.Where(work => work.State == WorkState.Done && siteIds.Contains(work.Structure.SiteId));

    private async Task<bool> LacksForecastsAsync(int[] siteIds, CancellationToken cancel) =>
        await db.Elements.AnyAsync(
            element =>
                element.StaleSinceUtc != null
                && siteIds.Contains(element.Structure.SiteId)
                && (
                    db.Repairs.Any(repair => repair.ElementId == element.Id)
                    || db.SafetyMeasures.Any(measure => measure.ElementId == element.Id)
                ),
            cancel
        );
}
