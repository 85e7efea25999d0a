using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Numerics;
using AssetMonitor.Engineering.Reliability;

namespace AssetMonitor.Engineering.Members;

/// <summary>A member's problem, with the load whose excess over the capacity is failure.</summary>
internal sealed record LoadedProblem(Problem Problem, Margin Load);

/// <summary>Runs a member's reliability with its sweep, its inverse problem and its histograms.</summary>
/// <param name="problemOf">Checks an input and states its problem.</param>
internal sealed class Studies<TInput>(
    TInput input,
    Func<TInput, LoadedProblem> problemOf,
    int? threads,
    CancellationToken cancel
)
    where TInput : class, IStudy
{
    private const int HistogramBlocks = 8;

    // The search for a value widens in steps of its logarithm, each longer than the last.
    private const int MaxWidenings = 12;
    private const double FirstLogStep = 0.1;
    private const double StepGrowth = 1.5;

    // A value found is refused when its β misses the target by this much.
    private const double GreatestBetaMiss = 0.25;

    public static Variable[] VariablesOf(IEnumerable<(string Name, Uncertain Value)> numbers) =>
        [.. numbers.Select(number => new Variable(number.Name, number.Value))];

    public MemberReliabilityResult Run()
    {
        var loaded = problemOf(input);
        return new(Solve(loaded.Problem))
        {
            Histogram = HistogramOf(loaded),
            Sweep = [.. input.Sweep?.Values.Select(value => PointAt("sweep", input.Sweep.Input, value)) ?? []],
            SolvedValue = input.SolveFor is { } goal ? ValueMeeting(goal) : null,
        };
    }

    public ReliabilityResult Solve(Problem problem) =>
        ReliabilityEngine.Solve(
            problem,
            new()
            {
                Method = input.Method,
                Trials = input.Trials,
                Seed = input.Seed,
                TargetCov = input.TargetCov,
                Threads = threads ?? Environment.ProcessorCount,
            },
            cancel
        );

    private static IReadOnlyList<LoadCapacityBin> HistogramOf(LoadedProblem loaded)
    {
        using var block = new Block(loaded.Problem);
        Span<double> loads = stackalloc double[HistogramBlocks * Block.Size];
        Span<double> capacities = stackalloc double[loads.Length];
        block.Seed(0);
        for (var start = 0; start < loads.Length; start += Block.Size)
        {
            block.DrawAndEvaluate();
            for (var row = 0; row < Block.Rows; row++)
            {
                var load = loaded.Load(block.ValuesIn(row));
                load.CopyTo(loads[(start + row * Lanes.Count)..]);
                (load + block.MarginRows[row]).CopyTo(capacities[(start + row * Lanes.Count)..]);
            }
        }

        return LoadCapacityBin.Of(loads, capacities);
    }

    // Widens from the value given until the target is passed, then halves. Every run has the same seed, so noise does
    // not turn the search.
    private double ValueMeeting(SolveFor goal)
    {
        var (field, current, part) = Find("solveFor", goal.Input);
        var start = part switch
        {
            "sd" => current.SdValue,
            "cov" => current.SdValue / current.MeanValue,
            _ => current.MeanValue,
        };
        InputGuard.Require(
            start > 0 && double.IsFinite(start),
            "solveFor.input",
            $"Give \"{field.Label}\" a value above 0 to start from."
        );
        StudyPoint At(double value) => PointAt("solveFor", goal.Input, value);
        var startsSafe = At(start).Beta >= goal.TargetBeta;
        bool IsLikeStart(double value) => At(value).Beta >= goal.TargetBeta == startsSafe;

        List<double> directions = [1.0, -1.0];
        for (var step = 0; step < MaxWidenings; step++)
        {
            foreach (var direction in directions.ToArray())
            {
                double Value(int steps) =>
                    start * Math.Exp(direction * FirstLogStep * (Math.Pow(StepGrowth, steps) - 1) / (StepGrowth - 1));
                try
                {
                    if (IsLikeStart(Value(step + 1)))
                        continue;
                }
                catch (InputException)
                {
                    // Out of the input's range, or no longer a possible section: this way has ended.
                    directions.Remove(direction);
                    continue;
                }

                var value = Search.Edge(IsLikeStart, Value(step), Value(step + 1), halvings: 11);
                InputGuard.Require(
                    Math.Abs(At(value).Beta - goal.TargetBeta) < GreatestBetaMiss,
                    "trials",
                    $"There are too few trials for so small a probability. Give more trials, or use the method auto."
                );
                return value;
            }
        }

        throw new InputException(
            "solveFor",
            Message.Of($"No value of \"{field.Label}\" gives a β of {goal.TargetBeta}.")
        );
    }

    private StudyPoint PointAt(string study, string path, double value)
    {
        var (field, current, part) = Find(study, path);
        var (mean, sd) = (current.MeanValue, current.SdValue);
        (mean, sd) = part switch
        {
            "sd" => (mean, value),
            "cov" => (mean, value * Math.Abs(mean)),
            "mean" => (value, sd),
            _ => (value, mean == 0 ? sd : sd * Math.Abs(value / mean)),
        };
        var keepsLimits = current.Dist?.Kind().Limits == LimitsUse.BesideMoments;
        var changed = field.With(
            input,
            Uncertain.Of(current.Dist ?? Distribution.Normal, mean, sd) with
            {
                Min = keepsLimits ? current.Min : null,
                Max = keepsLimits ? current.Max : null,
            }
        );
        var result = Solve(problemOf(changed).Problem);
        return new(value, result.Beta, result.Pf, result.Bound);
    }

    private (Field Field, Uncertain Current, string Part) Find(string study, string path)
    {
        var fields = Field.Of(typeof(TInput)).Where(field => field.Type == typeof(Uncertain)).ToArray();
        var (name, part) = path.Split('.') is [var before, var after] ? (before, after) : (path, "");
        var found = fields.FirstOrDefault(field => field.Name == name && part is "" or "mean" or "sd" or "cov")
            ?? throw new InputException(
                study + ".input",
                Message.Of(
                    $"\"{path}\" is not one of: {string.Join(", ", fields.Select(field => field.Name))}. Add .mean, .sd or .cov to vary that part alone."
                )
            );
        return (found, (Uncertain?)found.Property.GetValue(input) ?? default, part);
    }
}
