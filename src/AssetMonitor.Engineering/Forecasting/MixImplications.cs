using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Deterioration;
using AssetMonitor.Engineering.Inspections;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>What a mix implies for each mechanism, before any reading.</summary>
public static class MixImplications
{
    public static IReadOnlyList<UsedInput> Of(MixSpec mix, ForecastSettings settings)
    {
        const double AgeYears = 50;
        var facts = new ElementFacts(new() { Commissioned = default, Mix = mix }, settings);
        var figures = new List<UsedInput>();
        void Add(string name, FormattableString label, double value, string unit, FormattableString note) =>
            figures.Add(new(name, Message.Of(label), value, unit, Origin.Assumed, Message.Of(note)));

        if (mix.ConcreteClass is { } concrete)
            Add(
                "strengthMPa",
                $"Cube strength: median",
                concrete.MeanCubeMPa,
                "MPa",
                $"The mean strength of the concrete class."
            );

        var (sheltered, inRain) = (
            CarbonationAgent.PriorRate(mix, sheltered: true, settings),
            CarbonationAgent.PriorRate(mix, sheltered: false, settings)
        );
        Add(
            "shelteredCarbonationMm",
            $"Carbonation after {AgeYears} years, sheltered",
            sheltered.RateMm * Math.Sqrt(AgeYears),
            "mm",
            sheltered.Source
        );
        Add(
            "rainCarbonationMm",
            $"Carbonation after {AgeYears} years, in rain",
            inRain.RateMm * Math.Sqrt(AgeYears),
            "mm",
            inRain.Source
        );

        var ((scaleMm, ageing), ofChloride) = ChlorideAgent.Prior(facts);
        var migration = ofChloride.Inputs.Single(input => input.Name == "migrationM2S");
        Add(
            "chlorideScaleMm",
            $"Chloride penetration scale after {AgeYears} years",
            scaleMm * Math.Pow(AgeYears / Estimate.ReferenceYears, (1 - ageing) / 2),
            "mm",
            $"At this depth the chloride is a sixth of that at the surface. {migration.Note ?? new("")}"
        );

        Add(
            "acidRateMm",
            $"Acid attack",
            AttackAgent.LaboratoryRateMm(new() { Attack = AttackKind.Acid }, mix, settings),
            "mm/√year",
            $"Hydrochloric acid at pH 2, on {mix.CementKgM3 ?? settings.Chloride.UnknownCementKgM3} kg/m³ of cement."
        );
        Add(
            "sulfateRateMm",
            $"Sulfate attack",
            AttackAgent.LaboratoryRateMm(new() { Attack = AttackKind.Sulfate }, mix, settings),
            "mm/√year",
            $"These figures come from small prisms in 2% sulfuric acid, which is far harsher than groundwater."
        );

        if (mix is { CementKgM3: { } cement } and ({ WaterproofGrade: not null } or { FiltrationCmS: not null }))
        {
            var wall = new LeachingInput
            {
                Years = 0,
                ThicknessMm = 200,
                HeadM = 10,
                CementKgM3 = cement,
                WaterproofGrade = mix.WaterproofGrade,
                FiltrationCmS = mix.FiltrationCmS,
            };
            Add(
                "leachingLifeYears",
                $"Life under leaching",
                Leaching.Calculate(wall with { CaoFraction = mix.CaoFraction ?? wall.CaoFraction }).LifeYears!.Value,
                "years",
                $"For a wall of {wall.ThicknessMm} mm under {wall.HeadM} m of soft water."
            );
        }

        if (FractureState.PorosityOf(facts).Value is { } porosity)
            Add(
                "porosity",
                $"Porosity",
                porosity,
                "",
                $"The porosity sets the size of the defects from which the fracture life is calculated."
            );
        return figures;
    }
}
