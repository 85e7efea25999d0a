using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>The one place that decides what is due, when, and what settles it.</summary>
internal sealed class DueRules(Outlook outlook, DateOnly today, ForecastSettings settings)
{
    // The forecast allows for the end of a remedy, so the reminder of it lapses this long afterwards.
    private const int RemedyReminderYears = 1;

    private readonly DateOnly dueBy = Years.After(today, settings.DueWithinYears);

    // A coating that is in place has put the start of corrosion off already.
    private bool CanBeProtected => outlook.ProtectDeadline > today && !(outlook.CoatedUntil > today);

    public DueItem[] Items()
    {
        // A failed forecast says nothing of what else is due.
        if (outlook.Completeness == Completeness.Failed)
            return [InspectionNow(DueKind.NoForecast)];

        var works = Works();
        DueItem?[] all =
        [
            Unsafe(),
            .. works,
            Protection(),
            .. Doubts(),
            UnconfirmedDeadline(works),
            UnconfirmedProtection(),
            RemedyEnd(),
            RoutineInspection(),
        ];
        return
        [
            .. all.OfType<DueItem>()
                .Select(item => item with { IncludedIn = item.IncludedIn ?? WorkThatIncludes(item, works)?.Action })
                .OrderBy(item => (item.Action, !item.IsDue, item.Kind)),
        ];
    }

    private DueItem? Unsafe() =>
        outlook.ConditionStepOn(today) is not { Condition: Condition.Unsafe } step
            ? null
            : new()
            {
                Kind = DueKind.Unsafe,
                Action = NextAction.Secure,
                Date = outlook.MadeSafe?.ReviewOn ?? step.From,
                IsDue = true,
                Evidence = Evidence.Tested,
            };

    private DueItem[] Works()
    {
        var works = outlook.Works;

        // Until an upgrade has run it again, a forecast of an older engine names only the state that governs.
        if (works.Count == 0 && outlook.MeasuredRepairDeadline is { } deadline)
            works =
            [
                new()
                {
                    Action = outlook.GoverningWork,
                    Deadline = deadline,
                    State = outlook.Governing ?? LimitStateId.Cracking,
                    Cause = outlook.Cause,
                },
            ];

        return
        [
            .. works.Select(work => new DueItem
            {
                Kind = DueKind.Work,
                Action = work.Action,
                Date = work.Deadline,
                IsDue = work.Deadline <= dueBy,
                Evidence = EvidenceOf(work),
                State = work.State,
                Cause = work.Cause,
                Why = work.Why,
                ReachedOn = work.Deadline,
                Range = work.Range,
                Alternatives = [.. AlternativesTo(work, works)],
            }),
        ];
    }

    // The service life of a repair is never measured.
    private static Evidence EvidenceOf(DueWork work) =>
        (work.Cause, work.IsInferred) switch
        {
            (Cause.WornRepair, _) => Evidence.None,
            _ when work.IsGradeAssumed => Evidence.None,
            (_, true) => Evidence.Inferred,
            _ => Evidence.Tested,
        };

    private IEnumerable<Settlement> AlternativesTo(DueWork work, IReadOnlyList<DueWork> works)
    {
        if (work.Action == NextAction.Patch)
            return [new(PlanAction.Repair), new(PlanAction.Strengthen)];
        if (work.Action == NextAction.Repair)
            return PreventionsOf(work);

        // A repair stops only its own cause, and gives back nothing that is lost by then.
        var isAverted =
            work.Deadline.Year > today.Year
            && works.Any(repair =>
                repair.Action == NextAction.Repair && repair.Cause == work.Cause && repair.Deadline < work.Deadline
            );
        return isAverted ? [new(PlanAction.Repair, NotAfter: work.Deadline)] : [];
    }

    private IEnumerable<Settlement> PreventionsOf(DueWork repair)
    {
        var isCorrosionToCome =
            repair is { State: LimitStateId.Cracking, Cause: Cause.Carbonation or Cause.Chloride }
            && repair.Deadline > today;
        if (!isCorrosionToCome)
            yield break;

        if (outlook.ProtectBasis == Basis.Measured && outlook.ProtectDeadline > today)
            yield return new(PlanAction.Protect, outlook.CoatedUntil, outlook.ProtectDeadline);
        if (repair is { Cause: Cause.Chloride, IsInferred: false })
        {
            var running = outlook.NextToWearOut is { Kind: RepairKind.CathodicProtection }
                ? outlook.NextToWearOut
                : null;
            yield return new(PlanAction.Cathodic, running?.Until, repair.Deadline);
        }
    }

    private DueItem? Protection() =>
        !CanBeProtected || outlook is not { ProtectBasis: Basis.Measured, ProtectDeadline: { } starts }
            ? null
            : new()
            {
                Kind = DueKind.Protection,
                Action = NextAction.Protect,
                Date = starts,
                IsDue = starts <= dueBy,
                Evidence = Evidence.Tested,
                State = LimitStateId.Depassivation,
                ReachedOn = starts,
                Range = outlook.ProtectRange,
                Alternatives = [new(PlanAction.Repair, NotAfter: starts)],
            };

    // What keeps the element from being called OK, whatever its deadlines are.
    private IEnumerable<DueItem> Doubts()
    {
        if (outlook.Completeness == Completeness.NoStateApplies)
            yield return InspectionNow(DueKind.NoForecast) with
            {
                GoesWithRepair = true,
            };
        if (outlook.Completeness == Completeness.AttackUnknown)
            yield return InspectionNow(DueKind.UnknownAttack);
        if (outlook.Remarks is not null)
            yield return InspectionNow(DueKind.Remark);
        if (outlook.NextReview is { } review)
            yield return InspectionOn(DueKind.Review, review.Date) with
            {
                Why = review.Why,
            };
        if (outlook.Unassessed.Any(hazard => hazard != Hazard.Remark))
            yield return InspectionNow(DueKind.UnassessedHazard) with
            {
                GoesWithRepair = true,
            };
        if (outlook.StaleFrom <= today)
            yield return InspectionNow(DueKind.OldEvidence) with
            {
                GoesWithRepair = true,
            };
    }

    private DueItem? UnconfirmedDeadline(DueItem[] works)
    {
        if (outlook.RepairDeadline is not { } deadline || outlook.MeasuredRepairDeadline <= deadline)
            return null;

        // No survey would change what is to be done where readings call for that repair already.
        var isBorneOut =
            outlook.Basis == Basis.Measured
            || outlook.Evidence == Evidence.Inferred
            || works.Any(work => work.State == outlook.Governing && work.Date <= today);
        var kind = outlook.Cause == Cause.Overload ? DueKind.Overload : DueKind.UnconfirmedDeadline;
        return InspectionBefore(kind, deadline) with
        {
            Evidence = outlook.EvidenceOfDate() == Evidence.Inferred ? Evidence.Inferred : Evidence.None,
            State = outlook.Governing,
            Cause = outlook.Cause,
            Range = outlook.Range,
            GoesWithRepair = isBorneOut,
        };
    }

    private DueItem? UnconfirmedProtection()
    {
        if (!CanBeProtected || outlook.ProtectBasis == Basis.Measured)
            return null;

        var inspection = InspectionBefore(DueKind.UnconfirmedProtection, outlook.ProtectDeadline!.Value);
        return inspection with
        {
            Evidence = outlook.ProtectEvidence == Evidence.Inferred ? Evidence.Inferred : Evidence.None,
            State = LimitStateId.Depassivation,
            Range = outlook.ProtectRange,
            GoesWithRepair = true,

            // The next routine inspection comes no later than the start of corrosion.
            IncludedIn = inspection.IsDue ? null : NextAction.Inspect,
        };
    }

    private DueItem? RemedyEnd() =>
        outlook.NextToWearOut is not { } remedy || remedy.Until.AddYears(RemedyReminderYears) <= today
            ? null
            : InspectionOn(DueKind.RemedyEnds, remedy.Until) with
            {
                Evidence = Evidence.None,
            };

    private DueItem? RoutineInspection() =>
        outlook.NextInspection is { } next ? InspectionOn(DueKind.RoutineInspection, next) : null;

    // Budgets go by years, so a work of the same year is in time. What is overdue stands in this year.
    private DueItem? WorkThatIncludes(DueItem item, DueItem[] works)
    {
        if (item.GoesWithRepair)
            return works.FirstOrDefault(work => work.IsDue);

        var year = Math.Max(today.Year, item.Date.Year);
        return works.FirstOrDefault(work =>
            work.Action != item.Action && work.Date.Year <= year && item.IsSettledBy(work.Action.Planned, work.Date)
        );
    }

    // A date that is not measured calls for a survey as early as a measured one would call for the work.
    private DueItem InspectionBefore(DueKind kind, DateOnly reachedOn)
    {
        var ahead = new[] { Years.After(reachedOn, -settings.DueWithinYears), today.AddDays(1) }.Max();
        return InspectionOn(kind, reachedOn <= dueBy ? today : ahead) with { ReachedOn = reachedOn };
    }

    private DueItem InspectionNow(DueKind kind) => InspectionOn(kind, today);

    private DueItem InspectionOn(DueKind kind, DateOnly day) =>
        new()
        {
            Kind = kind,
            Action = NextAction.Inspect,
            Date = day,
            IsDue = day <= today,
        };
}
