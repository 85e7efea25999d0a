using CsCheck;

namespace AssetMonitor.Engineering.Tests.Judgement;

/// <summary>Tries one invented case.</summary>
/// <returns>How it breaks its invariant, or null when it keeps it.</returns>
internal delegate string? Trial();

/// <summary>Something that holds for every element, and invented cases to try it on.</summary>
/// <param name="QuickCount">The cases that every run of the tests tries.</param>
internal sealed record Invariant(string Name, int QuickCount, Gen<Trial> Cases)
{
    public static IReadOnlyList<Invariant> All { get; } = [.. ElementInvariants.All(), .. FamilyInvariants.All()];

    public static Invariant Of<T>(string name, int quickCount, Gen<T> cases, Func<T, string?> breachOf) =>
        new(name, quickCount, cases.Select<T, Trial>(each => () => breachOf(each)));

    public Trial[] Trials(int times, ulong seed)
    {
        var random = new PCG(1, seed);
        return [.. Enumerable.Range(0, times * QuickCount).Select(_ => Cases.Generate(random, null, out var _))];
    }
}
