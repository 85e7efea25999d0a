using System.Collections.Concurrent;
using System.Diagnostics;
using AssetMonitor.Server.Platform.Live;

namespace AssetMonitor.Server.Features.Overview;

/// <summary>
/// Keeps each structure's figures on this node. A request counts a few outdated structures itself. Many are counted in
/// the background, the gravest first, and open pages are told as that goes on.
/// </summary>
internal sealed partial class KeptFigures(IServiceScopeFactory scopes, LiveUpdates live, ILogger<KeptFigures> log)
    : BackgroundService
{
    public const int MostElementsInRequest = 1000;
    private const int ElementsPerStep = 2000;
    private static readonly TimeSpan TellEvery = TimeSpan.FromSeconds(2);

    private readonly ConcurrentDictionary<int, StructureFigures> kept = new();
    private readonly ConcurrentDictionary<int, ListedStructure> waiting = new();
    private readonly SemaphoreSlim hasWaiting = new(0);
    private readonly SemaphoreSlim countingInRequest = new(1, 1);
    private long generation;

    /// <summary>Rises when figures arrive from the background, which outdates whatever was made of the earlier ones.</summary>
    public long Generation => Interlocked.Read(ref generation);

    /// <summary>The latest figures that there are. They may be outdated, or lack some structures.</summary>
    /// <param name="structures">Read before the call, so that a commit in between causes one count too many.</param>
    public async Task<Dictionary<int, StructureFigures>> OfAsync(ListedStructure[] structures, FiguresCounter counter)
    {
        var outdatedCount = structures.Where(IsOutdated).Sum(WeightOf);
        if (outdatedCount is > 0 and <= MostElementsInRequest)
            await CountInRequestAsync(structures, counter);

        // Taken before the rest are queued, so that whatever is outdated here is followed by a new generation.
        var figures = structures
            .Where(structure => kept.ContainsKey(structure.Id))
            .ToDictionary(structure => structure.Id, structure => kept[structure.Id]);
        var left = Array.FindAll(structures, structure => !IsWhole(figures.GetValueOrDefault(structure.Id), structure));
        foreach (var structure in left)
            waiting[structure.Id] = structure;
        if (left.Length > 0)
            hasWaiting.Release();
        return figures;
    }

    public static bool IsWhole(StructureFigures? figures, ListedStructure structure) =>
        figures is { AwaitsPrices: false } && figures.Version == structure.Version;

    public override void Dispose()
    {
        hasWaiting.Dispose();
        countingInRequest.Dispose();
        base.Dispose();
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (true)
        {
            await hasWaiting.WaitAsync(stoppingToken);
            try
            {
                await CountWaitingAsync(stoppingToken);
            }
            catch (Exception failure) when (!stoppingToken.IsCancellationRequested)
            {
                LogFailure(failure);
                await Task.Delay(TellEvery, stoppingToken);
                Interlocked.Increment(ref generation);
            }
        }
    }

    private static int WeightOf(ListedStructure structure) => Math.Max(1, structure.ElementCount);

    private static IEnumerable<List<ListedStructure>> StepsOf(IEnumerable<ListedStructure> structures)
    {
        var (step, size) = (new List<ListedStructure>(), 0);
        foreach (var structure in structures)
        {
            step.Add(structure);
            size += WeightOf(structure);
            if (size < ElementsPerStep)
                continue;
            yield return step;
            (step, size) = ([], 0);
        }

        if (step.Count > 0)
            yield return step;
    }

    private bool IsOutdated(ListedStructure structure) =>
        kept.GetValueOrDefault(structure.Id)?.Version != structure.Version;

    private async Task CountInRequestAsync(ListedStructure[] structures, FiguresCounter counter)
    {
        await countingInRequest.WaitAsync();
        try
        {
            // Another request may have counted them meanwhile.
            if (Array.FindAll(structures, IsOutdated) is { Length: > 0 } outdated)
                Keep(await counter.CountAsync(outdated, mayOpenForecasts: false, CancellationToken.None));
        }
        finally
        {
            countingInRequest.Release();
        }
    }

    private async Task CountWaitingAsync(CancellationToken cancel)
    {
        var (all, sinceTold) = (Stopwatch.StartNew(), default(Stopwatch));
        var siteIds = new HashSet<int>();
        var gravestFirst = waiting.Values.OrderBy(each => each.Tallies.FirstOrDefault()?.Place ?? long.MaxValue);
        foreach (var step in StepsOf(gravestFirst))
        {
            // With the versions that were asked for last.
            ListedStructure[] latest = [.. step.Select(each => waiting.TryRemove(each.Id, out var last) ? last : each)];
            var outdated = Array.FindAll(latest, each => !IsWhole(kept.GetValueOrDefault(each.Id), each));
            if (outdated.Length > 0)
            {
                await using var scope = scopes.CreateAsyncScope();
                var counter = scope.ServiceProvider.GetRequiredService<FiguresCounter>();
                Keep(await counter.CountAsync(outdated, mayOpenForecasts: true, cancel));
            }

            siteIds.UnionWith(latest.Select(each => each.Site.Id));
            if (sinceTold?.Elapsed < TellEvery)
                continue;
            Tell(siteIds);
            sinceTold = Stopwatch.StartNew();
        }

        Tell(siteIds);

        // A large structure that keeps changing must not take a whole core from its forecasts.
        await Task.Delay(all.Elapsed < TellEvery ? all.Elapsed : TellEvery, cancel);
    }

    private void Keep(Dictionary<int, StructureFigures> counted)
    {
        foreach (var (id, figures) in counted)
            kept[id] = figures with { Due = figures.Due ?? kept.GetValueOrDefault(id)?.Due };
    }

    private void Tell(HashSet<int> siteIds)
    {
        if (siteIds.Count == 0)
            return;
        Interlocked.Increment(ref generation);
        live.Changed(siteIds);
        siteIds.Clear();
    }

    [LoggerMessage(LogLevel.Error, "Counting the Overview's figures failed. The next request starts it again.")]
    private partial void LogFailure(Exception failure);
}
