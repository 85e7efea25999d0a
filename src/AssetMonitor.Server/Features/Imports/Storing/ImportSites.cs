namespace AssetMonitor.Server.Features.Imports;

/// <summary>Finds the sites that a file will write to before it is planned, so that the others need not wait.</summary>
internal static class ImportSites
{
    /// <returns>Null when the file may add a site.</returns>
    public static async Task<int[]?> OfAsync(AppDb db, ReadFile file, CancellationToken cancel)
    {
        var sites = await db.Sites.WithArchived().ToDictionaryAsync(site => site.NameKey, site => site.Id, cancel);
        var structures = await db
            .Structures.WithArchived()
            .Select(each => new { each.NameKey, each.SiteId })
            .ToListAsync(cancel);
        var sitesByStructure = structures.ToLookup(each => each.NameKey, each => each.SiteId);

        var siteIds = new HashSet<int>();
        foreach (var (site, structure) in file.Rows.Select(row => (row.Name.Site, row.Name.Structure)).Distinct())
        {
            int[] fitting =
                site is null ? [.. sitesByStructure[Lookalikes.Fold(structure)]]
                : sites.TryGetValue(Lookalikes.Fold(site), out var siteId) ? [siteId]
                : [];
            if (fitting.Length == 0)
                return null;
            siteIds.UnionWith(fitting);
        }

        return [.. siteIds];
    }
}
