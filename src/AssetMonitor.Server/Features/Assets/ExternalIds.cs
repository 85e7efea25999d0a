namespace AssetMonitor.Server.Features.Assets;

/// <summary>Keeps an external id to one structure, or one element, of a site. Archived ones keep theirs.</summary>
internal static class ExternalIds
{
    public const string Field = "externalId";

    private const int ChunkSize = 500;

    /// <returns>Null for an empty one, as a file would read it.</returns>
    public static string? Checked(string? text, string field = Field)
    {
        var trimmed = CellText.Trimmed(text ?? "") ?? "";
        InputGuard.Require(
            trimmed.Length <= RegisteredAsset.MaxExternalIdLength && !trimmed.Any(char.IsControl),
            field,
            $"An external id is one line of up to {RegisteredAsset.MaxExternalIdLength} characters."
        );
        return trimmed == "" || CellText.IsEmpty(trimmed) ? null : trimmed;
    }

    /// <exception cref="InputException">When one of them has the id of another.</exception>
    public static async Task CheckAsync(AppDb db, IEnumerable<RegisteredAsset> changed, CancellationToken cancel)
    {
        if (await ClashesAsync(db, changed, cancel) is [var first, ..])
            throw new InputException(Field, first.Why);
    }

    /// <param name="changed">As they are about to be stored. Elements come with their structures.</param>
    public static async Task<List<(RegisteredAsset Asset, Message Why)>> ClashesAsync(
        AppDb db,
        IEnumerable<RegisteredAsset> changed,
        CancellationToken cancel
    )
    {
        RegisteredAsset[] assets = [.. changed];
        var changedIds = assets.Select(asset => (asset is Element, asset.Id)).ToHashSet();
        var holders = new Dictionary<Key, RegisteredAsset>();
        foreach (var keys in assets.Select(asset => asset.ExternalKey).OfType<string>().Distinct().Chunk(ChunkSize))
        {
            var stored = await StoredWithAsync(db, keys, cancel);
            foreach (var other in stored.Where(other => !changedIds.Contains((other is Element, other.Id))))
                holders[KeyOf(other)] = other;
        }

        var clashes = new List<(RegisteredAsset, Message)>();
        foreach (var asset in assets.Where(asset => asset.ExternalKey is not null))
        {
            if (!holders.TryAdd(KeyOf(asset), asset))
                clashes.Add((asset, Taken(asset.ExternalId!, holders[KeyOf(asset)])));
        }

        return clashes;
    }

    private static async Task<RegisteredAsset[]> StoredWithAsync(AppDb db, string[] keys, CancellationToken cancel) =>
        [
            .. await db
                .Structures.WithArchived()
                .AsNoTracking()
                .Where(structure => keys.Contains(structure.ExternalKey))
                .ToListAsync(cancel),
            .. await db
                .Elements.WithArchived()
                .AsNoTracking()
                .Include(element => element.Structure)
                .Where(element => keys.Contains(element.ExternalKey))
                .ToListAsync(cancel),
        ];

    private static Key KeyOf(RegisteredAsset asset)
    {
        var structure = (asset as Element)?.Structure ?? (Structure)asset;
        var siteId = structure.SiteId > 0 ? structure.SiteId : structure.Site.Id;
        return new(siteId, siteId > 0 ? null : structure.Site, asset is Element, asset.ExternalKey!);
    }

    private static Message Taken(string externalId, RegisteredAsset holder)
    {
        var name = holder is Element element ? $"{element.Structure.Name}, {element.Name}" : holder.Name;
        return holder.ArchivedUtc is null
            ? Message.Of($"The external id \"{externalId}\" belongs to {name} already.")
            : Message.Of(
                $"The external id \"{externalId}\" belongs to {name}, which is archived. Restore that record and clear its external id first."
            );
    }

    /// <param name="NewSite">For a site that has no id yet.</param>
    private sealed record Key(int SiteId, Site? NewSite, bool IsOfElement, string ExternalKey);
}
