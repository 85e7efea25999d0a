using AssetMonitor.Server.Features.Defects;
using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Drawings;

/// <summary>Stores the field app's marks, each once however often it is sent.</summary>
internal sealed class FieldMarkEditor(AppDb db, DefectEditor editor, PinEditor pins, ForecastSettings settings, Text t)
{
    /// <param name="originKey">That of the mark which began the defect, where the phone has not learnt its id.</param>
    public async Task<MarkAnswer> SaveAsync(
        int elementId,
        FieldMark mark,
        Guid draftKey,
        Guid? originKey,
        string by,
        CancellationToken cancel
    )
    {
        await using var write = await db.WriteAtElementAsync(elementId, cancel);
        await db.Elements.Include(each => each.Structure.Site).OneAsync(each => each.Id == elementId, cancel);
        var known = await db.Defects.RecordedOf([elementId]).ToListAsync(cancel);
        StoredDefect? WithEntry(Guid? key) =>
            key is null ? null : known.Find(defect => defect.Entries.Exists(entry => entry.DraftKey == key));

        var seen = ObservationOf(mark, draftKey);
        var marked = known.Find(defect => defect.Id == mark.DefectId) ?? WithEntry(originKey);
        StoredDefectEntry entry;
        if (WithEntry(draftKey) is { } sentBefore)
            entry = editor.ObserveInWrite(sentBefore, seen, by);
        else if (mark.Mark == MarkKind.New)
            entry = await editor.RecordInWriteAsync(
                elementId,
                seen with
                {
                    Kind = mark.Kind,
                    IsNew = true,
                },
                by,
                cancel
            );
        else if (marked is { State: not DefectState.Withdrawn })
            entry = editor.ObserveInWrite(marked, seen, by);
        else
            return new(
                null,
                Query: t[
                    $"This defect is not in the register. It was withdrawn, its import was undone, or its first observation was never stored."
                ]
            );

        var facts = (await DefectStates.FollowAsync(db, [entry.Defect], settings, cancel))[0].Facts;
        var outcome = new MarkOutcome(mark, entry, facts);
        if (entry.Id == 0 && outcome.Question() is { } question)
            return new(await ShownAsync(entry.Defect, cancel), Query: t[question]);

        var notices = outcome.Notices().ToList();
        if (
            entry.Defect.Id == 0
            && mark.Pin is { } spot
            && await pins.PinNewAsync(entry.Defect, spot, cancel) is { } whyUnpinned
        )
            notices.Add(whyUnpinned);
        if (mark.Mark == MarkKind.New && known.Find(other => MayBeTheSame(other, entry)) is { } twin)
            notices.Add(
                Message.Of(
                    $"{twin.Reference} is of the same kind and at the same location. If they are one defect, withdraw one of them on its page."
                )
            );

        await editor.CommitAsync(write, entry, cancel);
        var name = $"{entry.Defect.Element.Name}, {entry.Defect.Reference}";
        var notice = notices is [] ? null : $"{name}: {string.Join(' ', notices.Select(each => t[each]))}";
        return new(await ShownAsync(entry.Defect, cancel), entry.Id, notice);
    }

    private static bool MayBeTheSame(StoredDefect other, StoredDefectEntry entry) =>
        other != entry.Defect
        && other.IsOpen
        && other.Kind == entry.Kind
        && entry.Location is not null
        && OpenDefects.IsSamePlace(other.Location, entry.Location);

    private DefectObservation ObservationOf(FieldMark mark, Guid draftKey)
    {
        // No grade is above critical, so only the note can keep what the inspector said.
        var isWorseAtTop = mark.Mark == MarkKind.Worse && mark.Severity == mark.ShownGrade;
        var note = isWorseAtTop ? $"{t[$"Worse than when it was last seen."]} {mark.Note}" : mark.Note;
        return new(mark.Date, Severity: mark.Severity, Location: mark.Location, Inspector: mark.Inspector, Note: note)
        {
            Extent = mark.Extent,
            ExtentUnit = mark.ExtentUnit,
            WidthMm = mark.WidthMm,
            DraftKey = draftKey,
        };
    }

    private async Task<FieldDefect> ShownAsync(StoredDefect defect, CancellationToken cancel) =>
        FieldDefect.Of(await DefectView.Query(db.Defects).SingleAsync(view => view.Id == defect.Id, cancel), t);
}
