using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Numerics;
using MathNet.Numerics.Statistics;

namespace AssetMonitor.Engineering.Reliability;

/// <summary>Finds the probability that a margin is negative. The same problem and seed give the same result.</summary>
[SuppressMessage(
    "Design",
    "CA1001",
    Justification = "An instance lives only within Solve, which disposes of its block."
)]
public sealed class ReliabilityEngine
{
    private const long DefaultTrials = 1_000_000;
    private const long DefaultBudget = 4_000_000;
    private const int PilotTrials = 4 * Block.Size;
    private const int LeastRepeats = 12;
    private const int LeastRepeatsOnBudget = 4;

    // An outcome this common is sampled best by plain trials.
    private const double CommonProbability = 0.02;

    // A figure whose coefficient of variation is over this gets a warning.
    private const double RoughCov = 0.1;

    // How far past the nearest design point, in β, another still counts, and a search that failed still casts doubt.
    private const double RelevantBetaGap = 2;
    private const double DoubtfulBetaGap = 1;

    // A 95% bound after no event in n trials is 3/n.
    private const double BoundingEvents = 3;

    private readonly ReliabilityOptions options;
    private readonly CancellationToken cancel;
    private readonly List<Message> warnings = [];
    private Problem problem;
    private Block block;
    private long otherEvaluations;

    // When failure is likely, survival is the rare event, and it is that which is sought.
    private bool seeksSurvival;

    private ReliabilityEngine(Problem problem, ReliabilityOptions options, CancellationToken cancel)
    {
        this.problem = problem;
        this.options = options;
        this.cancel = cancel;
        block = new(problem);
    }

    private long Budget => options.Trials ?? DefaultBudget;

    /// <exception cref="InputException">For impossible options, or a margin that is not a number.</exception>
    public static ReliabilityResult Solve(
        Problem problem,
        ReliabilityOptions? options = null,
        CancellationToken cancel = default
    )
    {
        InputGuard.Check(options ??= new());
        InputGuard.Require(
            problem.Variables.DistinctBy(variable => variable.Name).Count() == problem.Variables.Count,
            "variables",
            $"Each variable needs a name of its own."
        );
        var engine = new ReliabilityEngine(problem, options, cancel);
        try
        {
            return engine.Run();
        }
        finally
        {
            engine.block.Dispose();
        }
    }

    private ReliabilityResult Run()
    {
        if (block.Dimensions == 0)
            warnings.Add(Message.Of($"No input is random, so this only says whether the margin is negative."));
        return options.Method switch
        {
            ReliabilityMethod.Auto => Automatic(),
            ReliabilityMethod.Linearised => Linearised() ?? PilotThen(() => FromDesignPoints(SampledOrSubset)),
            ReliabilityMethod.MonteCarlo => MonteCarlo(),
            ReliabilityMethod.Form => PilotThen(() => FromDesignPoints(Form)),
            ReliabilityMethod.Importance => PilotThen(() => FromDesignPoints(ImportanceSampled)),
            ReliabilityMethod.Subset => PilotThen(Subset),
            _ => throw new UnreachableException(),
        };
    }

    private ReliabilityResult Automatic() =>
        Pilot() > CommonProbability ? Sampled(null, null) : FromDesignPoints(SampledOrSubset);

    private ReliabilityResult PilotThen(Func<ReliabilityResult> method)
    {
        Pilot();
        return method();
    }

    // Where the search cannot be trusted, subset simulation takes the method's place.
    private ReliabilityResult FromDesignPoints(Func<DesignPoint[], ReliabilityResult> method)
    {
        var all = new DesignPoints(block).FindAll(KeyOf(1));
        var points = all.Where(point => point.Converged).ToArray();
        bool CastsDoubt(DesignPoint point) => !point.Converged && point.Beta < points[0].Beta + DoubtfulBetaGap;
        if (points.Length > 0 && !all.Any(CastsDoubt))
            return method([.. points.Where(point => point.Beta < points[0].Beta + RelevantBetaGap)]);

        warnings.Add(
            Message.Of($"The search for the most likely failure did not converge, so the figure comes from simulation.")
        );
        return Subset();
    }

    private ReliabilityResult ImportanceSampled(DesignPoint[] points) =>
        Sampled(Mixture.About(points, block.Dimensions), options.Trials is { } trials ? InWholeBlocks(trials) : null);

    private ReliabilityResult SampledOrSubset(DesignPoint[] points)
    {
        var sampled = Sampled(Mixture.About(points, block.Dimensions), null);
        var isPreciseEnough = seeksSurvival || sampled.Cov <= 2 * options.TargetCov || options.Trials is not null;
        if (sampled.Bound is null && isPreciseEnough)
            return sampled;

        warnings.Add(
            Message.Of(
                $"Sampling about the most likely failures did not settle, so the figure comes from subset simulation."
            )
        );
        return Subset();
    }

    // Turns the search to the rarer outcome of a few plain trials, and gives its share of them.
    private double Pilot()
    {
        using var pilot = new Simulation(problem, block, KeyOf(0), null, 1, cancel);
        pilot.Run(PilotTrials);
        if (pilot.Total.Mean <= 0.5)
            return pilot.Total.Mean;

        SeekSurvival();
        return 1 - pilot.Total.Mean;
    }

    private ReliabilityResult MonteCarlo()
    {
        if (problem.Margin([.. problem.Variables.Select(variable => new Lanes(variable.At(0)))])[0] < 0)
            SeekSurvival();
        return Sampled(null, options.Trials ?? DefaultTrials);
    }

    private void SeekSurvival()
    {
        var margin = problem.Margin;
        otherEvaluations += block.Evaluations;
        seeksSurvival = true;
        problem = problem with { Margin = values => -margin(values) - new Lanes(1e-300) };
        using var earlier = block;
        block = new(problem);
    }

    private ReliabilityResult? Linearised()
    {
        var (beta, variances) = Linearisation.Of(problem);
        otherEvaluations += 2 * variances.Length + 1;
        if (beta is not { } known)
        {
            warnings.Add(Message.Of($"The margin does not change about the means, so it cannot be linearised there."));
            return null;
        }

        warnings.Add(
            Message.Of(
                $"Linearising ignores curvature and the shapes of the distributions. Check the figure by simulation."
            )
        );
        return Result(ReliabilityMethod.Linearised, StandardNormal.Cdf(-known), null, variances) with { Beta = known };
    }

    private ReliabilityResult Form(DesignPoint[] points)
    {
        var probabilities = points.Select(point => StandardNormal.Cdf(-point.Beta)).ToArray();
        if (points.Length > 1)
            warnings.Add(
                Message.Of(
                    $"There are {points.Length} design points, whose probabilities are combined as if independent."
                )
            );
        double InfluenceOf(int axis) =>
            points.Zip(probabilities, (point, share) => share * point.SquaredCosine(axis)).Sum();
        var pf = probabilities.Aggregate((any, next) => any + (1 - any) * next);
        return Result(ReliabilityMethod.Form, pf, null, [.. Enumerable.Range(0, block.Dimensions).Select(InfluenceOf)]);
    }

    private ReliabilityResult Sampled(Mixture? mixture, long? trials)
    {
        var before = block.Evaluations;
        using var simulation = new Simulation(problem, block, KeyOf(2), mixture, options.Threads, cancel);
        if (trials is null)
            simulation.RunTo(options.TargetCov, mixture is null ? Budget : InWholeBlocks(Budget));
        else
            simulation.Run(trials.Value);

        var total = simulation.Total;
        otherEvaluations += total.Trials - (block.Evaluations - before);
        var method = mixture is null ? ReliabilityMethod.MonteCarlo : ReliabilityMethod.Importance;
        var allFailedPlainly = mixture is null && total.Failures == total.Trials;
        if (total.Failures > 0 && !allFailedPlainly)
            return Result(method, total.Mean, total.Cov, total.Influences());

        seeksSurvival ^= total.Failures > 0;
        return Bounded(method, BoundingEvents / (mixture is null ? total.Trials : PilotTrials));
    }

    private ReliabilityResult Subset()
    {
        var subset = new SubsetSimulation(block, cancel);
        var estimates = new RunningStatistics();
        var lastLevel = 0.0;
        var stop = block.Evaluations + Budget;
        var leastRepeats = options.Trials is null ? LeastRepeats : LeastRepeatsOnBudget;
        double Cov() => estimates.StandardDeviation / estimates.Mean / Math.Sqrt(estimates.Count);
        bool IsImprecise() => estimates.Count < LeastRepeats || Cov() > options.TargetCov;
        bool IsWorthRepeating() => estimates.Mean > 0 && IsImprecise() && block.Evaluations < stop;
        while (estimates.Count < leastRepeats || IsWorthRepeating())
        {
            var run = subset.RunOnce(KeyOf(3 + (ulong)estimates.Count));
            estimates.Push(run.Pf);
            lastLevel = Math.Max(lastLevel, run.LastLevel);
        }

        // Chains are correlated, so the bound counts each level as a few hundred trials only.
        return estimates.Mean > 0
            ? Result(ReliabilityMethod.Subset, estimates.Mean, Cov(), subset.Failures.Influences())
            : Bounded(ReliabilityMethod.Subset, lastLevel * BoundingEvents / (estimates.Count * Block.Size));
    }

    private ReliabilityResult Bounded(ReliabilityMethod method, double probability)
    {
        InputGuard.Require(
            probability < 0.5,
            "trials",
            $"All the trials had the same outcome, and there are too few of them to give a bound. Give more trials."
        );
        warnings.Add(
            seeksSurvival
                ? Message.Of($"Every trial failed. The probability is a lower bound, and β an upper one.")
                : Message.Of($"No trial failed. The probability is an upper bound, and β a lower one.")
        );
        return Result(method, probability, null, []) with { Bound = seeksSurvival ? Bound.Lower : Bound.Upper };
    }

    private ReliabilityResult Result(ReliabilityMethod method, double sought, double? cov, double[] influences)
    {
        sought = Math.Clamp(sought, 1e-300, 1 - 1e-16);
        var pf = seeksSurvival ? 1 - sought : sought;
        List<Message> all = [.. warnings];
        if (cov > RoughCov)
            all.Add(Message.Of($"The figure is rough: its coefficient of variation is {cov:0%}. Give more trials."));
        return new()
        {
            Pf = pf,
            Beta = StandardNormal.Quantile(sought) * (seeksSurvival ? 1 : -1),
            Cov = cov * sought / pf,
            Method = method,
            Evaluations = block.Evaluations + otherEvaluations,
            Seed = options.Seed,
            Importance = ImportanceOf(influences),
            Warnings = all,
        };
    }

    private Importance[] ImportanceOf(double[] influences)
    {
        var sum = influences.Sum();
        var shares = block.Random.Zip(influences, (variable, part) => new Importance(variable.Name, part / sum));
        return sum > 0 ? [.. shares.OrderByDescending(each => each.Share)] : [];
    }

    private static long InWholeBlocks(long trials) => (trials + Block.Size - 1) / Block.Size * Block.Size;

    private ulong KeyOf(ulong stage) => NormalStream.Mix(NormalStream.Mix((ulong)options.Seed, 0), stage);
}
