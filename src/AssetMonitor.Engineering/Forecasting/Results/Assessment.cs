using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Ranks what surveys could change of a state's deadline, the most telling first.</summary>
internal delegate IReadOnlyList<MeasurementAdvice> SurveyRanking(LimitState state);

/// <summary>What one assessor found of an element, or several together.</summary>
internal sealed record Assessment
{
    public IReadOnlyList<LimitState> States { get; init; } = [];
    public IReadOnlyList<Gap> Gaps { get; init; } = [];
    public IReadOnlyList<Defect> Defects { get; init; } = [];
    public IReadOnlyList<ConditionStep> ConditionSteps { get; init; } = [];
    public IReadOnlyList<Message> Warnings { get; init; } = [];
    public IReadOnlyList<Review> Reviews { get; init; } = [];

    /// <summary>The values that it rests on.</summary>
    public IReadOnlyList<UsedInput> Inputs { get; init; } = [];

    /// <summary>A ranking takes time, so it is worked out only for the state that turns out to govern.</summary>
    public IReadOnlyList<(LimitStateId State, SurveyRanking Rank)> SurveyRankings { get; init; } = [];

    /// <summary>
    /// The worst of several: each state's earliest deadline and lowest β, each condition's earliest day, and every gap and defect.
    /// Their order decides only the order of the lists, and whose words explain a tie.
    /// </summary>
    public static Assessment Merge(IReadOnlyList<Assessment> all) =>
        new()
        {
            States =
            [
                .. all.SelectMany(each => each.States)
                    .GroupBy(state => state.Id)
                    .OrderBy(same => same.Key)
                    .Select(WorstOf),
            ],
            Gaps = [.. all.SelectMany(each => each.Gaps).Distinct()],
            Defects = [.. all.SelectMany(each => each.Defects).OrderBy(defect => defect.Since)],
            ConditionSteps = EarliestOfEach(all.SelectMany(each => each.ConditionSteps)),
            Warnings = [.. all.SelectMany(each => each.Warnings).Distinct()],
            Reviews = [.. all.SelectMany(each => each.Reviews)],
            Inputs = [.. all.SelectMany(each => each.Inputs).DistinctBy(input => input.Name)],
            SurveyRankings = [.. all.SelectMany(each => each.SurveyRankings)],
        };

    /// <summary>The first step into each condition, the best condition first.</summary>
    public static ConditionStep[] EarliestOfEach(IEnumerable<ConditionStep> steps) =>
        [
            .. steps
                .GroupBy(step => step.Condition)
                .OrderBy(same => same.Key)
                .Select(same => same.MinBy(step => step.From)!),
        ];

    private static LimitState WorstOf(IEnumerable<LimitState> opinions)
    {
        var assessed = opinions.Where(state => state.Basis is not null).Select(state => state.Concluded()).ToArray();
        if (assessed.Length == 0)
            return opinions.First();

        // Measured sorts before assumed, so it wins a tie.
        var earliest = assessed.MinBy(state =>
            (
                state.Deadline ?? DateOnly.MaxValue,
                state.Basis,
                state.Curve is null,
                state.Cause,
                state.Range?.Latest ?? DateOnly.MaxValue,
                state.Range?.Earliest ?? DateOnly.MaxValue,
                state.Evidence
            )
        )!;
        if (earliest.Curve is null && assessed.FirstOrDefault(state => state.Curve is not null) is { } modelled)
            earliest = WithCurveOf(modelled, earliest);

        if (earliest.Curve is { } curve)
            earliest = earliest with
            {
                Curve = assessed
                    .Select(state => state.Curve)
                    .OfType<BetaCurve>()
                    .Aggregate(curve, (lowest, other) => lowest.NoHigherThan(other)),
            };

        var onReadings = assessed.MinBy(state => (state.DueOnReadings ?? DateOnly.MaxValue, state.CauseOnReadings))!;
        var gravest = assessed.MinBy(state =>
            state.Work ?? (state.Action == Remedy.Protect ? NextAction.Protect : NextAction.None)
        )!;
        return KeepingDueOnReadings(earliest, onReadings) with { Action = gravest.Action };
    }

    // A check has only a date, and the model's curve still shows how the state goes on from there.
    private static LimitState WithCurveOf(LimitState modelled, LimitState checkedState) =>
        checkedState with
        {
            Curve = modelled.Curve,
            TargetBeta = modelled.TargetBeta,
            ClassTargetBeta = modelled.ClassTargetBeta,
            Importance = modelled.Importance,
            Range = modelled.Range?.Around(
                checkedState.Deadline,
                checkedState.Seen is null ? null : checkedState.DueOnReadings
            ),
        };

    // An earlier date that rests on assumptions must not hide the one that another assessor has from readings.
    private static LimitState KeepingDueOnReadings(LimitState earliest, LimitState onReadings)
    {
        if (onReadings.DueOnReadings is not { } due || earliest.DueOnReadings <= due)
            return earliest;
        return earliest.Basis == Basis.Measured
            ? earliest with
            {
                SeenOn = due,
                Cause = onReadings.CauseOnReadings,
                Seen = onReadings.Seen,
            }
            : earliest with
            {
                MeasuredDeadline = due,
                MeasuredCause = onReadings.CauseOnReadings,
            };
    }
}
