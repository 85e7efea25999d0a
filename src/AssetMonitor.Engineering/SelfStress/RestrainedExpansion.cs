using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.SelfStress;

/// <summary>
/// The self-stress of restrained expansive concrete, day by day, with creep (Tur and Semianiuk 2014).
/// </summary>
public static class RestrainedExpansion
{
    public static SelfStressResult Calculate(SelfStressInput input)
    {
        InputGuard.Check(input);
        InputGuard.Require(
            input.Factors.Count == 0 || input.SelfStressGradeMPa is not null,
            "selfStressGradeMPa",
            $"The code's factors need the self-stress grade."
        );
        var days = input.FreeStrainPerDay.Count;
        var ages = YoungConcrete.EquivalentAges(input.TemperatureC, Math.Max(days, YoungConcrete.ReferenceDays));
        InputGuard.Require(
            ages[1] / 2 > input.A,
            "temperatureC",
            $"The first day is so cold that the concrete has not hardened by the middle of that day, when the method starts."
        );

        var (strains, stepsMPa) = DailySteps(input, ages);

        // Equation 13.
        var totalMPa = 0.0;
        var stressesMPa = Array.ConvertAll(stepsMPa, step => totalMPa += step);
        var axialStrains = input.Tube is null ? [] : TubeStrains.Axial(input.Tube, days);
        var hoopStrains = input.Tube is null ? [] : TubeStrains.Hoop(input.Tube, days);

        List<Message> warnings = [];
        if (stressesMPa.Min() < 0)
            warnings.Add(Message.Of($"The concrete goes into tension. The method does not allow for cracking."));
        return new(totalMPa, CodeStressMPa(input), strains, stressesMPa, axialStrains, hoopStrains)
        {
            Warnings = warnings,
        };
    }

    // Each day's restrained strain, and its step of stress, which acts at the day's middle.
    private static (double[] Strains, double[] StepsMPa) DailySteps(SelfStressInput input, double[] ages)
    {
        var days = input.FreeStrainPerDay.Count;
        var loadedAt = Enumerable.Range(0, days).Select(day => (ages[day] + ages[day + 1]) / 2).ToArray();
        var referenceAge = ages[YoungConcrete.ReferenceDays];
        var hardening = Array.ConvertAll(loadedAt, age => YoungConcrete.Hardening(age, referenceAge, input.S, input.A));
        var stiffnessMPa = input.RestraintModulusMPa * input.RestraintRatio;
        var strains = new double[days];
        var stepsMPa = new double[days];
        var creepSoFar = new double[days];
        for (var day = 0; day < days; day++)
        {
            // The day's creep under all earlier steps, by the increments of equation 11.
            var creepStrain = 0.0;
            for (var earlier = 0; earlier <= day; earlier++)
            {
                var creep = YoungConcrete.CreepCoefficient(hardening[earlier], ages[day + 1] - loadedAt[earlier]);
                creepStrain += stepsMPa[earlier] * (creep - creepSoFar[earlier]) / input.Modulus28MPa;
                creepSoFar[earlier] = creep;
            }

            // Equation 6.
            var compliancePerMPa = (1 / hardening[day] + creepSoFar[day]) / input.Modulus28MPa;

            // Equation 18, which prints D − 1 where equilibrium needs D + 1, and then equation 15.
            strains[day] = (input.FreeStrainPerDay[day] - creepStrain) / (1 + stiffnessMPa * compliancePerMPa);
            stepsMPa[day] = stiffnessMPa * strains[day];
        }

        return (strains, stepsMPa);
    }

    // Equation 1.
    private static double? CodeStressMPa(SelfStressInput input) =>
        input.SelfStressGradeMPa * input.Factors.Aggregate(1.0, (product, factor) => product * factor);
}
