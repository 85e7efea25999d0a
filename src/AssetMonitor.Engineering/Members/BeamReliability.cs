using System.Runtime.CompilerServices;
using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Numerics;
using AssetMonitor.Engineering.Reliability;
using AssetMonitor.Engineering.Sections;
using static AssetMonitor.Engineering.Numerics.UnitFactors;

namespace AssetMonitor.Engineering.Members;

public sealed record BeamReliabilityInput : BeamInput<Uncertain>, IStudy
{
    [Field("Span", "mm", 100, 200_000)]
    public required Uncertain SpanMm { get; init; }

    [Field("Dead load", "kN/m", 0, 1e5)]
    public required Uncertain DeadKNPerM { get; init; }

    [Field("Live load", "kN/m", 0, 1e5)]
    public required Uncertain LiveKNPerM { get; init; }

    [Field("Tensile strength", "MPa", 0.05, 20)]
    public Uncertain? TensileMPa { get; init; }

    [Field("Projection of the inclined crack", "mm", 1, 100_000)]
    public Uncertain? ProjectionMm { get; init; }

    [Field("Method")]
    public ReliabilityMethod Method { get; init; }

    [Field("Trials", "", 1, 1e8)]
    public long? Trials { get; init; }

    [Field("Seed", "", -9e15, 9e15)]
    public long Seed { get; init; } = 1;

    [Field("Coefficient of variation to reach", "", 0.001, 0.5)]
    public double TargetCov { get; init; } = 0.02;

    [Field("Sweep")]
    public Sweep? Sweep { get; init; }

    [Field("Solve for an input")]
    public SolveFor? SolveFor { get; init; }
}

/// <summary>A simply supported beam under a uniform load (Sorokin 2014, chapter 5).</summary>
public static class BeamReliability
{
    private const int Span = BeamReliabilityInput.NumberCount,
        Dead = Span + 1,
        Live = Span + 2,
        Tensile = Span + 3,
        Projection = Span + 4;

    /// <param name="threads">All cores by default. It changes the time taken, never the answer.</param>
    public static MemberReliabilityResult Calculate(
        BeamReliabilityInput input,
        int? threads = null,
        CancellationToken cancel = default
    )
    {
        var studies = new Studies<BeamReliabilityInput>(input, Bending, threads, cancel);
        var bending = studies.Run();
        if (input is not { TensileMPa: { } tensile, ProjectionMm: { } projection })
            return bending;

        Variable[] variables =
        [
            .. Bending(input).Problem.Variables,
            new("tensileMPa", tensile),
            new("projectionMm", projection),
        ];
        Lanes ShearMargin(ReadOnlySpan<Lanes> x) =>
            input.SectionOf(x).ShearKN(x[Tensile], x[Projection], new(ShearCapacity.Omega)) - ShearKN(x);
        var shear = studies.Solve(new(variables, ShearMargin));
        return bending with
        {
            ShearBeta = shear.Beta,
            Warnings = [.. bending.Warnings, .. shear.Warnings.Select(warning => Message.Of($"In shear: {warning}"))],
        };
    }

    private static LoadedProblem Bending(BeamReliabilityInput input)
    {
        InputGuard.Check(input);
        input.CheckGeometry(value => value.MeanValue);
        InputGuard.Require(
            input.TensileMPa is null == input.ProjectionMm is null,
            "projectionMm",
            $"Shear needs both the tensile strength and the crack's projection."
        );
        var variables = Studies<BeamReliabilityInput>.VariablesOf([
            .. input.Numbers(),
            ("spanMm", input.SpanMm),
            ("deadKNPerM", input.DeadKNPerM),
            ("liveKNPerM", input.LiveKNPerM),
        ]);
        var margin = IsPlain(input)
            ? InlinedMargin.Of(new PlainBending(input))
            : InlinedMargin.Of(new AnyBending(input));
        return new(new(variables, margin), MomentKNm);
    }

    private static bool IsPlain(BeamReliabilityInput input)
    {
        Uncertain[] extras = [input.FrontMm, input.LostMm, input.FlangeMm, input.TopSteelMm2];
        var hasExtras = extras.Any(each => each.MeanValue != 0 || each.SdValue != 0);
        return !hasExtras && input is { XiLimit: null, PrestressMPa: null };
    }

    // At midspan: (g + q)·l²/8.
    [MethodImpl(LaneMath.Inline)]
    private static Lanes MomentKNm(ReadOnlySpan<Lanes> x) =>
        (x[Dead] + x[Live]) * LaneMath.Square(x[Span]) * (M2PerMm2 / 8);

    // At a support: (g + q)·l/2.
    [MethodImpl(LaneMath.Inline)]
    private static Lanes ShearKN(ReadOnlySpan<Lanes> x) => (x[Dead] + x[Live]) * x[Span] * (MPerMm / 2);

    private readonly struct AnyBending(BeamReliabilityInput input) : IMarginFormula
    {
        [MethodImpl(LaneMath.Inline)]
        public Lanes At(ReadOnlySpan<Lanes> values) => input.SectionOf(values).MomentKNm() - MomentKNm(values);
    }

    private readonly struct PlainBending(BeamReliabilityInput input) : IMarginFormula
    {
        [MethodImpl(LaneMath.Inline)]
        public Lanes At(ReadOnlySpan<Lanes> values) => input.SectionOf(values).PlainMomentKNm() - MomentKNm(values);
    }
}
