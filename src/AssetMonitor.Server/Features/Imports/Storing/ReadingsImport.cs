using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Platform.Storage;

namespace AssetMonitor.Server.Features.Imports;

internal sealed class ReadingsImport(
    AppDb db,
    Plant plant,
    ReadFile file,
    ConflictChoice conflicts,
    Correction? correction
)
{
    private const int ElementsPerStep = 200;

    private static readonly string[] Columns =
    [
        "ImportId",
        "InspectionId",
        "Quantity",
        "Value",
        "ChlorideOf",
        "DepthMm",
        "Location",
        "XM",
        "YM",
        "Note",
        "RawValue",
        "RawUnit",
        "AtLeast",
        "AtMost",
        "Specimen",
        "LengthToDiameter",
        "LacksPermission",
    ];

    private readonly ReadingsMerge merge = new(conflicts, file.Problems);
    private readonly List<(Element Element, MergedReadings Merged)> planned = [];

    /// <summary>Works out the counts and the errors, and writes nothing.</summary>
    public async Task<ImportCounts> PlanAsync(CancellationToken cancel)
    {
        var byElement = RowElements.Of(plant, file.Rows.OfType<ReadingRow>(), row => row.Setting.Date, file.Problems);
        var rowCount = byElement.Values.Sum(rows => rows.Count);
        foreach (var element in correction?.Elements ?? [])
        {
            byElement.TryAdd(element, []);
            plant.NamedSites.Add(element.Structure.Site);
        }

        foreach (var step in byElement.Chunk(ElementsPerStep))
        {
            var known = await KnownReading.LoadAsync(db, [.. step.Select(each => each.Key.Id)], cancel);
            foreach (var (element, rows) in step)
            {
                var merged = Plan(element, rows, known[element.Id]);
                Proposals.CheckVerdicts(
                    element,
                    merged,
                    known[element.Id],
                    IsEngineerAt(element),
                    correction is not null,
                    file.Problems
                );
                planned.Add((element, merged));
            }
        }

        var added = planned.Sum(each => each.Merged.AddedRows.Count);
        return new(added, planned.Sum(each => each.Merged.ReplacedCount), rowCount - added, merge.Conflicts);
    }

    /// <returns>The elements whose forecasts are now out of date.</returns>
    public async Task<IEnumerable<int>> StoreAsync(Import import, Action<double> progress, CancellationToken cancel)
    {
        await db.SaveChangesAsync(cancel);
        db.ChangeTracker.Clear();
        foreach (var (index, step) in planned.Chunk(ElementsPerStep).Index())
        {
            var rows = (await WithInspectionsAsync(step, cancel)).ToArray();
            var values = rows.Select(each => ValuesOf(import.Id, each.InspectionId, each.Row, each.IsEngineer));
            await BulkInsert.PlainRowsAsync(db, nameof(db.Readings), Columns, values, cancel);
            if (step.Any(each => each.Merged.Claims.Count > 0))
                await StoreClaimsAsync(import, step, rows.Select(each => each.Row), cancel);
            progress((index * ElementsPerStep + step.Length) / (double)planned.Count);
        }

        return planned
            .Where(each => each.Merged.AddedRows.Count + each.Merged.ReplacedCount > 0)
            .Select(each => each.Element.Id);
    }

    private MergedReadings Plan(Element element, List<ReadingRow> rows, IEnumerable<KnownReading> known)
    {
        if (correction is null)
            return merge.Merge(rows, known);

        var (left, others, retraction) = correction.WithoutUnchanged(element, rows, known);
        var merged = merge.Merge(left, others, retraction);
        correction.TellOfAdded(merged.AddedRows);
        return merged;
    }

    /// <param name="inserted">In the order of their insertion, which is that of their ids.</param>
    private async Task StoreClaimsAsync(
        Import import,
        (Element Element, MergedReadings Merged)[] step,
        IEnumerable<ReadingRow> inserted,
        CancellationToken cancel
    )
    {
        var elementIds = step.Select(each => each.Element.Id).ToArray();
        var newIds = await db
            .Readings.Where(row => row.ImportId == import.Id && elementIds.Contains(row.Inspection.ElementId))
            .Select(row => row.Id)
            .ToListAsync(cancel);
        var idOfRow = inserted
            .Zip(newIds.Order())
            .ToDictionary(pair => (object)pair.First, pair => pair.Second, ReferenceEqualityComparer.Instance);
        var changes = new ReadingStateChanges(db);
        foreach (var (element, merged) in step.Where(each => each.Merged.Claims.Count > 0))
        {
            long IdOf(long id) => id > 0 ? id : idOfRow[merged.NewRows[(int)-id - 1]];
            db.ReadingClaims.Add(
                StoredClaims.Of(element.Id, import.Id, merged.Claims.Select(claim => claim.WithIds(id => IdOf(id))))
            );
            merged.ReplacedIds.ForEach(id => changes.Replace(IdOf(id), import.Id, hasYielded: id < 0));
            merged.RestoredIds.ForEach(id => changes.Replace(id, null, hasYielded: false));
        }

        await db.SaveChangesAsync(cancel);
        db.ChangeTracker.Clear();
        await changes.SaveAsync(cancel);
    }

    private static object?[] ValuesOf(int importId, int inspectionId, ReadingRow row, bool isEngineer) =>
        [
            importId,
            inspectionId,
            row.Setting.Quantity.ToString(),
            row.Value,
            row.Setting.ChlorideOf?.ToString(),
            row.Setting.DepthMm,
            row.Setting.Location,
            row.Setting.At?.XM,
            row.Setting.At?.YM,
            row.Remarks.Note,
            row.RawValue,
            row.Remarks.RawUnit,
            row.Setting.Bound?.AtLeast,
            row.Setting.Bound?.AtMost,
            row.Setting.Specimen?.ToString(),
            row.Setting.LengthToDiameter,
            row.Setting.Quantity == Quantity.Condition && !isEngineer ? true : null,
        ];

    private bool IsEngineerAt(Element element) => db.AccessScope.IsEngineerAt(element.Structure.Site.Id);

    // Finds or creates the inspection of each row. A redated one takes no more, since they never had its former date.
    private async Task<IEnumerable<(int InspectionId, ReadingRow Row, bool IsEngineer)>> WithInspectionsAsync(
        (Element Element, MergedReadings Merged)[] step,
        CancellationToken cancel
    )
    {
        var ids = step.Select(each => each.Element.Id).ToArray();
        var stored = (
            await db
                .Inspections.AsNoTracking()
                .Where(each => ids.Contains(each.ElementId) && each.FormerDates == null && each.DraftKey == null)
                .ToListAsync(cancel)
        ).ToLookup(each => (each.ElementId, each.Date, each.Inspector, each.Instrument));
        var visits = step.SelectMany(each =>
                each.Merged.NewRows.GroupBy(row =>
                    (ElementId: each.Element.Id, row.Setting.Date, row.Remarks.Inspector, row.Remarks.Instrument)
                )
            )
            .Select(rows =>
                (
                    Rows: rows,
                    Inspection: stored[rows.Key].FirstOrDefault()
                        ?? db.Inspections.Add(
                            new()
                            {
                                ElementId = rows.Key.ElementId,
                                Date = rows.Key.Date,
                                Inspector = rows.Key.Inspector,
                                Instrument = rows.Key.Instrument,
                            }
                        ).Entity
                )
            )
            .ToArray();
        await db.SaveChangesAsync(cancel);
        db.ChangeTracker.Clear();
        var isEngineer = step.ToDictionary(each => each.Element.Id, each => IsEngineerAt(each.Element));
        return visits.SelectMany(visit =>
            visit.Rows.Select(row => (visit.Inspection.Id, row, isEngineer[visit.Inspection.ElementId]))
        );
    }
}
