namespace AssetMonitor.Server.Platform.Jobs;

/// <summary>
/// Allows one run at a time for each key. A start that is turned away is made up for when the run ends, since that run
/// may have just seen that nothing was left.
/// </summary>
internal sealed class SoleRuns<TKey>
    where TKey : notnull
{
    private readonly HashSet<TKey> running = [];
    private readonly HashSet<TKey> turnedAway = [];
    private readonly Lock changing = new();

    /// <returns>False if a run is under way.</returns>
    public bool TryBegin(TKey key)
    {
        lock (changing)
        {
            if (running.Add(key))
                return true;
            turnedAway.Add(key);
            return false;
        }
    }

    /// <returns>Whether a start was turned away meanwhile, which the caller must now make.</returns>
    public bool End(TKey key)
    {
        lock (changing)
        {
            running.Remove(key);
            return turnedAway.Remove(key);
        }
    }
}
