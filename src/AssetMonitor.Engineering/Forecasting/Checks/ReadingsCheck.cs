using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Inspections;
using AssetMonitor.Engineering.Materials;
using MathNet.Numerics.Statistics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>
/// The second judge. It reads only the register, the readings and the repairs, in arithmetic that an engineer can repeat
/// by hand. While one of its rules applies, the element is not OK, whatever the model says.
/// </summary>
internal static class ReadingsCheck
{
    public static Assessment Of(ElementFacts facts)
    {
        var notes = new Notes();
        var signs = SignsOfRust.AllOf(facts);
        RuleBreach?[] breaches =
        [
            .. signs.Select(sign => sign.Breach),
            ThinCoverInSalt(facts),
            .. OpenEndedReadings(facts),
            DamagedFamily.BreachOf(facts),
        ];
        foreach (var breach in breaches.OfType<RuleBreach>())
            notes.Unassessed(breach.Hazard, $"{breach.Read} {breach.Settle}");

        LimitState?[] states = [StartOfCorrosion(facts, signs), DamagedFamily.CrackingOf(facts)];
        return notes.ToAssessment([.. states.OfType<LimitState>()]);
    }

    private static LimitState? StartOfCorrosion(ElementFacts facts, SignOfRust[] signs) =>
        signs.Length == 0
            ? null
            : new LimitState(LimitStateId.Depassivation, facts.RemedyOfFirstRust).DueBy(
                signs.Select(sign => new SiteObservation(sign.Date, sign.Cause, sign.Breach.Read))
            );

    private static RuleBreach? ThinCoverInSalt(ElementFacts facts)
    {
        var isInSalt = facts.ClassesWithin(ExposureClass.XD1, ExposureClass.XS3).Count > 0;
        var wasSampled = facts
            .Input.ReadingsOf(Quantity.Chloride)
            .Any(sample => facts.Timeline.IsOfPresentCover(sample.Date));
        if (
            !isInSalt
            || wasSampled
            || !facts.Element.HasBars()
            || facts.HasWorkingProtection
            || facts.Element.CoverMm is not { } nominalMm
        )
            return null;

        var covers = new ReadCovers(facts).Standing.Where(spot => !facts.Patches.Names(spot));
        var thinnest = Zones
            .ByCampaign(facts, covers)
            .Select(campaign => Zones.WorstOf(facts, campaign, UnsafeSide.Low))
            .MinBy(zone => zone.Values.Median());
        if (thinnest?.Values.Median() is not { } foundMm || foundMm >= facts.Settings.Check.ThinCoverShare * nominalMm)
            return null;

        return new(
            Hazard.ThinCover,
            Message.Of(
                $"The cover {Spots.Places(thinnest.Spots)} was {foundMm:0} mm on {thinnest.Date} instead of the designed {nominalMm:0} mm, and the element is exposed to salt."
            ),
            Message.Of($"Sample the chloride at the depth of the bars.")
        );
    }

    // One for each quantity. A later exact reading at its location settles a bound, and so does one of the same survey
    // that lies beyond its limit.
    private static IEnumerable<RuleBreach> OpenEndedReadings(ElementFacts facts)
    {
        var bounded = facts
            .Input.Readings.Where(reading => reading.Bound is not null)
            .Select(reading => reading.Quantity)
            .Distinct()
            .Order();
        foreach (var quantity in bounded)
        {
            var readings = facts.Input.ReadingsOf(quantity);
            var exact = readings
                .Where(reading => reading.Bound is null)
                .ToLookup(reading => (Spots.KeyOf(reading.Location), reading.DepthMm));
            var open = readings.Where(reading =>
                IsOpenEnded(facts, reading)
                && !exact[(Spots.KeyOf(reading.Location), reading.DepthMm)].Any(other => Settles(facts, other, reading))
            );
            if (open.LastOrDefault() is not { Bound: var (limit, isLower) } last)
                continue;

            var (label, place, unit) = (
                Labels.Of(quantity),
                Spots.Place(last.Location),
                new Message(quantity.Info.Unit)
            );
            yield return new(
                Hazard.OpenEndedReading,
                isLower
                    ? Message.Of($"{label} {place} on {last.Date} is known only to be over {limit:0.###} {unit}.")
                    : Message.Of($"{label} {place} on {last.Date} is known only to be under {limit:0.###} {unit}."),
                Message.Of(
                    $"The true value may be far worse. Measure at that location again, by a method that gives an exact value."
                )
            );
        }
    }

    private static bool IsOpenEnded(ElementFacts facts, Reading reading)
    {
        var isOfOldCover = reading.Quantity.Info.ShowsDecay && !facts.Timeline.IsOfPresentCover(reading.Date);
        var isHarmless = reading.Quantity == Quantity.Carbonation && !SignsOfRust.MindsCarbonation(facts);
        return reading.Bound?.IsLower == reading.Quantity.Info.HigherIsWorse
            && !isOfOldCover
            && !isHarmless
            && !facts.Patches.Names(SpotValue.Of(reading));
    }

    private static bool Settles(ElementFacts facts, Reading exact, Reading bounded)
    {
        var (exactOn, boundedOn) = (facts.Timeline.CampaignOf(exact.Date), facts.Timeline.CampaignOf(bounded.Date));
        var (limit, isLower) = bounded.Bound!.Value;
        var isBeyond = isLower ? exact.Value >= limit : exact.Value <= limit;
        return exactOn > boundedOn || (exactOn == boundedOn && isBeyond && bounded.Location is not null);
    }
}
