namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>The first of the unsafe elements, with which a page or a report opens.</summary>
internal sealed record UnsafeElements(IReadOnlyList<Element> First, int Total)
{
    private const int MostListed = 8;

    public static Message Advice =>
        Message.Of(
            $"Today, prop each element, take its load off or keep people away from it. Then have an engineer assess it."
        );

    /// <summary>What to do about them. Those that nobody has made safe are listed first.</summary>
    public Message WhatToDo =>
        First.All(element => element.MadeSafe is null) ? Advice
        : First[0].MadeSafe is null
            ? Message.Of(
                $"Today, prop each element that is not yet made safe, take its load off or keep people away from it. Then have an engineer assess it."
            )
        : Message.Of(
            $"Each element has been made safe for now. Keep to its restriction until it is repaired and cleared."
        );

    public static async Task<UnsafeElements> AmongAsync(IQueryable<Element> elements, CancellationToken cancel)
    {
        var all = elements.AsNoTracking().Unsafe();
        var first = await all.Include(element => element.Structure)
            .OrderBy(element => element.MadeSafe != null)
            .ThenBy(element => element.Rank)
            .ThenBy(element => element.Id)
            .Take(MostListed)
            .ToListAsync(cancel);
        return new(first, first.Count < MostListed ? first.Count : await all.CountAsync(cancel));
    }
}
