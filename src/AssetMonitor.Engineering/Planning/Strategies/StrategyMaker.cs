using AssetMonitor.Engineering.Forecasting;

namespace AssetMonitor.Engineering.Planning;

/// <summary>The ways to deal with one work item: do it in some year, patch and wait, prevent it, or defer.</summary>
internal sealed class StrategyMaker(PlanInput input, WorkItem workItem, Pricing pricing, IReadOnlyList<PlanRule> rules)
{
    /// <summary>
    /// The share of a coating's life by which it puts cracking off. Spots that have begun to corrode go on under it.
    /// </summary>
    internal const double CoatingCredit = 0.7;

    /// <summary>A patch that comes later than this after its deadline is not worth the options that it adds.</summary>
    private const int PatchWindowYears = 3;

    private readonly PlanCalendar calendar = input.Calendar;

    public Strategy DoingNothing() => Acting(mainYear: null, patchYear: null);

    /// <summary>Those that keep the manager's rules. A rule that none could keep is passed over.</summary>
    public Strategy[] All()
    {
        var isRuled =
            workItem.Main.Action != PlanAction.Secure && rules.Any(rule => rule.Action == workItem.Main.Action);
        if (workItem.IsUrgent && !isRuled)
            return [Acting(mainYear: 0, patchYear: null)];

        Strategy[] all = [.. Unruled()];
        foreach (var rule in rules.Where(rule => workItem.Actions.Contains(rule.Action)))
        {
            var keeping = Array.FindAll(all, strategy =>
                strategy.Has(rule.Action, rule.Year - calendar.FirstYear) == (rule.Kind == RuleKind.Fix)
            );
            all = keeping.Length > 0 ? keeping : all;
        }
        return all;
    }

    private IEnumerable<Strategy> Unruled()
    {
        foreach (var mainYear in YearsFor(workItem.Main).Select(year => (int?)year).Append(null))
        {
            yield return Acting(mainYear, patchYear: null);
            if (workItem.Patch is not { } patch || mainYear <= DueYearOf(patch))
                continue;
            var lastPatchYear = mainYear is { } year
                ? Math.Min(year - 1, DueYearOf(patch) + PatchWindowYears)
                : calendar.YearCount;
            foreach (
                var patchYear in YearsFor(patch)
                    .Where(each => !(each >= mainYear) && (each <= lastPatchYear || IsFixed(patch, each)))
            )
                yield return Acting(mainYear, patchYear);
        }

        foreach (var (need, notBefore) in workItem.Preventions)
        {
            var firstYear = notBefore is { } inPlaceUntil
                ? Math.Min(calendar.DueIndexOf(inPlaceUntil), DueYearOf(need))
                : 0;
            foreach (var year in YearsFor(need).Where(year => year >= firstYear && year <= DueYearOf(need)))
                yield return Preventing(need, year);
        }
    }

    private Strategy Acting(int? mainYear, int? patchYear)
    {
        var (steps, outcomes) = (new List<Step>(), new List<NeedOutcome>());
        Settle(workItem.Main, mainYear, steps, outcomes);

        if (workItem.Patch is { } patch)
        {
            if (patchYear is { } year)
                steps.AddRange(Renewed(patch, year, until: mainYear ?? calendar.YearCount));
            var nextDue = patchYear is null ? DueYearOf(patch) : steps[^1].Year + patch.LifeYears;
            outcomes.Add(new(patch, DueYearOf(patch), patchYear ?? mainYear, mainYear is null ? nextDue : null));
        }

        if (workItem.Strengthening is { } strengthening)
        {
            var dueYear = DueYearOf(strengthening);
            var isAverted = mainYear <= dueYear || dueYear >= calendar.YearCount;
            if (isAverted)
                outcomes.Add(new(strengthening, dueYear, mainYear, NextDueYear: null));
            else
                Settle(strengthening, IsCosted(strengthening) ? mainYear : null, steps, outcomes);
        }
        return new([.. steps], [.. outcomes]);
    }

    private void Settle(Need need, int? year, List<Step> steps, List<NeedOutcome> outcomes)
    {
        if (year is { } first)
            steps.AddRange(Renewed(need, first, until: calendar.YearCount));

        // Neither an inspection nor a prop wears out and falls due again.
        var nextDue =
            year is null ? DueYearOf(need)
            : need.CanBeOverdue ? steps[^1].Year + need.LifeYears
            : (int?)null;
        outcomes.Add(new(need, DueYearOf(need), year, nextDue));
    }

    private Strategy Preventing(Need prevention, int year)
    {
        Step[] steps = [.. Renewed(prevention, year, until: calendar.YearCount)];
        var endYear = steps[^1].Year + prevention.LifeYears;

        // Under cathodic protection the fronts go on, so the repair is taken to be due as soon as it stops.
        var dueYear =
            prevention.Action == PlanAction.Cathodic
                ? Math.Max(endYear, DueYearOf(workItem.Main))
                : DueYearOf(workItem.Main) + (int)(CoatingCredit * (endYear - year));
        return new(steps, [new(workItem.Main, dueYear, SettledYear: null, dueYear)]);
    }

    /// <summary>A work, and each renewal of it: in the last open year of its life, or else the next open one.</summary>
    private IEnumerable<Step> Renewed(Need need, int firstYear, int until)
    {
        for (int? next = firstYear; next is { } year; next = RenewalAfter(need, year, until))
            yield return new(
                need,
                year,
                year == firstYear
                    ? pricing.CostOf(need.Action, year)
                    : input.Costs.Of(need.Action, workItem.Subject.AreaM2),
                IsRenewal: year != firstYear
            );
    }

    private int? RenewalAfter(Need need, int year, int until)
    {
        var wornYear = year + need.LifeYears;
        if (wornYear >= until)
            return null;
        var open = Enumerable.Range(year + 1, until - year - 1).Where(each => IsOpen(need, each)).ToArray();
        return open.Length == 0 ? null : open.LastOrDefault(each => each <= wornYear, open[0]);
    }

    private IEnumerable<int> YearsFor(Need need)
    {
        if (!IsCosted(need))
            return [];

        // An inspection that is made long before it is due would have to be made again.
        var (dueYear, yearsEarly) = (
            DueYearOf(need),
            need.Action == PlanAction.Inspect ? 1 : input.Terms.Assumptions.MostYearsEarly
        );
        var open = calendar.Indexes.Where(year => IsOpen(need, year)).ToArray();
        var lastInTime = dueYear < calendar.YearCount ? open.LastOrDefault(year => year <= dueYear, dueYear) : dueYear;
        return open.Where(year => year >= Math.Min(dueYear - yearsEarly, lastInTime) || IsFixed(need, year));
    }

    private bool IsOpen(Need need, int year) =>
        (
            need.Action == PlanAction.Inspect
            || !workItem.Subject.Structure.ClosedYears.Contains(calendar.FirstYear + year)
        ) && !rules.Contains(new(workItem.Subject.Id, need.Action, RuleKind.Bar, calendar.FirstYear + year));

    private bool IsFixed(Need need, int year) =>
        rules.Contains(new(workItem.Subject.Id, need.Action, RuleKind.Fix, calendar.FirstYear + year));

    private bool IsCosted(Need need) => pricing.CostOf(need.Action, 0) is not null;

    private int DueYearOf(Need need) => calendar.DueIndexOf(need.Deadline);
}
