namespace AssetMonitor.Engineering.Forecasting;

internal static class RemovalDepth
{
    /// <summary>
    /// How deep a cover replacement must go: to harmless concrete, or else behind the bars. Null when the cover is
    /// enough.
    /// </summary>
    public static double? OfChlorideMm(ElementFacts facts, ElementModel model)
    {
        if (
            model.Cover?.Median() is not { } coverMm
            || model.Agents.FirstOrDefault(agent => agent.Cause == Cause.Chloride) is not { } chloride
        )
            return null;

        var harmlessPct = facts.Settings.Judgement.HarmlessChloridePct;
        var freeingMm = ChlorideLeft.FreeingDepthMm(facts.Settings, coverMm, facts.Element)!.Value;
        var isThroughout = chloride.Left is not null || chloride.CriticalDepth!.InitialPct > harmlessPct;
        var harmfulMm = model
            .ChlorideProfiles.Where(profile => facts.Timeline.IsOfPresentCover(profile.Spot.Date))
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
}
