using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Inspections;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Advice that moves no date. The rules on the whole load and on testing again are those of Sorokin 2014.</summary>
internal static class Recommendations
{
    private const int LeastSpotsOfMean = 3;

    public static Message[] For(ElementFacts facts, ElementModel model, Outlook outlook) =>
        [
            .. new[]
            {
                WholeLoad(facts, model),
                Retest(facts, model.Strength),
                Temperature(facts, outlook),
            }.OfType<Message>(),
        ];

    private static Message? Temperature(ElementFacts facts, Outlook outlook) =>
        outlook is { Cause: Cause.Chloride } && facts.Element.TemperatureC is null
            ? Message.Of(
                $"Enter the site's mean temperature. Chloride decides this deadline, and it enters much faster where the climate is warmer than the assumed {facts.Settings.Chloride.TemperatureC:0} °C."
            )
            : null;

    private static Message? WholeLoad(ElementFacts facts, ElementModel model)
    {
        var leastShare = facts.Settings.Surveys.WholeLoadLossShare - 1e-9;
        var steelLost = model
            .SteelLosses.Where(loss => !loss.IsStirrup)
            .Select(loss => 1 - Math.Pow(loss.Reading.Value / loss.NominalMm, 2))
            .Append(0)
            .Max();
        if (steelLost >= leastShare)
            return Message.Of(
                $"A bar has lost {steelLost:0%} of its area. Design any strengthening to carry the whole load, with no help from the old member."
            );
        return ConcreteLost(facts, model) is var concreteLost && concreteLost >= leastShare
            ? Message.Of(
                $"The section has lost {concreteLost:0%} of its sound concrete. Design any strengthening to carry the whole load, with no help from the old member."
            )
            : null;
    }

    // By the sizes that were measured, or by the depth of attack that was, whichever is more.
    private static double ConcreteLost(ElementFacts facts, ElementModel model)
    {
        var element = facts.Element;
        var sizeLeft =
            Math.Min(1, model.WidthMm / element.WidthMm ?? 1) * Math.Min(1, model.HeightMm / element.HeightMm ?? 1);
        var eatenMm = model
            .Agents.Where(agent => agent.IsAttack || agent.Cause == Cause.Frost)
            .Sum(agent => LatestDepthMm(facts, agent));
        double Left(double? sizeMm, int faces) => Math.Max(0, 1 - faces * eatenMm / sizeMm ?? 1);
        var soundLeft = element.ActsAsColumn()
            ? Left(element.WidthMm, 2) * Left(element.HeightMm, 2)
            : Left(element.HeightMm, 1);
        return 1 - Math.Min(sizeLeft, soundLeft);
    }

    private static double LatestDepthMm(ElementFacts facts, CorrosionAgent agent)
    {
        var fronts = agent.Readings.Where(front => facts.Timeline.IsOfPresentCover(front.Date)).Select(SpotValue.Of);
        return Zones.ByCampaign(facts, fronts).LastOrDefault() is { } latest
            ? Zones.WorstOf(facts, latest, UnsafeSide.High).Mean
            : 0;
    }

    // Rough strengths are compared only with each other. Their shared error cancels.
    private static Message? Retest(ElementFacts facts, StrengthEstimate strength)
    {
        var spots = Spots.Standing(
            facts.Timeline,
            strength.Trusted.Count >= LeastSpotsOfMean ? strength.Trusted : strength.Rough
        );
        if (spots.Length < LeastSpotsOfMean)
            return null;
        var meanMPa = spots.Select(spot => spot.Value).Order().Average();
        var weak = spots
            .Where(spot => spot.Value <= (1 - facts.Settings.Surveys.RetestShare) * meanMPa + 1e-9)
            .OrderBy(spot => spot.Value)
            .ThenBy(spot => spot.Location, StringComparer.Ordinal)
            .ToArray();
        return weak.Length == 0
            ? null
            : Message.Of(
                $"Test the concrete again {Spots.Places(weak)}: it is up to {1 - weak[0].Value / meanMPa:0%} weaker than the element's mean."
            );
    }
}
