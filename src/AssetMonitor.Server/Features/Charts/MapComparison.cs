namespace AssetMonitor.Server.Features.Charts;

/// <summary>One quantity's maps on two days and of the change between them, with what else could be chosen.</summary>
/// <param name="Names">Of all the element's grids.</param>
/// <param name="Days">Those of the chosen grid, in order.</param>
internal sealed record MapComparison(
    IReadOnlyList<string> Names,
    int ChosenIndex,
    IReadOnlyList<DateOnly> Days,
    DateOnly From,
    DateOnly To,
    IReadOnlyList<ReadingMap> Maps,
    bool ShareNoPoint
)
{
    public static MapComparison Of(
        Text t,
        ReadingGrids[] all,
        int askedIndex,
        DateOnly? askedFrom,
        DateOnly? askedTo,
        ElementSpec element,
        ForecastSettings settings
    )
    {
        var index = askedIndex >= 0 && askedIndex < all.Length ? askedIndex : 0;
        var grids = all[index];

        // The days of another quantity may still be in the address.
        var days = grids.Days.Keys.Order().ToArray();
        DateOnly Known(DateOnly? asked, DateOnly usual) => asked is { } day && days.Contains(day) ? day : usual;
        DateOnly[] both = [Known(askedFrom, days[Math.Max(0, days.Length - 2)]), Known(askedTo, days[^1])];
        var (from, to) = (both.Min(), both.Max());

        var scale = grids.ScaleFor(element, settings);
        var change = from == to ? null : ReadingMap.OfChange(t, grids, scale, from, to);
        var maps = both.Order().Distinct().Select(day => ReadingMap.Of(t, grids, scale, day)).Append(change);
        return new(
            Array.ConvertAll(all, each => ReadingMap.NameOf(t, each)),
            index,
            days,
            from,
            to,
            [.. maps.OfType<ReadingMap>()],
            ShareNoPoint: from != to && change is null
        );
    }
}
