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
    ];

    private readonly ReadingsMerge merge = new(conflicts, file.Problems);
    private readonly List<(Element Element, List<ReadingRow> Rows)> fresh = [];

    /// <summary>Works out the counts and the errors, and writes nothing.</summary>
    public async Task<ImportCounts> PlanAsync(CancellationToken cancel)
    {
        var byElement = ReadingsMerge.ByElement(
            plant,
            file.Rows.OfType<ReadingRow>(),
            row => row.Setting.Date,
            file.Problems
        );
        var rowCount = byElement.Values.Sum(rows => rows.Count);
        foreach (var element in correction?.Elements ?? [])
        {
            byElement.TryAdd(element, []);
            plant.NamedSites.Add(element.Structure.Site);
        }

        foreach (var step in byElement.Chunk(ElementsPerStep))
        {
            var ids = step.Select(each => each.Key.Id).ToArray();
            var stored = await db
                .Readings.Where(row => ids.Contains(row.Inspection.ElementId))
                .Select(row => new
                {
                    row.Inspection.ElementId,
                    Known = new KnownReading(
                        row.Id,
                        new(row.Inspection.Date, row.Quantity, row.Value, row.Location, row.DepthMm, row.ChlorideOf)
                        {
                            XM = row.XM,
                            YM = row.YM,
                            AtLeast = row.AtLeast,
                            AtMost = row.AtMost,
                            Specimen = row.Specimen,
                            LengthToDiameter = row.LengthToDiameter,
                        },
                        row.ExcludedReason != null,
                        row.ImportId
                    ),
                })
                .ToListAsync(cancel);
            var known = stored.ToLookup(row => row.ElementId, row => row.Known);
            foreach (var (element, rows) in step)
                Plan(element, rows, known[element.Id]);
        }

        return new(merge.Added, merge.ReplacedIds.Count, rowCount - merge.Added, merge.Conflicts);
    }

    /// <returns>The elements whose forecasts are now out of date.</returns>
    public async Task<IEnumerable<int>> StoreAsync(Import import, Action<double> progress, CancellationToken cancel)
    {
        await db.SaveChangesAsync(cancel);
        db.ChangeTracker.Clear();
        var replacedBy = $"Replaced by {import.FileName}";
        foreach (var ids in merge.ReplacedIds.Chunk(500))
            await db
                .Readings.Where(row => ids.Contains(row.Id))
                .ExecuteUpdateAsync(
                    set =>
                        set.SetProperty(row => row.ExcludedReason, replacedBy)
                            .SetProperty(row => row.ReplacedByImportId, import.Id),
                    cancel
                );

        foreach (var (index, step) in fresh.Chunk(ElementsPerStep).Index())
        {
            await BulkInsert.PlainRowsAsync(
                db,
                nameof(db.Readings),
                Columns,
                (await WithInspectionsAsync(step, cancel)).Select(each =>
                    ValuesOf(import.Id, each.InspectionId, each.Row)
                ),
                cancel
            );
            progress((index * ElementsPerStep + step.Length) / (double)fresh.Count);
        }

        return fresh.Select(each => each.Element.Id);
    }

    private void Plan(Element element, List<ReadingRow> rows, IEnumerable<KnownReading> known)
    {
        var replacedBefore = merge.ReplacedIds.Count;
        if (correction is not null)
            (rows, known) = correction.WithoutUnchanged(element, rows, known, merge.ReplacedIds);
        var added = merge.NewOf(rows, known);
        correction?.TellOfAdded(added);
        if (added.Count > 0 || merge.ReplacedIds.Count > replacedBefore)
            fresh.Add((element, added));
    }

    private static object?[] ValuesOf(int importId, int inspectionId, ReadingRow row) =>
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
        ];

    // Finds or creates the inspection of each row.
    private async Task<IEnumerable<(int InspectionId, ReadingRow Row)>> WithInspectionsAsync(
        (Element Element, List<ReadingRow> Rows)[] step,
        CancellationToken cancel
    )
    {
        var ids = step.Select(each => each.Element.Id).ToArray();
        var stored = (
            await db.Inspections.AsNoTracking().Where(each => ids.Contains(each.ElementId)).ToListAsync(cancel)
        ).ToLookup(each => (each.ElementId, each.Date, each.Inspector, each.Instrument));
        var visits = step.SelectMany(each =>
                each.Rows.GroupBy(row =>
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
        return visits.SelectMany(visit => visit.Rows.Select(row => (visit.Inspection.Id, row)));
    }
}
