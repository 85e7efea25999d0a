using AssetMonitor.Engineering.Forecasting;
using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Planning;

/// <summary>Sorts what falls due on an element into the choices that a plan must make.</summary>
internal sealed class WorkItems(PlanInput input, PlanSubject subject, DueList due)
{
    private const int LeastRepairLifeYears = 15;
    private const int LongestLifeYears = 50;

    private readonly PlanCalendar calendar = input.Calendar;
    private readonly bool isUnsafe = due.Action == NextAction.Secure;

    public static IEnumerable<WorkItem> Of(PlanInput input, PlanSubject subject) =>
        subject.Outlook is { Completeness: not Completeness.Failed } outlook
            ? new WorkItems(input, subject, DueList.Of(outlook, input.Today, input.Settings)).All()
            : [];

    private IEnumerable<WorkItem> All()
    {
        if (due.Find(DueKind.Unsafe) is { } danger && due.NeedsMoney(danger))
            yield return new(subject, new(PlanAction.Secure, input.Today, Evidence.Tested, LongestLifeYears))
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
                majors.Add(new(subject, patch));
        }

        // Work that would not even have used up some of its life by the plan's end changes no total.
        foreach (
            var workItem in majors.Where(workItem =>
                calendar.DueIndexOf(workItem.Main.Earliest) < calendar.YearCount + workItem.Main.LifeYears
            )
        )
            yield return workItem;

        if (Inspection() is { } inspection)
            yield return inspection;
    }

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
                new(subject, repair)
                {
                    Strengthening = repairAverts ? strengthening : null,
                    Preventions = IsCosted(repair) ? [.. PreventionsOf(repair)] : [],
                    IsUrgent = IsUrgent(repair),
                }
            );
        if (strengthening is not null && !repairAverts)
            majors.Add(new(subject, strengthening) { IsUrgent = IsUrgent(strengthening) });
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
            LifeYears = WholeYears(input.Settings.Remedies.CathodicYears),
        };

    // One visit answers all of an element's open questions, so only the first is planned.
    private WorkItem? Inspection()
    {
        var inspections = due
            .Separate.Where(item => item.Action == NextAction.Inspect && due.NeedsMoney(item))
            .ToArray();
        if (inspections.MinBy(item => item.Date) is not { } first || !IsWithinPlan(first.Date))
            return null;

        var inspection = new Need(PlanAction.Inspect, first.Date, Evidence.None, LongestLifeYears);
        if (
            inspections.FirstOrDefault(item => item.Kind is DueKind.UnconfirmedDeadline or DueKind.Overload)
            is not { } unconfirmed
        )
            return new(subject, inspection);

        var likelyAction = due.Outlook.GoverningWork;
        var likelyWork = NeedOf(unconfirmed, likelyAction, LongestLifeYears);
        var isPlannedAnyway = due.WorkOf(likelyAction) is { } work && IsWithinPlan(work.Date);
        return new(
            subject,
            inspection with
            {
                Evidence = likelyWork.Evidence,
                State = likelyWork.State,
                Cause = likelyWork.Cause,
            }
        )
        {
            Reserve = IsWithinPlan(likelyWork.Deadline) && !isPlannedAnyway ? likelyWork : null,
        };
    }

    private Need? NeedOf(NextAction action) =>
        due.WorkOf(action) is { } work ? NeedOf(work, action, LifeYearsOf(work)) : null;

    private static Need NeedOf(DueItem item, NextAction action, int lifeYears) =>
        new(action.Planned, item.ReachedOn!.Value, item.Evidence!.Value, lifeYears)
        {
            Range = item.Range,
            State = item.State,
            Cause = item.Cause,
        };

    private int LifeYearsOf(DueItem work)
    {
        if (work.Action == NextAction.Patch)
            return WholeYears(
                subject.HasChloride ? input.Settings.Remedies.ChloridePatchYears : input.Settings.Remedies.PatchYears
            );

        // A new cover is taken to last as long as the old one did.
        var lastedYears =
            Years.Between(subject.Commissioned, work.Date) - (subject.RepairState?.Curve?.StartYears ?? 0);
        return work.Action == NextAction.Repair
            ? Math.Clamp((int)Math.Round(lastedYears), LeastRepairLifeYears, LongestLifeYears)
            : LongestLifeYears;
    }

    private bool IsUrgent(Need need) => isUnsafe && need.Deadline <= input.Today;

    private bool IsCosted(Need need) => input.Costs.Of(need.Action, subject.AreaM2) is not null;

    private bool IsWithinPlan(DateOnly deadline) => calendar.DueIndexOf(deadline) < calendar.YearCount;

    // Prevention needs a season of the plan, and after today, before its deadline.
    private bool IsAhead(DateOnly deadline) =>
        deadline.AddMonths(-PlanCalendar.LeadMonths) is var lastStart
        && lastStart > input.Today
        && lastStart.Year >= calendar.FirstYear;

    private static int WholeYears(double years) => Math.Max(1, (int)years);
}
