namespace AssetMonitor.Server.Common;

internal static class SiteNames
{
    /// <summary>By id, and listed in the order of their names.</summary>
    public static Task<Dictionary<int, string>> NamesAsync(this IQueryable<Site> sites, CancellationToken cancel) =>
        sites
            .OrderBy(site => site.SortKey)
            .Select(site => new { site.Id, site.Name })
            .ToDictionaryAsync(site => site.Id, site => site.Name, cancel);

    /// <returns>Null where no site is asked for.</returns>
    /// <exception cref="NotFoundException">When it is not among them.</exception>
    public static string? NameOf(this Dictionary<int, string> names, int? siteId) =>
        siteId is { } id ? names.GetValueOrDefault(id) ?? throw new NotFoundException(nameof(Site)) : null;
}
