using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Inspections;

/// <param name="DamagePct">The share of its surface that is cracked or spalled.</param>
internal sealed record DamageLook(int ElementId, double DamagePct);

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

/// <summary>Stores a walk-round as one inspection of each element, with one reading of damage.</summary>
internal sealed class WalkRounds(AppDb db, ForecastInvalidator invalidator, TimeProvider clock)
{
    public async Task<WalkRoundSaved> SaveAsync(int structureId, WalkRound round, CancellationToken cancel)
    {
        await using var write = await db.WriteAtStructureAsync(structureId, cancel);
        var structure = await db.Structures.OneAsync(each => each.Id == structureId, cancel);
        var elements = await CheckedElementsAsync(structureId, round, cancel);
        var ofThatDay = await ForecastInputs.ReadingsAsync(
            DamageIn(structureId).Where(row => row.Inspection.Date == round.Date && row.Location == null),
            cancel
        );
        var sentBefore = await SentBeforeAsync(structureId, round.DraftKey, cancel);

        var (changedIds, addedCount) = (new HashSet<int>(), 0);
        foreach (var look in round.Looks)
        {
            if (sentBefore[look.ElementId].MaxBy(inspection => inspection.Id) is { } sent)
            {
                if (sent.Date == round.Date && sent.Readings.Exists(row => row.Value == look.DamagePct))
                    continue;

                (sent.ArchivedUtc, sent.Revision) = (sent.ArchivedUtc ?? clock.UtcNow(), sent.Revision + 1);
                changedIds.Add(look.ElementId);
            }

            if (ofThatDay[look.ElementId].Any(reading => reading.Value == look.DamagePct))
                continue;

            db.Inspections.Add(InspectionOf(elements[look.ElementId], look, round));
            changedIds.Add(look.ElementId);
            addedCount++;
        }

        await db.SaveChangesAsync(cancel);
        await invalidator.MarkStaleAsync(changedIds, new(Message.Of($"The walk-round of {round.Date}")), cancel);
        await write.CommitAsync(cancel);
        invalidator.Announce([structure.SiteId]);
        return new(addedCount, round.Looks.Count - addedCount);
    }

    private static Inspection InspectionOf(Element element, DamageLook look, WalkRound round) =>
        new()
        {
            Element = element,
            Date = round.Date,
            Inspector = InspectionEditor.Optional(round.Inspector, "inspector"),
            DraftKey = round.DraftKey,
            Readings = { InspectionEditor.Stored(new(Quantity.Damage, look.DamagePct)) },
        };

    private IQueryable<StoredReading> DamageIn(int structureId) =>
        db.Readings.Where(row => row.Quantity == Quantity.Damage && row.Inspection.Element.StructureId == structureId);

    private async Task<Dictionary<int, Element>> CheckedElementsAsync(
        int structureId,
        WalkRound round,
        CancellationToken cancel
    )
    {
        InputGuard.Require(
            round.Looks.Count > 0 && !round.Looks.Contains(null),
            "looks",
            $"Give the damage of at least one element."
        );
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
