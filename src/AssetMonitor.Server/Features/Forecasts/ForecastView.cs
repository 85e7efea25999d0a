namespace AssetMonitor.Server.Features.Forecasts;

internal sealed record CurvePoint(double AgeYears, DateOnly Date, double Beta);

/// <param name="BetaNow">Held within ±6, so a value at that limit is a bound.</param>
/// <param name="MeasuredDeadline">The day by which its own readings alone say that it is reached.</param>
internal sealed record LimitStateView(
    LimitStateId Id,
    Remedy Action,
    Basis? Basis,
    Cause? Cause,
    double? TargetBeta,
    double? ClassTargetBeta,
    double? BetaNow,
    DateOnly? Deadline,
    DateOnly? MeasuredDeadline,
    Evidence? Evidence,
    DateRange? Range,
    Message? Seen,
    IReadOnlyList<Message> Lacks,
    IReadOnlyList<FactorShare> Importance,
    IReadOnlyList<CurvePoint> Curve
)
{
    /// <summary>Its deadline carries a trend on from what was seen, so no day can be given for it.</summary>
    internal bool IsExtrapolated { get; init; }

    /// <summary>The day on which its damage was seen, where a work is due for it.</summary>
    internal DateOnly? SeenOn { get; init; }

    /// <summary>What was read leaves no doubt that it is reached, though nobody can say on which day.</summary>
    internal bool IsBorneOut { get; init; }

    public Message DeadlineOn(DateOnly today)
    {
        if (Deadline <= today && SeenOn is { } seenOn)
            return Message.Of($"seen on {seenOn}");
        if (Deadline <= today && IsBorneOut && Seen is null)
            return Message.Of($"already passed");

        // Where an earlier day is only assumed, the one that the readings give is told.
        var isSeen = Seen is not null && !IsExtrapolated && (Deadline == MeasuredDeadline || MeasuredDeadline <= today);
        return Likely.Deadline(isSeen ? MeasuredDeadline : Deadline, Range, isSeen, today);
    }
}

/// <summary>A forecast as it reads on one day: the JSON of the route and of the command.</summary>
/// <param name="DeadlineBasis">That of the date itself: damage can be seen while the day it began is assumed.</param>
internal sealed record ForecastView(
    string Site,
    string Structure,
    string Element,
    DateOnly AsOf,
    Status Status,
    Message Summary,
    DateOnly? RepairDeadline,
    DateOnly? ProtectDeadline,
    double? ResidualLifeYears,
    LimitStateId? Governing,
    Basis? Basis,
    Basis? DeadlineBasis,
    bool ForecastCurrent,
    DateOnly? NextInspection,
    IReadOnlyList<MeasurementAdvice> MeasureNext,
    IReadOnlyList<LimitStateView> LimitStates,
    IReadOnlyList<UsedInput> Inputs,
    IReadOnlyList<Message> Warnings
)
{
    public required string? ExternalId { get; init; }

    public required string? StructureExternalId { get; init; }

    /// <summary>The gravest thing that is due.</summary>
    public required NextAction Action { get; init; }

    /// <summary>The day by which to do <see cref="Action"/>. The repair deadline may be that of a lesser, earlier work.</summary>
    public required DateOnly? ActionDeadline { get; init; }

    /// <summary>All that falls due within the horizon, the gravest first.</summary>
    public required IReadOnlyList<DueItemView> Due { get; init; }

    /// <summary>A suggestion. Null when nothing was read, or too little to call the element sound.</summary>
    public required Condition? Condition { get; init; }

    /// <summary>The hazards that were declared or seen, and reach no limit state.</summary>
    public required IReadOnlyList<Hazard> Unassessed { get; init; }

    public required Evidence? Evidence { get; init; }

    /// <summary>How sure the repair deadline is; null when the governing state has no curve.</summary>
    public required DateRange? Range { get; init; }

    /// <summary>The like elements that were tested or, with none, inspected by eye.</summary>
    public required int InferredFrom { get; init; }

    public required bool IsOutlier { get; init; }

    public required IReadOnlyList<Gap> Gaps { get; init; }

    public required IReadOnlyList<Message> Reasons { get; init; }

    public required IReadOnlyList<Defect> Defects { get; init; }

    /// <summary>How deep a cover replacement must go, where chloride lies deeper than the cover.</summary>
    public required double? DepthToRemoveMm { get; init; }

    /// <summary>The one that stands. A better one than <see cref="Condition"/> changes nothing.</summary>
    public required EngineersVerdict? Verdict { get; init; }

    /// <summary>A better verdict that cannot lift "unsafe", since no engineer has signed it.</summary>
    public required EngineersVerdict? ProposedVerdict { get; init; }

    /// <summary>The measure that makes it safe for now, while it is unsafe.</summary>
    public required SafetyMeasure? MadeSafe { get; init; }

    /// <summary>Those that wear out, the first to do so first.</summary>
    public required IReadOnlyList<RemedyInPlace> Remedies { get; init; }

    /// <summary>It moves no date.</summary>
    public required IReadOnlyList<Message> Advice { get; init; }

    /// <summary>Where the readings and the model disagree: what was read, what was expected, and what would settle it.</summary>
    public required IReadOnlyList<Message> Disagreements { get; init; }

    /// <summary>The inputs that the model has moved away from what was entered or measured.</summary>
    internal IReadOnlyList<UsedInput> MovedInputs => [.. Inputs.Where(input => input.StatedValue is not null)];

    public static ForecastView Of(Element element, Forecast forecast, DateOnly asOf, ForecastSettings settings)
    {
        var outlook = element.UnderRegime(forecast.Outlook);
        var due = DueList.Of(outlook, asOf, settings);
        var status = due.Status;
        var lacks = forecast.LimitStates.FirstOrDefault(state => state.Id == LimitStateId.Cracking)?.Lacks ?? [];
        var summary =
            status == Status.Incomplete && lacks.Count > 0
                ? Message.Of($"No forecast yet. It needs: {Message.List(lacks)}.")
                : Headline.Of(due);
        return new(
            element.Structure.Site.Name,
            element.Structure.Name,
            element.Name,
            asOf,
            status,
            summary,
            outlook.RepairDeadline,
            outlook.ProtectDeadline,
            outlook.ResidualLifeYearsOn(asOf) is { } years ? Math.Round(years, 2) : null,
            outlook.Governing,
            outlook.Basis,
            outlook.BasisOfDate(),
            element.StaleSinceUtc is null,
            outlook.NextInspection,
            forecast.MeasureNext,
            [.. forecast.LimitStates.Select(state => StateOf(state, forecast, asOf))],
            forecast.Inputs,
            forecast.Warnings
        )
        {
            ExternalId = element.ExternalId,
            StructureExternalId = element.Structure.ExternalId,
            Action = due.Action,
            ActionDeadline = due.Gravest?.Date,
            Due = [.. due.Items.Select(item => DueItemView.Of(due, item))],
            Condition = outlook.ConditionOn(asOf),
            Unassessed = outlook.Unassessed,
            Evidence = Outlook.EvidenceOf(outlook.Basis, outlook.Evidence),
            Range = outlook.Range,
            InferredFrom = outlook.InferredFrom,
            IsOutlier = outlook.IsOutlier,
            Gaps = forecast.Gaps,
            Reasons = [.. VerdictReasons.Of(due, settings)],
            Defects = forecast.Defects,
            DepthToRemoveMm = forecast.DepthToRemoveMm,
            Verdict = forecast.Verdict,
            ProposedVerdict = forecast.ProposedVerdict,
            MadeSafe = due.MadeSafe,
            Remedies = forecast.Remedies,
            Advice = forecast.Advice,
            Disagreements = forecast.Disagreements,
        };
    }

    private static bool IsOfSeenCracking(DueWork work) => work is { State: LimitStateId.Cracking, SeenOn: not null };

    private static LimitStateView StateOf(LimitState state, Forecast forecast, DateOnly asOf) =>
        new(
            state.Id,
            state.Action,
            state.Basis,
            state.Cause,
            state.TargetBeta,
            state.ClassTargetBeta,
            state.Curve is null
                ? null
                : Math.Round(state.Curve.At(Engineering.Numerics.Years.Between(forecast.Commissioned, asOf)), 3),
            state.Deadline,
            state.IsDueByInference ? null : state.DueOnReadings,
            Outlook.EvidenceOf(state.Basis, state.Evidence),
            state.Range,
            state.Seen,
            state.Lacks,
            state.Importance,
            [
                .. state.Curve?.AgesYears.Zip(state.Curve.Betas, (age, beta) =>
                    new CurvePoint(age, Engineering.Numerics.Years.After(forecast.Commissioned, age), beta)
                )
                    ?? [],
            ]
        )
        {
            SeenOn = forecast
                .Outlook.Works.FirstOrDefault(work => work.State == state.Id && work.Deadline <= asOf)
                ?.SeenOn,
            IsBorneOut =
                state is { Basis: Engineering.Forecasting.Basis.Measured, Cause: Cause.SeenDamage }
                || state.Cause is Cause.MeasuredWeakness or Cause.Overload
                || (state.Id == LimitStateId.Depassivation && forecast.Outlook.Works.Any(IsOfSeenCracking)),

            // A crack that was found too wide is a defect from that day.
            IsExtrapolated =
                state is { Id: LimitStateId.CrackWidth, Cause: Cause.Crack }
                && forecast.Defects.All(defect => defect.Since != state.Deadline),
        };
}
