namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>Loads families in portions, so that memory follows a portion's readings and not a family's.</summary>
internal sealed class FamilyLoader
{
    /// <summary>A portion has about this many readings, or else one element that has more.</summary>
    public const int PortionReadings = 60_000;

    private const int PortionElements = 1000;

    private readonly AppDb db;
    private readonly ForecastSettings settings;
    private readonly DateOnly? asOf;
    private readonly Element[][] families;
    private readonly Dictionary<int, int> readingCounts;
    private readonly Queue<Element[]> portions;
    private readonly Dictionary<int, (FamilyReducer Reducer, int Index)> places = [];
    private readonly Dictionary<FamilyReducer, Exception> failures = [];

    private FamilyLoader(
        AppDb db,
        ForecastSettings settings,
        DateOnly? asOf,
        List<Element> members,
        Dictionary<int, int> readingCounts
    )
    {
        (this.db, this.settings, this.asOf, this.readingCounts) = (db, settings, asOf, readingCounts);
        families =
        [
            .. members.GroupBy(element => element.FamilyKey ?? $"{element.Id}", (_, family) => family.ToArray()),
        ];
        portions = new(PortionsOf(members, element => element, PortionElements));
    }

    /// <summary>The elements of each family.</summary>
    public IReadOnlyList<Element[]> Members => families;

    /// <summary>Null until all is loaded.</summary>
    public IReadOnlyList<FamilyInputs>? Families { get; private set; }

    /// <summary>Whether all the readings can be held at once.</summary>
    public bool FitsWhole => readingCounts.Values.Sum() <= PortionReadings;

    /// <summary>The versions are read before the inputs, so a change in between can only make a result look older than it is.</summary>
    /// <param name="asOf">The families are learnt without what was seen or done later than this.</param>
    public static async Task<FamilyLoader> BeginAsync(
        AppDb db,
        IQueryable<Element> elements,
        ForecastSettings settings,
        DateOnly? asOf,
        CancellationToken cancel
    )
    {
        var members = await elements
            .AsNoTrackingWithIdentityResolution()
            .ForForecast()
            .OrderBy(element => element.Id)
            .ToListAsync(cancel);
        int[] ids = [.. members.Select(element => element.Id)];
        var readingCounts = await db
            .Readings.Where(row => ids.Contains(row.Inspection.ElementId))
            .GroupBy(row => row.Inspection.ElementId)
            .Select(rows => new { rows.Key, Count = rows.Count() })
            .ToDictionaryAsync(rows => rows.Key, rows => rows.Count, cancel);
        return new(db, settings, asOf, members, readingCounts);
    }

    public async Task LoadMoreAsync(CancellationToken cancel)
    {
        if (FitsWhole)
        {
            var inputs = await ForecastInputs.LoadAsync(
                db,
                [.. families.SelectMany(family => family)],
                settings,
                cancel
            );
            Families =
            [
                .. families.Select(family => new FamilyInputs(family, () =>
                    Family.Learn([.. family.Select(each => inputs[each.Id])], settings, asOf)
                )),
            ];
            return;
        }

        if (places.Count == 0)
            await AddReducersAsync(cancel);
        var portion = await ForecastInputs.LoadAsync(db, portions.Dequeue(), settings, cancel);
        portion.AsParallel().WithCancellation(cancel).ForAll(each => Reduce(each.Key, each.Value));
        if (portions.Count == 0)
            Families =
            [
                .. families.Select(family => new FamilyInputs(family, () => Learn(places[family[0].Id].Reducer))),
            ];
    }

    /// <summary>Splits some items by the readings of their elements, and keeps their order.</summary>
    public IEnumerable<T[]> PortionsOf<T>(IEnumerable<T> items, Func<T, Element> elementOf, int mostItems)
    {
        var (portion, readings) = (new List<T>(), 0);
        foreach (var item in items)
        {
            var count = readingCounts.GetValueOrDefault(elementOf(item).Id);
            if (portion.Count > 0 && (readings + count > PortionReadings || portion.Count == mostItems))
            {
                yield return [.. portion];
                (portion, readings) = ([], 0);
            }
            portion.Add(item);
            readings += count;
        }
        if (portion.Count > 0)
            yield return [.. portion];
    }

    private async Task AddReducersAsync(CancellationToken cancel)
    {
        int[] ids = [.. families.SelectMany(family => family, (_, element) => element.Id)];
        var deepest = await db
            .Readings.Where(row =>
                ids.Contains(row.Inspection.ElementId)
                && row.ExcludedReason == null
                && (asOf == null || row.Inspection.Date <= asOf)
                && MemberEvidence.FrontsWithoutPrior.Contains(row.Quantity)
            )
            .GroupBy(row => new { row.Inspection.ElementId, row.Quantity })
            .Select(rows => new
            {
                rows.Key.ElementId,
                rows.Key.Quantity,
                Value = rows.Max(row => row.Value),
            })
            .ToListAsync(cancel);
        var fronts = deepest.ToLookup(row => row.ElementId, row => new Reading(default, row.Quantity, row.Value));
        foreach (var family in families)
        {
            var reducer = new FamilyReducer(
                family.Length,
                [.. family.SelectMany(element => fronts[element.Id])],
                settings
            );
            foreach (var (index, element) in family.Index())
                places[element.Id] = (reducer, index);
        }
    }

    // A member's failure is its family's, and comes out when that is learnt.
    private void Reduce(int elementId, ForecastInput input)
    {
        var (reducer, index) = places[elementId];
        try
        {
            reducer.Add(index, input.KnownOn(asOf));
        }
        catch (Exception thrown) when (thrown is not OutOfMemoryException)
        {
            lock (failures)
                failures.TryAdd(reducer, thrown);
        }
    }

    private Family Learn(FamilyReducer reducer)
    {
        if (failures.TryGetValue(reducer, out var failure))
            System.Runtime.ExceptionServices.ExceptionDispatchInfo.Throw(failure);
        return reducer.Learn();
    }
}
