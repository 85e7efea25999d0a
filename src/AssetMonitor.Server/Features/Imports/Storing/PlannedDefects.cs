namespace AssetMonitor.Server.Features.Imports;

/// <summary>What a schedule does to one element's defects. Its entities are not tracked.</summary>
internal sealed class PlannedDefects
{
    public PlannedDefects(Element element, List<MergedDefect> rows, List<StoredDefect> named, bool isEngineer)
    {
        (Element, Rows, Named, IsEngineer) = (element, rows, named, isEngineer);
        foreach (var (row, entry, isNew) in rows)
        {
            var countBefore = entry.Photos.Count;
            foreach (var photo in row.Photos.Where(photo => photo.File is not null))
                Photos.Add((PhotoOf(entry, photo.File!, photo.Caption), photo.File!));

            IllustratedCount += !isNew && entry.Photos.Count > countBefore ? 1 : 0;
        }
    }

    public Element Element { get; }
    public List<MergedDefect> Rows { get; }

    /// <inheritdoc cref="DefectsMerge.Named"/>
    public List<StoredDefect> Named { get; }

    public bool IsEngineer { get; }

    /// <summary>All that the rows give. A new one has no id.</summary>
    public List<(DefectPhoto Photo, ZippedFile File)> Photos { get; } = [];

    /// <summary>How many rows were known already, but bring a new photograph.</summary>
    public int IllustratedCount { get; }

    private static DefectPhoto PhotoOf(StoredDefectEntry entry, ZippedFile file, string? caption)
    {
        if (entry.Photos.Find(photo => photo.Hash == file.Hash) is { } known)
            return known;

        entry.Photos.Add(
            new()
            {
                Entry = entry,
                FileName = file.Name,
                Caption = caption,
                ContentType = file.ContentType!,
                Hash = file.Hash,
                IsImported = true,
            }
        );
        return entry.Photos[^1];
    }
}
