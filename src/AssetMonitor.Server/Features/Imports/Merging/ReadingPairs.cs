namespace AssetMonitor.Server.Features.Imports;

/// <summary>
/// Pairs a file's rows with the stored readings that they repeat. Equal readings pair off one to one, so that 38, 38,
/// 40 are all new the first time and none the second.
/// </summary>
internal sealed class ReadingPairs(IReadOnlyList<ReadingRow> rows, IEnumerable<KnownReading> stored)
{
    private readonly KnownReading?[] twins = new KnownReading?[rows.Count];
    private readonly HashSet<long> taken = [];

    // Of equal readings, a row repeats one that counts, and of those one that no undo can take away.
    private readonly KnownReading[] known =
    [
        .. stored.OrderBy(each => (!each.Counts, !each.IsSetAside, each.State.ImportId is not null)),
    ];

    public IEnumerable<(ReadingRow Row, KnownReading? Twin)> All => rows.Zip(twins);

    public List<ReadingRow> RowsLeft => [.. All.Where(pair => pair.Twin is null).Select(pair => pair.Row)];

    public IEnumerable<KnownReading> StoredLeft => known.Where(each => !taken.Contains(each.Id));

    /// <summary>By place and value, and then as older versions would have stored the row.</summary>
    public static ReadingPairs Of(IReadOnlyList<ReadingRow> rows, IEnumerable<KnownReading> stored) =>
        new ReadingPairs(rows, stored)
            .By(reading => (KeyOf(reading), BoundOf(reading)))
            .By(KeyOf, row => row.Setting.IsOfOlderExport)
            .By(UnplacedKeyOf, row => row.Setting.At is not null, each => each.Reading.XM is null)
            .By(
                reading => UnplacedKeyOf(reading with { Location = null }),
                row => row.Setting is { Specimen: not null, Location: null },
                IsLocatedBySpecimen
            )
            .By(UnplacedKeyOf, row => row.Setting.OlderLocation is not null, asStored: AtOlderLocation);

    /// <summary>Two values with the same spot are of one quantity, day, place and depth.</summary>
    public static (DateOnly Date, Quantity Quantity, string? Place, double? DepthMm) SpotOf(Reading reading) =>
        (
            reading.Date,
            reading.Quantity,
            reading.Place is { } place ? Lookalikes.Fold(place) : null,
            reading.DepthMm is { } depth ? Math.Round(depth, 6) : null
        );

    /// <summary>Rounded, for comparing.</summary>
    public static (double Limit, bool IsUpper)? BoundOf(Reading reading) =>
        Bound.Of(reading) is { } bound ? (Math.Round(bound.Limit, 6), bound.IsUpper) : null;

    public static ((DateOnly, Quantity, string?, double?) Spot, double Value, ChlorideBase? Of) KeyOf(
        Reading reading
    ) => (SpotOf(reading), Math.Round(reading.Value, 6), reading.ChlorideOf);

    /// <summary>Pairs what is left: first on the readings' own dates, and then on those that were corrected.</summary>
    public ReadingPairs By<TKey>(
        Func<Reading, TKey> keyOf,
        Func<ReadingRow, bool>? takesRow = null,
        Func<KnownReading, bool>? takesStored = null,
        Func<ReadingRow, Reading>? asStored = null
    )
        where TKey : notnull
    {
        var open = Enumerable
            .Range(0, rows.Count)
            .Where(at => twins[at] is null && takesRow?.Invoke(rows[at]) != false);
        if (!open.Any())
            return this;

        var left = StoredLeft.Where(each => takesStored?.Invoke(each) != false);
        TKey KeyOfRow(ReadingRow row) => keyOf(asStored?.Invoke(row) ?? row.Reading);
        Pair(open, KeyOfRow, keyOf, left.Select(each => (each.Reading, each)));
        Pair(
            open,
            KeyOfRow,
            keyOf,
            left.SelectMany(each => each.FormerDates ?? [], (each, date) => (each.Reading with { Date = date }, each))
        );
        return this;
    }

    private static object UnplacedKeyOf(Reading reading) => KeyOf(reading with { XM = null, YM = null });

    private static Reading AtOlderLocation(ReadingRow row) =>
        row.Reading with
        {
            Location = row.Setting.OlderLocation is "" ? null : row.Setting.OlderLocation,
        };

    // A column of specimens was once read as one of locations.
    private static bool IsLocatedBySpecimen(KnownReading known) =>
        known.Reading is { Quantity: Quantity.Strength, Location: { } location } && SpecimenWords.IsKind(location);

    private void Pair<TKey>(
        IEnumerable<int> open,
        Func<ReadingRow, TKey> keyOfRow,
        Func<Reading, TKey> keyOf,
        IEnumerable<(Reading AsFiled, KnownReading Known)> offered
    )
        where TKey : notnull
    {
        var queues = offered
            .GroupBy(each => keyOf(each.AsFiled), each => each.Known)
            .ToDictionary(equal => equal.Key, equal => new Queue<KnownReading>(equal));
        foreach (var at in queues.Count == 0 ? [] : open)
        {
            var queue = queues.GetValueOrDefault(keyOfRow(rows[at]));
            while (twins[at] is null && queue is not null && queue.TryDequeue(out var twin))
                twins[at] = taken.Add(twin.Id) ? twin : null;
        }
    }
}
