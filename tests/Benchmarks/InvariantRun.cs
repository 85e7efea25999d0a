using AssetMonitor.Engineering.Tests.Judgement;

namespace AssetMonitor.Benchmarks;

/// <summary>Tries the invariants of judgement on many more invented elements than the tests have time for.</summary>
internal static class InvariantRun
{
    private const int MostShown = 3;

    /// <param name="times">As a multiple of the tests' cases.</param>
    /// <param name="words">Keeps only the invariants whose names hold them.</param>
    /// <returns>Whether all held.</returns>
    public static bool Run(int times, ulong seed, string words = "")
    {
        Console.WriteLine($"Seed {seed}, with {times} times the tests' cases.");
        var (caseCount, breachCount) = (0, 0);
        foreach (
            var (index, invariant) in Invariant
                .All.Index()
                .Where(each => each.Item.Name.Contains(words, StringComparison.Ordinal))
        )
        {
            var trials = invariant.Trials(times, seed + (ulong)index);
            var breaches = trials.AsParallel().AsOrdered().Select(trial => trial()).OfType<string>().ToArray();
            (caseCount, breachCount) = (caseCount + trials.Length, breachCount + breaches.Length);
            if (breaches.Length > 0)
                Console.WriteLine($"{invariant.Name}: broken in {breaches.Length} of {trials.Length}.");
            foreach (var breach in breaches.OrderBy(text => text.Length).Take(MostShown))
                Console.WriteLine($"    {breach}");
        }

        Console.WriteLine($"Broken in {breachCount} of {caseCount} cases.");
        return breachCount == 0;
    }
}
