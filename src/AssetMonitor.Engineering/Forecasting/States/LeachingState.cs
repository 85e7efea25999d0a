using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Deterioration;

namespace AssetMonitor.Engineering.Forecasting;

internal static class LeachingState
{
    public static LimitState Of(ForecastContext context, ElementModel model)
    {
        var (element, mix) = (context.Element, context.Mix);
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
                context.Unassessed(
                    Hazard.Leaching,
                    $"There is a head of water, but leaching is not assessed. It needs: {Message.List(state.Lacks)}."
                );
            return state;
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
                    FiltrationCmS = context.Given(
                        "filtrationCmS",
                        $"Filtration coefficient",
                        mix.FiltrationCmS,
                        Leaching.FiltrationCmSOf(mix.WaterproofGrade ?? default),
                        "cm/s",
                        $"From the waterproof grade."
                    ),
                    CaoFraction = context.Given(
                        "caoFraction",
                        $"CaO share of the cement",
                        mix.CaoFraction,
                        input.CaoFraction,
                        ""
                    ),
                    AllowedLoss = context.Given(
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
        context.Use(
            "waterHeadM",
            $"Head of water",
            input.HeadM,
            "m",
            Origin.Entered,
            $"Through a thickness of {input.ThicknessMm:0} mm."
        );
        return state with
        {
            Basis = Basis.Assumed,
            Cause = Cause.Leaching,
            Deadline = context.DeadlineAt(context.Timeline.BodyFromYears + lifeYears),
        };
    }
}
