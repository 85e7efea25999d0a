using AssetMonitor.Server.Features.Assets;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>
/// Compares a file as it is read now with what its import stored, so that reading it again changes only what was misread.
/// </summary>
/// <param name="importIds">The import, and those of the same file that it corrected in its turn.</param>
/// <param name="elements">Those that they stored readings for.</param>
/// <param name="repeatedIds">The readings that they gave, but that another may have stored first.</param>
internal sealed class Correction(
    List<int?> importIds,
    ImportChanges changes,
    IReadOnlyList<Element> elements,
    HashSet<long> repeatedIds,
    ImportProblems problems
)
{
    public IReadOnlyList<Element> Elements => elements;

    public static async Task<Correction> OfAsync(
        AppDb db,
        int importId,
        ImportProblems problems,
        CancellationToken cancel
    )
    {
        var import = await db.Imports.AsNoTracking().OneAsync(each => each.Id == importId, cancel);
        InputGuard.Require(
            import is { UndoneUtc: null, ReadAgainById: null },
            "",
            $"That import has been undone or read again meanwhile."
        );

        var packed = await db
            .ImportFiles.Where(file => file.ImportId == importId)
            .Select(file => file.PackedChanges)
            .SingleAsync(cancel);
        List<int?> importIds = [];
        for (
            int? id = importId;
            id is not null;
            id = await db
                    .Imports.Where(each => each.ReadAgainById == id)
                    .Select(each => (int?)each.Id)
                    .SingleOrDefaultAsync(cancel)
        )
            importIds.Add(id);
        var ids = db.Readings.Where(row => importIds.Contains(row.ImportId)).Select(row => row.Inspection.ElementId);
        var claims = db.ReadingClaims.Where(each => !each.IsByHand && importIds.Contains(each.ImportId));
        var elements = await db
            .Elements.Where(element => ids.Contains(element.Id) || claims.Any(each => each.ElementId == element.Id))
            .ToListAsync(cancel);
        var repeatedIds = (await claims.AsNoTracking().ToListAsync(cancel))
            .SelectMany(each => each.Read())
            .SelectMany(claim => claim.Given());
        return new(importIds, StoredJson.Unpack<ImportChanges>(packed), elements, [.. repeatedIds], problems);
    }

    /// <summary>
    /// What makes two readings the same. A location that is only worded otherwise is no reason to replace one, and nor
    /// is a specimen that gives the same cube strength.
    /// </summary>
    public static (DateOnly, Quantity, double, double?, ChlorideBase?, (double, bool)?, double) KeyOf(
        Reading reading
    ) =>
        (
            reading.Date,
            reading.Quantity,
            Math.Round(reading.Value, 6),
            reading.DepthMm is { } depthMm ? Math.Round(depthMm, 6) : null,
            reading.ChlorideOf,
            ReadingPairs.BoundOf(reading),
            Math.Round(reading.CubeMPa, 6)
        );

    /// <summary>Pairs the rows off with the import's own readings. Those that are left over were misread.</summary>
    /// <returns>The rows that it did not store, the readings that are left to compare them with, and what was misread.</returns>
    public (List<ReadingRow> Rows, KnownReading[] Others, ReadingClaim? Retraction) WithoutUnchanged(
        Element element,
        List<ReadingRow> rows,
        IEnumerable<KnownReading> known
    )
    {
        bool IsStoredByIt(KnownReading each) => importIds.Contains(each.State.ImportId);
        var isOwn = known.ToLookup(each => IsStoredByIt(each) || repeatedIds.Contains(each.Id));
        var pairs = new ReadingPairs(rows, isOwn[true]).By(KeyOf);
        var misread = pairs.StoredLeft.Where(each => !each.IsSetAside).ToArray();
        foreach (var each in misread.Where(each => each.Counts))
        {
            var words = Worded(element.Name, each.Reading);
            if (IsStoredByIt(each))
                problems.QueryOften("misread", $"No longer counts: {words}.");
            else
                problems.QueryOften(
                    "misread twin",
                    $"Still counts, because it was stored before this file came: {words}."
                );
        }

        var retraction = new ReadingClaim
        {
            Misread = [.. misread.Select(each => each.Id)],
            MisreadBy = [.. importIds.OfType<int>()],
        };
        return (pairs.RowsLeft, [.. isOwn[false], .. misread], misread.Length == 0 ? null : retraction);
    }

    public void TellOfAdded(List<ReadingRow> rows)
    {
        foreach (var row in rows)
            problems.QueryOften(
                "read anew",
                $"Newly read, in row {row.Number}: {Worded(row.Name.Element, row.Reading)}."
            );
    }

    /// <summary>Keeps of a register only the cells that are read otherwise, and that no one has changed since.</summary>
    public ReadFile WithOnlyAmendedCells(ReadFile file, Plant plant)
    {
        var stored = changes.Elements.ToDictionary(change => change.Id, change => change.After);
        var rows = new List<FileRow>();
        foreach (var row in file.Rows.OfType<RegisterRow>())
        {
            if (
                plant.Find(row.Name, (_, _) => new(""), out _) is not { } element
                || !stored.TryGetValue(element.Id, out var then)
            )
                continue;

            var amended = row
                .Cells.Where(cell => cell.Value is not null && IsAmended(cell.Key, cell.Value, element, then))
                .ToDictionary();
            foreach (var (column, value) in amended)
                problems.QueryOften(
                    "amended",
                    $"Row {row.Number}: \"{column.Field.Label}\" of {element.Name} is now read as {FieldText.Format(value)}."
                );
            rows.Add(
                row with
                {
                    Cells = amended,
                    ExternalId = null,
                    StructureExternalId = null,
                    OwnCells = new Dictionary<string, string>(),
                    Commissioned = element.Commissioned == then.Commissioned ? row.Commissioned : element.Commissioned,
                    MixName = element.Mix is { Name: not "" and var name } ? name : null,
                }
            );
        }

        return file with
        {
            Rows = rows,
        };
    }

    private static Message Worded(string element, Reading reading)
    {
        var unit = new Message(Quantities.UnitOf(reading.Quantity, reading.ChlorideOf));
        var label = Quantities.LabelOf(reading.Quantity, reading.Specimen);
        var words = Message.Of($"{element}, {reading.Date}, {label} {ReadingsMerge.Worded(reading)} {unit}");
        return Specimens.Worded(reading) is { } specimen ? Message.List([words, specimen]) : words;
    }

    private bool IsAmended(RegisterColumn column, object value, Element element, ElementState then)
    {
        var now = column.ValueOf(element);
        if (Equals(value, now) || (value is BarType.Carbon && now is null))
            return false;
        if (!column.IsOfMix)
            return Equals(column.ValueIn(then.Spec), now);

        var mixThen = changes.Mixes.FirstOrDefault(change => change.Id == element.MixId)?.After;
        return element.MixId == then.MixId
            && (mixThen is null ? element.Mix is null or { Revision: 0 } : Equals(column.ValueIn(mixThen), now));
    }
}
