using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Readings → estimates → fronts → steel loss → β(t) → deadlines. Equal inputs give equal forecasts.</summary>
public static class Forecaster
{
    /// <summary>
    /// Raise this with any change that can move a result: stored forecasts of another version are run again.
    /// </summary>
    public const int EngineVersion = 6;

    // A grid of readings can hold thousands of bad spots, which nobody would read one by one.
    private const int MostDefectsListed = 50;

    /// <param name="asOf">Readings and repairs later than this are left out. It changes nothing else.</param>
    /// <exception cref="InputException">When a value is out of its range.</exception>
    public static Forecast Run(ForecastInput input, ForecastSettings settings, DateOnly? asOf = null)
    {
        InputChecks.Check(input);
        var context = ContextAsOf(input, settings, asOf);
        var model = ElementModel.Of(context);
        var states = Assess(context, model);
        DeclaredHazards.NoteUnassessed(context, model, states);
        var outlook = Outlooks.Of(context, model, states);
        var defects = DefectsListed(context);

        // With nothing due within the horizon, cracking is the state that a survey could bring into it.
        var advised = states.Single(state => state.Id == (outlook.Governing ?? LimitStateId.Cracking));
        return new(input.Commissioned, outlook, states, context.Used, context.Warnings)
        {
            MeasureNext = Advice.MeasureNext(context, model, advised),
            Defects = defects,
            Gaps = context.Findings.Gaps,
            DepthToRemoveMm = ChlorideLeft.DepthToRemoveMm(context, model),
            Verdict = VerdictState.Standing(context),
            Remedies = Wearing.InPlace(context, model),
            Advice = Recommendations.For(context, model),
        };
    }

    /// <summary>The input without the readings and repairs that are later than a day.</summary>
    internal static ForecastInput KnownOn(ForecastInput input, DateOnly? day)
    {
        bool IsKnown(DateOnly date) => day is null || date <= day;
        return input with
        {
            Readings = [.. input.Readings.Where(reading => IsKnown(reading.Date))],
            Repairs = [.. input.Repairs.Where(repair => IsKnown(repair.Date))],
            CalibrationPairs = input.CalibrationPairs?.Where(pair => IsKnown(pair.Date)).ToArray(),
        };
    }

    private static ForecastContext ContextAsOf(ForecastInput input, ForecastSettings settings, DateOnly? asOf)
    {
        var known = KnownOn(input, asOf);
        var context = Contexts.Of(known, settings);
        if (input.Family is { IsOutlier: true })
            context.Warn(
                $"This element is an outlier: its readings are unlike those of its family. They outrank the family here, and count for little with the other elements."
            );
        foreach (var restated in RepairEffect.AllOf(known.Repairs, known).Where(repair => repair.IsVoid))
            context.Warn($"The strengthening of {restated.Date} only restates the register, so it changes nothing.");
        foreach (
            var part in known
                .Repairs.Where(repair => RepairEffect.IsPartial(repair, settings.Remedies))
                .OrderBy(repair => (repair.Date, repair.Kind))
        )
            context.Warn(
                part.Kind.Info.RenewsCover
                    ? (FormattableString)
                        $"The cover replacement of {part.Date} took in only {part.ExtentPct}% of the surface, so it counts as a patch."
                    : $"{Labels.Of(part.Kind)} of {part.Date}: only {part.ExtentPct}% was treated, so the untreated part decides the forecast."
            );
        if (known.Repairs.Count < input.Repairs.Count)
            context.Warn($"Repairs later than {asOf} are left out ({input.Repairs.Count - known.Repairs.Count}).");
        if (known.Readings.Count < input.Readings.Count)
            context.Warn($"Readings later than {asOf} are left out ({input.Readings.Count - known.Readings.Count}).");
        return context;
    }

    // Every declared state, in the order of the enum. One that its assessor leaves out fails the forecast.
    private static LimitState[] Assess(ForecastContext context, ElementModel model)
    {
        var ids = Enum.GetValues<LimitStateId>();
        var assessors = ids.Select(id => id.Info.Assess).Distinct();
        var assessed = assessors.SelectMany(assess => assess(context, model)).ToDictionary(state => state.Id);
        return [.. ids.Select(id => assessed[id].Concluded())];
    }

    private static Defect[] DefectsListed(ForecastContext context)
    {
        var defects = context.Findings.Defects;
        if (defects.Count > MostDefectsListed)
            context.Warn(
                $"The oldest {MostDefectsListed} of {defects.Count} open defects are listed. All of them count."
            );
        return [.. defects.OrderBy(defect => defect.Since).Take(MostDefectsListed)];
    }
}
