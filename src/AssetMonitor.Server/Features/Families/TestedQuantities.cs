using AssetMonitor.Engineering.Inspections;
using AssetMonitor.Engineering.Numerics;
using AssetMonitor.Server.Features.Charts;
using AssetMonitor.Server.Features.Forecasts;
using MathNet.Numerics.Statistics;

namespace AssetMonitor.Server.Features.Families;

/// <summary>Sets each quantity that was tested in a family against the band for a further, untested member.</summary>
internal sealed class TestedQuantities(FamilyInputs inputs, DateOnly today, ForecastSettings settings)
{
    private const double YearsAhead = 20;
    private const int BandSteps = 30;

    private static readonly Subject[] Fronts =
    [
        new(
            Quantity.Carbonation,
            Labels.Of(Quantity.Carbonation),
            model => DepthsOf(AgentOf(model, Cause.Carbonation)),
            model => AgentOf(model, Cause.Carbonation)?.Front
        ),
        new(
            Quantity.AttackDepth,
            Labels.Of(Quantity.AttackDepth),
            model => DepthsOf(AttackOf(model)),
            model => AttackOf(model)?.Front
        ),
        new(
            Quantity.Scaling,
            Labels.Of(Quantity.Scaling),
            model => DepthsOf(model.Scaling),
            model => model.Scaling?.Front
        ),
        new(
            Quantity.Chloride,
            Message.Of($"Chloride penetration scale"),
            model =>
                model
                    .ChlorideProfiles.Where(profile => profile.Curve is { ShowsScale: true })
                    .Select(profile => (profile.Spot.Date, profile.Curve!.ScaleMm)),
            model => AgentOf(model, Cause.Chloride)?.Front
        ),
        new(
            Quantity.Chloride,
            Message.Of($"Chloride at the surface"),
            model =>
                model
                    .ChlorideProfiles.Where(profile => profile.Curve is { ShowsSurface: true })
                    .Select(profile => (profile.Spot.Date, profile.Curve!.SurfacePct)),
            model => AgentOf(model, Cause.Chloride)?.CriticalDepth?.Surface,
            Unit: "% of cement",
            Grows: false
        ),
    ];

    private static readonly Subject Cover = new(
        Quantity.Cover,
        Labels.Of(Quantity.Cover),
        model => model.Timeline.Current.ReadingsOf(Quantity.Cover).Select(reading => (reading.Date, reading.Value)),
        model => model.Cover,
        Grows: false
    );

    private static readonly Subject Strength = new(
        Quantity.Strength,
        Labels.Of(Quantity.Strength),
        model => model.Strength.Trusted.Select(spot => (spot.Date, spot.Value)),
        model => model.Strength.Cube,
        Unit: "MPa",
        Grows: false
    );

    public IReadOnlyList<TestedQuantity> All()
    {
        var tested = Tested().ToArray();

        // A new cover or a new body is no longer the family's concrete.
        var withFirstCover = tested.Where(member => member.Model.Timeline.FrontsFromYears == 0).ToArray();
        var withFirstBody = tested.Where(member => member.Model.Timeline.BodyFromYears == 0);
        var covers = withFirstCover
            .GroupBy(member => (member.Element.Spec.Kind, member.Element.Spec.CoverMm))
            .OrderBy(alike => alike.Key)
            .Select(alike => Of(Cover with { Label = CoverLabel(alike.Key.Kind, alike.Key.CoverMm) }, alike));
        TestedQuantity?[] all =
        [
            .. Fronts.Select(front => Of(front, withFirstCover)),
            .. covers,
            Of(Strength, withFirstBody),
        ];
        return [.. all.OfType<TestedQuantity>()];
    }

    private static CorrosionAgent? AgentOf(ElementModel model, Cause cause) =>
        model.Agents.FirstOrDefault(agent => agent.Cause == cause);

    private static CorrosionAgent? AttackOf(ElementModel model) => model.Agents.FirstOrDefault(agent => agent.IsAttack);

    private static IEnumerable<(DateOnly, double)> DepthsOf(CorrosionAgent? agent) =>
        agent?.Readings.Select(reading => (reading.Date, reading.DepthMm)) ?? [];

    private static Message CoverLabel(ElementKind? kind, double? nominalMm)
    {
        Message?[] parts =
        [
            Cover.Label,
            kind is null ? null : Labels.Of(kind),
            nominalMm is null ? null : Message.Of($"nominal {nominalMm:0.#} mm"),
        ];
        return Message.List(parts.OfType<Message>());
    }

    private static IEnumerable<TestResult> ResultsOf(Subject subject, TestedMember member)
    {
        var (element, input, timeline) = (member.Element, member.Input, member.Model.Timeline);
        return subject
            .ValuesOf(member.Model)
            .GroupBy(spot => timeline.CampaignOf(spot.Date), spot => spot.Value)
            .Select(survey => new TestResult(
                element.Id,
                element.Name,
                element.ExternalId,
                survey.Key,
                subject.Grows ? timeline.ExposureYearsOn(survey.Key) : input.AgeYearsOn(survey.Key),
                survey.Median(),
                element.IsOutlier
            ));
    }

    private static BandPoint BandAt(Estimate estimate, double ageYears)
    {
        var factor = Math.Exp(
            StandardNormal.Quantile95 * Math.Sqrt(estimate.MedianVariance(Estimate.LogAge(ageYears)))
        );
        var median = estimate.Median(ageYears);
        return new(ageYears, median / factor, median, median * factor);
    }

    private IEnumerable<TestedMember> Tested()
    {
        foreach (var (element, input, memberGroup) in inputs.Members.Zip(inputs.Family.Inputs, inputs.Family.Groups))
        {
            if (memberGroup.Own is { } own && input.Readings.Any(reading => reading.Quantity != Quantity.Damage))
                yield return new(element, input, own.Model);
        }
    }

    private TestedQuantity? Of(Subject subject, IEnumerable<TestedMember> members)
    {
        var tested = members.Where(member => subject.ValuesOf(member.Model).Any()).ToArray();
        if (tested.Length == 0)
            return null;

        var another = tested[0].Input with { Readings = [], Repairs = [], Family = inputs.Family.PriorOfAnother() };
        var lastYears = inputs.Family.Inputs.Max(input => input.AgeYearsOn(today)) + YearsAhead;

        // Close steps at first, where a front moves fastest.
        var ages = Chart.Steps(1.0 / BandSteps, 1, BandSteps).Select(root => root * root * lastYears);
        return new(
            subject.Quantity,
            subject.Label,
            subject.Unit,
            [.. tested.SelectMany(member => ResultsOf(subject, member))],
            subject.EstimateOf(ElementModel.Of(another, settings)) is { } estimate
                ? [.. ages.Select(ageYears => BandAt(estimate, ageYears))]
                : []
        );
    }

    /// <param name="Model">From its own readings alone.</param>
    private sealed record TestedMember(Element Element, ForecastInput Input, ElementModel Model);

    private sealed record Subject(
        Quantity Quantity,
        Message Label,
        Func<ElementModel, IEnumerable<(DateOnly Date, double Value)>> ValuesOf,
        Func<ElementModel, Estimate?> EstimateOf,
        string Unit = "mm",
        bool Grows = true
    );
}
