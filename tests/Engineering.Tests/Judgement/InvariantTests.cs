namespace AssetMonitor.Engineering.Tests.Judgement;

/// <summary>A quick, seeded set. The benchmarks' command <c>invariants</c> tries many more on fresh seeds.</summary>
public sealed class InvariantTests
{
    private const ulong Seed = 2014;

    public static TheoryData<string> Names => [.. Invariant.All.Select(invariant => invariant.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void Holds(string name)
    {
        var invariant = Invariant.All.Single(each => each.Name == name);

        var breaches = invariant.Trials(times: 1, Seed).Select(trial => trial()).OfType<string>().ToArray();

        Assert.True(breaches.Length == 0, string.Join('\n', breaches));
    }
}
