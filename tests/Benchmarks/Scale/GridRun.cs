using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace AssetMonitor.Benchmarks;

/// <summary>Times an invented grid of 10,000 potentials from its upload to its map, on a newly started server.</summary>
internal static class GridRun
{
    private const int Side = 100;

    public static async Task RunAsync()
    {
        using var server = new RunningServer(runsJobs: true);
        await server.ImportAsync(
            "structure,element,commissioned,exposure,concrete_class,cover_mm\nDeck,Bay,1998,XD3,C35/45,50"u8.ToArray()
        );
        Console.WriteLine("| Survey | Imported | Maps page | Forecast on the Element page |\n|---|---|---|---|");
        foreach (var year in new[] { 2016, 2020, 2024 })
        {
            var file = Grid(year);
            var watch = Stopwatch.StartNew();
            await server.ImportAsync(file);
            var imported = watch.Elapsed;
            await ShownAsync(server, "/elements/1/maps", year);
            var drawn = watch.Elapsed;
            await ShownAsync(server, "/elements/1", year);
            Console.WriteLine(
                $"| {year} | {imported.TotalSeconds:0.00} s | {drawn.TotalSeconds:0.00} s | {watch.Elapsed.TotalSeconds:0.00} s |"
            );
        }
    }

    private static async Task ShownAsync(RunningServer server, string page, int year)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        while (!Regex.IsMatch(await server.Http.GetStringAsync(page, patience.Token), $"CSE: [^<]*{year}"))
            await Task.Delay(100, patience.Token);
    }

    public static byte[] Grid(int year)
    {
        var random = new Random(year);
        var steps = Enumerable.Range(0, Side).ToArray();
        string Row(int y) =>
            string.Join(
                ',',
                steps
                    .Select(x =>
                        -random.Next(120, 180)
                        - (int)(4 * Math.Max(0, 80 - double.Hypot(x - 70, y - 30) * 50 / Math.Max(1, year - 2000)))
                    )
                    .Prepend(20 * y)
                    .Select(value => value.ToString(CultureInfo.InvariantCulture))
            );
        return Encoding.UTF8.GetBytes(
            $"Structure: Deck\nElement: Bay\nDate: {year}-06-01\nHalf-cell potentials, mV CSE\ny\\x (cm),{string.Join(',', steps.Select(x => 20 * x))}\n"
                + string.Join('\n', steps.Select(Row))
        );
    }
}
