using AssetMonitor.Engineering.Declarations;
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

    public static Noted<SteelActivity> Of(ElementFacts facts)
    {
        var notes = new Notes();
        return notes.With(
            facts.Input.Readings.Any(reading => reading.Quantity is Quantity.Potential or Quantity.CorrosionRate)
                ? new([.. OfPotentials(facts, notes), .. OfRates(facts, notes)])
                : None
        );
    }

    private static IEnumerable<ActivitySurvey> OfPotentials(ElementFacts facts, Notes notes)
    {
        var settings = facts.Settings.Surveys;
        var spots = Valid(facts, notes, Quantity.Potential);
        var open = Open(facts, spots, spot => spot.Value > settings.PassiveAboveMv);
        foreach (var campaign in Zones.ByCampaign(facts, spots))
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
            if (facts.Patches.TookIn(100.0 * active.Length / potentialsMv.Length, campaign.Key))
                active = [];
            var isWide = active.Length >= Zones.LeastSpots && 2 * active.Length > campaign.Count();
            yield return new(campaign.Key, Quantity.Potential, [.. campaign], active, isWide) { Grid = grid };
        }
    }

    private static IEnumerable<ActivitySurvey> OfRates(ElementFacts facts, Notes notes)
    {
        bool IsPassive(SpotValue spot) => spot.Value <= facts.Settings.Surveys.ActiveAboveUmPerYear;
        var spots = Valid(facts, notes, Quantity.CorrosionRate);
        var open = Open(facts, spots, IsPassive);
        foreach (var campaign in Zones.ByCampaign(facts, spots))
        {
            var active = campaign
                .Where(spot => open.Contains(spot) && !IsPassive(spot))
                .OrderByDescending(spot => spot.Value)
                .ThenBy(spot => spot.Location, StringComparer.Ordinal)
                .ToArray();
            var isWide =
                active.Length >= Math.Max(Zones.LeastSpots, facts.Settings.Judgement.LeastZoneShare * campaign.Count());
            yield return new(campaign.Key, Quantity.CorrosionRate, [.. campaign], active, isWide);
        }
    }

    // With no location, a passive reading may be of another spot.
    private static HashSet<SpotValue> Open(ElementFacts facts, SpotValue[] spots, Func<SpotValue, bool> isPassive) =>
        [
            .. Spots
                .SinceClean(facts.Timeline, spots, spot => spot.Location is not null && isPassive(spot))
                .SelectMany(place => place)
                .Where(spot => !facts.Patches.Names(spot)),
        ];

    private static SpotValue[] Valid(ElementFacts facts, Notes notes, Quantity quantity)
    {
        var byFault = facts
            .Input.ReadingsOf(quantity)
            .Select(SpotValue.Of)
            .ToLookup(spot => SteelSurveys.FaultOf(facts, quantity, spot.Date));
        foreach (var same in byFault.Where(same => same.Key is not null))
        {
            notes.Warn($"{Labels.Of(quantity)}: the readings are not used, since {same.Key} ({same.Count()}).");
            if (quantity == Quantity.Potential && !facts.Timeline.IsProtectedOn(same.First().Date))
                NoteDoubt(facts, notes, same);
        }

        return quantity == Quantity.Potential ? WithoutReversed(facts, notes, [.. byFault[null]]) : [.. byFault[null]];
    }

    // Some instruments show potentials without their minus sign, and an active grid would then look passive.
    private static SpotValue[] WithoutReversed(ElementFacts facts, Notes notes, SpotValue[] spots)
    {
        var isReversed = Zones
            .ByCampaign(facts, spots)
            .ToLookup(campaign =>
                campaign.Select(spot => spot.Value).Median() > -facts.Settings.Surveys.PassiveAboveMv / 2
            );
        foreach (var campaign in isReversed[true])
            notes.Unassessed(
                Hazard.ActiveSteel,
                $"The half-cell potentials of {campaign.Key} are far above 0, as if their minus sign were missing, so they are not used. Enter them with their sign, or exclude them."
            );
        return [.. isReversed[false].SelectMany(campaign => campaign)];
    }

    // A potential that cannot be used may still be bad news, until a test that can has been made.
    private static void NoteDoubt(ElementFacts facts, Notes notes, IEnumerable<SpotValue> unused)
    {
        if (unused.LastOrDefault(spot => spot.Value < facts.Settings.Surveys.ActiveBelowMv) is not { } low)
            return;
        var since = facts.Timeline.CampaignOf(low.Date);
        if (
            !facts.Input.Readings.Any(reading =>
                reading.Quantity is Quantity.Chloride or Quantity.CorrosionRate && reading.Date >= since
            )
        )
            notes.Unassessed(
                Hazard.ActiveSteel,
                $"The low half-cell potentials of {since} cannot be judged by the usual thresholds, but they may mean corrosion. Sample the chloride at the steel, or measure the corrosion rate."
            );
    }
}
