using System.Numerics.Tensors;
using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Reliability;

namespace AssetMonitor.Engineering.Members;

public sealed record Sweep
{
    /// <summary>
    /// A field's name, which scales it with its scatter; or that name with ".mean", ".sd" or ".cov", which changes that
    /// part alone.
    /// </summary>
    [Field("Input to vary")]
    public required string Input { get; init; }

    [Field("Its values", MinCount = 1, MaxCount = 100)]
    public required IReadOnlyList<double> Values { get; init; }
}

public sealed record SolveFor
{
    [Field("Input to solve for")]
    public required string Input { get; init; }

    [Field("Target β", "", -6, 8)]
    public required double TargetBeta { get; init; }
}

public sealed record StudyPoint(
    [property: Field("Value")] double Value,
    [property: Field("Reliability index β")] double Beta,
    [property: Field("Probability of failure")] double Pf,
    [property: Field("That probability is only a bound")] Bound? Bound
);

/// <summary>The shares of the loads and of the capacities that fall in one class.</summary>
public sealed record LoadCapacityBin(
    [property: Field("From")] double From,
    [property: Field("To")] double To,
    [property: Field("Load")] double Load,
    [property: Field("Capacity")] double Capacity
)
{
    private const int Count = 32;

    internal static IReadOnlyList<LoadCapacityBin> Of(ReadOnlySpan<double> loads, ReadOnlySpan<double> capacities)
    {
        var least = Math.Min(TensorPrimitives.Min(loads), TensorPrimitives.Min(capacities));
        var greatest = Math.Max(TensorPrimitives.Max(loads), TensorPrimitives.Max(capacities));
        var width = Math.Max(greatest - least, 1e-9) / Count;
        var (load, capacity) = (SharesOf(loads, least, width), SharesOf(capacities, least, width));
        return
        [
            .. load.Select(
                (share, index) =>
                    new LoadCapacityBin(least + index * width, least + (index + 1) * width, share, capacity[index])
            ),
        ];
    }

    private static double[] SharesOf(ReadOnlySpan<double> values, double least, double width)
    {
        var counts = new int[Count];
        var perWidth = 1 / width;
        foreach (var value in values)
            counts[Math.Clamp(double.ConvertToIntegerNative<int>((value - least) * perWidth), 0, Count - 1)]++;

        double total = values.Length;
        return Array.ConvertAll(counts, count => count / total);
    }
}

public sealed record MemberReliabilityResult : ReliabilityResult
{
    [System.Diagnostics.CodeAnalysis.SetsRequiredMembers]
    internal MemberReliabilityResult(ReliabilityResult result)
        : base(result) { }

    [Field("β in shear")]
    public double? ShearBeta { get; init; }

    [Field("The value that meets the target")]
    public double? SolvedValue { get; init; }

    [Field("Sweep")]
    public IReadOnlyList<StudyPoint> Sweep { get; init; } = [];

    [Field("Load and capacity")]
    public IReadOnlyList<LoadCapacityBin> Histogram { get; init; } = [];
}

/// <summary>The fields that steer a reliability calculator.</summary>
public interface IStudy
{
    ReliabilityMethod Method { get; }

    long? Trials { get; }

    long Seed { get; }

    double TargetCov { get; }

    Sweep? Sweep { get; }

    SolveFor? SolveFor { get; }
}
