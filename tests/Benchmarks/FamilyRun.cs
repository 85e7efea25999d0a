using System.Diagnostics;
using System.Globalization;
using System.Text;
using AssetMonitor.Server.Platform.Storage;
using AssetMonitor.Simulation;

namespace AssetMonitor.Benchmarks;

/// <summary>How well, and how fast, a family learns from a sample.</summary>
internal static class FamilyRun
{
    private const int SeedCount = 5;

    public static void Score()
    {
        var plants = Enumerable
            .Range(1, SeedCount)
            .Select(seed => new SimulatedPlant(seed, familyCount: 40, familySize: 30))
            .ToArray();
        foreach (
            var (title, hasTests, hasLooks) in new[]
            {
                ("Register only", false, false),
                ("With tests", true, false),
                ("With a walk-round too", true, true),
            }
        )
        {
            var scores = Array.ConvertAll(plants, plant => plant.ScoreOf(hasTests, hasLooks));
            Console.WriteLine(
                $"{title}: error {scores.Average(each => each.ErrorYears):0.0} years, needless {scores.Average(each => each.NeedlessShare):P1}, missed {scores.Average(each => each.MissedShare):P1}, in range {scores.Average(each => each.InRangeShare):P0}"
            );
        }
    }

    /// <summary>
    /// Uploads families of growing size, and times one more survey in each until the whole family is current.
    /// </summary>
    public static async Task TimeAsync()
    {
        using var server = new RunningServer(runsJobs: true);
        foreach (var size in new[] { 200, 500, 2000, 5000 })
        {
            var family = new SimulatedPlant(seed: 3, familyCount: 1, size).Families[0];
            var (commissioned, structure) = (family[0].Registered.Commissioned, $"S{size}");
            var (coverMm, concrete) = (family[0].Registered.Element.CoverMm, family[0].Registered.Mix.ConcreteClass);
            await ImportAsync(
                server,
                "structure,element,commissioned,exposure,concrete_class,cover_mm",
                family.Select((_, index) => $"{structure},E{index},{commissioned:O},XC4,{concrete},{coverMm}")
            );
            await ImportAsync(
                server,
                ReadingsHeader,
                family.SelectMany(
                    (element, index) =>
                        element
                            .Tests.Append(element.VisualInspection)
                            .Select(reading => LineOf(structure, index, reading))
                )
            );

            var survey = family[0]
                .Tests.Select(reading =>
                    LineOf(structure, size - 1, reading with { Date = reading.Date.AddDays(120) })
                );
            var seconds = await ImportAsync(server, ReadingsHeader, survey);
            Console.WriteLine(
                $"A family of {size}: one new survey reaches all of it in {seconds:0.00} s, {1000 * seconds / size:0.00} ms an element"
            );
        }
    }

    private static string ReadingsHeader => "structure,element,date,quantity,value,location";

    private static string LineOf(string structure, int index, Reading reading) =>
        string.Create(
            CultureInfo.InvariantCulture,
            $"{structure},E{index},{reading.Date:O},{reading.Quantity},{reading.Value},{reading.Location}"
        );

    private static async Task<double> ImportAsync(RunningServer server, string header, IEnumerable<string> lines)
    {
        var file = Encoding.UTF8.GetBytes(string.Join('\n', lines.Prepend(header)));
        await using var db = Database.Of(server.Folder).Connect();
        var watch = Stopwatch.StartNew();
        await server.ImportAsync(file);
        while (await db.Elements.AnyAsync(element => element.StaleSinceUtc != null))
            await Task.Delay(25);
        return watch.Elapsed.TotalSeconds;
    }
}
