using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Numerics;
using MathNet.Numerics;
using static AssetMonitor.Engineering.Numerics.LaneMath;

namespace AssetMonitor.Engineering.Reliability;

/// <summary>A named variable, as a rising function of a standard normal one.</summary>
public sealed class Variable
{
    // A tabulated curve covers this many standard deviations each way.
    private const double TableReach = 8.5;
    private const int TableSteps = 680;

    // Null for a normal variable, whose line is drawn in place.
    private readonly Func<Lanes, Lanes>? curve;

    /// <exception cref="InputException">Naming the variable, when no such distribution exists.</exception>
    public Variable(string name, Uncertain value)
    {
        Name = name;
        Mean = value.MeanValue;
        Sd = value.SdValue;
        Require(
            double.IsFinite(Mean) && double.IsFinite(Sd) && Sd >= 0,
            $"The mean and the standard deviation must be numbers, and the standard deviation 0 or more."
        );
        if (value.Dist is not { } distribution)
        {
            Require(value is { Sd: null, Min: null, Max: null }, $"Name the distribution, in \"dist\".");
            return;
        }

        CheckParameters(value, distribution.Kind());
        curve = Sd == 0 ? null : CurveOf(distribution, value);
    }

    public string Name { get; }

    public double Mean { get; }

    public double Sd { get; }

    public bool IsRandom => Sd > 0;

    /// <summary>The value that has the same probability below it as <paramref name="z"/> has.</summary>
    public double At(double z) => curve?.Invoke(new(z))[0] ?? Mean + Sd * z;

    /// <summary>Writes its value at each row of points, <paramref name="stride"/> apart.</summary>
    [MethodImpl(Hot)]
    internal void Fill(ReadOnlySpan<Lanes> standard, Span<Lanes> values, int stride)
    {
        if (curve is null)
        {
            Lanes mean = new(Mean),
                sd = new(Sd);
            for (var row = 0; row < standard.Length; row++)
                values[row * stride] = MultiplyAdd(standard[row], sd, mean);
            return;
        }

        for (var row = 0; row < standard.Length; row++)
            values[row * stride] = curve(standard[row]);
    }

    /// <summary>The same for a whole block's points as they were drawn.</summary>
    [MethodImpl(Hot | MethodImplOptions.NoInlining)]
    internal void Fill(in Draws draws, Span<Lanes> values, int stride)
    {
        if (curve is null)
        {
            Lanes mean = new(Mean),
                sd = new(Sd);

            // This is Monte Carlo's shortest loop, so the bounds of all the rows are checked at once.
            ref var first = ref MemoryMarshal.GetReference(values[..((Block.Rows - 1) * stride + 1)]);
            for (nint row = 0, place = 0; row < Block.Rows; row++, place += stride)
                Unsafe.Add(ref first, place) = MultiplyAdd(draws.Row(row), sd, mean);
            return;
        }

        for (var row = 0; row < Block.Rows; row++)
            values[row * stride] = curve(draws.Row(row));
    }

    /// <summary>A Gumbel variable of maxima, by its own mean and sd.</summary>
    internal static Lanes Gumbel(Lanes z, double mean, double sd) =>
        mean - GumbelScale(sd) * (Constants.EulerMascheroni + Log(MinusLogCdf(z)));

    internal static double GumbelScale(double sd) => sd * Math.Sqrt(6) / Math.PI;

    // −ln Φ(z), which far up the tail is just the probability left above.
    private static Lanes MinusLogCdf(Lanes z)
    {
        var tail = NormalCdf(-Vector.Abs(z));
        return IfNegative(5 - z, tail, -Log(IfNegative(z, tail, 1 - tail)));
    }

    private void CheckParameters(Uncertain value, DistributionKind kind)
    {
        var byLimits =
            kind.Limits == LimitsUse.InPlaceOfMoments
            && value is { Min: not null, Max: not null, Mean: null, Sd: null };
        var byMoments = value.Mean is not null && (value.Sd is not null || !kind.NeedsSd);
        Require(byLimits || byMoments, $"Give the mean and the standard deviation.");

        var mayHaveLimits = byLimits || kind.Limits == LimitsUse.BesideMoments;
        Require(
            mayHaveLimits || value is { Min: null, Max: null },
            $"Limits belong to a beta variable, or to a uniform one in place of its mean and standard deviation."
        );
        Require(Sd == 0 || !kind.NeedsPositiveMean || Mean > 0, $"This distribution needs a mean above 0.");
    }

    private Func<Lanes, Lanes>? CurveOf(Distribution distribution, Uncertain value)
    {
        var (mean, sd) = (Mean, Sd);
        return distribution switch
        {
            Distribution.Normal => null,
            Distribution.Lognormal => LognormalCurve(mean, sd / mean),
            Distribution.Gumbel => z => Gumbel(z, mean, sd),
            Distribution.Uniform => z => mean + sd * Math.Sqrt(12) * (NormalCdf(z) - 0.5),
            Distribution.Beta => BetaCurve(mean, sd, value.Min ?? 0, value.Max ?? 1),
            Distribution.Gamma => GammaCurve(mean, sd),
            Distribution.Weibull => WeibullCurve(mean, sd / mean),
            Distribution.Exponential => z => mean - sd + sd * MinusLogCdf(-z),
            _ => throw new UnreachableException(),
        };
    }

    private Func<Lanes, Lanes> LognormalCurve(double mean, double cov)
    {
        RequireCov(cov, greatest: 1000);
        var logSd = Math.Sqrt(Math.Log(1 + cov * cov));
        return z => mean * Exp(logSd * z - logSd * logSd / 2);
    }

    // The power is 1/k, for the shape k at which Γ(1 + 2/k)/Γ(1 + 1/k)² = 1 + cov².
    private Func<Lanes, Lanes> WeibullCurve(double mean, double cov)
    {
        RequireCov(cov, greatest: 10);
        bool IsTooNarrow(double power) =>
            SpecialFunctions.GammaLn(1 + 2 * power) - 2 * SpecialFunctions.GammaLn(1 + power) < Math.Log(1 + cov * cov);
        var power = Search.Edge(IsTooNarrow, 0, 10);
        var scale = mean / SpecialFunctions.Gamma(1 + power);
        return z => scale * Exp(power * Log(MinusLogCdf(-z)));
    }

    private Func<Lanes, Lanes>? GammaCurve(double mean, double sd)
    {
        var cov = sd / mean;
        RequireCov(cov, greatest: 10);
        var shape = 1 / (cov * cov);
        return Tabulated(
            least: Math.Max(0, mean - 12 * sd),
            greatest: mean + 12 * sd + 60 * mean / shape,
            below: x => SpecialFunctions.GammaLowerRegularized(shape, x * shape / mean),
            above: x => SpecialFunctions.GammaUpperRegularized(shape, x * shape / mean)
        );
    }

    // The shapes a and b follow from the moments.
    private Func<Lanes, Lanes>? BetaCurve(double mean, double sd, double min, double max)
    {
        var span = max - min;
        var share = (mean - min) / span;
        var size = share * (1 - share) * span * span / (sd * sd) - 1;
        Require(
            span > 0 && size > 1e-3,
            $"A beta variable's mean and standard deviation must fit between its limits, \"min\" and \"max\"."
        );
        var a = share * size;
        var b = (1 - share) * size;
        double Position(double x) => Math.Clamp((x - min) / span, 0, 1);
        return Tabulated(
            least: Math.Max(min, mean - 200 * sd),
            greatest: Math.Min(min + span, mean + 200 * sd),
            below: x => SpecialFunctions.BetaRegularized(a, b, Position(x)),
            above: x => SpecialFunctions.BetaRegularized(b, a, 1 - Position(x))
        );
    }

    // Each half is solved from its own tail, so that neither loses its digits. So narrow a variable that the sums would
    // crawl is normal anyway.
    private Func<Lanes, Lanes>? Tabulated(
        double least,
        double greatest,
        Func<double, double> below,
        Func<double, double> above
    )
    {
        var isNarrow = Sd < 1e-3 * Math.Abs(Mean);
        var isFarFromLimits = least <= Mean - 10 * Sd && greatest >= Mean + 10 * Sd;
        if (isNarrow && isFarFromLimits)
            return null;
        var table = new UniformTable(-TableReach, TableReach, TableSteps, z =>
        {
            var tail = StandardNormal.Cdf(-Math.Abs(z));
            return Search.Edge(x => z < 0 ? below(x) < tail : above(x) > tail, least, greatest, halvings: 36);
        });
        return z => table.At(z);
    }

    private void RequireCov(double cov, double greatest) =>
        Require(cov <= greatest, $"The standard deviation is too large for this distribution.");

    private void Require(bool holds, FormattableString otherwise) => InputGuard.Require(holds, Name, otherwise);
}
