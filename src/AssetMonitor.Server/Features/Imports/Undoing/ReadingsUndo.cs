namespace AssetMonitor.Server.Features.Imports;

/// <summary>Takes an import's claims away, and works out from the others what stays and what counts.</summary>
internal sealed class ReadingsUndo(AppDb db, int importId)
{
    private const int ElementsPerStep = 200;

    private IQueryable<StoredReading> OwnReadings => db.Readings.WithArchived().Where(row => row.ImportId == importId);

    private IQueryable<StoredClaims> OwnClaims =>
        db.ReadingClaims.Where(each => each.ImportId == importId && !each.IsByHand);

    public Task<int[]> ElementIdsAsync(CancellationToken cancel) =>
        OwnReadings
            .Select(row => row.Inspection.ElementId)
            .Union(OwnClaims.Select(each => each.ElementId))
            .ToArrayAsync(cancel);

    /// <returns>How many of its readings stay, because something else gives them too.</returns>
    public async Task<int> RunAsync(int[] elementIds, CancellationToken cancel)
    {
        var inspectionIds = await OwnReadings.Select(row => row.InspectionId).Distinct().ToListAsync(cancel);
        var stayingCount = 0;
        foreach (var step in elementIds.Chunk(ElementsPerStep))
        {
            var claims = (
                await db.ReadingClaims.Where(each => step.Contains(each.ElementId)).ToListAsync(cancel)
            ).ToLookup(each => each.ElementId);
            var known = await KnownReading.LoadAsync(db, [.. claims.Select(each => each.Key)], cancel);
            var changes = new ReadingStateChanges(db);
            foreach (var ofElement in claims)
                stayingCount += await ReplayAsync(ofElement, known[ofElement.Key], changes, cancel);
            await db.SaveChangesAsync(cancel);
            await changes.SaveAsync(cancel);
        }

        await OwnClaims.ExecuteDeleteAsync(cancel);
        await OwnReadings.ExecuteDeleteAsync(cancel);
        foreach (var ids in inspectionIds.Chunk(500))
            await db
                .Inspections.WithArchived()
                .Where(each => ids.Contains(each.Id) && each.Readings.Count == 0 && each.Photos.Count == 0)
                .ExecuteDeleteAsync(cancel);
        return stayingCount;
    }

    // An id that is gone may be given out again once a backup has been restored.
    private static void Forget(HashSet<long> goneIds, (StoredClaims Stored, ReadingClaim[] Claims)[] remaining)
    {
        foreach (
            var (stored, claims) in remaining.Where(each =>
                each.Claims.Any(claim => claim.Named().Any(goneIds.Contains))
            )
        )
            stored.Packed = StoredJson.Pack(
                Array.ConvertAll(claims, claim => claim.WithIds(id => goneIds.Contains(id) ? null : id))
            );
    }

    private async Task<int> ReplayAsync(
        IEnumerable<StoredClaims> stored,
        IEnumerable<KnownReading> known,
        ReadingStateChanges changes,
        CancellationToken cancel
    )
    {
        (StoredClaims Stored, ReadingClaim[] Claims)[] remaining =
        [
            .. stored
                .Where(each => each.IsByHand || each.ImportId != importId)
                .OrderBy(each => (each.ImportId, each.IsByHand, each.Id))
                .Select(each => (each, each.Read())),
        ];
        var ofImports = remaining
            .Where(each => !each.Stored.IsByHand)
            .SelectMany(each => each.Claims, (each, claim) => (ImportId: (int?)each.Stored.ImportId, Claim: claim))
            .ToArray();
        var claimed = ofImports.SelectMany(each => each.Claim.Given(), (each, id) => (each.ImportId, id)).ToHashSet();

        // A reading that its own import makes no claim for met no rival, and so counted from the start.
        var states = new ReadingStates(
            known
                .Where(each => each.State.ImportId != importId && !claimed.Contains((each.State.ImportId, each.Id)))
                .Select(each => each with { State = new(each.State.ImportId) })
        );
        foreach (
            var (source, claim) in remaining.SelectMany(each => each.Claims, (each, claim) => (each.Stored, claim))
        )
        {
            if (source.IsByHand)
                states.ApplyByHand(claim);
            else
                states.Apply(source.ImportId, claim);
        }

        var heirs = new HashSet<(int? ImportId, long Id)>();
        foreach (var each in known)
        {
            if (states.Of(each.Id) is not { } now)
                continue;
            if (now.ImportId != each.State.ImportId && heirs.Add((now.ImportId, each.Id)))
                changes.HandOver(each.Id, now.ImportId);
            if (now.ReplacedById != each.State.ReplacedById && !each.IsExcludedByHand)
                changes.Replace(each.Id, now.ReplacedById, hasYielded: claimed.Contains((now.ReplacedById, each.Id)));
        }

        foreach (var (heirId, claim) in ofImports)
            await SetSpecimensAsync(claim.Specimens.Where(each => heirs.Contains((heirId, each.ReadingId))), cancel);
        Forget([.. known.Select(each => each.Id).Where(id => states.Of(id) is null)], remaining);
        return heirs.Count;
    }

    private async Task SetSpecimensAsync(IEnumerable<ClaimedSpecimen> specimens, CancellationToken cancel)
    {
        foreach (var (id, specimen, ratio) in specimens)
            await db
                .Readings.WithArchived()
                .Where(row => row.Id == id)
                .ExecuteUpdateAsync(
                    set =>
                        set.SetProperty(row => row.Specimen, specimen).SetProperty(row => row.LengthToDiameter, ratio),
                    cancel
                );
    }
}
