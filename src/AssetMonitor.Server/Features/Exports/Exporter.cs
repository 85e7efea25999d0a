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
    ForecastSettings settings,
    Text t,
    TimeProvider clock
)
{
    public const int SpotsInTemplate = 5;
    public const int DepthsInTemplate = 6;

    private static readonly string[] Names = [Roles.Site, Roles.Structure, Roles.Element];
    private static readonly string[] Ids = [Roles.StructureExternalId, Roles.ExternalId];

    public async Task<Download> ExportAsync(string table, string? format, int? structureId, CancellationToken cancel)
    {
        var wanted = (ExportedTable)FieldText.ParseChoice(typeof(ExportedTable), table);
        var structure = structureId is null
            ? null
            : await db.Structures.AsNoTracking().OneAsync(each => each.Id == structureId, cancel);
        var elements = await new ElementQuery(StructureId: structureId, Sort: "name")
            .Apply(db)
            .Include(element => element.Mix)
            .AsNoTrackingWithIdentityResolution()
            .ToListAsync(cancel);
        var byId = elements.ToDictionary(element => element.Id);
        var observed = new ObservedTables(db, byId, structureId);
        var rows = wanted switch
        {
            ExportedTable.Register => Register(elements),
            ExportedTable.Readings => Readings(byId, structureId),
            ExportedTable.Forecasts => ForecastTable.Rows(elements, clock.Today(), settings),
            ExportedTable.Defects => defects.Rows(new(StructureId: structureId, Order: DefectOrder.Element), t, cancel),
            ExportedTable.DefectHistory => observed.DefectHistory(cancel),
            ExportedTable.Remarks => observed.Remarks(cancel),
            ExportedTable.SafetyMeasures => observed.SafetyMeasures(cancel),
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
        return TableFile.Write(
            structure is null ? ApiJson.NameOf(wanted) : $"{structure.Name} {ApiJson.NameOf(wanted)}",
            TableFile.FormatOf(format),
            rows
        );
    }

    private static object?[] NamesOf(Element element) =>
        [element.Structure.Site.Name, element.Structure.Name, element.Name];

    private static object?[] IdsOf(Element element) => [element.Structure.ExternalId, element.ExternalId];

    private static IEnumerable<object?[]> Register(List<Element> elements)
    {
        var columns = RegisterColumn
            .All.Where(column => elements.Exists(element => column.ValueOf(element) is not null))
            .ToArray();
        var own = elements
            .SelectMany(element => element.OwnColumns.Keys)
            .Distinct()
            .GroupBy(OlderNotes.HeadingInFile)
            .ToArray();

        // Like any other column, since an empty cell clears what is stored.
        var hasIds = elements.Exists(element => (element.ExternalId ?? element.Structure.ExternalId) is not null);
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

    private static IEnumerable<object?[]> Template(List<Element> elements, int rowsEach, string[] quantities) =>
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
    private IEnumerable<object?[]> Readings(Dictionary<int, Element> elements, int? structureId)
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
            yield return
            [
                .. NamesOf(elements[visit.ElementId]),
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
                .. IdsOf(elements[visit.ElementId]),
            ];
        }
    }
}
