using System.Diagnostics;
using System.Globalization;
using System.Text;
using AssetMonitor.Server.Platform.Storage;

namespace AssetMonitor.Benchmarks;

/// <summary>Keeps one site busy with a bulk upload and then with a family of grids, and times surveys at another.</summary>
internal sealed class TurnsRun(RunningServer server, AppDb db)
{
    private const int QuietElements = 48;
    private const int BulkElements = 5000;
    private const int GridSide = 100;

    private int surveyCount;

    public static async Task RunAsync(int deckCount)
    {
        using var server = new RunningServer(runsJobs: true, isInOneGigabyte: true);
        await using var db = Database.Of(server.Folder).Connect();
        var run = new TurnsRun(server, db);
        await server.ImportAsync(InventedPlant.Register(Enumerable.Range(0, QuietElements), "Quiet"));
        await run.TimeSurveysAsync("A bulk upload", run.UploadBulkAsync());
        await run.TimeSurveysAsync(
            $"A family of {deckCount} decks with three grids each",
            run.UploadDecksAsync(deckCount)
        );

        var watch = Stopwatch.StartNew();
        var deckId = await db.Elements.MaxAsync(element => element.Id);
        await server.Http.GetByteArrayAsync($"/api/v1/elements/{deckId}/family");
        Console.WriteLine(
            $"That family by its route: {watch.Elapsed.TotalSeconds:0} s, peak memory {server.PeakMemoryMb:0} MB"
        );
    }

    private async Task UploadBulkAsync()
    {
        var elements = Enumerable.Range(50, BulkElements);
        await server.ImportAsync(InventedPlant.Register(elements, "Busy"));
        await server.ImportAsync(InventedPlant.Readings(elements));
    }

    private async Task UploadDecksAsync(int deckCount)
    {
        var decks = Enumerable.Range(0, deckCount);
        var register = string.Concat(
            decks.Select(deck => $"Busy,Viaduct,Deck {deck},1995-06-01,slab,XC4 XD3,C30/37,45\n")
        );
        await server.ImportAsync(
            Encoding.UTF8.GetBytes(
                "site,structure,element,commissioned,kind,exposure,concrete_class,cover_mm\n" + register
            )
        );
        foreach (var some in decks.Chunk(3))
            await server.ImportAsync(
                Encoding.UTF8.GetBytes(
                    "structure,element,date,quantity,value,unit,x_m,y_m\n" + string.Concat(some.SelectMany(GridsOf))
                )
            );
    }

    // Invented potentials, with an active corner that grows from one survey to the next.
    private static IEnumerable<string> GridsOf(int deck)
    {
        var random = new Random(deck);
        return from survey in Enumerable.Range(0, 3)
            from x in Enumerable.Range(0, GridSide)
            from y in Enumerable.Range(0, GridSide)
            let potentialMv = (x + y < 15 + 10 * survey + deck % 10 ? -400 : -120) - random.Next(60)
            select string.Create(
                CultureInfo.InvariantCulture,
                $"Viaduct,Deck {deck},{2016 + 4 * survey}-06-01,potential,{potentialMv},mV CSE,{x / 4.0},{y / 4.0}\n"
            );
    }

    private async Task TimeSurveysAsync(string title, Task uploading)
    {
        var (watch, seconds) = (Stopwatch.StartNew(), new List<double>());
        while (!uploading.IsCompleted || await db.Elements.AnyAsync(element => element.StaleSinceUtc != null))
        {
            seconds.Add(
                await ScaleRun.TimeSurveyAsync(server, db, seconds.Count % QuietElements, dayNumber: ++surveyCount)
            );
            await Task.Delay(TimeSpan.FromSeconds(2));
        }

        await uploading;
        Console.WriteLine(
            $"{title}: {watch.Elapsed.TotalSeconds:0} s, peak memory {server.PeakMemoryMb:0} MB, failed forecasts {await db.Elements.CountAsync(element => element.Status == Status.Failed)}. "
                + $"Another site's survey meanwhile: median {seconds.Order().ElementAt(seconds.Count / 2):0.0} s, worst of {seconds.Count} {seconds.Max():0.0} s"
        );
    }
}
