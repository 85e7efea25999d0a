using AssetMonitor.Engineering.Forecasting;

namespace AssetMonitor.Engineering.Planning;

/// <summary>Sorts what falls due on an element into the choices that a plan must make.</summary>
internal sealed class WorkItems(PlanInput input, PlanSubject subject, WorkPrices prices, DueList due)
{
    private readonly PlanCalendar calendar = input.Calendar;
    private readonly bool isUnsafe = due.Action == NextAction.Secure;

    /// <summary>Those of one element stand together.</summary>
    public static WorkItem[] AllOf(PlanInput input, CancellationToken cancel)
    {
        var estimates = input.Estimates.ToLookup(estimate => estimate.ElementId);
        var visits = input
            .RoutineInspections.GroupBy(visit => visit.Structure.Id)
            .ToDictionary(same => same.Key, same => same.ToArray());
        var unlookedIds = input
            .Rules.Where(rule => rule is { Action: PlanAction.Inspect, Kind: RuleKind.Bar, Year: null })
            .Select(rule => rule.ElementId)
            .ToHashSet();
        var all = new List<WorkItem>();
        foreach (var subject in input.Subjects)
        {
            cancel.ThrowIfCancellationRequested();
            if (subject.Outlook is not { Completeness: not Completeness.Failed } outlook)
                continue;
            var prices = new WorkPrices(
                input,
                subject,
                [.. estimates[subject.Id]],
                visits.GetValueOrDefault(subject.Structure.Id, [])
            );
            var due = DueList.Of(outlook, input.Today, input.Settings);
            all.AddRange(new WorkItems(input, subject, prices, due).All(mayLook: !unlookedIds.Contains(subject.Id)));
        }
        return [.. all];
    }

    private IEnumerable<WorkItem> All(bool mayLook)
    {
        if (due.Find(DueKind.Unsafe) is { } danger && due.NeedsMoney(danger))
            yield return new(
                subject,
                prices,
                new(PlanAction.Secure, input.Today, Evidence.Tested, ServiceLives.LongestYears)
            )
            {
                IsUrgent = true,
            };

        var majors = Majors();
        if (NeedOf(NextAction.Patch) is { } patch)
        {
            var mender = majors.FindIndex(major =>
                major.Preventions.Count == 0 && IsWithinPlan(major.Main.Deadline) && IsCosted(major.Main)
            );
            if (mender >= 0)
                majors[mender] = majors[mender] with { Patch = patch };
            else
                majors.Add(new(subject, prices, patch));
        }

        var inspection = new NeededInspections(input, subject, prices, due).First();
        var provisional = majors.FindIndex(major => major.FirstProvisional is not null);
        if (provisional >= 0 && mayLook && !(input.ReadingsDueFor(subject) > input.Today))
        {
            // One visit answers all of an element's open questions.
            var look = LookBefore(majors[provisional].FirstProvisional!);
            majors[provisional] = majors[provisional] with { Look = look, Reserve = inspection?.Reserve };
            inspection = null;
        }

        // Work that would not even have used up some of its life by the plan's end changes no total.
        foreach (
            var workItem in majors.Where(workItem =>
                calendar.DueIndexOf(workItem.Main.Earliest) < calendar.YearCount + workItem.Main.LifeYears
            )
        )
            yield return workItem;

        if (inspection is not null)
            yield return inspection;
    }

    private Need LookBefore(Need work) =>
        new(PlanAction.Inspect, input.Today, work.Evidence, ServiceLives.LongestYears)
        {
            State = work.State,
            Cause = work.Cause,
        };

    private List<WorkItem> Majors()
    {
        var (repair, strengthening) = (NeedOf(NextAction.Repair), NeedOf(NextAction.Strengthen));
        var repairAverts =
            due.WorkOf(NextAction.Strengthen)?.IncludedIn == NextAction.Repair
            && IsCosted(repair!)
            && calendar.DueIndexOf(strengthening!.Deadline) > 0;
        var majors = new List<WorkItem>();
        if (repair is not null)
            majors.Add(
                new(subject, prices, repair)
                {
                    Strengthening = repairAverts ? strengthening : null,
                    Preventions = IsCosted(repair) ? [.. PreventionsOf(repair)] : [],
                    IsUrgent = IsUrgent(repair),
                }
            );
        if (strengthening is not null && !repairAverts)
            majors.Add(new(subject, prices, strengthening) { IsUrgent = IsUrgent(strengthening) });
        return majors;
    }

    private IEnumerable<Prevention> PreventionsOf(Need repair) =>
        from way in due.WorkOf(NextAction.Repair)!.Alternatives
        where IsAhead(way.NotAfter!.Value)
        select new Prevention(
            way.Action == PlanAction.Protect ? Coating(repair, way.NotAfter!.Value) : Cathodic(repair),
            way.NotBefore
        );

    private Need Coating(Need repair, DateOnly corrosionStarts) =>
        new(PlanAction.Protect, corrosionStarts, Evidence.Tested, (int)input.Terms.Assumptions.CoatingYears)
        {
            Range = due.Outlook.ProtectRange,
            State = LimitStateId.Depassivation,
            Cause = repair.Cause,
        };

    private Need Cathodic(Need repair) =>
        repair with
        {
            Action = PlanAction.Cathodic,
            LifeYears = ServiceLives.WholeYears(input.Settings.Remedies.CathodicYears),
        };

    private Need? NeedOf(NextAction action) =>
        due.WorkOf(action) is { } work
            ? Need.Of(work, action, ServiceLives.Of(work, subject, input.Settings)) with
            {
                IsProvisional = IsProvisional(work),
            }
            : null;

    // What an engineer or an inspector has found needs no second look, and neither does a work that has begun.
    private bool IsProvisional(DueItem work) =>
        !isUnsafe
        && work.Date <= input.Today
        && work.Cause is not (Cause.Verdict or Cause.RecordedDefect)
        && subject.BegunOf(work.Action.Planned) is null
        && due.Outlook.Works.FirstOrDefault(each => each.Action == work.Action) is { SeenOn: null } stored
        && (stored.IsUnchecked || stored.LastCheckedOn < stored.Deadline);

    private bool IsUrgent(Need need) => isUnsafe && need.Deadline <= input.Today;

    private bool IsCosted(Need need) => prices.IsCosted(need.Action);

    private bool IsWithinPlan(DateOnly deadline) => calendar.DueIndexOf(deadline) < calendar.YearCount;

    // Prevention needs a season of the plan, and after today, before its deadline.
    private bool IsAhead(DateOnly deadline) =>
        deadline.AddMonths(-PlanCalendar.LeadMonths) is var lastStart
        && lastStart > input.Today
        && lastStart.Year >= calendar.FirstYear;
}
