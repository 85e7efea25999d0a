using AssetMonitor.Server.Features.Imports;

namespace AssetMonitor.Server.Features.Exports;

/// <summary>The whole history of defects, remarks and safety measures, as tables.</summary>
/// <param name="elements">Those whose records are wanted, by their ids.</param>
internal sealed class ObservedTables(AppDb db, Dictionary<int, ElementNames> elements, int? structureId)
{
    public IEnumerable<object?[]> DefectHistory(CancellationToken cancel)
    {
        var rows = db
            .DefectEntries.AsNoTracking()
            .Where(entry => structureId == null || entry.Defect.Element.StructureId == structureId)
            .OrderBy(entry => entry.Defect.ElementId)
            .ThenBy(entry => entry.DefectId)
            .ThenBy(entry => entry.Date)
            .ThenBy(entry => entry.Id)
            .Select(entry => new EntryRow(
                entry,
                entry.Defect.ElementId,
                entry.Defect.GivenReference,
                entry.Photos.Count
            ));
        return Table(
            rows,
            row => row.ElementId,
            [
                ("reference", row => ReferenceOf(row.Entry.DefectId, row.GivenReference)),
                (Roles.Date, row => row.Entry.Date),
                ("defect", row => row.Entry.Kind),
                ("severity", row => row.Entry.IsSeverityAssumed ? null : row.Entry.Severity),
                (Roles.Location, row => row.Entry.Location),
                ("extent", row => row.Entry.Extent),
                (Roles.Unit, row => DefectExports.UnitOf(row.Entry.ExtentUnit)),
                ("width_mm", row => row.Entry.WidthMm),
                (Roles.Inspector, row => row.Entry.Author),
                (Roles.Note, row => row.Entry.Note),
                ("assumed_severity", row => row.Entry.IsSeverityAssumed ? row.Entry.Severity : null),
                ("act", row => row.Entry.Act),
                ("review_on", row => row.Entry.ReviewOn),
                ("is_signed", row => row.Entry.IsSigned),
                ("entered_by", row => row.Entry.By),
                ("entered_on", row => DayOf(row.Entry.CreatedUtc)),
                ("defect_as_written", row => row.Entry.KindText),
                ("severity_as_written", row => row.Entry.SeverityText),
                ("photo_count", row => row.PhotoCount),
                ("withdrawn_on", row => DayOf(row.Entry.WithdrawnUtc)),
                ("withdrawn_by", row => row.Entry.WithdrawnBy),
                (DefectColumns.WithdrawnReason, row => row.Entry.WithdrawnReason),
            ],
            cancel
        );
    }

    public IEnumerable<object?[]> Remarks(CancellationToken cancel) =>
        Table(
            db.Remarks.AsNoTracking()
                .Include(row => row.Defect)
                .Where(row => structureId == null || row.Element.StructureId == structureId)
                .OrderBy(row => row.ElementId)
                .ThenBy(row => row.Date)
                .ThenBy(row => row.Id),
            row => row.ElementId,
            [
                (Roles.Date, row => row.Date),
                ("kind", row => row.Kind),
                ("remark", row => row.Text),
                (Roles.Location, row => row.Location),
                (Roles.Inspector, row => row.Inspector),
                ("reviewed_on", row => DayOf(row.ReviewedUtc)),
                ("reviewed_by", row => row.ReviewedBy),
                ("dismissed_reason", row => row.DismissedReason),
                ("became_defect", row => row.Defect?.Reference),
            ],
            cancel
        );

    public IEnumerable<object?[]> SafetyMeasures(CancellationToken cancel) =>
        Table(
            db.SafetyMeasures.AsNoTracking()
                .Where(row => structureId == null || row.Element.StructureId == structureId)
                .OrderBy(row => row.ElementId)
                .ThenBy(row => row.Id),
            row => row.ElementId,
            [
                (Roles.Date, row => row.Date),
                ("measure", row => row.Kind),
                ("restriction", row => row.Restriction),
                ("review_on", row => row.ReviewOn),
                ("entered_by", row => row.By),
                ("entered_on", row => row.RecordedOn),
                ("ended_on", row => row.EndedOn),
                ("ended_by", row => row.EndedBy),
                ("ended_reason", row => row.EndedReason),
            ],
            cancel
        );

    private static string ReferenceOf(int defectId, string? given) =>
        given ?? StoredDefect.OwnPrefix + FieldText.Format(defectId);

    private static DateOnly? DayOf(DateTime? utc) => utc is { } time ? DateOnly.FromDateTime(time) : null;

    private IEnumerable<object?[]> Table<TRow>(
        IEnumerable<TRow> rows,
        Func<TRow, int> elementIdOf,
        (string, Func<TRow, object?>)[] columns,
        CancellationToken cancel
    ) =>
        new TableColumns<TRow>([
            (Roles.Site, row => elements[elementIdOf(row)].Structure.Site.Name),
            (Roles.Structure, row => elements[elementIdOf(row)].Structure.Name),
            (Roles.Element, row => elements[elementIdOf(row)].Name),
            .. columns,
            (Roles.StructureExternalId, row => elements[elementIdOf(row)].Structure.ExternalId),
            (Roles.ExternalId, row => elements[elementIdOf(row)].ExternalId),
        ]).Rows(rows.Where(row => elements.ContainsKey(elementIdOf(row))), cancel);

    private sealed record EntryRow(StoredDefectEntry Entry, int ElementId, string? GivenReference, int PhotoCount);
}
