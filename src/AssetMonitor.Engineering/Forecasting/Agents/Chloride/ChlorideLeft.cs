using AssetMonitor.Engineering.Inspections;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Chloride that lay deeper than a repair removed. It stays at the steel and keeps it rusting.</summary>
/// <param name="Share">The chance that a spot chosen at random is corroding from the repair on.</param>
/// <param name="Worst">The spot with the most chloride left, in % of cement, dated by the repair.</param>
/// <param name="Basis">Assumed when it rests on an entered content alone.</param>
internal sealed record ChlorideLeft(double Share, SpotValue Worst, double RemovedMm, Basis Basis)
{
    // Where the register gives none, for the depth that frees the bars.
    private const double UsualBarMm = 16;

    /// <summary>Null when the element has its first cover, or nothing harmful is known to be left.</summary>
    public static ChlorideLeft? Of(ElementFacts facts, IReadOnlyList<ChlorideFinding> laterProfiles, EarlierCover? old)
    {
        if (old is null || facts.Timeline.NewCover is not { } repair)
            return null;

        var coverMm = old.Cover?.Median();
        var removedMm = repair.Repair.RemovedMm ?? coverMm ?? 0;
        var freesBars = removedMm >= FreeingDepthMm(facts.Settings, coverMm, repair.Before) - 1e-6;
        if (freesBars || old.Chloride is not { } chloride)
            return null;

        var depthMm = Math.Max(removedMm, coverMm ?? 0);
        var found = Found(old, chloride, repair.Date, depthMm).ToArray();
        SpotValue[] contents =
        [
            .. found.Length > 0 ? found : [new(repair.Date, null, old.Timeline.CoverMix.InitialPct ?? 0)],
            .. chloride.Left is { } older ? [older.Worst with { Date = repair.Date }] : Array.Empty<SpotValue>(),
        ];
        contents =
        [
            .. contents.Select(content =>
                IsReadClean(facts, content, laterProfiles) ? content with { Value = 0 } : content
            ),
        ];

        var worst = contents.MaxBy(content => content.Value)!;
        if (worst.Value <= facts.Settings.Judgement.HarmlessChloridePct)
            return null;

        var zone = Zones.WorstOf(facts, contents.GroupBy(content => content.Date).Single(), UnsafeSide.High);
        var share = zone.Values.Average(pct => CriticalDepthFactor.ChanceOfCritical(pct, facts.Settings.Chloride));
        return new(share, worst, removedMm, found.Length > 0 ? Basis.Measured : chloride.Left?.Basis ?? Basis.Assumed);
    }

    /// <summary>How deep concrete must be cut out to free the bars.</summary>
    public static double? FreeingDepthMm(ForecastSettings settings, double? coverMm, ElementSpec element) =>
        coverMm + (element.BarDiameterMm ?? UsualBarMm) + settings.Judgement.BehindBarsMm;

    // Each old profile's content at a depth, carried forward to the day of the repair.
    private static IEnumerable<SpotValue> Found(
        EarlierCover old,
        CorrosionAgent chloride,
        DateOnly repairedOn,
        double depthMm
    ) =>
        from profile in old.ChlorideProfiles
        where old.Timeline.IsOfPresentCover(profile.Spot.Date)
        let aged = old.Timeline.ExposureYearsOn(repairedOn)
            / Math.Max(1, old.Timeline.ExposureYearsOn(profile.Spot.Date))
        let curve = profile.Curve! with
        {
            ScaleMm = profile.Curve!.ScaleMm * Math.Pow(Math.Max(1, aged), Math.Max(0, chloride.Front.Exponent)),
        }
        let sampled = profile.Points.Where(point => point.DepthMm >= depthMm).Select(point => point.ChloridePct)
        where curve.ShowsScale || profile.IsFlat || sampled.Any()
        select new SpotValue(repairedOn, profile.Spot.Location, sampled.Append(curve.PctAt(depthMm)).Max());

    // Samples from the depth of the bars, taken at that location after the repair, hold nothing harmful.
    private static bool IsReadClean(ElementFacts facts, SpotValue left, IReadOnlyList<ChlorideFinding> profiles)
    {
        var atSteel = profiles
            .Where(profile =>
                profile.Spot.Date > left.Date && Spots.KeyOf(profile.Spot.Location) == Spots.KeyOf(left.Location)
            )
            .SelectMany(profile => profile.Points)
            .Where(point => point.DepthMm >= facts.Element.CoverMm)
            .ToArray();
        return atSteel.Length > 0
            && atSteel.All(point => point.ChloridePct <= facts.Settings.Judgement.HarmlessChloridePct);
    }
}
