namespace AssetMonitor.Server.Features.Imports;

/// <summary>Where the files leave a reading. A person's exclusion or archiving comes on top of this.</summary>
/// <param name="ImportId">The first import that gives it; null if a person does.</param>
/// <param name="ReplacedById">The import for whose sake it does not count.</param>
internal readonly record struct ReadingState(int? ImportId, int? ReplacedById = null);

/// <summary>
/// The one rule of what counts. An import applies its claims to the readings as they stand, and an undo applies all the
/// remaining claims afresh. A reading that is not in here is given by no one.
/// </summary>
internal sealed class ReadingStates(IEnumerable<KnownReading> readings)
{
    private readonly Dictionary<long, ReadingState> byId = readings.ToDictionary(each => each.Id, each => each.State);

    public ReadingState? Of(long id) => byId.TryGetValue(id, out var state) ? state : null;

    public bool Counts(long id) => Of(id) is { ReplacedById: null };

    public bool IsConflict(ReadingClaim claim) => !claim.Stated.All(Counts) && claim.Rivals.Any(Counts);

    public void Apply(int importId, ReadingClaim claim)
    {
        foreach (var id in claim.Misread.Where(Counts))
        {
            if (claim.MisreadBy?.Contains(byId[id].ImportId ?? 0) != false)
                SetReplaced(id, importId);
        }

        var isConflict = IsConflict(claim);
        var yields = isConflict && claim.Choice == ConflictChoice.KeepStored;

        // A file that raised no question meets a rival only when an undo brings one back. The later file then wins.
        if (isConflict && claim.Choice is ConflictChoice.Replace or ConflictChoice.Ask)
        {
            foreach (var id in claim.Rivals.Where(Counts))
                SetReplaced(id, importId);
        }

        foreach (var id in claim.Stated)
        {
            byId.TryAdd(id, new(importId, yields ? importId : null));
            if (!yields)
                SetReplaced(id, null);
        }

        foreach (var id in claim.Repeated)
            byId.TryAdd(id, new(importId));
    }

    public void ApplyByHand(ReadingClaim claim)
    {
        foreach (var id in claim.Stated)
            byId.TryAdd(id, new(null));
        foreach (var id in claim.Stated.Concat(claim.Included).Where(byId.ContainsKey))
            SetReplaced(id, null);
    }

    private void SetReplaced(long id, int? importId) => byId[id] = byId[id] with { ReplacedById = importId };
}
