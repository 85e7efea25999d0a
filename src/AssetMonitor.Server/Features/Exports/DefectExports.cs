using AssetMonitor.Server.Features.Defects;
using AssetMonitor.Server.Features.Imports;

namespace AssetMonitor.Server.Features.Exports;

/// <summary>The register of defects as a table. Its first columns are those of a defect schedule.</summary>
internal sealed class DefectExports(AppDb db, ScratchFiles scratch)
{
    /// <param name="t">For the words of the defects that follow from readings.</param>
    public async Task<FileDownload> RegisterAsync(DefectQuery query, string? format, Text t, CancellationToken cancel)
    {
        var tableFormat = TableFile.FormatOf(format);
        var structure = query.StructureId is null
            ? null
            : await db.Structures.AsNoTracking().OneAsync(each => each.Id == query.StructureId, cancel);
        return await TableFile.WriteAsync(
            scratch,
            structure is null ? "defects" : $"{structure.Name} defects",
            tableFormat,
            Rows(query, t, cancel)
        );
    }

    /// <summary>They are read from the database one by one, as they are written.</summary>
    public IEnumerable<object?[]> Rows(DefectQuery query, Text t, CancellationToken cancel) =>
        ColumnsIn(t).Rows(ListedDefect.Query(query.Rows(db)), cancel);

    // Programs may go by position, so a new column goes at the end.
    private static TableColumns<ListedDefect> ColumnsIn(Text t) =>
        new(
            (Roles.Site, each => each.Site),
            (Roles.Structure, each => each.Structure),
            (Roles.Element, each => each.Element),
            ("reference", each => each.Row.Reference),
            (Roles.Date, each => each.Row.LastSeenOn),
            ("defect", each => each.Row.Kind),
            ("severity", each => each.Row.IsSeverityAssumed ? null : each.Row.Severity),
            (Roles.Location, each => each.Row.Location),
            ("extent", each => each.Row.Extent),
            (Roles.Unit, each => UnitOf(each.Row.ExtentUnit)),
            ("width_mm", each => each.Row.WidthMm),
            ("assumed_severity", each => each.Row.IsSeverityAssumed ? each.Row.Severity : null),
            ("state", each => each.Row.State),
            ("first_seen", each => each.Row.Since),
            ("closed_on", each => each.Row.ClosedOn),
            ("work", each => each.Row.Work),
            ("due_on", each => each.Row.DueOn),
            ("accepted_until", each => each.Row.AcceptedUntil),
            ("makes_unsafe", each => each.Row.MakesUnsafe),
            ("has_proposal", each => each.Row.HasProposal),
            ("from_readings", each => each.Row.Derived is { } derived ? t[derived.What] : null),
            (Roles.StructureExternalId, each => each.StructureExternalId),
            (Roles.ExternalId, each => each.ElementExternalId)
        );

    public static string? UnitOf(ExtentUnit? unit) =>
        unit == ExtentUnit.Pct ? "%"
        : unit is null ? null
        : FieldText.Format(unit);
}
