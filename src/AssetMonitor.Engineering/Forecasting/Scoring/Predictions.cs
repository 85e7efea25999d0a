using AssetMonitor.Engineering.Numerics;
using MathNet.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>What an element's model expects of later readings. Each method gives null where it expects nothing.</summary>
internal sealed class Predictions(ElementFacts facts, ElementModel model)
{
    // The sd of a laboratory's result, as that of its logarithm.
    private const double ChlorideErrorSd = 0.1;

    // The sd of a crack's forecast growth, as a share of it.
    private const double CrackGrowthSdShare = 0.5;

    // The readings of one crack share a season, and its width has no variance that surveys could remove.
    private const double CrackSharedShare = 0.5;

    private static readonly (double Z, double Weight)[] ScaleNodes = StandardNormal.Nodes(0.1);

    private Posterior Posterior => field ??= model.Posterior ?? new(new(facts, model), family: null, facts.Settings);

    public Prediction? Of(Reading reading) =>
        reading.Quantity == Quantity.Chloride ? OfChloride(reading.Date, reading.DepthMm!.Value)
        : reading.Quantity == Quantity.CrackWidth ? OfCrack(reading.Date, reading.Location)
        : reading.Quantity == Quantity.Damage ? OfDamage(reading.Date)
        : OfFront(reading.Quantity, reading.Date);

    /// <summary>What the predictions of a quantity rest on.</summary>
    public Evidence EvidenceOf(Quantity quantity)
    {
        if (quantity == Quantity.CrackWidth)
            return Evidence.Tested;

        LevelEstimate[] levels =
        [
            .. quantity == Quantity.Damage
                ? model.Levels.Where(level => level.Name != LevelNames.Strength)
                : AgentOf(quantity)!.Levels,
        ];
        var isRead =
            levels.Any(level => level.Own.Observed.Count > 0)
            || (quantity == Quantity.Damage && Posterior.Own.ShareObservations.Count > 0);
        if (isRead)
            return Evidence.Tested;
        return levels.Any(level => level.IsInferred) ? Evidence.Inferred : Evidence.None;
    }

    /// <summary>The share of a prediction's variance that all the spots of one survey have in common.</summary>
    public double SharedShareOf(Quantity quantity, DateOnly day)
    {
        if (quantity is Quantity.CrackWidth or Quantity.Damage)
            return CrackSharedShare;

        var agent = AgentOf(quantity)!;
        var (front, years) = (agent.Front, ExposureYearsOn(day, agent));
        var uncertainty =
            quantity == Quantity.Chloride ? facts.Settings.Chloride.Scale
            : quantity == Quantity.Carbonation ? facts.Settings.Carbonation
            : facts.Settings.Attack;
        return Math.Min(1, front.ReducibleShare(years) + Math.Pow(uncertainty.Bias / front.LogSd(years), 2));
    }

    private CorrosionAgent? AgentOf(Quantity quantity) =>
        model.Agents.FirstOrDefault(agent => agent.Info.LevelName == ScoredQuantities.LevelNameOf(quantity));

    private double ExposureYearsOn(DateOnly day, CorrosionAgent agent) =>
        FrontEstimates.ExposureYearsOn(facts, day, agent.Info.LevelName);

    // The law of a front does not hold in its first year.
    private Prediction? OfFront(Quantity quantity, DateOnly day)
    {
        if (AgentOf(quantity) is not { } agent || FrontEstimates.IsOfFirstYear(facts, day))
            return null;

        var (front, years) = (agent.Front, ExposureYearsOn(day, agent));
        return new(
            sds => front.Quantile(sds, years),
            depthMm => Math.Log(depthMm / front.Median(years)) / front.LogSd(years)
        );
    }

    // Chloride that a repair left behind follows no profile from the surface.
    private Prediction? OfChloride(DateOnly day, double depthMm)
    {
        if (AgentOf(Quantity.Chloride) is not { Left: null } agent || FrontEstimates.IsOfFirstYear(facts, day))
            return null;

        var (surface, initialPct) = (agent.CriticalDepth!.Surface, agent.CriticalDepth.InitialPct);
        var surfacePct = surface.Median() / ChlorideAgent.GrowthToCome(facts, day);
        var (years, surfaceSd) = (ExposureYearsOn(day, agent), surface.LogSd());
        var shapes = Array.ConvertAll(ScaleNodes, node =>
            Math.Max(1e-12, SpecialFunctions.Erfc(depthMm / agent.Front.Quantile(node.Z, years)))
        );

        // For each scale, the content is under a value if the surface content is. The laboratory's error is on the
        // whole content, so it weighs more where little has come from outside.
        double SdsAt(double pct)
        {
            var under = 0.0;
            for (var node = 0; node < shapes.Length; node++)
            {
                var fromOutsidePct = shapes[node] * Math.Max(0, surfacePct - initialPct);
                var medianPct = Math.Max(1e-12, initialPct + fromOutsidePct);
                var sd = double.Hypot(surfaceSd * fromOutsidePct / medianPct, ChlorideErrorSd);
                under += ScaleNodes[node].Weight * StandardNormal.FastCdf.At(Math.Log(pct / medianPct) / sd);
            }

            return StandardNormal.Quantile(Math.Clamp(under, 1e-9, 1 - 1e-9));
        }

        return new(sds => Math.Exp(Search.Edge(logPct => SdsAt(Math.Exp(logPct)) < sds, -8, 5, halvings: 14)), SdsAt);
    }

    // A crack's forecast is one width. Its band is what the seasons and an error in its growth could add.
    private Prediction? OfCrack(DateOnly day, string? location)
    {
        var crack = model.Cracks.FirstOrDefault(each => Reading.KeyOf(each.Location) == Reading.KeyOf(location));
        if (crack is not { Widths: [.., var latest] })
            return null;

        var medianMm = crack.WidthMmAfter(Years.Between(latest.Date, day));
        var sdMm = double.Hypot(CrackTrends.SeasonSdMm, CrackGrowthSdShare * (medianMm - latest.Value));
        return new(sds => medianMm + sds * sdMm, widthMm => (widthMm - medianMm) / sdMm);
    }

    // The levels go to each end of their band along the direction that moves the share most, as for a deadline's range.
    private Prediction? OfDamage(DateOnly day)
    {
        if (Posterior.Own.Share is not { } share)
            return null;

        var (cracked, levels) = (share.CrackedAt(facts.Input.AgeYearsOn(day)), Posterior.Levels);
        var (median, slopes) = (cracked.Probit(levels.Mean), cracked.SlopesNear(levels.Mean));
        var levelsSd = Math.Max(1e-9, Math.Sqrt(levels.VarianceOf(slopes)));
        var evidence = facts.Settings.Evidence;
        var eyeSd = ShareObservation.EyeSdAt(
            Math.Min(median, StandardNormal.Quantile(evidence.SaturatedDamagePct / 100)),
            evidence
        );
        double SdTowards(double sds)
        {
            var end = levels.CovarianceWith(slopes).Zip(levels.Mean, (along, mean) => mean + sds * along / levelsSd);
            return double.Hypot((cracked.Probit([.. end]) - median) / sds, eyeSd);
        }

        var (lowSd, highSd) = (SdTowards(-StandardNormal.Quantile95), SdTowards(StandardNormal.Quantile95));
        var mendedPct = facts.Patches.MendedPctBy(day);
        return new(
            sds => 100 * StandardNormal.Cdf(median + sds * (sds < 0 ? lowSd : highSd)) - mendedPct,
            pct =>
            {
                var above = StandardNormal.Quantile(Math.Min(0.999, (pct + mendedPct) / 100)) - median;
                return above / (above < 0 ? lowSd : highSd);
            }
        );
    }
}
