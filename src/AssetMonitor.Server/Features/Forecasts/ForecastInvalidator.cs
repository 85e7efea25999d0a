using System.Linq.Expressions;
using AssetMonitor.Server.Platform.Jobs;
using AssetMonitor.Server.Platform.Live;

namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>Why a forecast must be run again. It is kept with the new forecast.</summary>
internal sealed record StaleReason(Message Text, int? ImportId = null);

/// <summary>The database holds the work that is left: a change marks its elements stale in its own transaction.</summary>
internal sealed class ForecastInvalidator(AppDb db, TimeProvider clock, JobStarter jobs, LiveUpdates live)
{
    private const int ChunkSize = 500;

    /// <summary>
    /// Marks the elements, their families, and those of their structures whose rebound hammer their cores may
    /// calibrate.
    /// </summary>
    public async Task MarkStaleAsync(IEnumerable<int> elementIds, StaleReason reason, CancellationToken cancel)
    {
        var changedIds = elementIds.ToHashSet();
        await MarkFamiliesAsync(changedIds, reason, cancel);
        foreach (var ids in changedIds.Chunk(ChunkSize))
        {
            await MarkStaleAsync(db.Elements.Where(element => ids.Contains(element.Id)), reason, cancel);
            // A repair or another limit changes what a gauge's trend is fitted to.
            await db
                .Gauges.Where(gauge => ids.Contains(gauge.ElementId))
                .ExecuteUpdateAsync(set => set.SetProperty(gauge => gauge.NextTrendUtc, (DateTime?)null), cancel);
            var cored = await db
                .Readings.Where(row => row.Quantity == Quantity.Strength && ids.Contains(row.Inspection.ElementId))
                .Select(row => row.Inspection.Element.StructureId)
                .Distinct()
                .ToArrayAsync(cancel);
            if (cored.Length > 0)
            {
                await MarkStaleAsync(
                    db.Elements.Where(element =>
                        cored.Contains(element.StructureId)
                        && element.Inspections.Any(visit => visit.Readings.Any(row => row.Quantity == Quantity.Rebound))
                    ),
                    reason,
                    cancel
                );
            }
        }
    }

    public Task<int> MarkStaleAsync(IQueryable<Element> elements, StaleReason reason, CancellationToken cancel)
    {
        var now = clock.UtcNow();
        return elements.ExecuteUpdateAsync(
            set =>
                set.SetProperty(each => each.InputsVersion, each => each.InputsVersion + 1)
                    .SetProperty(each => each.StaleSinceUtc, now)
                    .SetProperty(each => each.StaleSiteId, SiteOfElement(db))
                    .SetProperty(each => each.IsClaimed, false)
                    .SetProperty(each => each.Scoring, ScoringState.Waiting)
                    .SetProperty(each => each.ForecastAttempts, 0)
                    .SetProperty(each => each.AttemptedUtc, (DateTime?)null)
                    .SetProperty(each => each.StaleReason, reason.Text)
                    .SetProperty(each => each.StaleImportId, reason.ImportId),
            cancel
        );
    }

    internal static Expression<Func<Element, int?>> SiteOfElement(AppDb db)
    {
        var structures = db.Structures.WithArchived();
        return element =>
            structures.Where(structure => structure.Id == element.StructureId).Max(structure => (int?)structure.SiteId);
    }

    /// <summary>
    /// After the commit: starts the forecasts and refreshes screens. Should either be lost, the sweep makes up for it.
    /// </summary>
    public void Announce(IEnumerable<int> siteIds)
    {
        live.Changed(siteIds);
        jobs.Start<ForecastJob>();
    }

    // The reason names the like element that changed, since the history of the others would else make no sense.
    private async Task MarkFamiliesAsync(HashSet<int> changedIds, StaleReason reason, CancellationToken cancel)
    {
        var changed = new List<IGrouping<string, string>>();
        foreach (var ids in changedIds.Chunk(ChunkSize))
            changed.AddRange(
                await FamilyKeys.RenewAsync(db, db.Elements.Where(element => ids.Contains(element.Id)), cancel)
            );

        var namesByKey = changed
            .SelectMany(family => family, (family, name) => (family.Key, Name: name))
            .ToLookup(each => each.Key, each => each.Name);
        foreach (var keys in namesByKey.Select(family => family.Key).Chunk(ChunkSize))
        {
            var members = await db
                .Elements.Where(element => keys.Contains(element.FamilyKey))
                .Select(element => new { element.Id, element.FamilyKey })
                .ToListAsync(cancel);
            foreach (
                var key in members
                    .Where(member => !changedIds.Contains(member.Id))
                    .Select(member => member.FamilyKey!)
                    .Distinct()
            )
            {
                string[] names = [.. namesByKey[key].Order(StringComparer.Ordinal)];
                var text = names is [var only]
                    ? Message.Of($"{reason.Text} (the like element {only})")
                    : Message.Of($"{reason.Text} ({names.Length} like elements, such as {names[0]})");
                await MarkStaleAsync(
                    db.Elements.Where(element => element.FamilyKey == key),
                    reason with
                    {
                        Text = text,
                    },
                    cancel
                );
            }
        }
    }
}
