using AssetMonitor.Engineering.Deterioration;
using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Server.Features.Calculators;

/// <summary>The forecast's fronts, as the inputs with which a calculator's own law gives the same depth today.</summary>
internal sealed class KnownFronts(KnownValues known)
{
    private const int CoefficientDigits = 4;

    private readonly IReadOnlyList<CorrosionAgent> agents = known.Model.Agents;

    public CorrosionAgent? Carbonation => agents.FirstOrDefault(agent => agent.Cause == Cause.Carbonation);

    public CorrosionAgent? Chloride => agents.FirstOrDefault(agent => agent.Cause == Cause.Chloride);

    public CorrosionAgent? Attack => agents.FirstOrDefault(agent => agent.IsAttack);

    /// <summary>The depth after one year that the register alone suggests.</summary>
    public Known<double>? PriorCarbonationRateMm =>
        Known.Figure(known.AsBuilt.Fronts.Carbonation?.Front.Median(1), Origin.Assumed);

    public Known<double>? SulfateDiffusivityM2H
    {
        get
        {
            if (Attack is not { Cause: Cause.Sulfate } attack)
                return null;

            // The depth goes as the root of the diffusivity.
            var tabled = SulfateFront.Calculate(new() { Days = known.AgeDays.Value });
            var fittedM2H = tabled.DiffusivityM2H * Math.Pow(MedianMm(attack) / tabled.DepthMm, 2);
            return Known.Of(
                Known.Significant(fittedM2H, CoefficientDigits),
                OriginOf(attack),
                $"Fitted to the forecast's depth today, in place of the laboratory's value."
            );
        }
    }

    /// <summary>An impregnation slows chloride alone, so it has its own time of exposure.</summary>
    public double YearsOf(CorrosionAgent agent) =>
        Math.Max(1 / Years.Days, known.Model.Timeline.ExposureYearsAt(known.ExactAgeYears, agent.Info));

    public double MedianMm(CorrosionAgent agent) => agent.Front.Median(YearsOf(agent));

    public Origin OriginOf(CorrosionAgent agent) => known.OriginOf(agent.Info.LevelName + "At10YearsMm");

    public void FillChloride(PartialInput<ChlorideIngressInput> form)
    {
        form.Set(input => input.Years, known.AgeYears);
        form.Set(input => input.DepthMm, known.CoverMm);
        form.SetEntered(input => input.MigrationM2S, known.CoverMix.MigrationM2S);
        form.SetEntered(input => input.Ageing, known.CoverMix.Ageing);
        form.SetEntered(input => input.TemperatureC, known.Element.TemperatureC);
        form.SetEntered(input => input.InitialPct, known.CoverMix.InitialPct);
        if (Chloride is not { } chloride)
            return;

        var years = Math.Max(0.01, Known.Round(YearsOf(chloride)));
        if (years < known.AgeYears.Value)
            form.Set(
                input => input.Years,
                Known.Of(years, Origin.Assumed, $"Shortened for the time under an impregnation.")
            );
        form.Set(input => input.SurfacePct, known.Used("surfaceChloridePct"));
        form.Set(input => input.InitialPct, known.Used("initialPct"));
        var temperatureC = known.Used("temperatureC") ?? Known.Of(known.Settings.Chloride.TemperatureC, Origin.Assumed);
        var ageing = AgeingOf(chloride);
        form.Set(input => input.TemperatureC, temperatureC);
        form.Set(input => input.Ageing, ageing);
        form.Set(input => input.MigrationM2S, MigrationM2S(chloride, years, ageing.Value, temperatureC.Value));
    }

    // The scale grows as t^((1 − ageing)/2).
    private Known<double> AgeingOf(CorrosionAgent chloride)
    {
        var ageing = Math.Round(Math.Clamp(1 - 2 * chloride.Front.Exponent, 0, 0.99), 3);
        var isAsListed = known.Used("ageing") is { } listed && Math.Abs(listed.Value - ageing) < 0.001;
        return Known.Of(ageing, known.OriginOf(isAsListed ? "ageing" : LevelNames.ChlorideScale + "Exponent"));
    }

    // The scale goes as the root of the coefficient.
    private Known<double> MigrationM2S(CorrosionAgent chloride, double years, double ageing, double temperatureC)
    {
        const double AnyM2S = 1e-11;
        var scaleMm = ChlorideIngress.ScaleMm(years, AnyM2S, ageing, temperatureC);
        var fittedM2S = AnyM2S * Math.Pow(chloride.Front.Median(years) / scaleMm, 2);
        if (known.Used("migrationM2S") is { } listed && Math.Abs(fittedM2S / listed.Value - 1) < 0.001)
            return listed;
        return Known.Of(
            Known.Significant(fittedM2S, CoefficientDigits),
            OriginOf(chloride),
            $"Fitted to the forecast's penetration today, at this ageing exponent and temperature."
        );
    }
}
