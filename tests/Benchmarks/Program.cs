using AssetMonitor.Benchmarks;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

switch (args)
{
    case ["backtest", var file]:
        CarbonationBacktest.Run(file);
        break;
    case ["beams", var file]:
        FieldData.Beams(file);
        break;
    case ["sonreb", var file]:
        FieldData.Cores(file);
        break;
    case ["florida", var cores, var slices]:
        FloridaCores.Run(cores, slices);
        break;
    case ["nebraska", var works]:
        NebraskaDecks.Run(works);
        break;
    case ["grid"]:
        await GridRun.RunAsync();
        break;
    case ["drawing", var browserPath]:
        await DrawingRun.RunAsync(browserPath);
        break;
    case ["invariants"]:
        Environment.ExitCode = InvariantRun.Run(times: 100, (ulong)Random.Shared.Next()) ? 0 : 1;
        break;
    case ["invariants", var times, var seed, .. var words]:
        Environment.ExitCode = InvariantRun.Run(Count(times), (ulong)Count(seed), string.Join(' ', words)) ? 0 : 1;
        break;
    case ["forms", .. var pattern]:
        Environment.ExitCode = await FormsRun.RunAsync(pattern.SingleOrDefault("."));
        break;
    case ["compare"]:
        RivalComparison.Run();
        break;
    case ["simulation"]:
        FamilyRun.Score();
        break;
    case ["families"]:
        await FamilyRun.TimeAsync();
        break;
    case ["defects", .. var flags]:
        await DefectsRun.RunAsync(runsJobs: flags is ["with-forecasts"]);
        break;
    case ["gauges", var gaugeCount]:
        await GaugesRun.RunAsync(Count(gaugeCount));
        break;
    case ["against", var comparedCount, var otherProgram]:
        await SideBySideRun.RunAsync(Count(comparedCount), otherProgram);
        break;
    case ["turns", var deckCount]:
        await TurnsRun.RunAsync(Count(deckCount));
        break;
    case ["memory", .. var choice]:
        var scale = double.Parse(choice.FirstOrDefault("1"), System.Globalization.CultureInfo.InvariantCulture);
        Environment.ExitCode = await MemoryRun.RunAsync(scale, [.. choice.Skip(1)]) ? 0 : 1;
        break;
    case ["import"]:
        await ImportRun.RunAsync();
        break;
    case ["plan", var plannedCount]:
        await PlanRun.RunAsync(Count(plannedCount));
        break;
    case ["company", var keptFolder]:
        await CompanyRun.RunAsync(keptFolder);
        break;
    case ["scale", var elementCount]:
        await ScaleRun.RunAsync(Count(elementCount));
        break;
    case ["kills", var killCount, var firstSeed, .. var program]:
        var isSound = await KillBenchmark.RunAsync(
            Count(killCount),
            Count(firstSeed),
            program.SingleOrDefault(Path.Combine(AppContext.BaseDirectory, "assetmonitor.dll"))
        );
        Environment.ExitCode = isSound ? 0 : 1;
        break;
    case ["cluster", var elementCount, var workerCount, var postgres]:
        await ClusterRun.RunAsync(Count(elementCount), Count(workerCount), postgres);
        break;
    default:
        // The runtime goes on optimising a forecast's code for some ten seconds.
        var quick = Job
            .Default.WithToolchain(InProcessEmitToolchain.Instance)
            .WithWarmupCount(20)
            .WithIterationCount(8);
        BenchmarkSwitcher
            .FromAssembly(typeof(ForecastBenchmarks).Assembly)
            .Run(args is [] ? ["--filter", "*"] : args, DefaultConfig.Instance.AddJob(quick));
        break;
}

static int Count(string text) => int.Parse(text, System.Globalization.CultureInfo.InvariantCulture);
