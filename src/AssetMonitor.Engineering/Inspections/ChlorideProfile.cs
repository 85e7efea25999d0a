using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Numerics;
using MathNet.Numerics;
using static AssetMonitor.Engineering.Numerics.UnitFactors;

namespace AssetMonitor.Engineering.Inspections;

public sealed record ChloridePoint
{
    [Field("Depth", "mm", 0, 2000)]
    public required double DepthMm { get; init; }

    [Field("Chloride", "%", 0, 2000)]
    public required double ChloridePct { get; init; }
}

public sealed record ChlorideProfileInput
{
    [Field("Points", MinCount = 3)]
    public required IReadOnlyList<ChloridePoint> Points { get; init; }

    [Field("Age", "years", 0.001, 1000)]
    public required double Years { get; init; }

    [Field("Chloride in the fresh mix", "%", 0, 100)]
    public double InitialPct { get; init; }
}

/// <param name="ScaleMm">Null when no chloride has come in.</param>
public sealed record ChlorideProfileResult(
    [property: Field("Chloride at the surface", "%")] double SurfacePct,
    [property: Field("Penetration scale", "mm")] double? ScaleMm,
    [property: Field("Apparent diffusivity", "m²/s")] double? DiffusivityM2S,
    [property: Field("Shallowest depth fitted", "mm")] double FittedFromMm
) : CalculationResult;

/// <summary>
/// Fits C0 + (Cs − C0)·erfc(x/X) by least squares, leaving out the points shallower than the peak (after ASTM C1556).
/// </summary>
public static class ChlorideProfile
{
    private const int LeastDepths = 3;
    private const int GridPoints = 30;

    // A best ln X this near an end of the grid is only a bound.
    private const double AtGridEnd = 1e-3;

    public static ChlorideProfileResult Calculate(ChlorideProfileInput input)
    {
        InputGuard.Check(input);
        var (depths, contents) = Profile.Averaged(input.Points.Select(point => (point.DepthMm, point.ChloridePct)));
        if (contents.Max() <= input.InitialPct)
            return new(input.InitialPct, null, null, depths[0])
            {
                Warnings =
                [
                    Message.Of(
                        $"No point has more chloride than the fresh mix, so no chloride has entered from outside."
                    ),
                ],
            };

        var peak = Array.IndexOf(contents, contents.Max());
        InputGuard.Require(
            depths.Length - peak >= LeastDepths,
            "points",
            $"A fit needs 3 depths or more, from the highest chloride content inwards."
        );
        var points = input
            .Points.Where(point => point.DepthMm >= depths[peak] - 1e-6)
            .Select(point => (point.DepthMm, Excess: point.ChloridePct - input.InitialPct))
            .Order()
            .ToArray();

        // Only ln X is searched: on a grid, which cannot miss the valley, and then within it.
        double SquaresAt(double each) => FitAt(points, each).Squares;
        var grid = LogScaleGrid(depths[peak..]);
        var best = Enumerable.Range(0, grid.Length).MinBy(index => SquaresAt(grid[index]));
        var logScale = Search.Minimum(
            SquaresAt,
            grid[Math.Max(0, best - 1)],
            grid[Math.Min(grid.Length - 1, best + 1)]
        );
        var fittedMm = Math.Exp(logScale);

        List<Message> warnings = [];
        if (logScale > grid[^1] - AtGridEnd)
            warnings.Add(
                Message.Of(
                    $"The chloride hardly falls with depth, so the penetration scale is a lower bound. Sample deeper, or enter the chloride of the fresh mix."
                )
            );
        if (logScale < grid[0] + AtGridEnd)
            warnings.Add(
                Message.Of(
                    $"The chloride falls too steeply for these depths, so the penetration scale is an upper bound. Sample in finer steps."
                )
            );
        var surfacePct = input.InitialPct + FitAt(points, logScale).Excess;
        return new(surfacePct, fittedMm, DiffusivityM2S(fittedMm, input.Years), depths[peak]) { Warnings = warnings };
    }

    // From the least X that the first two depths can resolve to one at which the whole profile is all but level.
    private static double[] LogScaleGrid(double[] depthsMm)
    {
        var leastMm = Math.Max(depthsMm[0], depthsMm[1] / 4) / 1.5;
        var greatestMm = 20 * depthsMm[^1];
        return Generate.LinearSpaced(GridPoints, Math.Log(leastMm), Math.Log(greatestMm));
    }

    // For a given X, the best Cs − C0 is linear least squares. Gives it, and the sum of the squared residuals.
    private static (double Excess, double Squares) FitAt((double DepthMm, double Excess)[] points, double logScale)
    {
        var scaleMm = Math.Exp(logScale);
        var cross = 0.0;
        var shapeSquares = 0.0;
        var excessSquares = 0.0;
        foreach (var (depthMm, excess) in points)
        {
            var shape = SpecialFunctions.Erfc(depthMm / scaleMm);
            cross += shape * excess;
            shapeSquares += shape * shape;
            excessSquares += excess * excess;
        }

        var surface = Math.Max(0, cross / shapeSquares);
        return (surface, excessSquares - surface * cross);
    }

    // D = X²/(4t).
    private static double DiffusivityM2S(double scaleMm, double years) =>
        scaleMm * scaleMm / Mm2PerM2 / (4 * years * Years.Seconds);
}
