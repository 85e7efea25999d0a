namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>A note beside a reading or an observation of a defect.</summary>
internal sealed record WrittenNote(int ElementId, DateOnly Date, string Text, string? Location, string? Inspector);

/// <summary>
/// The notes that hold words of alarm. They are found whenever an element is forecast, so no way of entering a note can
/// pass them by, and an upgrade finds those that were stored before.
/// </summary>
internal static class AlarmNotes
{
    /// <summary>A verdict of unsafe has raised the alarm already, and an engineer's reason needs no review.</summary>
    public static bool MayRaise(Reading reading) =>
        reading.Quantity != Quantity.Condition || !(reading.Value == 4 || reading.IsSigned);

    /// <summary>The same for a defect. What makes an element unsafe is seen to as that.</summary>
    public static bool MayRaise(DefectEntry entry) =>
        entry.Act == DefectAct.Observation
        && !(entry.Severity == DefectSeverity.Critical && entry.Kind.IsStructural)
        && !(entry.IsSigned && entry.Severity == DefectSeverity.Gone);

    /// <summary>One for each element, day and text.</summary>
    public static IEnumerable<WrittenNote> Among(IEnumerable<WrittenNote> notes) =>
        notes
            .OrderBy(note => note.Location, StringComparer.Ordinal)
            .DistinctBy(note => (note.ElementId, note.Date, note.Text))
            .Where(note => AlarmWords.AreIn(note.Text));

    /// <summary>Reviewed or not. A reading that was excluded for its value keeps its note.</summary>
    public static async Task<WrittenNote[]> LoadAsync(AppDb db, int[] elementIds, CancellationToken cancel)
    {
        var ofReadings = await db
            .Readings.Where(row => row.Note != null && elementIds.Contains(row.Inspection.ElementId))
            .GroupBy(row => new
            {
                row.Inspection.ElementId,
                row.Inspection.Date,
                row.Inspection.Inspector,
                row.Note,
                row.LacksPermission,
                Category = row.Quantity == Quantity.Condition ? row.Value : (double?)null,
            })
            .Select(same => new { same.Key, Location = same.Min(row => row.Location) })
            .ToListAsync(cancel);
        var ofDefects = await db
            .DefectEntries.AsNoTracking()
            .Where(entry =>
                entry.Note != null && entry.WithdrawnUtc == null && elementIds.Contains(entry.Defect.ElementId)
            )
            .Select(entry => new { entry.Defect.ElementId, Entry = entry })
            .ToListAsync(cancel);
        var readingNotes =
            from row in ofReadings
            let key = row.Key
            where
                key.Category is not { } category
                || MayRaise(
                    new Reading(key.Date, Quantity.Condition, category)
                    {
                        Author = key.Inspector,
                        Reason = key.Note,
                        LacksPermission = key.LacksPermission == true,
                    }
                )
            select new WrittenNote(key.ElementId, key.Date, key.Note!, row.Location, key.Inspector);
        var defectNotes =
            from row in ofDefects
            let entry = row.Entry
            where MayRaise(entry.ToEntry())
            select new WrittenNote(row.ElementId, entry.Date, entry.Note!, entry.Location, entry.Author);
        return [.. Among(readingNotes.Concat(defectNotes))];
    }

    public static Remark RemarkOf(WrittenNote note) =>
        new()
        {
            Date = note.Date,
            Kind = RemarkKind.AlarmNote,
            Text = note.Text,
            Location = note.Location,
        };

    /// <summary>Gives each such note its row in the queue, and takes away the unreviewed rows whose notes are gone.</summary>
    /// <param name="elements">With their new forecasts.</param>
    public static async Task RenewQueueAsync(AppDb db, IReadOnlyList<Element> elements, CancellationToken cancel)
    {
        int[] ids = [.. elements.Select(element => element.Id)];
        var rows = await db.Remarks.Where(row => ids.Contains(row.ElementId)).ToListAsync(cancel);
        var open = rows.FindAll(row => row is { IsOfNote: true, ReviewedUtc: null });

        // A failed forecast does not tell whether there are any.
        var mayHaveNotes = elements.Where(element =>
            element.Remarks?.AlarmCount > 0 || element.Completeness == Completeness.Failed
        );
        int[] concerned = [.. mayHaveNotes.Select(element => element.Id).Union(open.Select(row => row.ElementId))];
        if (concerned.Length == 0)
            return;

        var notes = await LoadAsync(db, concerned, cancel);
        db.Remarks.RemoveRange(open.ExceptBy(notes.Select(note => (note.ElementId, note.Date, note.Text)), KeyOf));
        db.Remarks.AddRange(
            notes
                .ExceptBy(rows.Select(KeyOf), note => (note.ElementId, note.Date, note.Text))
                .Select(note => new StoredRemark
                {
                    ElementId = note.ElementId,
                    Date = note.Date,
                    Kind = RemarkKind.AlarmNote,
                    Text = note.Text,
                    Location = note.Location,
                    Inspector = note.Inspector,
                    IsOfNote = true,
                })
        );
    }

    private static (int, DateOnly, string) KeyOf(StoredRemark row) => (row.ElementId, row.Date, row.Text);
}
