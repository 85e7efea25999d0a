namespace AssetMonitor.Server.Features.Imports;

/// <summary>What a file does to one element's readings.</summary>
/// <param name="NewRows">The rows to store. Until they have ids, the first goes by -1, the second by -2, and so on.</param>
internal sealed record MergedReadings(List<ReadingRow> NewRows)
{
    public List<ReadingClaim> Claims { get; } = [];

    /// <summary>The readings that stop counting, and the new ones that yield to a stored value.</summary>
    public List<long> ReplacedIds { get; } = [];

    /// <summary>Those that an earlier file had replaced, and that count again.</summary>
    public List<long> RestoredIds { get; } = [];

    /// <summary>The rows that did not count before, and now do.</summary>
    public List<ReadingRow> AddedRows { get; init; } = [];

    public int ReplacedCount => ReplacedIds.Count(id => id > 0);
}

/// <summary>Turns a file's readings into claims, and sorts them into new, known and conflicting ones.</summary>
internal sealed class ReadingsMerge(ConflictChoice choice, ImportProblems problems)
{
    // The import has no id before it is stored.
    private const int ThisImport = int.MaxValue;

    public int Conflicts { get; private set; }

    /// <summary>A reading's number or its bound, for a message.</summary>
    public static object Worded(Reading reading) =>
        Bound.Of(reading) is { } bound ? Message.Of($"{bound.Sign}{bound.Limit}") : reading.Value;

    /// <param name="rows">Of one element.</param>
    /// <param name="retraction">What a file that is read again no longer gives.</param>
    public MergedReadings Merge(
        List<ReadingRow> rows,
        IEnumerable<KnownReading> stored,
        ReadingClaim? retraction = null
    )
    {
        var dates = rows.Select(row => row.Setting.Date).ToHashSet();
        if (
            retraction is null
            && !stored.Any(each => dates.Contains(each.Reading.Date) || each.FormerDates is not null)
        )
            return new(rows) { AddedRows = rows };

        var (merged, states) = (new MergedReadings([]), new ReadingStates(stored));
        if (retraction is not null)
        {
            states.Apply(ThisImport, retraction);
            merged.Claims.Add(retraction);
        }

        var misread = (retraction?.Misread ?? []).Where(id => !states.Counts(id)).ToHashSet();
        var pairs = ReadingPairs.Of(rows, stored.Where(each => each.CanBeRepeated && !misread.Contains(each.Id)));
        var rivals = pairs
            .StoredLeft.Where(each => !each.IsSetAside && each.Reading.Place is not null)
            .ToLookup(each => ReadingPairs.SpotOf(each.Reading));
        var stated = pairs
            .All.Where(pair => pair.Twin?.IsSetAside != true)
            .Select(pair => new StatedRow(pair.Row, pair.Twin?.Id ?? NewId(merged, pair.Row), pair.Twin))
            .ToLookup(each => ReadingPairs.SpotOf(each.Twin?.Reading ?? each.Row.Reading));

        foreach (var spot in stated.Where(spot => rivals.Contains(spot.Key)))
        {
            var claim = ClaimOf(spot) with { Rivals = [.. rivals[spot.Key].Select(each => each.Id)] };

            // No one chose against the values that count beside these, so no undo may replace them.
            if (choice == ConflictChoice.Ask && !states.IsConflict(claim))
                claim = claim with { Rivals = [.. claim.Rivals.Where(id => !states.Counts(id))] };
            Apply(claim, spot, rivals[spot.Key]);
        }

        // Where there is no rival, only the repeated readings need a claim, and one serves them all.
        var unrivalled = stated
            .Where(spot => !rivals.Contains(spot.Key))
            .SelectMany(spot => spot)
            .ToLookup(each => each.Twin is null);
        merged.AddedRows.AddRange(unrivalled[true].Select(each => each.Row));
        if (pairs.All.Any(pair => pair.Twin is not null))
            Apply(WithRepeats(ClaimOf(unrivalled[false]), pairs), unrivalled[false], []);

        NoteChanges(merged, stored, states);
        WarnOfTwins(pairs);
        return merged;

        void Apply(ReadingClaim claim, IEnumerable<StatedRow> ofClaim, IEnumerable<KnownReading> others)
        {
            var fresh = ofClaim.Where(each => !states.Counts(each.Id)).ToArray();
            if (states.IsConflict(claim))
                NoteConflict(fresh, others.First(each => states.Counts(each.Id)).Reading);
            states.Apply(ThisImport, claim);
            merged.Claims.Add(claim);
            merged.AddedRows.AddRange(fresh.Where(each => states.Counts(each.Id)).Select(each => each.Row));
            merged.ReplacedIds.AddRange(fresh.Select(each => each.Id).Where(id => id < 0 && !states.Counts(id)));
        }
    }

    private static long NewId(MergedReadings merged, ReadingRow row)
    {
        merged.NewRows.Add(row);
        return -merged.NewRows.Count;
    }

    private static ReadingClaim WithRepeats(ReadingClaim claim, ReadingPairs pairs) =>
        claim with
        {
            Repeated = [.. pairs.All.Where(pair => pair.Twin?.IsSetAside == true).Select(pair => pair.Twin!.Id)],
            Specimens =
            [
                .. RepeatedStrengths(pairs)
                    .Select(pair => new ClaimedSpecimen(
                        pair.Twin!.Id,
                        pair.Row.Setting.Specimen,
                        pair.Row.Setting.LengthToDiameter
                    )),
            ],
        };

    private static IEnumerable<(ReadingRow Row, KnownReading? Twin)> RepeatedStrengths(ReadingPairs pairs) =>
        pairs.All.Where(pair =>
            pair is { Twin: not null, Row.Setting: { Quantity: Quantity.Strength, IsOfOlderExport: false } }
        );

    private static void NoteChanges(MergedReadings merged, IEnumerable<KnownReading> stored, ReadingStates states)
    {
        foreach (var each in stored.Where(each => !each.IsExcludedByHand && states.Of(each.Id) != each.State))
            (states.Counts(each.Id) ? merged.RestoredIds : merged.ReplacedIds).Add(each.Id);
    }

    private ReadingClaim ClaimOf(IEnumerable<StatedRow> rows) =>
        new() { Stated = [.. rows.Select(each => each.Id)], Choice = choice };

    private void NoteConflict(StatedRow[] fresh, Reading rival)
    {
        Conflicts += fresh.Length;
        foreach (var (row, _, _) in choice == ConflictChoice.Ask ? fresh : [])
        {
            problems.Refuse(
                row,
                "value",
                Message.Of(
                    $"{row.RawValue} conflicts with {Worded(rival)}, stored for {row.Reading.Place} on {rival.Date}. Choose whether to keep the stored value, replace it or keep both."
                )
            );
        }
    }

    private void WarnOfTwins(ReadingPairs pairs)
    {
        foreach (var (row, twin) in pairs.All)
        {
            if (twin is { IsArchived: true })
                problems.WarnOften(
                    "archived twin",
                    $"Row {row.Number}: this reading is in an archived inspection, and does not count. Restore that inspection if the reading should count."
                );
            else if (twin is { IsExcludedByHand: true })
                problems.WarnOften(
                    "excluded twin",
                    $"Row {row.Number}: this reading has been excluded, and stays excluded."
                );
            else if (twin is not null && twin.Reading.Date != row.Setting.Date)
                problems.WarnOften(
                    "redated twin",
                    $"Row {row.Number}: this reading is stored already, under the corrected date {twin.Reading.Date}."
                );
        }

        // A strength that was stored before its specimen was kept is the same test, and no conflict.
        var strengths = RepeatedStrengths(pairs).ToArray();
        var alike = new ReadingPairs([.. strengths.Select(pair => pair.Row)], strengths.Select(pair => pair.Twin!));
        foreach (var row in alike.By(reading => Math.Round(reading.CubeMPa, 6)).RowsLeft)
            problems.WarnOften(
                "other specimen",
                $"Row {row.Number}: this strength is stored already, with another specimen, and is not changed. To change it, read its import again or undo it."
            );
    }

    private readonly record struct StatedRow(ReadingRow Row, long Id, KnownReading? Twin);
}
