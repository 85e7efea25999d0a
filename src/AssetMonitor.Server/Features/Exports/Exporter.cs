using System.Diagnostics;
using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Features.Defects;
using AssetMonitor.Server.Features.Imports;

namespace AssetMonitor.Server.Features.Exports;

internal enum ExportedTable
{
    [Label("Register")]
    Register,

    [Label("Readings")]
    Readings,

    [Label("Forecasts")]
    Forecasts,

    [Label("Defects")]
    Defects,

    [Label("History of defects")]
    DefectHistory,

    [Label("Remarks")]
    Remarks,

    [Label("Safety measures")]
    SafetyMeasures,

    [Label("Gauges")]
    Gauges,

    [Label("Register template")]
    RegisterTemplate,

    [Label("Survey template")]
    SurveyTemplate,

    [Label("Profile template")]
    ProfileTemplate,

    [Label("Defect schedule template")]
    DefectsTemplate,
}

/// <summary>The records as tables. A register or readings export imports again unchanged.</summary>
internal sealed class Exporter(
    AppDb db,
    DefectExports defects,
    GaugeExports gauges,
    ScratchFiles scratch,
    ForecastSettings settings,
    Text t,
    TimeProvider clock
)
{
    public const int SpotsInTemplate = 5;
    public const int DepthsInTemplate = 6;

    private static readonly string[] Names = [Roles.Site, Roles.Structure, Roles.Element];
    private static readonly string[] Ids = [Roles.StructureExternalId, Roles.ExternalId];

    public async Task<FileDownload> ExportAsync(
        string table,
        string? format,
        int? structureId,
        CancellationToken cancel
    )
    {
        var wanted = (ExportedTable)FieldText.ParseChoice(typeof(ExportedTable), table);
        var structure = structureId is null
            ? null
            : await db.Structures.AsNoTracking().OneAsync(each => each.Id == structureId, cancel);

        // Read from the database one by one, as they are written.
        IEnumerable<Element> elements = new ElementQuery(StructureId: structureId, Sort: "name")
            .Apply(db)
            .Include(element => element.Mix);
        async Task<ObservedTables> ObservedAsync() => new(db, await NamesAsync(structureId, cancel), structureId);
        var rows = wanted switch
        {
            ExportedTable.Register => Register(elements),
            ExportedTable.Readings => Readings(await NamesAsync(structureId, cancel), structureId),
            ExportedTable.Forecasts => ForecastTable.Rows(elements, clock.Today(), settings),
            ExportedTable.Defects => defects.Rows(new(StructureId: structureId, Order: DefectOrder.Element), t, cancel),
            ExportedTable.DefectHistory => (await ObservedAsync()).DefectHistory(cancel),
            ExportedTable.Remarks => (await ObservedAsync()).Remarks(cancel),
            ExportedTable.SafetyMeasures => (await ObservedAsync()).SafetyMeasures(cancel),
            ExportedTable.Gauges => await gauges.RowsAsync(structureId, cancel),
            ExportedTable.RegisterTemplate =>
            [
                [.. Names, Roles.Commissioned, "exposure", "cover_mm", "concrete_class", "kind", Roles.Mix, .. Ids],
            ],
            ExportedTable.SurveyTemplate => Template(elements, SpotsInTemplate, TemplateColumns(ofProfiles: false)),
            ExportedTable.ProfileTemplate => Template(
                elements,
                DepthsInTemplate,
                [Roles.Depth, .. TemplateColumns(ofProfiles: true)]
            ),
            ExportedTable.DefectsTemplate =>
            [
                [.. Roles.Of(FileKind.Defects).Except([Roles.Ignore])],
                .. structure is null ? [] : elements.Select(NamesOf),
            ],
            _ => throw new UnreachableException(),
        };
        return await TableFile.WriteAsync(
            scratch,
            structure is null ? ApiJson.NameOf(wanted) : $"{structure.Name} {ApiJson.NameOf(wanted)}",
            TableFile.FormatOf(format),
            Cancellable(rows, cancel)
        );
    }

    private static IEnumerable<object?[]> Cancellable(IEnumerable<object?[]> rows, CancellationToken cancel)
    {
        foreach (var row in rows)
        {
            cancel.ThrowIfCancellationRequested();
            yield return row;
        }
    }

    private async Task<Dictionary<int, ElementNames>> NamesAsync(int? structureId, CancellationToken cancel)
    {
        var structures = await db
            .Structures.AsNoTrackingWithIdentityResolution()
            .Include(each => each.Site)
            .Where(each => structureId == null || each.Id == structureId)
            .ToDictionaryAsync(each => each.Id, cancel);
        return await db
            .Elements.Where(each => structureId == null || each.StructureId == structureId)
            .Select(each => new
            {
                each.Id,
                each.StructureId,
                each.Name,
                each.ExternalId,
            })
            .AsAsyncEnumerable()
            .Where(each => structures.ContainsKey(each.StructureId))
            .ToDictionaryAsync(
                each => each.Id,
                each => new ElementNames(structures[each.StructureId], each.Name, each.ExternalId),
                cancellationToken: cancel
            );
    }

    private static object?[] NamesOf(Element element) =>
        [element.Structure.Site.Name, element.Structure.Name, element.Name];

    private static object?[] IdsOf(Element element) => [element.Structure.ExternalId, element.ExternalId];

    private static IEnumerable<object?[]> Register(IEnumerable<Element> elements)
    {
        // A first pass finds the columns that are in use. That goes for the ids too, since an empty cell clears what
        // is stored.
        var unused = RegisterColumn.All.ToList();
        var ownHeadings = new OrderedDictionary<string, bool>();
        var hasIds = false;
        foreach (var element in elements)
        {
            unused.RemoveAll(column => column.ValueOf(element) is not null);
            foreach (var heading in element.OwnColumns.Keys)
                ownHeadings.TryAdd(heading, true);
            hasIds |= (element.ExternalId ?? element.Structure.ExternalId) is not null;
        }

        var columns = RegisterColumn.All.Except(unused).ToArray();
        var own = ownHeadings.Keys.GroupBy(OlderNotes.HeadingInFile).ToArray();
        yield return
        [
            .. Headings.RegisterExport,
            .. columns.Select(column => column.Name),
            .. own.Select(note => note.Key),
            .. hasIds ? Ids : [],
        ];
        foreach (var element in elements)
            yield return
            [
                .. NamesOf(element),
                element.Commissioned,
                element.Mix?.Name,
                .. columns.Select(column => column.ValueOf(element)),
                .. own.Select(note =>
                    note.Select(element.OwnColumns.GetValueOrDefault).FirstOrDefault(text => text is not null)
                ),
                .. hasIds ? IdsOf(element) : [],
            ];
    }

    private static string[] TemplateColumns(bool ofProfiles) =>
        [
            .. Enum.GetValues<Quantity>()
                .Where(quantity => quantity.Info.IsInTemplate && quantity.Info.NeedsDepth == ofProfiles)
                .OrderByDescending(quantity => quantity.Info.NeedsChlorideBase)
                .Select(HeadingOf),
        ];

    private static string HeadingOf(Quantity quantity)
    {
        var unit = quantity.Info.NeedsChlorideBase ? "% cement" : quantity.Info.Unit;
        return unit == "" ? ApiJson.NameOf(quantity) : $"{ApiJson.NameOf(quantity)} ({unit})";
    }

    private static IEnumerable<object?[]> Template(IEnumerable<Element> elements, int rowsEach, string[] quantities) =>
        elements
            .SelectMany(element =>
                Enumerable
                    .Range(1, rowsEach)
                    .Select(spot =>
                        (object?[])[.. NamesOf(element), null, quantities[0] == Roles.Depth ? "Core 1" : $"P{spot}"]
                    )
            )
            .Prepend([.. Names, Roles.Date, Roles.Location, .. quantities, Roles.Inspector]);

    // Excluded readings are left out, or importing the export elsewhere would make them count.
    private IEnumerable<object?[]> Readings(Dictionary<int, ElementNames> elements, int? structureId)
    {
        yield return
        [
            .. Headings.ReadingsExport,
            Roles.X,
            Roles.Y,
            Roles.AtLeast,
            Roles.AtMost,
            Roles.Specimen,
            Roles.LengthToDiameter,
            .. Ids,
        ];
        var rows = db
            .Readings.AsNoTracking()
            .Include(row => row.Inspection)
            .Where(row =>
                row.ExcludedReason == null && (structureId == null || row.Inspection.Element.StructureId == structureId)
            )
            .OrderBy(row => row.Inspection.ElementId)
            .ThenBy(row => row.Id);
        foreach (var row in rows.AsEnumerable().Where(row => elements.ContainsKey(row.Inspection.ElementId)))
        {
            var (visit, unit) = (row.Inspection, Quantities.UnitOf(row.Quantity, row.ChlorideOf));
            var element = elements[visit.ElementId];
            yield return
            [
                element.Structure.Site.Name,
                element.Structure.Name,
                element.Name,
                visit.Date,
                row.Quantity,
                row.Value,
                unit,
                row.DepthMm,
                row.Location,
                visit.Inspector,
                visit.Instrument,
                row.Note,
                row.XM,
                row.YM,
                row.AtLeast,
                row.AtMost,
                row.Specimen,
                row.LengthToDiameter,
                element.Structure.ExternalId,
                element.ExternalId,
            ];
        }
    }
}
