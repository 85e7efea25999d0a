using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Inspections;
using AssetMonitor.Engineering.Numerics;
using MathNet.Numerics.Statistics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Where one agent is known to lie at the steel, with no repair or later reading to say otherwise.</summary>
/// <param name="First">The first front that was read at or past the cover.</param>
/// <param name="CracksSpot">
/// When the cover cracks at the first such spot, at the fastest tenth of the agent's rates.
/// </param>
/// <param name="CracksZone">The same for the first survey whose worst zone is at the steel.</param>
internal sealed record FrontAtSteel(
    CorrosionAgent Agent,
    SiteObservation? First,
    SiteObservation? CracksSpot,
    SiteObservation? CracksZone
)
{
    private const double FastestShare = 0.1;

    public static Noted<FrontAtSteel> Of(ElementFacts facts, Estimate cover, CorrosionAgent agent)
    {
        var notes = new Notes();
        // Rounded, so that a front of exactly the entered cover counts although the median went through a logarithm.
        var covers = new ReadCovers(facts, atMostMm: Math.Round(cover.Median(), 6));
        var fronts = agent.Readings.Where(front => facts.Timeline.IsOfPresentCover(front.Date)).ToArray();
        var open = OpenSpots(facts, fronts, covers);

        SiteObservation ObservationOf(SpotValue front) =>
            new(
                facts.Timeline.CampaignOf(front.Date),
                agent.Cause,
                Message.Of(
                    $"The front had reached the steel {Spots.Place(front.Location)} on {front.Date}: {front.Value:0.#} mm deep, under a cover of {covers.MmAt(front.Location):0.#} mm."
                )
            );

        foreach (var place in open.GroupBy(front => Spots.KeyOf(front.Location)))
            notes.Add(DefectOf(agent, place.First(), ObservationOf(place.First()).What));

        var first = new[] { open.Select(ObservationOf).FirstOrDefault(), LeftByRepair(facts, notes, agent) }
            .OfType<SiteObservation>()
            .MinBy(observation => observation.Date);
        var firstSpot = new[] { first, ThinSpot(facts, notes, agent, fronts) }
            .OfType<SiteObservation>()
            .MinBy(observation => observation.Date);
        var isOpen = open.ToHashSet();
        var firstZone = Zones
            .ByCampaign(facts, fronts.Select(SpotValue.Of))
            .Select(campaign => Zones.WorstOf(facts, campaign, UnsafeSide.High))
            .FirstOrDefault(zone =>
                zone.Spots.Count >= Zones.LeastSpots && 2 * zone.Spots.Count(isOpen.Contains) > zone.Spots.Count
            );
        var zoneSeen = firstZone is null ? null : ObservationOf(firstZone.Spots.First(isOpen.Contains));
        var atSteel = agent.IsFoundPassive
            ? new FrontAtSteel(agent, first, CracksSpot: null, CracksZone: null)
            : new(agent, first, Cracking(facts, agent, firstSpot), Cracking(facts, agent, zoneSeen));
        return notes.With(atSteel);
    }

    // Oldest first, and of one campaign the furthest past the steel. With no location, a shallow front may be another
    // spot.
    private static SpotValue[] OpenSpots(ElementFacts facts, FrontReading[] fronts, ReadCovers covers)
    {
        var bounds = fronts
            .Where(front => front.IsLowerBound || front.Bound is { IsLower: true })
            .Select(SpotValue.Of)
            .ToHashSet();
        double PastSteelMm(SpotValue front) => front.Value - covers.MmAt(front.Location)!.Value;
        bool IsClean(SpotValue front) =>
            front.Location is not null && PastSteelMm(front) < 0 && !bounds.Contains(front);
        return
        [
            .. Spots
                .SinceClean(facts.Timeline, fronts.Select(SpotValue.Of), IsClean)
                .SelectMany(place => place)
                .Where(front => PastSteelMm(front) >= 0 && !facts.Patches.Names(front))
                .OrderBy(front => facts.Timeline.CampaignOf(front.Date))
                .ThenByDescending(PastSteelMm),
        ];
    }

    private static SiteObservation? LeftByRepair(ElementFacts facts, Notes notes, CorrosionAgent agent)
    {
        if (
            agent.Left is not { Basis: Basis.Measured, Worst: var worst } left
            || worst.Value < facts.Settings.Chloride.TypicalCriticalPct
        )
            return null;

        var what = Message.Of(
            $"The repair of {worst.Date} removed {left.RemovedMm:0} mm, and left {worst.Value:0.0#}% of chloride at the steel {Spots.Place(worst.Location)}."
        );
        notes.Add(
            new Defect
            {
                Since = worst.Date,
                Location = worst.Location,
                Quantity = Quantity.Chloride,
                What = what,
                ClosedBy = Message.Of(
                    $"Record a cover replacement that goes behind the bars, or samples with harmless chloride from the depth of the bars at this location. If the repair went deeper than is recorded, record it with the depth removed."
                ),
            }
        );
        return new(worst.Date, agent.Cause, what);
    }

    // A cover that was read where no front was, and is thinner than the usual front. Its clock runs from the first
    // survey that showed this, so neither a thinner spot nor a deeper front starts it again.
    private static SiteObservation? ThinSpot(
        ElementFacts facts,
        Notes notes,
        CorrosionAgent agent,
        FrontReading[] fronts
    )
    {
        var timeline = facts.Timeline;
        var latestFirst = Zones
            .ByCampaign(facts, fronts.Select(SpotValue.Of))
            .Select(campaign => (Date: campaign.Key, UsualMm: campaign.Select(front => front.Value).Median()))
            .Reverse()
            .ToArray();
        var usualMm = latestFirst.FirstOrDefault().UsualMm;
        var withFront = fronts
            .Where(front => front.Location is not null)
            .Select(front => Spots.KeyOf(front.Location))
            .ToHashSet();
        var covers = facts.Input.ReadingsOf(Quantity.Cover).Where(reading => timeline.IsOfPresentCover(reading.Date));
        bool IsThin(SpotValue spot) => spot.Value > 0 && spot.Value <= usualMm;
        var thin = Spots
            .SinceClean(timeline, covers.Select(SpotValue.Of), spot => !IsThin(spot))
            .SelectMany(place => place)
            .Where(spot =>
                IsThin(spot) && !facts.Patches.Names(spot) && !withFront.Contains(Spots.KeyOf(spot.Location))
            )
            .ToArray();
        if (thin.Length == 0)
            return null;

        DateOnly KnownFrom(SpotValue spot) =>
            latestFirst
                .TakeWhile(survey => survey.UsualMm >= spot.Value)
                .TakeLast(1)
                .Select(survey => survey.Date)
                .Append(timeline.CampaignOf(spot.Date))
                .Max();
        Message What(SpotValue spot) =>
            Message.Of(
                $"The cover {Spots.Place(spot.Location)} was {spot.Value:0.#} mm on {spot.Date}, and the front is usually {usualMm:0.#} mm deep."
            );
        var (first, thinnest) = (thin.MinBy(spot => (KnownFrom(spot), spot.Value))!, thin.MinBy(spot => spot.Value)!);
        foreach (var spot in new[] { first, thinnest }.DistinctBy(spot => Spots.KeyOf(spot.Location)))
            notes.Add(DefectOf(agent, spot, What(spot)));
        return new(KnownFrom(first), agent.Cause, What(first));
    }

    private static Defect DefectOf(CorrosionAgent agent, SpotValue spot, Message what) =>
        new()
        {
            Since = spot.Date,
            Location = spot.Location,
            Quantity = agent.Info.Quantity,
            What = what,
            ClosedBy = spot.Location is null
                ? Message.Of($"Record a cover replacement. A coating does not close it.")
                : Message.Of(
                    $"Record a patch at this location, or a new reading there which shows that the front has not reached the steel. A cover replacement closes it too. A coating does not."
                ),
        };

    private static SiteObservation? Cracking(ElementFacts facts, CorrosionAgent agent, SiteObservation? atSteel) =>
        Cracking(facts, atSteel, FastRateMmPerYear(agent), facts.Settings.CrackingDelayYears);

    public static double FastRateMmPerYear(CorrosionAgent agent) =>
        agent
            .Rates.Concat(agent.RatesByTests)
            .Max(rate => rate.MedianMmPerYear * Math.Exp(StandardNormal.Quantile(1 - FastestShare) * rate.LogSd));

    /// <summary>When the cover cracks over steel that was found active.</summary>
    public static SiteObservation? Cracking(
        ElementFacts facts,
        SiteObservation? atSteel,
        double rateMmPerYear,
        double delayYears = 0
    )
    {
        if (atSteel is null)
            return null;
        var years = delayYears + facts.Settings.CrackingLossMm / rateMmPerYear;
        return facts.DayAfterRusting(atSteel.Date, years) is { } due
            ? new(
                due,
                atSteel.Cause,
                Message.Of($"{atSteel.What} If the steel rusts fast, the cover there will crack in {years:0.0} years.")
            )
            : null;
    }
}
