using AssetMonitor.Engineering.Forecasting;

namespace AssetMonitor.Engineering.Planning;

/// <summary>The years, counted from 0, in which a work item's works may stand.</summary>
/// <param name="rules">Those of its element.</param>
internal sealed class WorkYears(PlanInput input, WorkItem workItem, PlanRule[] rules)
{
    /// <summary>A patch that comes later than this after its deadline is not worth the options that it adds.</summary>
    private const int PatchWindowYears = 3;

    private readonly PlanCalendar calendar = input.Calendar;

    /// <summary>Every way to do the work in one year, to prevent it, or to defer it.</summary>
    public IEnumerable<StrategyKey> AllKeys()
    {
        foreach (var year in EndYearsFor(lead: 0).Select(year => (int?)year).Append(null))
        {
            foreach (var key in VariantsOf(new(0, year)))
                yield return key;
        }
        for (var lead = 1; lead < workItem.LeadCount; lead++)
        {
            foreach (var key in EndYearsFor(lead).SelectMany(year => VariantsOf(new(lead, year))))
                yield return key;
        }
    }

    /// <summary>The same leading work, with each choice of a patch until then, of a look before either, and of renewing it.</summary>
    public IEnumerable<StrategyKey> VariantsOf(StrategyKey key)
    {
        var patched = PatchYearsBefore(key).Select(year => key with { PatchYear = year }).Prepend(key);

        // Renewals that no budget could keep up with must not rule out the first repair.
        if (key.Lead == 0 && workItem.Main.IsShortLived && key.Year + workItem.Main.LifeYears < calendar.YearCount)
            patched = patched.Concat(patched.Select(each => each with { SkipsRenewal = true }));
        return workItem.Look is { } look
            ? patched.SelectMany(each => LookYearsFor(look, each), (each, year) => each with { LookYear = year })
            : patched;
    }

    /// <summary>The years in which a leading work may be finished.</summary>
    public IEnumerable<int> EndYearsFor(int lead)
    {
        if (lead == 0)
            return YearsFor(workItem.Main);

        var (need, notBefore) = workItem.Preventions[lead - 1];
        var firstYear = notBefore is { } inPlaceUntil
            ? Math.Min(calendar.DueIndexOf(inPlaceUntil), DueYearOf(need))
            : 0;
        return YearsFor(need).Where(year => year >= firstYear && year <= DueYearOf(need));
    }

    /// <summary>A renewal ends in the last open year of the work's life, or else in the next open one.</summary>
    /// <param name="length">The years that it runs over.</param>
    public int? RenewalAfter(Need need, int year, int length, int until)
    {
        var wornYear = year + need.LifeYears;
        if (wornYear >= until || year + length >= until)
            return null;
        int[] open =
        [
            .. Enumerable.Range(year + length, until - year - length).Where(end => IsOpen(need, end, length)),
        ];
        return open.Length == 0 ? null : open.LastOrDefault(each => each <= wornYear, open[0]);
    }

    /// <summary>Whether a work may run over some years up to one.</summary>
    public bool IsOpen(Need need, int endYear, int length)
    {
        for (var year = endYear - length + 1; year <= endYear; year++)
        {
            if (year < 0 || !IsOpen(need, year))
                return false;
        }
        return true;
    }

    public bool IsFixed(Need need, int year) => HasRule(need, RuleKind.Fix, year);

    public int DueYearOf(Need need) => calendar.DueIndexOf(need.Deadline);

    private IEnumerable<int> PatchYearsBefore(StrategyKey main)
    {
        if (workItem.Patch is not { } patch || main.Year <= DueYearOf(patch))
            return [];
        var lastYear = main.Year is null ? calendar.YearCount : DueYearOf(patch) + PatchWindowYears;
        return YearsFor(patch).Where(year => !(year >= main.StartYear) && (year <= lastYear || IsFixed(patch, year)));
    }

    // It comes at once or, where the first year has no money for it, no later than the work. No work comes without it.
    private IEnumerable<int?> LookYearsFor(Need look, StrategyKey key)
    {
        var firstWorkYear = key.PatchYear ?? key.StartYear;
        int?[] years =
        [
            FirstYear(year => IsOpen(look, year)),
            FirstYear(year => IsOpen(look, year) && input.Terms.BudgetIn(year) != 0),
            FirstYear(year => IsFixed(look, year)),
            firstWorkYear,
        ];
        var open = years.Where(year => year is { } known && IsOpen(look, known) && !(known > firstWorkYear)).Distinct();
        return firstWorkYear is null ? open.Append(null) : open;
    }

    private int? FirstYear(Func<int, bool> isWanted) => calendar.Indexes.Where(isWanted).Cast<int?>().FirstOrDefault();

    private IEnumerable<int> YearsFor(Need need)
    {
        if (!workItem.Prices.IsCosted(need.Action))
            return [];
        int[] open = [.. calendar.Indexes.Where(year => IsOpen(need, year))];
        if (workItem.Subject.BegunOf(need.Action) is not null)
            return open;

        // An inspection that is made long before it is due would have to be made again.
        var yearsEarly = need.Action == PlanAction.Inspect ? 1 : input.Terms.Assumptions.MostYearsEarly;
        var dueYear = DueYearOf(need);
        var lastInTime = dueYear < calendar.YearCount ? open.LastOrDefault(year => year <= dueYear, dueYear) : dueYear;
        return open.Where(year => year >= Math.Min(dueYear - yearsEarly, lastInTime) || IsFixed(need, year));
    }

    private bool IsOpen(Need need, int year)
    {
        var (subject, calendarYear) = (workItem.Subject, calendar.FirstYear + year);
        if (need.Action != PlanAction.Inspect && subject.Structure.ClosedYears.Contains(calendarYear))
            return false;

        // A year that has paid for one phase is not asked for the next.
        var hadPhase = subject.BegunOf(need.Action)?.LastYear >= calendarYear;
        return hadPhase ? IsFixed(need, year) : !HasRule(need, RuleKind.Bar, year);
    }

    private bool HasRule(Need need, RuleKind kind, int year) =>
        rules.Length > 0 && rules.Contains(new(workItem.Subject.Id, need.Action, kind, calendar.FirstYear + year));
}
