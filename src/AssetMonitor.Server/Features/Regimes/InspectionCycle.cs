namespace AssetMonitor.Server.Features.Regimes;

/// <summary>Elements of one structure that have the same regime and the same dates.</summary>
/// <param name="Regime">Null where the usual interval holds.</param>
/// <param name="Next">As their own pages give it.</param>
internal sealed record Cohort(
    Regime? Regime,
    double UsualIntervalYears,
    RegimeDates Required,
    DateOnly Next,
    IReadOnlyList<int> ElementIds
);

/// <summary>One inspection of a cohort.</summary>
/// <param name="Date">Today, for what is due already.</param>
/// <param name="Round">Equal for the dates that one visit to the structure serves.</param>
/// <param name="IsNext">It is the cohort's next inspection. The later ones assume that each is done on its day.</param>
internal readonly record struct CycleStep(Cohort Cohort, InspectionKind Kind, DateOnly Date, int Round, bool IsNext);

/// <summary>Carries the inspections of one structure on into the coming years.</summary>
internal static class InspectionCycle
{
    public static IEnumerable<CycleStep> Of(IEnumerable<Cohort> cohorts, DateOnly today, int lastYear)
    {
        foreach (var alike in cohorts.GroupBy(cohort => (cohort.Regime, cohort.UsualIntervalYears)))
        {
            // After its next inspection, an element that is out of step is seen along with most of the structure.
            var largest = alike.OrderByDescending(each => each.ElementIds.Count).ThenBy(each => each.Next).First();
            CycleStep[] main = [.. StepsOf(largest, [], today, lastYear)];
            var others = alike.Where(cohort => !ReferenceEquals(cohort, largest));
            foreach (var step in main.Concat(others.SelectMany(cohort => StepsOf(cohort, main, today, lastYear))))
                yield return step;
        }
    }

    private static IEnumerable<CycleStep> StepsOf(Cohort cohort, CycleStep[] main, DateOnly today, int lastYear)
    {
        var dates = cohort.Required;
        var step = NextStep(cohort, today);
        while (step.Date.Year <= lastYear)
        {
            yield return step;

            dates = DatesAfter(step, dates);
            var own = dates.RequiredBy ?? Intervals.After(step.Date, cohort.UsualIntervalYears);
            var shared = main.FirstOrDefault(each => each.Round > step.Round && each.Date <= own);
            var date = shared.Cohort is null ? own : shared.Date;
            var kind = shared.Kind == InspectionKind.Principal ? shared.Kind : KindOn(date, cohort, dates);
            step = new(cohort, kind, date, RoundOf(date, cohort), IsNext: false);
        }
    }

    private static CycleStep NextStep(Cohort cohort, DateOnly today)
    {
        var (date, required) = (cohort.Next > today ? cohort.Next : today, cohort.Required);

        // An overdue general inspection does not make the principal one of later this year overdue too.
        var isGeneralAlone = required.General < today && required.Principal > today;
        var kind = isGeneralAlone ? InspectionKind.General : KindOn(date, cohort, required);
        return new(cohort, kind, date, RoundOf(date, cohort), IsNext: true);
    }

    // A principal inspection that falls in the round of a general one takes its place.
    private static InspectionKind KindOn(DateOnly date, Cohort cohort, RegimeDates dates) =>
        dates switch
        {
            { General: null, Principal: null } => InspectionKind.Routine,
            { General: null } => InspectionKind.Principal,
            { Principal: { } principal } when RoundOf(principal, cohort) <= RoundOf(date, cohort) =>
                InspectionKind.Principal,
            _ => InspectionKind.General,
        };

    private static RegimeDates DatesAfter(CycleStep step, RegimeDates before)
    {
        DateOnly? After(InspectionTerms? terms) =>
            terms is null ? null : Intervals.After(step.Date, terms.IntervalYears);

        var regime = step.Cohort.Regime;
        var principal = step.Kind == InspectionKind.Principal ? After(regime?.Principal) : before.Principal;
        return new(After(regime?.General), principal, step.Date);
    }

    // A calendar year, or a part of one where inspections come more often.
    private static int RoundOf(DateOnly date, Cohort cohort)
    {
        var years = (cohort.Regime?.General ?? cohort.Regime?.Principal)?.IntervalYears ?? cohort.UsualIntervalYears;
        return date.Year * Intervals.MonthsInYear + (date.Month - 1) / Intervals.MonthsOf(years);
    }
}
