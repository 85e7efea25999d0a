using System.Text;

namespace AssetMonitor.Server.Tests.Reports;

public sealed class LargeElementTests
{
    [Fact]
    public async Task Its_pages_take_turns_and_follow_a_new_survey()
    {
        await using var host = await TestHost.StartNewAsync();
        var api = host.Admin;
        await api.ImportAsync("structure,element,commissioned,exposure\nDeck,Bay,1998,XD3");
        await api.ImportAsync(Grid(2020, side: 142));
        await api.ForecastsAsync();
        string[] paths = ["/elements/1", "/elements/1/maps", "/elements/1", "elements/1/inspections"];
        Task<string[]> AllAtOnceAsync() => Task.WhenAll(paths.Select(path => api.Http.GetStringAsync(path, Cancel)));

        var before = await AllAtOnceAsync();
        await api.ImportAsync(Grid(2023, side: 3));
        await api.ForecastsAsync();
        var after = await AllAtOnceAsync();

        Assert.Contains("(20164)", before[0]);
        Assert.All(before[..3], page => Assert.DoesNotMatch("CSE: [^<]*2023", page));
        Assert.All(after[..3], page => Assert.Matches("CSE: [^<]*2023", page));
    }

    private static string Grid(int year, int side)
    {
        var steps = Enumerable.Range(0, side).ToArray();
        var grid = new StringBuilder(
            $"Structure: Deck\nElement: Bay\nDate: {year}-06-01\nHalf-cell potentials, mV CSE\n"
        );
        grid.Append("y\\x (cm),").AppendJoin(',', steps.Select(x => 20 * x));
        foreach (var y in steps)
            grid.Append('\n').AppendJoin(',', steps.Select(x => -120 - x - y).Prepend(20 * y));
        return grid.ToString();
    }
}
