namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Sums up an element's limit states and findings.</summary>
internal static class Outlooks
{
    public static Outlook Of(ElementFacts facts, ElementModel model, Assessment assessment)
    {
        var states = assessment.States;
        var repairs = states.Where(state => state.Work is not null && state.Basis is not null).ToArray();
        var ofDecay = repairs.Where(state => !state.Id.Info.IsOnlySeen).ToArray();
        var protection = states.FirstOrDefault(state => state.Action == Remedy.Protect);

        // Measured sorts before assumed, so it wins a tie here, and is the least basis below.
        var governing = repairs
            .Where(state => state.Deadline is not null)
            .OrderBy(state => state.Deadline)
            .ThenBy(state => state.Basis)
            .ThenBy(state => state.Work)
            .FirstOrDefault();
        var inspections = new InspectionDates(facts, model);
        var outlook = new Outlook
        {
            Completeness = CompletenessOf(facts, model, repairs.Length, ofDecay.Length),
            RepairDeadline = governing?.Deadline,
            MeasuredRepairDeadline = repairs.Min(state => state.DueOnReadings),
            ProtectDeadline = protection?.Deadline,
            ProtectBasis = protection?.Basis,
            CoatedUntil = facts.Timeline.CoatedUntil,
            NextToWearOut = RemedyLives
                .InPlace(facts, model)
                .FirstOrDefault(remedy => remedy.Kind is RepairKind.Impregnation or RepairKind.CathodicProtection),
            Governing = governing?.Id,
            Cause = governing?.Cause,
            Basis = governing?.Basis ?? ofDecay.Min(state => state.Basis) ?? repairs.Min(state => state.Basis),
            Evidence = governing?.Evidence
                ?? ofDecay.Min(state => state.Evidence)
                ?? repairs.Min(state => state.Evidence),
            Range = governing?.Range,
            ProtectEvidence = protection?.Evidence,
            ProtectRange = protection?.Range,
            InferredFrom = facts.Input.Family is { } family
                ? (family.TestedCount > 0 ? family.TestedCount : family.ReadCount)
                : 0,
            IsOutlier = facts.Input.Family?.IsOutlier == true,
            Works = WorksOf(repairs, new(facts, model, assessment)),
            Conditions = Conditions.Of(facts, assessment),
            Unassessed = [.. assessment.Gaps.Select(gap => gap.Hazard).Distinct().Order()],
            StaleFrom = inspections.OutOfDateFrom(),
            NextReview = assessment.Reviews.MinBy(review => review.Date),
            Remarks = RemarksCheck.SummaryOf(facts),
        };
        return outlook with
        {
            NextInspection = inspections.Next(outlook),
            InspectBy = inspections.CalledForBy(outlook),
            InspectionIntervalYears = inspections.IntervalYears,
            MadeSafe = UnsafeFindings.MeasureThatAnswers(facts, outlook),
        };
    }

    private static Completeness CompletenessOf(
        ElementFacts facts,
        ElementModel model,
        int repairCount,
        int ofDecayCount
    )
    {
        if (model.AttackIsUnknown)
            return Completeness.AttackUnknown;

        // A clean surface or a fine crack speaks for an element only where its exposure is known.
        var isAssessed = ofDecayCount > 0 || (repairCount > 0 && facts.Element.Exposure is not null);
        return isAssessed ? Completeness.Complete : Completeness.NoStateApplies;
    }

    private static DueWork[] WorksOf(LimitState[] repairs, WorkEvidence evidence) =>
        [
            .. from state in repairs
            where state.DueOnReadings is not null
            group state by state.Work!.Value into same
            orderby same.Key
            let first = same.MinBy(state => state.DueOnReadings)!
            select new DueWork
            {
                Action = same.Key,
                Deadline = first.DueOnReadings!.Value,
                State = first.Id,
                Cause = first.CauseOnReadings,
                Range = first.IsDueByInference || first is { Basis: Basis.Measured, Seen: null } ? first.Range : null,
                IsInferred = first.IsDueByInference,
                Why = first.Why,
                IsGradeAssumed = first.IsGradeAssumed,
                SeenOn = evidence.SeenOn(first),
                LastCheckedOn = evidence.LastCheckedOn(first),
                IsUnchecked = evidence.LastCheckedOn(first) is null,
            },
        ];
}
