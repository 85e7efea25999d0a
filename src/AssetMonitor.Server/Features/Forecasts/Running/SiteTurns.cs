using System.Diagnostics;

namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>Whose turn it is on one node: the site that has waited longest. One that has just become busy goes first.</summary>
internal sealed class SiteTurns
{
    // Two nodes that store at one site wait for each other. So a node looks in at another's site only this often.
    private static readonly TimeSpan VisitInterval = TimeSpan.FromSeconds(3);

    private readonly Dictionary<int, long> lastTurns = [];

    /// <param name="siteIds">All the sites that have work for this node.</param>
    /// <param name="isAnothers">Whether another node is at work at a site.</param>
    /// <returns>The site whose turn has come first.</returns>
    public int[] InOrder(IReadOnlySet<int> siteIds, Func<int, bool> isAnothers)
    {
        foreach (var idle in lastTurns.Keys.Where(id => !siteIds.Contains(id)).ToArray())
            lastTurns.Remove(idle);

        bool CanWait(int id) =>
            isAnothers(id) && lastTurns.TryGetValue(id, out var last) && Stopwatch.GetElapsedTime(last) < VisitInterval;
        return [.. siteIds.OrderBy(CanWait).ThenBy(lastTurns.GetValueOrDefault).ThenBy(isAnothers)];
    }

    public void Take(int siteId) => lastTurns[siteId] = Stopwatch.GetTimestamp();
}
