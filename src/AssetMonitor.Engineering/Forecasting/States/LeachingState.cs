using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Deterioration;

namespace AssetMonitor.Engineering.Forecasting;

internal static class LeachingState
{
    public static Assessment Of(ElementFacts facts, ElementModel model)
    {
        var notes = new Notes();
        var (element, mix) = (facts.Element, facts.Mix);
        var thicknessMm = element.ThicknessMm ?? (model.WidthMm < model.HeightMm ? model.WidthMm : model.HeightMm);
        var state = LimitState.Of(LimitStateId.Leaching) with
        {
            Lacks = Needs.Missing(
                (element.WaterHeadM, $"the head of water"),
                (thicknessMm, $"the thickness"),
                (mix.CementKgM3, $"the cement content"),
                ((object?)mix.WaterproofGrade ?? mix.FiltrationCmS, $"the waterproof grade")
            ),
        };
        if (state.Lacks.Count > 0)
        {
            if (element.WaterHeadM > 0)
                notes.Unassessed(
                    Hazard.Leaching,
                    $"The element is under a head of water, but leaching cannot be assessed without: {Message.List(state.Lacks)}."
                );
            return notes.ToAssessment(state);
        }

        var input = new LeachingInput
        {
            Years = 0,
            ThicknessMm = thicknessMm!.Value,
            CementKgM3 = mix.CementKgM3!.Value,
            HeadM = element.WaterHeadM!.Value,
        };
        var lifeYears = Leaching
            .Calculate(
                input with
                {
                    FiltrationCmS = notes.Given(
                        "filtrationCmS",
                        $"Filtration coefficient",
                        mix.FiltrationCmS,
                        Leaching.FiltrationCmSOf(mix.WaterproofGrade ?? default),
                        "cm/s",
                        $"From the waterproof grade."
                    ),
                    CaoFraction = notes.Given(
                        "caoFraction",
                        $"CaO share of the cement",
                        mix.CaoFraction,
                        input.CaoFraction,
                        ""
                    ),
                    AllowedLoss = notes.Given(
                        "allowedLoss",
                        $"Share of the lime that may be lost",
                        element.AllowedLoss,
                        input.AllowedLoss,
                        ""
                    ),
                    ViscosityRatio = element.ViscosityRatio ?? input.ViscosityRatio,
                }
            )
            .LifeYears;
        notes.Use(
            "waterHeadM",
            $"Head of water",
            input.HeadM,
            "m",
            Origin.Entered,
            $"Through a thickness of {input.ThicknessMm:0} mm."
        );
        return notes.ToAssessment(
            state with
            {
                Basis = Basis.Assumed,
                Cause = Cause.Leaching,
                Deadline = facts.DeadlineAt(facts.Timeline.BodyFromYears + lifeYears),
            }
        );
    }
}
