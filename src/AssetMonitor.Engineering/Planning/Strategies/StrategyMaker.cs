using AssetMonitor.Engineering.Forecasting;

namespace AssetMonitor.Engineering.Planning;

/// <summary>Spells out a way to deal with one work item: do it in some year, patch and wait, prevent it, or defer.</summary>
internal sealed class StrategyMaker(PlanCalendar calendar, WorkItem workItem, WorkYears years)
{
    /// <summary>
    /// The share of a coating's life by which it puts cracking off. Spots that have begun to corrode go on under it.
    /// </summary>
    internal const double CoatingCredit = 0.7;

    public Strategy Of(StrategyKey key)
    {
        if (workItem.IsAwaited)
            return new([], [new(workItem.Main, DueYear: 0, SettledYear: 0, NextDueYear: null)]);

        var (steps, outcomes) = (new List<Step>(), new List<NeedOutcome>());
        if (key.Lead == 0)
            Act(key, steps, outcomes);
        else
            Prevent(key, steps, outcomes);
        if (workItem.Look is { } look)
            Settle(look, new(0, key.LookYear), steps, outcomes);
        return new([.. steps], [.. outcomes]);
    }

    /// <summary>What a leading work that is finished in one year would cost whole in another, with what goes with it.</summary>
    public double WholeCostOf(int lead, int year, int endYear)
    {
        var cost = workItem.Prices.CostIn(workItem.LeadAt(lead).Action, year) ?? 0;
        return lead == 0 && NeedsStrengthening(endYear)
            ? cost + (workItem.Prices.CostIn(PlanAction.Strengthen, year) ?? 0)
            : cost;
    }

    private bool NeedsStrengthening(int? mainYear) =>
        workItem.Strengthening is { } need && years.DueYearOf(need) < (mainYear ?? calendar.YearCount);

    private void Act(StrategyKey key, List<Step> steps, List<NeedOutcome> outcomes)
    {
        var mainYear = key.Year;
        Settle(workItem.Main, key, steps, outcomes);

        if (workItem.Patch is { } patch)
        {
            var nextDue = key.PatchYear is { } year
                ? AddRenewed(patch, year, shares: null, until: mainYear ?? calendar.YearCount, steps) + patch.LifeYears
                : years.DueYearOf(patch);
            outcomes.Add(
                new(patch, years.DueYearOf(patch), key.PatchYear ?? mainYear, mainYear is null ? nextDue : null)
            );
        }

        if (workItem.Strengthening is not { } strengthening)
            return;
        if (NeedsStrengthening(mainYear))
            Settle(strengthening, workItem.Prices.IsCosted(strengthening.Action) ? key : new(0, null), steps, outcomes);
        else
            outcomes.Add(new(strengthening, years.DueYearOf(strengthening), mainYear, NextDueYear: null));
    }

    private void Settle(Need need, StrategyKey key, List<Step> steps, List<NeedOutcome> outcomes)
    {
        var dueYear = years.DueYearOf(need);
        if (key.Year is not { } year)
        {
            outcomes.Add(new(need, dueYear, SettledYear: null, dueYear));
            return;
        }

        if (key.SkipsRenewal && need.IsShortLived)
        {
            var wornYear = year + need.LifeYears;
            var again = new Need(need.Action, calendar.MiddleOf(wornYear), Evidence.None, need.LifeYears)
            {
                State = need.State,
                Cause = need.Cause,
                IsRenewal = true,
            };
            AddWork(need, year, key.Shares, isRenewal: false, steps);
            outcomes.AddRange(
                new(need, dueYear, year, NextDueYear: null),
                new(again, wornYear, SettledYear: null, wornYear)
            );
            return;
        }

        // Neither an inspection nor a prop wears out and falls due again.
        var lastYear = AddRenewed(need, year, key.Shares, until: calendar.YearCount, steps);
        outcomes.Add(new(need, dueYear, year, need.CanBeOverdue ? lastYear + need.LifeYears : null));
    }

    private void Prevent(StrategyKey key, List<Step> steps, List<NeedOutcome> outcomes)
    {
        var (prevention, year) = (workItem.LeadAt(key.Lead), key.Year!.Value);
        var endYear = AddRenewed(prevention, year, key.Shares, until: calendar.YearCount, steps) + prevention.LifeYears;

        // Under cathodic protection the fronts go on, so the repair is taken to be due as soon as it stops.
        var dueYear =
            prevention.Action == PlanAction.Cathodic
                ? Math.Max(endYear, years.DueYearOf(workItem.Main))
                : years.DueYearOf(workItem.Main) + (int)(CoatingCredit * (endYear - year));
        outcomes.Add(new(workItem.Main, dueYear, SettledYear: null, dueYear));
    }

    /// <summary>Adds a work and each renewal of it, all in the same phases.</summary>
    /// <returns>The year in which the last of them is finished.</returns>
    private int AddRenewed(Need need, int endYear, double[]? shares, int until, List<Step> steps)
    {
        AddWork(need, endYear, shares, isRenewal: false, steps);
        while (years.RenewalAfter(need, endYear, shares?.Length ?? 1, until) is { } next)
        {
            AddWork(need, next, shares, isRenewal: true, steps);
            endYear = next;
        }
        return endYear;
    }

    private void AddWork(Need need, int endYear, double[]? shares, bool isRenewal, List<Step> steps)
    {
        var (prices, begun) = (workItem.Prices, isRenewal ? null : workItem.Subject.BegunOf(need.Action));
        double? CostIn(int year) => isRenewal ? prices.RenewalOf(need.Action) : prices.CostIn(need.Action, year);
        if (shares is null && begun is null)
        {
            steps.Add(new(need, endYear, CostIn(endYear), isRenewal));
            return;
        }

        shares ??= [1];
        var (doneCount, shareLeft) = begun is null ? (0, 1) : (begun.PhaseCount, prices.ShareLeftOf(need.Action));
        var before = 0.0;
        foreach (var (place, share) in shares.Index())
        {
            var year = endYear - shares.Length + 1 + place;
            steps.Add(
                new(need, year, PartOf(CostIn(year), before, before + share), isRenewal)
                {
                    Phase = new(doneCount + place + 1, doneCount + shares.Length, share * shareLeft),
                }
            );
            before += share;
        }
    }

    // Rounded at both ends, so that the parts of one price add up to it.
    private static double? PartOf(double? whole, double from, double to) =>
        whole is { } sum ? Math.Round(Math.Round(to * sum, 2) - Math.Round(from * sum, 2), 2) : null;
}
