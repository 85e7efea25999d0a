using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Inspections;

internal sealed record RoundEdit(DateOnly Date, string? Inspector) : Edit;

/// <summary>Changes a stored walk-round, which is named by any of its inspections.</summary>
internal sealed class RoundEditor(AppDb db, ForecastInvalidator invalidator, TimeProvider clock)
{
    public Task SaveAsync(int inspectionId, RoundEdit edit, CancellationToken cancel) =>
        ChangeAsync(
            inspectionId,
            round =>
            {
                edit.CheckIsOf(round.Revision);
                var inspector = InspectionEditor.Optional(edit.Inspector, "inspector");

                // A colleague's correction keeps their name, unless it is the name that is being changed.
                var isRenamed = inspector != round.Inspector;
                foreach (var mark in round.Marks)
                {
                    InspectionEditor.CheckDate(edit.Date, mark.Element, clock);
                    (mark.Date, mark.Inspector) = (edit.Date, isRenamed ? inspector : mark.Inspector);
                    mark.Revision++;
                }

                return Task.FromResult(round.Marks);
            },
            cancel
        );

    public Task SetUndoneAsync(int inspectionId, bool isUndone, CancellationToken cancel) =>
        ChangeAsync(
            inspectionId,
            async round =>
            {
                Inspection[] marks = round.IsUndone == isUndone ? [] : [.. round.Current];
                DateTime? archivedUtc = isUndone ? clock.UtcNow() : null;
                foreach (var mark in isUndone ? marks.Except(await HandOverToFilesAsync(marks, cancel)) : marks)
                    (mark.ArchivedUtc, mark.Revision) = (archivedUtc, mark.Revision + 1);
                return marks;
            },
            cancel
        );

    /// <summary>The wrong mark is archived, and stays on record.</summary>
    /// <param name="damagePct">Null takes the mark back.</param>
    public Task CorrectAsync(int inspectionId, int markId, double? damagePct, CancellationToken cancel) =>
        ChangeAsync(
            inspectionId,
            round =>
            {
                var wrong = round.Marks.FirstOrDefault(mark => mark.Id == markId && mark.ArchivedUtc is null)
                    ?? throw new EditConflictException();
                if (wrong.Readings.Exists(row => row.ExcludedReason is null && row.Value == damagePct))
                    return Task.FromResult<IReadOnlyList<Inspection>>([]);

                RoundMarks.Archive(wrong, clock.UtcNow());
                if (damagePct is { } pct)
                    db.Inspections.Add(
                        RoundMarks.New(wrong.Element, wrong.Date, wrong.Inspector, wrong.DraftKey!.Value, pct)
                    );
                return Task.FromResult<IReadOnlyList<Inspection>>([wrong]);
            },
            cancel
        );

    /// <summary>A mark that a standing file gives too leaves the round, and counts on as that file's reading.</summary>
    private async Task<List<Inspection>> HandOverToFilesAsync(Inspection[] marks, CancellationToken cancel)
    {
        var elementIds = Array.ConvertAll(marks, mark => mark.ElementId);
        var claims = await db
            .ReadingClaims.Where(each => !each.IsByHand && elementIds.Contains(each.ElementId))
            .OrderBy(each => each.ImportId)
            .ToListAsync(cancel);
        var importIds = claims
            .SelectMany(
                each => each.Read().SelectMany(claim => claim.Stated),
                (each, readingId) => (each.ImportId, readingId)
            )
            .ToLookup(each => each.readingId, each => each.ImportId);

        var handedOver = new List<Inspection>();
        foreach (var mark in marks)
        {
            if (mark.Readings.Find(row => row.ExcludedReason is null && importIds.Contains(row.Id)) is not { } given)
                continue;

            (given.ImportId, mark.DraftKey, mark.Revision) = (importIds[given.Id].First(), null, mark.Revision + 1);
            handedOver.Add(mark);
        }

        return handedOver;
    }

    private async Task ChangeAsync(
        int inspectionId,
        Func<StoredRound, Task<IReadOnlyList<Inspection>>> change,
        CancellationToken cancel
    )
    {
        await using var write = await db.WriteAtInspectionAsync(inspectionId, cancel);
        var round = await StoredRound.OfAsync(db, inspectionId, cancel)
            ?? throw FieldText.Refused($"This inspection is not part of a walk-round.");
        var changedIds = (await change(round)).Select(mark => mark.ElementId).ToArray();
        await db.SaveChangesAsync(cancel);
        await invalidator.MarkStaleAsync(
            changedIds,
            new(Message.Of($"A change of the walk-round of {round.Date}")),
            cancel
        );
        await write.CommitAsync(cancel);
        invalidator.Announce([round.Structure.SiteId]);
    }
}
