using System.Diagnostics;
using AssetMonitor.Engineering.Inspections;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Sorts an element's chloride samples into profiles, and finds what each says. Every sample counts.</summary>
internal static class ChlorideProfileFits
{
    // A profile is flat when its least content is this share of its greatest, or within this much of it.
    private const double FlatShare = 0.8;
    private const double FlatRangePct = 0.05;
    private const double LeastFlatSpanMm = 20;

    // A fit is poor when a sample holds this much more than it gives: an amount, or a share, whichever is greater.
    private const double MissedPct = 0.2;
    private const double MissedShare = 0.25;

    // Past this multiple of the deepest sample, a fitted scale is only a bound.
    private const double GreatestScalePerDepth = 10;

    private const int LeastFittedDepths = 3;

    public static Noted<IReadOnlyList<ChlorideFinding>> AllOf(ElementFacts facts)
    {
        var notes = new Notes();
        var profiles = Spots
            .Of(facts.Input.Readings, Quantity.Chloride)
            .Select(spot => new ChlorideFinding(
                spot,
                [.. spot.Readings.Select(sample => PointOf(facts, notes, sample))],
                0,
                null
            ));

        // A new cover has chloride of its own, or none.
        var byCover = profiles.GroupBy(profile => facts.Timeline.IsOfPresentCover(profile.Spot.Date));
        return notes.With<IReadOnlyList<ChlorideFinding>>([
            .. byCover.SelectMany(cover => OfOneCover(facts, notes, [.. cover], isPresent: cover.Key)),
        ]);
    }

    private static IEnumerable<ChlorideFinding> OfOneCover(
        ElementFacts facts,
        Notes notes,
        ChlorideFinding[] profiles,
        bool isPresent
    )
    {
        var leastPct = profiles.Min(profile => profile.Points.Min(point => point.ChloridePct));
        var flat = profiles.Where(profile => IsFlat(facts, profile.Points, leastPct)).ToArray();
        var enteredPct = (isPresent ? facts.CoverMix : facts.Mix).InitialPct ?? 0;
        var initialPct = flat.Select(profile => profile.Points.Average(point => point.ChloridePct))
            .Append(enteredPct)
            .Max();
        return profiles.Select(profile =>
            WithCurve(facts, notes, profile with { InitialPct = initialPct, IsFlat = flat.Contains(profile) })
        );
    }

    // The mix's own chloride is everywhere. Where another sample holds far less, a level profile is a saturated one.
    private static bool IsFlat(ElementFacts facts, IReadOnlyList<ChloridePoint> points, double leastOfElementPct)
    {
        var (lowPct, highPct) = (points.Min(point => point.ChloridePct), points.Max(point => point.ChloridePct));
        var depthsMm = points.Select(point => point.DepthMm).Distinct().ToArray();
        var leastDepths = ChlorideAgent.DeclaredClasses(facts).Count > 0 ? LeastFittedDepths : 2;
        var spansCover = depthsMm.Length >= leastDepths && depthsMm.Max() - depthsMm.Min() >= LeastFlatSpanMm;
        var isLevel = lowPct >= FlatShare * highPct || highPct - lowPct <= FlatRangePct;
        return spansCover && isLevel && leastOfElementPct >= lowPct / 2;
    }

    private static ChlorideFinding WithCurve(ElementFacts facts, Notes notes, ChlorideFinding profile)
    {
        var peakMm = profile
            .Points.GroupBy(point => point.DepthMm)
            .MaxBy(depth => depth.Average(point => point.ChloridePct))!
            .Key;
        var inward = profile.Points.Where(point => profile.IsFlat || point.DepthMm >= peakMm).ToArray();
        if (!profile.IsFlat && GoodFit(facts, notes, profile, inward) is { } fitted)
            return fitted;

        var exposureYears = FrontEstimates.ExposureYearsOn(facts, profile.Spot.Date, LevelNames.ChlorideScale);
        return profile with
        {
            Curve = ChlorideSamples.LikeliestCurve(facts, inward, profile.InitialPct, exposureYears),
        };
    }

    private static ChlorideFinding? GoodFit(
        ElementFacts facts,
        Notes notes,
        ChlorideFinding profile,
        ChloridePoint[] inward
    )
    {
        if (inward.DistinctBy(point => point.DepthMm).Count() < LeastFittedDepths)
            return null;

        var years = Math.Max(0.001, facts.Input.AgeYearsOn(profile.Spot.Date));
        var fit = notes.Attempt($"The chloride profile {profile.Spot.Name}", () => ChlorideProfile.Calculate(
                new()
                {
                    Points = profile.Points,
                    Years = years,
                    InitialPct = profile.InitialPct,
                }
            ));
        if (fit?.ScaleMm is not { } scaleMm || scaleMm > GreatestScalePerDepth * inward.Max(point => point.DepthMm))
            return null;

        var curve = new ChlorideCurve(profile.InitialPct, fit.SurfacePct, scaleMm);
        bool IsMissed(ChloridePoint point) =>
            point.ChloridePct - curve.PctAt(point.DepthMm)
            > Math.Max(MissedPct, MissedShare * curve.PctAt(point.DepthMm));
        if (inward.FirstOrDefault(IsMissed) is not { } missed)
            return profile with { Fit = fit, Curve = curve };

        notes.Warn(
            $"The chloride profile {profile.Spot.Name} has more chloride at {missed.DepthMm:0.#} mm than diffusion can explain, perhaps because of a crack. Its samples are therefore used one by one, and no curve is fitted."
        );
        return null;
    }

    private static ChloridePoint PointOf(ElementFacts facts, Notes notes, Reading sample) =>
        new()
        {
            DepthMm = sample.DepthMm!.Value,
            ChloridePct = sample.ChlorideOf switch
            {
                ChlorideBase.Cement => sample.Value,
                ChlorideBase.Concrete or null => sample.Value * ConcretePerCement(facts, notes),
                _ => throw new UnreachableException(),
            },
        };

    private static double ConcretePerCement(ElementFacts facts, Notes notes)
    {
        var (defaults, enteredKgM3) = (facts.Settings.Chloride, facts.CoverMix.CementKgM3);
        if (enteredKgM3 is null)
            notes.Warn(
                $"Chloride is given in % of concrete, but the mix has no cement content, so {defaults.UnknownCementKgM3} kg/m³ is assumed."
            );
        notes.Given("cementKgM3", $"Cement content", enteredKgM3, defaults.UnknownCementKgM3, "kg/m³");
        return facts.ConcretePerCement;
    }
}
