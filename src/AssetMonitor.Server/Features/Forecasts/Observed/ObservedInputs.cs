namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>What is known of some elements beside their readings: defects, remarks, safety measures and gauges.</summary>
internal sealed class ObservedInputs(
    ILookup<int, StoredDefect> defects,
    ILookup<int, StoredRemark> remarks,
    ILookup<int, WrittenNote> alarmNotes,
    ILookup<int, StoredSafetyMeasure> measures,
    ILookup<int, GaugeEvidence> gauges
)
{
    public static async Task<ObservedInputs> LoadAsync(AppDb db, int[] elementIds, CancellationToken cancel)
    {
        var defects = await db.Defects.AsNoTracking().RecordedOf(elementIds).ToListAsync(cancel);
        var remarks = await db
            .Remarks.AsNoTracking()
            .Where(row => elementIds.Contains(row.ElementId))
            .ToListAsync(cancel);
        var notes = await AlarmNotes.LoadAsync(db, elementIds, cancel);
        var measures = await db
            .SafetyMeasures.AsNoTracking()
            .Where(row => elementIds.Contains(row.ElementId) && row.EndedOn == null)
            .ToListAsync(cancel);
        var gauges = await db
            .Gauges.Where(row => elementIds.Contains(row.ElementId) && row.Evidence != null)
            .OrderBy(row => row.Id)
            .Select(row => new { row.ElementId, row.Evidence })
            .ToListAsync(cancel);
        return new(
            defects.ToLookup(row => row.ElementId),
            remarks.ToLookup(row => row.ElementId),
            notes.ToLookup(note => note.ElementId),
            measures.ToLookup(row => row.ElementId),
            gauges.ToLookup(row => row.ElementId, row => row.Evidence!)
        );
    }

    public ForecastInput AddedTo(ForecastInput input, int elementId) =>
        input with
        {
            Defects =
            [
                .. defects[elementId]
                    .OrderBy(defect => defect.Id)
                    .Select(DefectEntries.RecordedOf)
                    .OfType<RecordedDefect>(),
            ],
            Remarks =
            [
                .. OpenRemarksOf(elementId)
                    .OrderBy(remark => remark.Date)
                    .ThenBy(remark => remark.Text, StringComparer.Ordinal),
            ],
            Gauges = [.. gauges[elementId]],
            SafetyMeasure = measures[elementId].MaxBy(measure => measure.Id)?.ToMeasure(),
        };

    // A note counts before the queue has its row, and no longer once it is gone.
    private IEnumerable<Remark> OpenRemarksOf(int elementId)
    {
        var decisive = remarks[elementId].Where(row => !row.IsOfNote || row.ReviewedUtc is not null).ToArray();
        return alarmNotes[elementId]
            .ExceptBy(decisive.Select(row => (row.Date, row.Text)), note => (note.Date, note.Text))
            .Select(AlarmNotes.RemarkOf)
            .Concat(decisive.Where(row => row.ReviewedUtc is null).Select(row => row.ToRemark()));
    }
}
