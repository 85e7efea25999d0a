using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Inspections;

/// <param name="DamagePct">The share of its surface that is cracked or spalled.</param>
internal sealed record DamageLook(int ElementId, double DamagePct)
{
    /// <summary>The share that another walk-round gave the element on the same day, if this one corrects it.</summary>
    public double? ReplacesPct { get; init; }
}

/// <summary>One day's visual inspection of some of a structure's elements. Those that are not listed get no reading.</summary>
internal sealed record WalkRound(DateOnly Date, IReadOnlyList<DamageLook> Looks, string? Inspector = null)
{
    /// <summary>
    /// Any key that is new for each walk-round. Sent again with it, a changed share or date replaces the earlier one.
    /// </summary>
    public Guid? DraftKey { get; init; }
}

/// <param name="Known">The readings that were on record already.</param>
internal sealed record WalkRoundSaved(int Added, int Known);

/// <summary>A look that was not stored, because its element is archived.</summary>
internal sealed record LeftOutLook(int ElementId, string Element);

/// <summary>Stores a walk-round as one inspection of each element, with one reading of damage.</summary>
internal sealed class WalkRounds(AppDb db, ForecastInvalidator invalidator, TimeProvider clock)
{
    public async Task<WalkRoundSaved> SaveAsync(int structureId, WalkRound round, CancellationToken cancel)
    {
        await using var write = await db.WriteAtStructureAsync(structureId, cancel);
        if (await OfArchivedAsync(structureId, round, cancel) is [var archived, ..])
            throw new InputException(
                "looks",
                Message.Of($"{archived.Element} (id {archived.ElementId:0}) has been archived.")
            );

        var sentBefore = await SentBeforeAsync(structureId, round.DraftKey, cancel);
        return await StoreAsync(write, structureId, round, sentBefore, cancel);
    }

    /// <summary>Stores all that it can of a round from the field app, which keeps the rest.</summary>
    public async Task<LeftOutLook[]> SaveFromFieldAsync(int structureId, WalkRound round, CancellationToken cancel)
    {
        await using var write = await db.WriteAtStructureAsync(structureId, cancel);
        var leftOut = await OfArchivedAsync(structureId, round, cancel);
        var sentBefore = await SentBeforeAsync(structureId, round.DraftKey, cancel);

        // The app never changes what it may have sent, so a repeat must not undo a correction that was made since.
        bool IsRepeat(DamageLook look) => sentBefore[look.ElementId].Any(sent => Gives(sent, look.DamagePct));
        var leftOutIds = leftOut.Select(look => look.ElementId).ToHashSet();
        DamageLook[] fresh = [.. round.Looks.Where(look => !leftOutIds.Contains(look.ElementId) && !IsRepeat(look))];
        if (fresh.Length > 0)
            await StoreAsync(write, structureId, round with { Looks = fresh }, sentBefore, cancel);
        return [.. leftOut.Where(each => !IsRepeat(round.Looks.First(look => look.ElementId == each.ElementId)))];
    }

    private static bool Gives(Inspection inspection, double? damagePct) =>
        inspection.Readings.Exists(row => row.Value == damagePct);

    private static bool WasDated(Inspection inspection, DateOnly date) =>
        inspection.Date == date || inspection.FormerDates?.Contains(date) == true;

    // The mark that a look was to replace is gone, and the look must not be added beside its successor unasked.
    private static void RefuseIfChanged(DamageLook look, Element element, IEnumerable<Inspection> standing)
    {
        var other = standing
            .SelectMany(mark => mark.Readings)
            .FirstOrDefault(row => row.ExcludedReason is null && row.Value != look.DamagePct);
        InputGuard.Require(
            other is null,
            "looks",
            $"Someone has changed the mark of {element.Name} from {look.ReplacesPct}% to {other?.Value}% meanwhile, so nothing was stored. Check it, and send the round again."
        );
    }

    private async Task<WalkRoundSaved> StoreAsync(
        WriteTransaction write,
        int structureId,
        WalkRound round,
        ILookup<int, Inspection> sentBefore,
        CancellationToken cancel
    )
    {
        var structure = await db.Structures.OneAsync(each => each.Id == structureId, cancel);
        var elements = await CheckedElementsAsync(structureId, round, cancel);
        var ofThatDay = await OfThatDayAsync(structureId, round.Date, cancel);
        var correctable = await CorrectableAsync(structureId, round, cancel);
        var inspector = InspectionEditor.Optional(round.Inspector, "inspector");
        var ownKey = round.DraftKey ?? Guid.NewGuid();
        var (changedIds, addedCount) = (new HashSet<int>(), 0);
        foreach (var look in round.Looks)
        {
            var sent = sentBefore[look.ElementId].MaxBy(inspection => inspection.Id);
            if (sent is not null && WasDated(sent, round.Date) && Gives(sent, look.DamagePct))
                continue;

            var corrected = correctable[look.ElementId]
                .Where(mark => look.ReplacesPct != look.DamagePct && Gives(mark, look.ReplacesPct))
                .ToArray();
            if (corrected.Length == 0)
                RefuseIfChanged(
                    look,
                    elements[look.ElementId],
                    correctable[look.ElementId].Where(mark => mark != sent)
                );

            foreach (var wrong in corrected.Append(sent).OfType<Inspection>())
            {
                RoundMarks.Archive(wrong, clock.UtcNow());
                changedIds.Add(look.ElementId);
            }

            if (ofThatDay[look.ElementId].FirstOrDefault(row => row.Value == look.DamagePct) is { } known)
            {
                // Undoing the file that gave it first must not take it away.
                if (known.ImportId is not null)
                    await StoredClaims.AddByHandAsync(db, look.ElementId, new() { Stated = [known.Id] }, cancel);
                continue;
            }

            // A correction joins the round that it corrects, so undoing this one leaves no hole in that one.
            var key = corrected.FirstOrDefault()?.DraftKey ?? ownKey;
            db.Inspections.Add(RoundMarks.New(elements[look.ElementId], round.Date, inspector, key, look.DamagePct));
            changedIds.Add(look.ElementId);
            addedCount++;
        }

        await db.SaveChangesAsync(cancel);
        await invalidator.MarkStaleAsync(changedIds, new(Message.Of($"The walk-round of {round.Date}")), cancel);
        await write.CommitAsync(cancel);
        invalidator.Announce([structure.SiteId]);
        return new(addedCount, round.Looks.Count - addedCount);
    }

    private async Task<LeftOutLook[]> OfArchivedAsync(int structureId, WalkRound round, CancellationToken cancel)
    {
        InputGuard.Require(
            round.Looks.Count > 0 && !round.Looks.Contains(null),
            "looks",
            $"Give the damage of at least one element."
        );
        await db.Structures.AsNoTracking().OneAsync(each => each.Id == structureId, cancel);
        var archived = await db
            .Elements.WithArchived()
            .Where(element => element.StructureId == structureId && element.ArchivedUtc != null)
            .OrderBy(element => element.Id)
            .Select(element => new LeftOutLook(element.Id, element.Name))
            .ToListAsync(cancel);
        return [.. archived.IntersectBy(round.Looks.Select(look => look.ElementId), each => each.ElementId)];
    }

    private async Task<ILookup<int, Inspection>> CorrectableAsync(
        int structureId,
        WalkRound round,
        CancellationToken cancel
    )
    {
        var ids = round.Looks.Where(look => look.ReplacesPct is not null).Select(look => look.ElementId).ToArray();
        var marks = await db
            .Inspections.Marks()
            .Include(each => each.Readings)
            .Where(each =>
                each.Element.StructureId == structureId && each.Date == round.Date && ids.Contains(each.ElementId)
            )
            .ToListAsync(cancel);
        return marks.ToLookup(mark => mark.ElementId);
    }

    private async Task<ILookup<int, StoredReading>> OfThatDayAsync(
        int structureId,
        DateOnly date,
        CancellationToken cancel
    )
    {
        var rows = await db
            .Readings.AsNoTracking()
            .Include(row => row.Inspection)
            .Where(row => row.Quantity == Quantity.Damage && row.Location == null && row.ExcludedReason == null)
            .Where(row => row.Inspection.Date == date && row.Inspection.Element.StructureId == structureId)
            .OrderBy(row => row.ImportId != null)
            .ToListAsync(cancel);
        return rows.ToLookup(row => row.Inspection.ElementId);
    }

    private async Task<Dictionary<int, Element>> CheckedElementsAsync(
        int structureId,
        WalkRound round,
        CancellationToken cancel
    )
    {
        var ids = round.Looks.Select(look => look.ElementId).Distinct().ToArray();
        InputGuard.Require(ids.Length == round.Looks.Count, "looks", $"An element is listed twice.");
        var elements = await AssetEditor.ElementsOfAsync(db, structureId, ids, "looks", cancel);
        foreach (var element in elements)
            InspectionEditor.CheckDate(round.Date, element, clock);
        return elements.ToDictionary(element => element.Id);
    }

    private async Task<ILookup<int, Inspection>> SentBeforeAsync(
        int structureId,
        Guid? draftKey,
        CancellationToken cancel
    )
    {
        var inspections = await db
            .Inspections.WithArchived()
            .Include(each => each.Readings)
            .Where(each => draftKey != null && each.DraftKey == draftKey && each.Element.StructureId == structureId)
            .ToListAsync(cancel);
        return inspections.ToLookup(inspection => inspection.ElementId);
    }
}
