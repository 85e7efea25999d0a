using System.Text.Json;
using AssetMonitor.Engineering.Deterioration;
using AssetMonitor.Engineering.Forecasting;
using AssetMonitor.Engineering.Members;
using AssetMonitor.Engineering.Sections;
using AssetMonitor.Server.Common;
using AssetMonitor.Server.Features.Calculators;

namespace AssetMonitor.Server.Tests.Calculators;

/// <summary>A calculator that an element fills gives what the element's forecast gives.</summary>
[Trait("Runs", "once")]
public sealed class ForecastAgreementProperties
{
    // The calculator takes a simple distribution for each input, where the forecast follows each spot's decay.
    private const double BetaTolerance = 0.5;

    // A result for the median of each input is not quite the median of the results.
    private const double CapacityTolerance = 0.05;

    // Inputs are rounded as a person would type them.
    private const double DepthTolerance = 0.01;

    private static readonly DateOnly Today = new(2026, 12, 20);
    private static readonly ForecastSettings Settings = new();

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 24)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_filled_calculator_gives_the_forecasts_capacity_reliability_and_fronts(int seed)
    {
        var input = InventedMembers.Of(seed);
        var forecast = Forecaster.Run(input, Settings);
        var known = new KnownValues(input, forecast, Settings, Today);
        var (model, ageYears) = (ElementModel.Of(input, Settings), input.AgeYearsOn(Today));
        var member = Member.Of(model, out _)!;

        var beta = forecast.LimitStates.Single(state => state.Id == LimitStateId.Strength).Curve!.At(ageYears);
        var reliability = Run<MemberReliabilityResult>(
            member.IsColumn ? "column-reliability" : "beam-reliability",
            known
        );
        Assert.Equal(beta, Math.Clamp(reliability.Beta, -BetaCurve.Limit, BetaCurve.Limit), BetaTolerance);

        var capacity = MemberSnapshot.Of(member, Settings, [ageYears], sampleCount: 2048)[0].Capacity.Median;
        Assert.Equal(1, CapacityAtRealStrengths(member, known) / capacity, CapacityTolerance);

        foreach (var agent in model.Agents.Where(agent => agent.Cause is Cause.Sulfate or Cause.Chloride))
        {
            var depthMm = agent.IsAttack
                ? Run<SulfateFrontResult>("sulfate-front", known).DepthMm
                : Run<ChlorideIngressResult>("chloride-ingress", known).ScaleMm;
            Assert.Equal(1, depthMm / agent.Front.Median(ageYears), DepthTolerance);
        }
    }

    // The calculator is filled with design strengths, and the forecast takes real ones.
    private static double CapacityAtRealStrengths(Member member, KnownValues known)
    {
        // SP 63.13330 for the prism of B30, and the mean of A400 at a coefficient of variation of 0.095.
        var (concreteMPa, steelMPa) = (
            0.74 * member.Model.Strength.Cube!.Median(),
            member.YieldMPa / (1 - 1.64 * 0.095)
        );
        if (!member.IsColumn)
        {
            var beam = (BeamCapacityInput)InputOf("beam-capacity", known);
            return BeamCapacity.Calculate(beam with { ConcreteMPa = concreteMPa, SteelMPa = steelMPa }).MomentKNm;
        }

        var column = (ColumnCapacityInput)InputOf("column-capacity", known);
        return ColumnCapacity.Calculate(column with { ConcreteMPa = concreteMPa, SteelMPa = steelMPa }).AxialKN;
    }

    private static object InputOf(string method, KnownValues known)
    {
        var calculator = Catalogue.One(method);
        var json = JsonSerializer.SerializeToElement(FilledField.JsonOf(calculator.FieldsFrom(known)));
        return JsonInput.Read(calculator.InputType, json);
    }

    private static TResult Run<TResult>(string method, KnownValues known)
        where TResult : Engineering.Declarations.CalculationResult =>
        (TResult)Catalogue.One(method).Calculate(InputOf(method, known), new(Settings, Cancel));
}
