using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Inspections;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Two rules of Sorokin 2014. They advise, and move no date.</summary>
internal static class Recommendations
{
    private const int LeastSpotsOfMean = 3;

    public static Message[] For(ForecastContext context, ElementModel model) =>
        [.. new[] { WholeLoad(context, model), Retest(context, model.Strength) }.OfType<Message>()];

    private static Message? WholeLoad(ForecastContext context, ElementModel model)
    {
        var leastShare = context.Settings.Surveys.WholeLoadLossShare - 1e-9;
        var steelLost = model
            .SteelLosses.Where(loss => !loss.IsStirrup)
            .Select(loss => 1 - Math.Pow(loss.Reading.Value / loss.NominalMm, 2))
            .Append(0)
            .Max();
        if (steelLost >= leastShare)
            return Message.Of(
                $"A bar has lost {steelLost:0%} of its area. Design any strengthening to carry the whole load, and count on nothing from the old member."
            );
        return ConcreteLost(context, model) is var concreteLost && concreteLost >= leastShare
            ? Message.Of(
                $"The section has lost {concreteLost:0%} of its sound concrete. Design any strengthening to carry the whole load, and count on nothing from the old member."
            )
            : null;
    }

    // By the sizes that were measured, or by the depth of attack that was, whichever is more.
    private static double ConcreteLost(ForecastContext context, ElementModel model)
    {
        var element = context.Element;
        var sizeLeft =
            Math.Min(1, model.WidthMm / element.WidthMm ?? 1) * Math.Min(1, model.HeightMm / element.HeightMm ?? 1);
        var eatenMm = model
            .Agents.Where(agent => agent.IsAttack || agent.Cause == Cause.Frost)
            .Sum(agent => LatestDepthMm(context, agent));
        double Left(double? sizeMm, int faces) => Math.Max(0, 1 - faces * eatenMm / sizeMm ?? 1);
        var soundLeft = element.ActsAsColumn()
            ? Left(element.WidthMm, 2) * Left(element.HeightMm, 2)
            : Left(element.HeightMm, 1);
        return 1 - Math.Min(sizeLeft, soundLeft);
    }

    private static double LatestDepthMm(ForecastContext context, CorrosionAgent agent)
    {
        var fronts = agent.Readings.Where(front => context.Timeline.IsOfPresentCover(front.Date)).Select(SpotValue.Of);
        return Zones.ByCampaign(context, fronts).LastOrDefault() is { } latest
            ? Zones.WorstOf(context, latest, UnsafeSide.High).Mean
            : 0;
    }

    // Rough strengths are compared only with each other. Their shared error cancels.
    private static Message? Retest(ForecastContext context, StrengthEstimate strength)
    {
        var spots = Spots.Standing(
            context.Timeline,
            strength.Trusted.Count >= LeastSpotsOfMean ? strength.Trusted : strength.Rough
        );
        if (spots.Length < LeastSpotsOfMean)
            return null;
        var meanMPa = spots.Select(spot => spot.Value).Order().Average();
        var weak = spots
            .Where(spot => spot.Value <= (1 - context.Settings.Surveys.RetestShare) * meanMPa + 1e-9)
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
