using AssetMonitor.Engineering.Forecasting;
using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Planning;

/// <summary>Reads from an element's forecast what there is to decide.</summary>
internal sealed class Matters(PlanInput input, PlanSubject subject, Outlook outlook)
{
    private const int LeastRepairLifeYears = 15;
    private const int LongestLifeYears = 50;

    private readonly PlanCalendar calendar = input.Calendar;
    private readonly bool isUnsafe = outlook.IsUnsafeOn(input.Today);

    public static IEnumerable<Matter> Of(PlanInput input, PlanSubject subject) =>
        subject.Outlook is { Completeness: not Completeness.Failed } outlook
            ? new Matters(input, subject, outlook).All()
            : [];

    private IEnumerable<Matter> All()
    {
        if (isUnsafe)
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
            var matter in majors.Where(matter =>
                calendar.DueIndexOf(matter.Main.Earliest) < calendar.YearCount + matter.Main.LifeYears
            )
        )
            yield return matter;

        if (Inspection() is { } inspection)
            yield return inspection;
    }

    private List<Matter> Majors()
    {
        var (repair, strengthening) = (NeedOf(NextAction.Repair), NeedOf(NextAction.Strengthen));
        var repairAverts =
            repair is not null
            && strengthening is not null
            && IsCosted(repair)
            && repair.Cause == strengthening.Cause
            && calendar.DueIndexOf(strengthening.Deadline) > 0
            && repair.Deadline < strengthening.Deadline;
        var majors = new List<Matter>();
        if (repair is not null)
            majors.Add(
                new(subject, repair)
                {
                    Strengthening = repairAverts ? strengthening : null,
                    Preventions = [.. PreventionsOf(repair)],
                    IsUrgent = IsUrgent(repair),
                }
            );
        if (strengthening is not null && !repairAverts)
            majors.Add(new(subject, strengthening) { IsUrgent = IsUrgent(strengthening) });
        return majors;
    }

    private IEnumerable<Prevention> PreventionsOf(Need repair)
    {
        var isCorrosionToCome =
            repair is { State: LimitStateId.Cracking, Cause: Cause.Carbonation or Cause.Chloride }
            && repair.Deadline > input.Today;
        if (!isCorrosionToCome || !IsCosted(repair))
            yield break;

        if (outlook is { ProtectBasis: Basis.Measured, ProtectDeadline: { } starts } && IsAhead(starts))
        {
            var coating = new Need(
                PlanAction.Protect,
                starts,
                Evidence.Tested,
                (int)input.Terms.Assumptions.CoatingYears
            )
            {
                Range = outlook.ProtectRange,
                State = LimitStateId.Depassivation,
                Cause = repair.Cause,
            };
            yield return new(coating, outlook.CoatedUntil);
        }

        if (repair is { Cause: Cause.Chloride, Evidence: Evidence.Tested } && IsAhead(repair.Deadline))
        {
            var inPlace = outlook.NextToWearOut is { Kind: RepairKind.CathodicProtection } running
                ? running.Until
                : (DateOnly?)null;
            yield return new(
                repair with
                {
                    Action = PlanAction.Cathodic,
                    LifeYears = WholeYears(input.Settings.Remedies.CathodicYears),
                },
                inPlace
            );
        }
    }

    // An assumed deadline buys an inspection, as early as a measured one would be called due.
    private Matter? Inspection()
    {
        var status = outlook.StatusOn(input.Today, input.Settings);
        var assumed =
            outlook.RepairDeadline is { } day && !(outlook.MeasuredRepairDeadline <= day) ? day : (DateOnly?)null;
        var isNeededNow = status is Status.Inspect or Status.Incomplete;
        if (status is Status.Overdue or Status.Due || !(isNeededNow || assumed is not null))
            return null;
        var due = isNeededNow ? input.Today : Years.After(assumed!.Value, -input.Settings.DueWithinYears);
        if (!IsWithinPlan(due))
            return null;

        var inspection = new Need(PlanAction.Inspect, due, Evidence.None, LongestLifeYears);
        if (assumed is not { } likely)
            return new(subject, inspection);
        var likelyWork = new Need(
            KnownDeadlines.ActionOf(outlook.GoverningWork),
            likely,
            outlook.EvidenceOfDate() ?? Evidence.None,
            LongestLifeYears
        )
        {
            Range = outlook.Range,
            State = outlook.Governing,
            Cause = outlook.Cause,
        };
        var isPlannedAnyway = outlook.Works.Any(work =>
            KnownDeadlines.ActionOf(work.Action) == likelyWork.Action && IsWithinPlan(work.Deadline)
        );
        return new(
            subject,
            inspection with
            {
                Evidence = likelyWork.Evidence,
                State = outlook.Governing,
                Cause = outlook.Cause,
            }
        )
        {
            Reserve = IsWithinPlan(likely) && !isPlannedAnyway ? likelyWork : null,
        };
    }

    private Need? NeedOf(NextAction action)
    {
        if (outlook.Works.FirstOrDefault(each => each.Action == action) is not { } work)
            return null;
        var evidence =
            work.IsInferred ? Evidence.Inferred
            : work.Cause == Cause.WornRepair ? Evidence.None
            : Evidence.Tested;
        return new(KnownDeadlines.ActionOf(action), work.Deadline, evidence, LifeYearsOf(work))
        {
            Range = work.Range,
            State = work.State,
            Cause = work.Cause,
        };
    }

    private int LifeYearsOf(DueWork work)
    {
        if (work.Action == NextAction.Patch)
            return WholeYears(
                subject.HasChloride ? input.Settings.Remedies.ChloridePatchYears : input.Settings.Remedies.PatchYears
            );

        // A new cover is taken to last as long as the old one did.
        var lastedYears =
            Years.Between(subject.Commissioned, work.Deadline) - (subject.RepairState?.Curve?.StartYears ?? 0);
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
