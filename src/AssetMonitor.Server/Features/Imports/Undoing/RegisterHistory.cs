namespace AssetMonitor.Server.Features.Imports;

/// <summary>What each import that stands did to the register, as seen from the one that is being undone.</summary>
internal sealed class RegisterHistory(
    int undoneId,
    SortedDictionary<int, ImportChanges> changesById,
    Dictionary<int, string> fileNames
)
{
    public ImportChanges Undone => changesById[undoneId];

    /// <summary>The earliest first.</summary>
    public IEnumerable<KeyValuePair<int, ImportChanges>> Later => changesById.Where(each => each.Key > undoneId);

    public IEnumerable<ImportChanges> Others =>
        changesById.Where(each => each.Key != undoneId).Select(each => each.Value);

    public static async Task<RegisterHistory> LoadAsync(AppDb db, int undoneId, CancellationToken cancel)
    {
        // A file of several sites counts too, though this user may not see it.
        var siteIds = db.Set<ImportSite>().Where(link => link.ImportId == undoneId).Select(link => link.SiteId);
        var importIds = db.Set<ImportSite>().Where(link => siteIds.Contains(link.SiteId)).Select(link => link.ImportId);
        var files = await db
            .ImportFiles.IgnoreQueryFilters()
            .Where(file =>
                file.ImportId == undoneId || (file.Import.UndoneUtc == null && importIds.Contains(file.ImportId))
            )
            .Select(file => new { file.ImportId, file.PackedChanges })
            .ToDictionaryAsync(
                file => file.ImportId,
                file => StoredJson.Unpack<ImportChanges>(file.PackedChanges),
                cancel
            );
        var fileNames = await db
            .Imports.Where(import => import.Id > undoneId && importIds.Contains(import.Id))
            .Select(import => new { import.Id, import.FileName })
            .ToDictionaryAsync(import => import.Id, import => import.FileName, cancel);
        return new(undoneId, new(files), fileNames);
    }

    /// <summary>Of a later import, for a message.</summary>
    public object FileNameOf(int importId) =>
        fileNames.TryGetValue(importId, out var name) ? name : Message.Of($"a file of several sites");

    /// <summary>Makes some changes those of a later import, whose own undoing then takes them back.</summary>
    public Task<int> HandOverAsync(AppDb db, int importId, ImportChanges given, CancellationToken cancel)
    {
        var own = changesById[importId];
        var packed = StoredJson.Pack(
            changesById[importId] = own with
            {
                Elements = [.. own.Elements, .. given.Elements],
                Mixes = [.. own.Mixes, .. given.Mixes],
                StructureIds =
                [
                    .. own.StructureIds.Select(change =>
                        given.StructureIds.FirstOrDefault(earlier => earlier.Id == change.Id) is { } inherited
                            ? change with
                            {
                                Before = inherited.Before,
                            }
                            : change
                    ),
                ],
            }
        );
        return db
            .ImportFiles.IgnoreQueryFilters()
            .Where(file => file.ImportId == importId)
            .ExecuteUpdateAsync(set => set.SetProperty(file => file.PackedChanges, packed), cancel);
    }
}
