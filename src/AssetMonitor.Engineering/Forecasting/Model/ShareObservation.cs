using AssetMonitor.Engineering.Numerics;
using MathNet.Numerics.Distributions;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>The spots that an observed share counts.</summary>
internal enum SpotState
{
    Cracked,
    Active,
    ActiveByChloride,
}

/// <summary>One campaign's damage or potentials, as a measurement of the share of the spots that are in a state.</summary>
/// <param name="Probit">Φ⁻¹ of the share.</param>
/// <param name="Side">0 for a share that was read; −1 when it is at most this, and +1 when it is at least this.</param>
internal sealed record ShareObservation(DateOnly Date, double AgeYears, double Probit, int Side)
{
    private const int MostObservations = 3;
    private const int Rounds = 5;
    private const double LongestStep = 2;
    private const double Settled = 0.02;

    public bool IsClean => Side < 0;

    public SpotState SpotState { get; init; }

    /// <summary>The sd of its probit; null takes that of the eye.</summary>
    public double? Sd { get; init; }

    /// <summary>
    /// The latest that found damage which is open or was patched; with none, the latest of all, which was clean.
    /// Patched damage still counts, since it shows how far corrosion has gone in the rest.
    /// </summary>
    public static ShareObservation[] AllOf(ElementFacts facts)
    {
        var readings = facts.Input.ReadingsOf(Quantity.Damage).Select(SpotValue.Of).ToArray();
        var open = Spots
            .SinceClean(facts.Timeline, readings, spot => spot.Value == 0)
            .SelectMany(place => place)
            .Where(spot => spot.Value > 0)
            .Concat(readings.Where(spot => spot.Value > 0 && facts.Patches.Mends(spot)))
            .ToHashSet();
        var campaigns = Zones.ByCampaign(facts, readings).ToArray();
        var counted =
            open.Count > 0
                ? campaigns.Where(campaign => campaign.Any(open.Contains)).TakeLast(MostObservations)
                : campaigns.TakeLast(1);
        if (campaigns is [.., var last] && last.Key > facts.Patches.LatestOn)
            counted = counted.Union([last]);
        return
        [
            .. counted.Select(campaign =>
                Of(facts, campaign.Key, campaign.Select(spot => spot.Value).Order().Average())
            ),
        ];
    }

    /// <summary>Null when it says nothing new, or the model cannot come near it.</summary>
    public Residual? Against(Gaussian distribution, CorrodedShare share, EvidenceSettings settings)
    {
        if (share.SeenAt(SpotState, AgeYears, IsClean) is not { } seen)
            return null;
        var point = distribution.Mean;
        var isSurelyMet = Side * seen.Probit(point) >= CorrodedShare.GreatestProbit;
        if (isSurelyMet)
            return null;
        if (seen.NearestSlope(point) is not { } start)
            return null;

        var target = IsClean ? Math.Max(Probit, LeastBelievable(distribution, seen, settings)) : Probit;

        // The probit is nearly linear in the levels. It is made exactly so about the likeliest levels that explain the
        // reading.
        point = start;
        LinearObservation? line = null;
        for (var round = 0; round < Rounds; round++)
        {
            var (probit, slopes) = seen.Tangent(point);
            if (Math.Abs(probit) >= CorrodedShare.GreatestProbit)
                break;

            line = new(
                slopes,
                target - probit + Gaussian.Dot(slopes, point),
                Math.Pow(Sd ?? EyeSdAt(Probit, settings), 2)
            );
            var aimed = distribution.Copy();
            aimed.Observe(
                line with
                {
                    Value = line.Value + Math.Clamp(target - probit, -LongestStep, LongestStep) - (target - probit),
                }
            );
            var moved = aimed.Mean.Zip(point, (next, now) => Math.Abs(next - now)).Max();
            point = aimed.Mean;
            if (moved < Settled)
                break;
        }

        if (line is null)
            return null;
        return Side == 0 ? Residual.Of(line, distribution) : Residual.OfBound(line, Side, distribution);
    }

    // A surface far cleaner than expected more likely hides its damage, so it counts only as far as can be believed.
    private double LeastBelievable(Gaussian distribution, ShareAtAge seen, EvidenceSettings settings)
    {
        var (expected, slopes) = seen.Tangent(distribution.Mean);
        var sd = Math.Sqrt(distribution.VarianceOf(slopes) + Math.Pow(Sd ?? EyeSdAt(Probit, settings), 2));
        return expected - settings.MostCleanSds * sd;
    }

    // The eye errs in proportion to an area, which for a wide one is more than the usual error of its probit.
    public static double EyeSdAt(double probit, EvidenceSettings settings) =>
        Math.Max(settings.DamageSd, settings.DamageLogSd * StandardNormal.Cdf(probit) / Normal.PDF(0, 1, probit));

    private static ShareObservation Of(ElementFacts facts, DateOnly date, double meanPct)
    {
        var settings = facts.Settings.Evidence;
        var mendedPct = facts.Patches.MendedPctBy(date);
        var (pct, side) = meanPct switch
        {
            0 => (Math.Min(99, mendedPct + settings.OverlookedDamagePct), -1),
            _ when mendedPct + meanPct >= settings.SaturatedDamagePct => (settings.SaturatedDamagePct, 1),
            _ => (mendedPct + meanPct, 0),
        };
        return new(date, facts.Input.AgeYearsOn(date), StandardNormal.Quantile(pct / 100), side);
    }
}
