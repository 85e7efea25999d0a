namespace AssetMonitor.Server.Features.Regimes;

/// <summary>From one day until the next period begins.</summary>
/// <param name="Regime">Null while the usual intervals hold.</param>
internal sealed record RegimePeriod(DateOnly From, Regime? Regime);

/// <summary>Every regime that a site has had, for itself and for its structures and elements.</summary>
internal sealed class RegimeHistory(IReadOnlyList<Regime> regimes)
{
    private readonly ILookup<(int? StructureId, int? ElementId), Regime> byScope = regimes.ToLookup(regime =>
        (regime.StructureId, regime.ElementId)
    );

    public static async Task<RegimeHistory> LoadAsync(AppDb db, int siteId, CancellationToken cancel) =>
        new(await db.Regimes.AsNoTracking().Where(regime => regime.SiteId == siteId).ToListAsync(cancel));

    /// <summary>The nearest wins, whole: an element's own, then its structure's, then its site's.</summary>
    public Regime? Standing(int? structureId, int? elementId) =>
        NearestFirst(structureId, elementId).FirstOrDefault(regime => regime.Until is null);

    /// <summary>An element's regimes since it entered the programme, the earliest first.</summary>
    public List<RegimePeriod> PeriodsOf(RegisteredElement element, DateOnly today)
    {
        var own = NearestFirst(element.StructureId, element.Id).ToArray();
        var since = element.InProgrammeSince ?? today;

        // A regime that was followed before it was entered reaches back for the elements that were there by then.
        var start = own.Where(regime => regime.EnteredOn >= since).Select(regime => regime.From).Append(since).Min();
        start = start < element.Commissioned ? element.Commissioned : start;

        var changes = own.SelectMany(regime => new[] { regime.From, regime.Until ?? start }).Where(day => day > start);
        var periods = new List<RegimePeriod>();
        foreach (var day in changes.Append(start).Distinct().Order())
        {
            var regime = own.FirstOrDefault(each => each.From <= day && !(each.Until <= day));
            if (periods.Count == 0 || periods[^1].Regime != regime)
                periods.Add(new(day, regime));
        }

        return periods;
    }

    private IEnumerable<Regime> NearestFirst(int? structureId, int? elementId) =>
        byScope[(structureId, elementId)].Concat(byScope[(structureId, null)]).Concat(byScope[(null, null)]);
}
