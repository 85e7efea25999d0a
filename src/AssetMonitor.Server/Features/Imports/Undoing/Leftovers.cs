namespace AssetMonitor.Server.Features.Imports;

/// <summary>Removes what a register made in passing, once nothing uses it. What a person made or edited stays.</summary>
internal sealed class Leftovers(AppDb db)
{
    public async Task RemoveStructuresAsync(IEnumerable<int> structureIds, CancellationToken cancel)
    {
        foreach (var some in structureIds.Chunk(500))
        {
            var ids = await UntouchedAsync("structure", some, cancel);
            await db
                .Structures.WithArchived()
                .Where(structure => ids.Contains(structure.Id) && structure.Elements.Count == 0)
                .Where(structure => !db.Drawings.Any(drawing => drawing.StructureId == structure.Id))
                .Where(structure => !db.Regimes.Any(regime => regime.StructureId == structure.Id))
                .Where(structure => !db.AssignedInspections.Any(assigned => assigned.StructureId == structure.Id))
                .Where(structure => !db.Reports.Any(report => report.StructureId == structure.Id))
                .Where(structure => !db.QueuedReports.Any(queued => queued.StructureId == structure.Id))
                .ExecuteDeleteAsync(cancel);
        }
    }

    /// <summary>A mix stays while the undoing of another import may need it.</summary>
    public async Task RemoveMixesAsync(RegisterHistory history, CancellationToken cancel)
    {
        var needed = history.Others.SelectMany(changes =>
            changes
                .Elements.SelectMany(change => new[] { change.Before?.MixId, change.After.MixId })
                .OfType<int>()
                .Concat(changes.Mixes.Select(change => change.Id))
        );
        var usedIds = history.Undone.Elements.Select(change => change.After.MixId).OfType<int>();
        foreach (var some in usedIds.Except(needed).Chunk(500))
        {
            var ids = await NotAddedByHandAsync("mix", some, cancel);
            await db
                .Mixes.WithArchived()
                .Where(mix => ids.Contains(mix.Id) && !db.Elements.Any(element => element.MixId == mix.Id))
                .ExecuteDeleteAsync(cancel);
        }
    }

    public async Task RemoveSitesAsync(IEnumerable<int> siteIds, CancellationToken cancel)
    {
        var untouchedIds = await UntouchedAsync("site", [.. siteIds], cancel);
        var ids = await db
            .Sites.IgnoreQueryFilters()
            .Select(site => site.Id)
            .Where(id => untouchedIds.Contains(id) && !db.Structures.Any(each => each.SiteId == id))
            .Where(id => !db.Regimes.Any(regime => regime.SiteId == id))
            .Where(id => !db.Imports.Any(each => each.UndoneUtc == null && each.Sites.Any(site => site.Id == id)))
            .Where(id =>
                !db.Set<SiteGrant>().Any(each => each.SiteId == id) && !db.ApiTokens.Any(each => each.SiteId == id)
            )
            .Where(id => !db.Subscriptions.Any(each => each.SiteId == id) && !db.Plans.Any(each => each.SiteId == id))
            .Where(id => !db.PlanSites.Any(each => each.SiteId == id))
            .ToArrayAsync(cancel);

        // With no site at all, an import is seen only by those who reach every site, and so shows no more than it did.
        var links = db.Set<ImportSite>();
        var importIds = await links
            .Where(link => ids.Contains(link.SiteId))
            .Select(link => link.ImportId)
            .ToArrayAsync(cancel);
        await links.Where(link => importIds.Contains(link.ImportId)).ExecuteDeleteAsync(cancel);
        await db.Sites.IgnoreQueryFilters().Where(site => ids.Contains(site.Id)).ExecuteDeleteAsync(cancel);
    }

    // The audit trail has every record that a person added or changed, and none that an import added.
    private static async Task<int[]> NotInAsync(
        IQueryable<AuditEntry> entries,
        string kind,
        int[] ids,
        CancellationToken cancel
    )
    {
        string RecordOf(int id) => FormattableString.Invariant($"{kind} {id}");
        var records = Array.ConvertAll(ids, RecordOf);
        var audited = await entries
            .Select(entry => entry.Record)
            .Where(record => records.Contains(record))
            .ToHashSetAsync(cancel);
        return [.. ids.Where(id => !audited.Contains(RecordOf(id)))];
    }

    private Task<int[]> UntouchedAsync(string kind, int[] ids, CancellationToken cancel) =>
        NotInAsync(db.Set<AuditEntry>(), kind, ids, cancel);

    // Files change mixes too, and those changes are audited.
    private Task<int[]> NotAddedByHandAsync(string kind, int[] ids, CancellationToken cancel) =>
        NotInAsync(db.Set<AuditEntry>().Where(entry => entry.Action == AuditAction.Added), kind, ids, cancel);
}
