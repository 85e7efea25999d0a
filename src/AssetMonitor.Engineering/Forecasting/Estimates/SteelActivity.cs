using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Materials;
using MathNet.Numerics.Statistics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>One campaign's potentials, or its corrosion rates.</summary>
/// <param name="Active">The spots that it found active and that are still open, the worst first.</param>
/// <param name="IsWide">The steel is active over most of it, or of its worst zone.</param>
internal sealed record ActivitySurvey(
    DateOnly Date,
    Quantity Quantity,
    SpotValue[] Spots,
    SpotValue[] Active,
    bool IsWide
)
{
    /// <summary>Only for potentials.</summary>
    public ActiveShare? Grid { get; init; }

    /// <summary>The geometric mean at its active spots; 0 for potentials, which give no rate.</summary>
    public double RateMmPerYear =>
        Quantity == Quantity.CorrosionRate && Active.Length > 0
            ? Active.Select(spot => spot.Value).GeometricMean() / 1000
            : 0;
}

/// <summary>The surveys of potentials and corrosion rates that are valid, each kind oldest first.</summary>
internal sealed record SteelActivity(IReadOnlyList<ActivitySurvey> Surveys)
{
    public static SteelActivity None { get; } = new([]);

    /// <summary>The days from which the steel is known to rust widely, with the rate that was measured, or 0.</summary>
    public IEnumerable<(DateOnly Date, double RateMmPerYear)> CorrodingSince =>
        Surveys.Where(survey => survey.IsWide).Select(survey => (survey.Date, survey.RateMmPerYear));

    public static SteelActivity Of(ForecastContext context) =>
        context.Input.Readings.Any(reading => reading.Quantity is Quantity.Potential or Quantity.CorrosionRate)
            ? new([.. OfPotentials(context), .. OfRates(context)])
            : None;

    private static IEnumerable<ActivitySurvey> OfPotentials(ForecastContext context)
    {
        var settings = context.Settings.Surveys;
        var spots = Valid(context, Quantity.Potential);
        var open = Open(context, spots, spot => spot.Value > settings.PassiveAboveMv);
        foreach (var campaign in Zones.ByCampaign(context, spots))
        {
            double[] potentialsMv = [.. campaign.Select(spot => spot.Value)];
            var grid = ActiveShare.Of(potentialsMv, settings);
            var thresholdMv = ActiveShare.ThresholdMv(potentialsMv, grid, settings);
            var active = campaign
                .Where(spot => open.Contains(spot) && spot.Value < thresholdMv)
                .OrderBy(spot => spot.Value)
                .ThenBy(spot => spot.Location, StringComparer.Ordinal)
                .ToArray();

            // The points of a grid have no names that a patch could give.
            if (context.Patches.TookIn(100.0 * active.Length / potentialsMv.Length, campaign.Key))
                active = [];
            var isWide = active.Length >= Zones.LeastSpots && 2 * active.Length > campaign.Count();
            yield return new(campaign.Key, Quantity.Potential, [.. campaign], active, isWide) { Grid = grid };
        }
    }

    private static IEnumerable<ActivitySurvey> OfRates(ForecastContext context)
    {
        bool IsPassive(SpotValue spot) => spot.Value <= context.Settings.Surveys.ActiveAboveUmPerYear;
        var spots = Valid(context, Quantity.CorrosionRate);
        var open = Open(context, spots, IsPassive);
        foreach (var campaign in Zones.ByCampaign(context, spots))
        {
            var active = campaign
                .Where(spot => open.Contains(spot) && !IsPassive(spot))
                .OrderByDescending(spot => spot.Value)
                .ThenBy(spot => spot.Location, StringComparer.Ordinal)
                .ToArray();
            var isWide =
                active.Length
                >= Math.Max(Zones.LeastSpots, context.Settings.Judgement.LeastZoneShare * campaign.Count());
            yield return new(campaign.Key, Quantity.CorrosionRate, [.. campaign], active, isWide);
        }
    }

    // With no location, a passive reading may be of another spot.
    private static HashSet<SpotValue> Open(
        ForecastContext context,
        SpotValue[] spots,
        Func<SpotValue, bool> isPassive
    ) =>
        [
            .. Spots
                .SinceClean(context.Timeline, spots, spot => spot.Location is not null && isPassive(spot))
                .SelectMany(place => place)
                .Where(spot => !context.Patches.Names(spot)),
        ];

    private static SpotValue[] Valid(ForecastContext context, Quantity quantity)
    {
        var byFault = context
            .Input.ReadingsOf(quantity)
            .Select(SpotValue.Of)
            .ToLookup(spot => FaultOf(context, quantity, spot.Date));
        foreach (var same in byFault.Where(same => same.Key is not null))
        {
            context.Warn($"{Labels.Of(quantity)}: the readings are not used, since {same.Key} ({same.Count()}).");
            if (quantity == Quantity.Potential && !context.Timeline.IsProtectedOn(same.First().Date))
                NoteDoubt(context, same);
        }

        return quantity == Quantity.Potential ? WithoutReversed(context, [.. byFault[null]]) : [.. byFault[null]];
    }

    // Some instruments show potentials without their minus sign, and an active grid would then look passive.
    private static SpotValue[] WithoutReversed(ForecastContext context, SpotValue[] spots)
    {
        var isReversed = Zones
            .ByCampaign(context, spots)
            .ToLookup(campaign =>
                campaign.Select(spot => spot.Value).Median() > -context.Settings.Surveys.PassiveAboveMv / 2
            );
        foreach (var campaign in isReversed[true])
            context.Unassessed(
                Hazard.ActiveSteel,
                $"The potentials of {campaign.Key} are far above 0, as if their minus sign were missing, and are not used. Enter them with their sign, or exclude them."
            );
        return [.. isReversed[false].SelectMany(campaign => campaign)];
    }

    // ASTM C876 does not hold under these.
    private static Message? FaultOf(ForecastContext context, Quantity quantity, DateOnly date)
    {
        if (context.Timeline.IsProtectedOn(date))
            return Message.Of($"the steel was cathodically protected");
        if (quantity != Quantity.Potential)
            return null;
        if (context.ClassesWithin(ExposureClass.XS2, ExposureClass.XS2).Count > 0)
            return Message.Of($"the concrete is submerged");
        return context.Timeline.IsCoatedOn(date) ? Message.Of($"the surface was coated") : null;
    }

    // A potential that cannot be used may still be bad news, until a test that can has been made.
    private static void NoteDoubt(ForecastContext context, IEnumerable<SpotValue> unused)
    {
        if (unused.LastOrDefault(spot => spot.Value < context.Settings.Surveys.ActiveBelowMv) is not { } low)
            return;
        var since = context.Timeline.CampaignOf(low.Date);
        if (
            !context.Input.Readings.Any(reading =>
                reading.Quantity is Quantity.Chloride or Quantity.CorrosionRate && reading.Date >= since
            )
        )
            context.Unassessed(
                Hazard.ActiveSteel,
                $"The low potentials of {since} cannot be read by the usual thresholds, but may mean corrosion. Sample the chloride at the steel, or measure the corrosion rate."
            );
    }
}
