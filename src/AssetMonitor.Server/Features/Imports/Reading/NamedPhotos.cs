namespace AssetMonitor.Server.Features.Imports;

/// <summary>Finds the photographs that a schedule names in the zip that it came in, and tells of all that do not pair off.</summary>
internal sealed class NamedPhotos(PhotoZip? zip, ImportProblems problems)
{
    private const int MostListed = 100;

    private readonly ILookup<string, ZippedFile> byName = (zip?.Files ?? []).ToLookup(file =>
        Lookalikes.Fold(file.Name)
    );

    private readonly ILookup<string, ZippedFile> byStem = (zip?.Files ?? [])
        .Where(file => file.ContentType is not null)
        .ToLookup(file => Lookalikes.Fold(Path.GetFileNameWithoutExtension(file.Name)));

    private readonly List<string> missing = [];
    private readonly List<string> unusable = [];
    private readonly List<string> ambiguous = [];
    private readonly List<string> tooLarge = [];
    private readonly HashSet<int> namedIndexes = [];
    private long bytesToStore;
    private Message? whyFirstIsTooLarge;

    public ReadFile FoundIn(ReadFile file)
    {
        var rows = file.Rows.Any(row => row is DefectRow { Photos: [_, ..] })
            ? [.. file.Rows.Select(WithFiles)]
            : file.Rows;

        // Each row keeps a copy of its own.
        if (bytesToStore > FileLimits.MaxUnzippedBytes)
            problems.Refuse(
                null,
                Roles.Photo,
                $"The photographs come to more than {FileLimits.MaxUnzippedBytes / 1024 / 1024} MB, when each is counted once for every row that names it. Split the file into several."
            );

        Report();
        return file with { Rows = rows, Zip = zip };
    }

    private FileRow WithFiles(FileRow row) =>
        row is DefectRow { Photos: [_, ..] } defect
            ? defect with
            {
                Photos = [.. defect.Photos.Select(photo => photo with { File = Find(photo.Name) })],
            }
            : row;

    private static string Listed(IEnumerable<string> names)
    {
        string[] first = [.. names.Distinct().Take(MostListed + 1)];
        return string.Join(", ", first.Take(MostListed)) + (first.Length > MostListed ? ", …" : "");
    }

    private static int CountOf(List<string> names) => names.Distinct().Count();

    private ZippedFile? Find(string named)
    {
        var path = "/" + Lookalikes.Fold(named.Replace('\\', '/')).TrimStart('.', '/');
        var name = path[(path.LastIndexOf('/') + 1)..];
        ZippedFile[] found = [.. byName.Contains(name) ? byName[name] : byStem[name]];
        if (found.Length > 1)
            found = Nearest(found, path);

        namedIndexes.UnionWith(found.Select(file => file.Index));
        var failures = found switch
        {
            [] => missing,
            _ when found.Any(file => file.Hash != found[0].Hash) => ambiguous,
            [{ ContentType: null }, ..] => unusable,
            [{ WhyTooLarge: not null }, ..] => tooLarge,
            _ => null,
        };
        if (failures == tooLarge)
            whyFirstIsTooLarge ??= found[0].WhyTooLarge;
        failures?.Add(named);
        bytesToStore += failures is null ? found[0].Length : 0;
        return failures is null ? found[0] : null;
    }

    // Cameras reuse names, so the folder decides: first as seen from the sheet, then by the end of the path.
    private ZippedFile[] Nearest(ZippedFile[] alike, string path)
    {
        var fromSheet = Lookalikes.Fold(zip!.SheetPath[..(zip.SheetPath.LastIndexOf('/') + 1)]) + path[1..];
        return Array.FindAll(alike, file => Lookalikes.Fold(file.Path) == fromSheet) is [_, ..] beside ? beside
            : Array.FindAll(alike, file => ("/" + Lookalikes.Fold(file.Path)).EndsWith(path, StringComparison.Ordinal))
                is [_, ..] ending
                ? ending
            : alike;
    }

    private void Report()
    {
        if (missing.Count > 0 && zip is null)
            problems.Warn(
                $"Photographs that are named, but did not come with the sheet ({CountOf(missing):N0}): {Listed(missing)}. To add them, send the sheet and the photographs in one zip."
            );
        else if (missing.Count > 0)
            problems.Query(
                $"Photographs that are named, but are not in the zip ({CountOf(missing):N0}): {Listed(missing)}. The rest is stored without them. Is that right?"
            );

        if (unusable.Count > 0)
            problems.Query(
                $"These are not stored, since they are damaged, larger than {Photo.MaxBytes / 1024 / 1024} MB, or no JPEG, PNG, WebP or HEIC ({CountOf(unusable):N0}): {Listed(unusable)}. Is that right?"
            );

        if (whyFirstIsTooLarge is { } why)
            problems.Query(
                $"These photographs are too large to read, and are not stored ({CountOf(tooLarge):N0}): {Listed(tooLarge)}. The reason for the first: {why} Store the rest without them?"
            );

        if (ambiguous.Count > 0)
            problems.Query(
                $"These names match several files in the zip, so those photographs are not stored unless the sheet names their folder too ({CountOf(ambiguous):N0}): {Listed(ambiguous)}. Is that right?"
            );

        List<string> unnamed =
        [
            .. (zip?.Files ?? []).Where(file => !namedIndexes.Contains(file.Index)).Select(file => file.Name),
        ];
        if (unnamed.Count > 0)
            problems.Warn(
                $"Files in the zip that no row names, and that are not added to any defect ({unnamed.Count:N0}): {Listed(unnamed)}."
            );
    }
}
