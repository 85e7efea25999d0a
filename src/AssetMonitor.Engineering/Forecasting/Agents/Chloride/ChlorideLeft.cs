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
    public static ChlorideLeft? Of(ForecastContext context, IReadOnlyList<ChlorideFinding> laterProfiles)
    {
        if (context.Timeline is not { NewCover: { } repair, BeforeNewCover: { } before })
            return null;
        if (before.Mix.InitialPct is null && before.ReadingsOf(Quantity.Chloride).Count == 0)
            return null;

        var old = ElementModel.Of(before, context.Settings);
        var coverMm = old.Cover?.Median();
        var removedMm = repair.Repair.RemovedMm ?? coverMm ?? 0;
        var freesBars = removedMm >= FreeingDepthMm(context, coverMm, repair.Before) - 1e-6;
        if (freesBars || old.Agents.FirstOrDefault(agent => agent.Cause == Cause.Chloride) is not { } chloride)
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
                IsReadClean(context, content, laterProfiles) ? content with { Value = 0 } : content
            ),
        ];

        var worst = contents.MaxBy(content => content.Value)!;
        if (worst.Value <= context.Settings.Judgement.HarmlessChloridePct)
            return null;

        var zone = Zones.WorstOf(context, contents.GroupBy(content => content.Date).Single(), UnsafeSide.High);
        var share = zone.Values.Average(pct => ChlorideReach.ChanceOfCritical(pct, context.Settings.Chloride));
        return new(share, worst, removedMm, found.Length > 0 ? Basis.Measured : chloride.Left?.Basis ?? Basis.Assumed);
    }

    /// <summary>
    /// How deep a cover replacement must go: to harmless concrete, or else behind the bars. Null when the cover is
    /// enough.
    /// </summary>
    public static double? DepthToRemoveMm(ForecastContext context, ElementModel model)
    {
        if (
            model.Cover?.Median() is not { } coverMm
            || model.Agents.FirstOrDefault(agent => agent.Cause == Cause.Chloride) is not { } chloride
        )
            return null;

        var harmlessPct = context.Settings.Judgement.HarmlessChloridePct;
        var freeingMm = FreeingDepthMm(context, coverMm, context.Element)!.Value;
        var isThroughout = chloride.Left is not null || chloride.Reach!.InitialPct > harmlessPct;
        var harmfulMm = model
            .ChlorideProfiles.Where(profile => context.Timeline.IsOfPresentCover(profile.Spot.Date))
            .Select(profile =>
                Math.Max(
                    profile.SampledDepthMm(harmlessPct),
                    profile.Curve is { ShowsScale: true } curve ? curve.DepthOfMm(harmlessPct) : 0
                )
            )
            .Append(isThroughout ? freeingMm : 0)
            .Max();
        return harmfulMm > coverMm ? 5 * Math.Ceiling(Math.Min(harmfulMm, freeingMm) / 5 - 1e-6) : null;
    }

    private static double? FreeingDepthMm(ForecastContext context, double? coverMm, ElementSpec element) =>
        coverMm + (element.BarDiameterMm ?? UsualBarMm) + context.Settings.Judgement.BehindBarsMm;

    // Each old profile's content at a depth, carried forward to the day of the repair.
    private static IEnumerable<SpotValue> Found(
        ElementModel old,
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
    private static bool IsReadClean(ForecastContext context, SpotValue left, IReadOnlyList<ChlorideFinding> profiles)
    {
        var atSteel = profiles
            .Where(profile =>
                profile.Spot.Date > left.Date && Spots.KeyOf(profile.Spot.Location) == Spots.KeyOf(left.Location)
            )
            .SelectMany(profile => profile.Points)
            .Where(point => point.DepthMm >= context.Element.CoverMm)
            .ToArray();
        return atSteel.Length > 0
            && atSteel.All(point => point.ChloridePct <= context.Settings.Judgement.HarmlessChloridePct);
    }
}
