using System.Net.Sockets;
using AssetMonitor.Server.Common;
using AssetMonitor.Server.Features.Accounts;
using AssetMonitor.Server.Host.Commands;
using AssetMonitor.Server.Platform.Storage;
using Microsoft.AspNetCore.Http;

namespace AssetMonitor.Server.Tests.Recovery;

/// <summary>What was under way at the kills, of which one may count in several, and what came of it.</summary>
internal sealed class KillTally
{
    public int Kills { get; set; }

    public int InWrites { get; set; }

    public int InDefectsOrWorks { get; set; }

    public int InForecasts { get; set; }

    public int InDeliveries { get; set; }

    public int InBackups { get; set; }

    public int Readings { get; set; }

    public int Samples { get; set; }

    public int Defects { get; set; }

    public int ClosedWorks { get; set; }

    /// <summary>Works and closings that were stored but not answered, and so were refused when they came again.</summary>
    public int RefusedRepeats { get; set; }

    public int Alerts { get; set; }

    public int RepeatedMessages { get; set; }

    public int RestoredBackups { get; set; }

    public List<string> Faults { get; } = [];
}

/// <summary>Kills one new installation again and again under a steady load, and then checks all that it has kept.</summary>
/// <param name="program">The path of assetmonitor.dll.</param>
internal sealed class KillRun(string program, int seed, KillTally tally) : IAsyncDisposable
{
    private const int AnswerMs = 120;
    private const int PauseMs = 10;
    private const int LongestDelayMs = 700;

    private readonly Random random = new(seed);
    private readonly DirectoryInfo root = Directory.CreateTempSubdirectory("assetmonitor-kills-");
    private readonly SteadyInspector inspector = new();
    private readonly SteadyLogger logger = new();
    private readonly SteadyEngineer engineer = new();
    private readonly WebServer receiver = new();
    private readonly KillChecks checks = new(tally);
    private string token = "";
    private int answersDue;

    private DataFolder Folder => DataFolder.Open(Path.Combine(root.FullName, "data"));

    public async Task RunAsync(int killCount, CancellationToken cancel)
    {
        receiver.Answer = _ => AnswerSlowly();
        await SetUpAsync(cancel);
        for (var kill = 0; kill < killCount; kill++)
        {
            await LiveAndDieAsync(cancel);
            await checks.CheckNewBackupsAsync(Folder, Path.Combine(root.FullName, "restored"), cancel);
        }

        await FinishAsync(cancel);
        await checks.CheckRecordsAsync(Folder, inspector, [.. receiver.Received], cancel);
        await checks.CheckSamplesAsync(Folder, logger, cancel);
        await checks.CheckWorksAsync(Folder, engineer, cancel);
    }

    public async ValueTask DisposeAsync()
    {
        await receiver.DisposeAsync();
        Database.Of(Folder).Release();
        root.Delete(recursive: true);
    }

    private static async Task UntilAsync(Func<bool> holds, CancellationToken cancel)
    {
        while (!holds())
            await Task.Delay(5, cancel);
    }

    private IResult AnswerSlowly()
    {
        Interlocked.Increment(ref answersDue);
        Thread.Sleep(AnswerMs);
        Interlocked.Decrement(ref answersDue);
        return Results.Ok();
    }

    private async Task SetUpAsync(CancellationToken cancel)
    {
        await using var db = await Installation.OpenAsync(Folder, cancel);
        token = (await new ApiTokens(db, TimeProvider.System).CreateAsync(new("kills", Role.Admin), cancel)).Token;
        db.Subscriptions.Add(
            new()
            {
                Channel = Channel.Webhook,
                Url = receiver.Address,
                Secret = "whsec_" + Convert.ToBase64String(new byte[32]),
            }
        );
        await db.SaveChangesAsync(cancel);
    }

    // A new process spends its first seconds compiling, so a kill by the clock alone would seldom meet a delivery. Each
    // life waits for one kind of work, and then for a random time.
    private async Task LiveAndDieAsync(CancellationToken cancel)
    {
        using var server = new KilledServer(program, Folder.Path);
        using var http = await server.ConnectAsync(token, cancel);
        var (readingCount, messageCount, oldWork) = (
            inspector.Acknowledged.Count,
            receiver.Received.Count,
            BackupsUnderWay()
        );
        bool IsBackingUp() => BackupsUnderWay().Except(oldWork).Any();
        var working = WorkAsync(http, cancel);
        var logging = RepeatAsync(() => logger.SendNextAsync(http, cancel), cancel);
        var mending = RepeatAsync(() => engineer.SendNextAsync(http, cancel), cancel);
        Func<bool>[] awaited =
        [
            () => true,
            () => inspector.Acknowledged.Count > readingCount,
            () => receiver.Received.Count > messageCount,
            IsBackingUp,
        ];
        var (holds, share) = (awaited[(seed + tally.Kills) % awaited.Length], random.NextDouble());
        await UntilAsync(() => holds() || working.IsCompleted, cancel);
        await Task.Delay((int)(LongestDelayMs * share * share), cancel);

        var (isWriting, isMending, isDelivering) = (
            inspector.IsAwaitingAnswer,
            engineer.IsAwaitingAnswer,
            answersDue > 0
        );
        if (working.IsCompleted || logging.IsCompleted || mending.IsCompleted)
            tally.Faults.Add("The server failed before it was killed.");
        server.Kill();
        await Task.WhenAll(working, logging, mending);

        await using var db = Connect();
        tally.Kills++;
        tally.InWrites += isWriting ? 1 : 0;
        tally.InDefectsOrWorks += isMending ? 1 : 0;
        tally.InDeliveries += isDelivering ? 1 : 0;
        tally.InBackups += IsBackingUp() ? 1 : 0;
        tally.InForecasts += await db.Elements.AnyAsync(each => each.StaleSinceUtc != null && each.IsClaimed, cancel)
            ? 1
            : 0;
    }

    // Not pooled: an open connection would recover the log in the next server's place.
    private AppDb Connect()
    {
        var db = Database.Of(Folder).Connect();
        db.Database.SetConnectionString($"Data Source={Folder.DatabaseFile};Mode=ReadOnly;Pooling=False");
        return db;
    }

    private string[] BackupsUnderWay() =>
        Directory.Exists(Folder.BackupFolder) ? Directory.GetDirectories(Folder.BackupFolder) : [];

    private async Task WorkAsync(HttpClient http, CancellationToken cancel)
    {
        try
        {
            while (true)
            {
                (await http.PostAsync("backups", null, cancel)).Dispose();
                await inspector.SendNextAsync(http, cancel);
                await Task.Delay(AnswerMs, cancel);
            }
        }
        catch (Exception killed) when (killed is HttpRequestException or SocketException)
        {
            // The end of this life.
        }
    }

    private static async Task RepeatAsync(Func<Task> sendNext, CancellationToken cancel)
    {
        try
        {
            while (true)
            {
                await sendNext();
                await Task.Delay(PauseMs, cancel);
            }
        }
        catch (Exception killed) when (killed is HttpRequestException or SocketException)
        {
            // The end of this life.
        }
    }

    private async Task FinishAsync(CancellationToken cancel)
    {
        // Stands in for the three minutes after which a dead sender's message is taken up again.
        await using var db = Database.Of(Folder).Connect();
        await db
            .Deliveries.Where(each => each.State == DeliveryState.Pending)
            .ExecuteUpdateAsync(set => set.SetProperty(each => each.NextAttemptUtc, DateTime.UtcNow), cancel);

        using var server = new KilledServer(program, Folder.Path);
        using var http = await server.ConnectAsync(token, cancel);
        do await inspector.SendNextAsync(http, cancel);
        while (!inspector.IsBetweenTowers);
        do await logger.SendNextAsync(http, cancel);
        while (logger.Acknowledged.Count == 0);
        do await engineer.SendNextAsync(http, cancel);
        while (!engineer.IsBetweenDefects);

        while (
            await db.Elements.AnyAsync(each => each.StaleSinceUtc != null, cancel)
            || await db.Deliveries.AnyAsync(
                each => each.State == DeliveryState.Pending || each.State == DeliveryState.Gathering,
                cancel
            )
        )
            await Task.Delay(200, cancel);
    }
}
