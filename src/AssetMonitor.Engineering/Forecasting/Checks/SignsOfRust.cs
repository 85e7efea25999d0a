using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Inspections;
using AssetMonitor.Engineering.Materials;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>The three rules of the readings check which show that corrosion has begun.</summary>
internal static class SignsOfRust
{
    public static SignOfRust[] AllOf(ElementFacts facts)
    {
        if (!facts.Element.HasBars() || facts.HasWorkingProtection)
            return [];

        var covers = new ReadCovers(facts);
        SignOfRust?[] signs =
        [
            MindsCarbonation(facts) ? FrontAtSteel(facts, covers, Quantity.Carbonation, Cause.Carbonation) : null,
            facts.Element.AttackReachesSteel()
                ? FrontAtSteel(facts, covers, Quantity.AttackDepth, facts.AttackCause)
                : null,
            ChlorideAtSteel(facts, covers),
            ActivePotentials(facts),
            ActiveRates(facts),
        ];
        return [.. signs.OfType<SignOfRust>()];
    }

    /// <summary>Dry concrete carbonates without harm to its bars, though not to tendons.</summary>
    public static bool MindsCarbonation(ElementFacts facts)
    {
        var isDry = facts.ClassesWithin(ExposureClass.XC1, ExposureClass.XC4) is [ExposureClass.XC1];
        return facts.Element.RustsFromCarbonation() && (!isDry || facts.Element.IsPrestressed());
    }

    private static SignOfRust? FrontAtSteel(ElementFacts facts, ReadCovers covers, Quantity quantity, Cause cause)
    {
        bool IsAtSteel(SpotValue front) => front.Value >= covers.MmAt(front.Location);
        var fronts = OnPresentCover(facts, facts.Input.ReadingsOf(quantity).Select(SpotValue.Of));
        var open = Open(facts, fronts, IsAtSteel, isClean: front =>
            !IsAtSteel(front) && front.Bound is not { IsLower: true }
        );
        foreach (var campaign in Zones.ByCampaign(facts, fronts))
        {
            var zone = Zones.WorstOf(facts, campaign, UnsafeSide.High).Spots;
            var atSteel = campaign
                .Where(open.Contains)
                .OrderByDescending(front => front.Value / covers.MmAt(front.Location))
                .ToArray();
            if (atSteel is not [var worst, ..])
                continue;

            var coverMm = covers.MmAt(worst.Location)!.Value;
            if (
                2 * zone.Count(open.Contains) < zone.Count
                && worst.Value < facts.Settings.Check.DeepFrontFactor * coverMm
            )
                continue;

            var read = Message.Of(
                $"{Labels.Of(quantity)} reached the steel at {atSteel.Length} of {campaign.Count()} spots on {worst.Date}: {worst.Value:0.#} mm {Spots.Place(worst.Location)}, under a cover of {coverMm:0.#} mm."
            );
            return new(new(Hazard.FrontAtSteel, read, OpenUp), campaign.Key, cause);
        }

        return null;
    }

    private static SignOfRust? ChlorideAtSteel(ElementFacts facts, ReadCovers covers)
    {
        var limitPct = facts.Settings.Check.ChlorideAtSteelPct;
        var contents = OnPresentCover(
            facts,
            from profile in Spots.Of(facts.Input.Readings, Quantity.Chloride)
            let contentPct = ChloridePctAt(facts, profile, covers.MmAt(profile.Location))
            where contentPct is not null
            select new SpotValue(profile.Date, profile.Location, contentPct.Value)
        );
        bool IsHarmful(SpotValue content) => content.Value >= limitPct - 1e-9;
        var open = Open(facts, contents, IsHarmful, isClean: content => !IsHarmful(content));
        if (Zones.ByCampaign(facts, contents.Where(open.Contains)).FirstOrDefault() is not { } first)
            return null;

        var worst = first.MaxBy(content => content.Value)!;
        var read = Message.Of(
            $"The chloride {Spots.Place(worst.Location)} on {worst.Date} was {worst.Value:0.0#}% of cement at the bars, {covers.MmAt(worst.Location):0} mm deep. Bars can rust at {limitPct:0.0#}% or more."
        );
        return new(new(Hazard.ChlorideAtSteel, read, OpenUp), first.Key, Cause.Chloride);
    }

    // On the straight line between the samples on either side. Past the deepest, the line through the last two goes on,
    // but never upwards. One sample short of the depth says nothing of it.
    private static double? ChloridePctAt(ElementFacts facts, Spot profile, double? depthMm)
    {
        var points = profile
            .Readings.GroupBy(sample => sample.DepthMm!.Value)
            .Select(same =>
                (
                    DepthMm: same.Key,
                    Pct: same.Max(sample =>
                        sample.Value * (sample.ChlorideOf == ChlorideBase.Cement ? 1 : facts.ConcretePerCement)
                    )
                )
            )
            .OrderBy(point => point.DepthMm)
            .ToArray();
        if (depthMm is not { } depth || (points.Length == 1 && depth > points[0].DepthMm))
            return null;
        if (depth <= points[0].DepthMm)
            return points[0].Pct;

        var next = Math.Min(points.Length - 1, points.Count(point => point.DepthMm < depth));
        var (outer, inner) = (points[next - 1], points[next]);
        var pct = double.Lerp(outer.Pct, inner.Pct, (depth - outer.DepthMm) / (inner.DepthMm - outer.DepthMm));
        return depth > inner.DepthMm ? Math.Clamp(pct, 0, inner.Pct) : pct;
    }

    private static SignOfRust? ActivePotentials(ElementFacts facts)
    {
        var rules = facts.Settings.Surveys;
        SpotValue[] potentials = [.. SteelSurveys.Usable(facts, Quantity.Potential)];
        var open = Open(
            facts,
            potentials,
            spot => spot.Value < rules.ActiveBelowMv,
            isClean: spot => spot.Value > rules.PassiveAboveMv
        );
        return FirstActive(
            facts,
            potentials,
            open,
            (active, survey) =>
                2 * active > survey.Count() && !facts.Patches.TookIn(100.0 * active / survey.Count(), survey.Key),
            Quantity.Potential
        );
    }

    private static SignOfRust? ActiveRates(ElementFacts facts)
    {
        bool IsActive(SpotValue rate) => rate.Value > facts.Settings.Surveys.ActiveAboveUmPerYear;
        SpotValue[] rates = [.. SteelSurveys.Usable(facts, Quantity.CorrosionRate)];
        var open = Open(facts, rates, IsActive, isClean: rate => !IsActive(rate));
        return FirstActive(facts, rates, open, (active, _) => active >= Zones.LeastSpots, Quantity.CorrosionRate);
    }

    private static SignOfRust? FirstActive(
        ElementFacts facts,
        SpotValue[] spots,
        HashSet<SpotValue> open,
        Func<int, IGrouping<DateOnly, SpotValue>, bool> isEnough,
        Quantity quantity
    )
    {
        if (
            Zones.ByCampaign(facts, spots).FirstOrDefault(survey => isEnough(survey.Count(open.Contains), survey))
            is not { } first
        )
            return null;

        var read = Message.Of(
            $"{Labels.Of(quantity)}: the steel was actively corroding at {first.Count(open.Contains)} of {first.Count()} spots on {first.Key}."
        );
        var settle = Message.Of($"Expose the bars there, and measure the chloride and the carbonation at their depth.");
        return new(new(Hazard.ActiveSteel, read, settle), first.Key, Cause.ActiveSteel);
    }

    private static Message OpenUp =>
        Message.Of($"Measure the corrosion rate there, or expose the bars and measure their diameter.");

    private static SpotValue[] OnPresentCover(ElementFacts facts, IEnumerable<SpotValue> spots) =>
        [.. spots.Where(spot => facts.Timeline.IsOfPresentCover(spot.Date))];

    // The bad ones that no patch and no later survey of their location has lifted. An unnamed spot may be another one.
    private static HashSet<SpotValue> Open(
        ElementFacts facts,
        SpotValue[] spots,
        Func<SpotValue, bool> isBad,
        Func<SpotValue, bool> isClean
    ) =>
        [
            .. Spots
                .SinceClean(facts.Timeline, spots, spot => spot.Location is not null && isClean(spot))
                .SelectMany(place => place)
                .Where(spot => isBad(spot) && !facts.Patches.Names(spot)),
        ];
}
