using AssetMonitor.Engineering.Inspections;
using MathNet.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>A chloride profile, in % of cement.</summary>
/// <param name="InitialPct">The mix's own chloride: as entered, or as a flat profile shows it.</param>
/// <param name="Fit">Null when its points allow none, or are not well described by it.</param>
public sealed record ChlorideFinding(
    Spot Spot,
    IReadOnlyList<ChloridePoint> Points,
    double InitialPct,
    ChlorideProfileResult? Fit
)
{
    /// <summary>What the forecast takes from it: the fit, or else the likeliest curve through its samples.</summary>
    internal ChlorideCurve? Curve { get; init; }

    /// <summary>It shows the mix's own chloride.</summary>
    internal bool IsFlat { get; init; }

    /// <summary>The depth of the deepest sample that holds a content; 0 when none does.</summary>
    internal double SampledDepthMm(double contentPct) =>
        Points.Where(point => point.ChloridePct >= contentPct).Select(point => point.DepthMm).DefaultIfEmpty(0).Max();

    /// <summary>How deep a content was found: by the fit, as far as the samples go, or by a sample itself.</summary>
    internal FrontReading FrontOf(double contentPct)
    {
        var deepestMm = Points.Max(point => point.DepthMm);
        var fittedMm = Fit is null ? 0 : Curve!.DepthOfMm(contentPct);
        var depthMm = Math.Max(SampledDepthMm(contentPct), Math.Min(fittedMm, deepestMm));
        return new(Spot.Date, depthMm, Spot.Location) { IsLowerBound = depthMm >= deepestMm };
    }
}

/// <summary>C = C0 + (Cs − C0)·erfc(x/X) at one spot, in % of cement (fib Bulletin 34, equation B2.1-1).</summary>
internal sealed record ChlorideCurve(double InitialPct, double SurfacePct, double ScaleMm)
{
    /// <summary>False when the samples lie too shallow, or hold too little, to say anything of the scale.</summary>
    public bool ShowsScale { get; init; } = true;

    /// <summary>False when they lie too deep to say anything of the surface.</summary>
    public bool ShowsSurface { get; init; } = true;

    public double PctAt(double depthMm) =>
        InitialPct + (SurfacePct - InitialPct) * SpecialFunctions.Erfc(depthMm / ScaleMm);

    /// <summary>The depth to which chloride from outside has brought a content; 0 when it has not.</summary>
    public double DepthOfMm(double contentPct) =>
        SurfacePct > contentPct && contentPct > InitialPct
            ? ScaleMm * SpecialFunctions.ErfcInv((contentPct - InitialPct) / (SurfacePct - InitialPct))
            : 0;
}
