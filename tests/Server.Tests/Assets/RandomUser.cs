using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Features.Planning;
using AssetMonitor.Server.Platform.Storage;

namespace AssetMonitor.Server.Tests.Assets;

/// <summary>Changes an invented plant of two sites in all the ways that the Overview counts.</summary>
internal sealed class RandomUser(TestHost host, Random random)
{
    private const int StructureCount = 4;
    private const int ElementCount = 16;
    private const int RoundCount = 3;

    private readonly List<int> importIds = [];
    private readonly Stack<string> archivedPaths = [];
    private string manager = "";
    private int surveyCount;

    public static async Task<RandomUser> StartAsync(TestHost host, Random random)
    {
        var user = new RandomUser(host, random) { manager = await host.AddUserAsync(Role.Manager) };
        var rows = Enumerable.Range(0, ElementCount).Select(index => $"{NameOf(index)},1980-01-01,XC4,B25,20,10\n");
        _ = (
            await host.Admin.UploadAsync($"site,{Invented.RegisterHeader.TrimEnd()},area_m2\n{string.Concat(rows)}")
        ).Json;
        var damage = Enumerable
            .Range(0, ElementCount / 2)
            .Select(index => $"{NameOf(index)},2024-01-01,damage,30,P1\n");
        _ = (await host.Admin.UploadAsync($"site,{Invented.ReadingsHeader}{string.Concat(damage)}")).Json;
        await host.Admin.PriceAsync(new { repairEach = 1000, inspectEach = 10 });
        await user.ForecastAsync();
        return user;
    }

    /// <summary>Each kind comes once in a round, in a random order.</summary>
    public IEnumerable<(string Name, Func<Task> Act)> Actions()
    {
        (string, Func<Task>)[] kinds =
        [
            ("a survey", SurveyAsync),
            ("a new element", () =>
                ImportAsync(
                    $"site,{Invented.RegisterHeader}{NameOf(random.Next(ElementCount, 99))},1990-01-01,XC4,B25,25"
                )
            ),
            ("an undo", () => TryAsync(HttpMethod.Post, $"imports/{(importIds.Count == 0 ? 0 : importIds[^1])}/undo")),
            ("archiving", ArchiveAsync),
            ("restoring", () =>
                TryAsync(HttpMethod.Post, $"{(archivedPaths.TryPop(out var path) ? path : "sites/1")}/restore")
            ),
            ("a move to another family", MoveAsync),
            ("forecasts", ForecastAsync),
            ("a night", NightAsync),
            ("acknowledging", () => AnswerAsync("acknowledge", new { })),
            ("assigning", () => AnswerAsync("assign", new { email = manager })),
            ("a plan", PlanAsync),
            ("an upgrade", UpgradeAsync),
        ];
        return Enumerable
            .Range(0, RoundCount)
            .SelectMany(_ =>
            {
                random.Shuffle(kinds);
                return kinds;
            });
    }

    private static string NameOf(int index) => $"Site {index % 2},Hall {index % StructureCount},E{index}";

    // What is refused, because of what was archived or undone before, must leave the counts right too.
    private async Task<Answer> TryAsync(HttpMethod method, string path, object? body = null)
    {
        var answer = await host.Admin.SendAsync(method, path, System.Net.Http.Json.JsonContent.Create(body ?? new { }));
        Assert.True((int)answer.Status < 500, answer.Body);
        return answer;
    }

    private async Task ImportAsync(string file)
    {
        if (await host.Admin.UploadAsync(file) is { Status: < HttpStatusCode.BadRequest } answer)
            importIds.Add((int)answer.Json.Num("id"));
    }

    private Task SurveyAsync() =>
        ImportAsync(
            $"site,{Invented.ReadingsHeader}{NameOf(random.Next(ElementCount))},2025-01-{++surveyCount:00},carbonation,{random.Next(2, 25)},P1"
        );

    private Task<Answer> ArchiveAsync()
    {
        string[] paths =
        [
            $"elements/{1 + random.Next(ElementCount)}",
            $"structures/{1 + random.Next(StructureCount)}",
            "sites/2",
        ];
        archivedPaths.Push(paths[random.Next(paths.Length)]);
        return TryAsync(HttpMethod.Delete, archivedPaths.Peek());
    }

    private Task MoveAsync() =>
        ImportAsync(
            $"site,structure,element,commissioned,family\n{NameOf(random.Next(ElementCount))},1980-01-01,F{random.Next(3)}"
        );

    private Task ForecastAsync() => host.UsingAsync<ForecastJob>(job => job.RunAsync(Cancel));

    private Task NightAsync()
    {
        host.Clock.Now += TimeSpan.FromDays(random.Next(1, 100));
        return host.NightAsync();
    }

    private async Task AnswerAsync(string action, object body)
    {
        var ids = await host.DbAsync(db =>
            db.Alerts.Where(alert => alert.ResolvedUtc == null).Select(alert => alert.Id).Order().ToListAsync(Cancel)
        );
        _ = (await host.Admin.PostAsync($"alerts/{ids[random.Next(ids.Count)]}/{action}", body)).Json;
    }

    private async Task PlanAsync()
    {
        var plan = (await host.Admin.PostAsync("sites/1/plans")).Json;
        await host.UsingAsync<PlanJob>(job => job.RunAsync(Cancel));
        await host.Admin.ApproveAsync(await host.Admin.GetAsync($"plans/{plan["id"]}"));
    }

    // As a migration would: it changes records while the triggers are off.
    private Task UpgradeAsync() =>
        host.UsingAsync<AppDb>(async db =>
        {
            await DerivedTables.DropAsync(db, Cancel);
            await using (var write = await WriteTransaction.BeginAsync(db, Cancel))
            {
                var id = 1 + random.Next(ElementCount);
                await db
                    .Elements.Where(each => each.Id == id)
                    .ExecuteUpdateAsync(set => set.SetProperty(each => each.Rank, 900), Cancel);
                await write.CommitAsync(Cancel);
            }

            await DerivedTables.EnsureAsync(db, Cancel);
        });
}
