using System.Diagnostics;
using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>An element's state on a given day, most urgent first.</summary>
public enum Status
{
    [Label("Overdue")]
    Overdue,

    [Label("Due")]
    Due,

    [Label("Inspect")]
    Inspect,

    [Label("Failed")]
    Failed,

    [Label("Incomplete")]
    Incomplete,

    [Label("OK")]
    Ok,
}

/// <summary>How much of the element a forecast could speak for.</summary>
public enum Completeness
{
    Complete,
    AttackUnknown,
    NoStateApplies,
    Failed,
}

/// <summary>A forecast's headline: all that is needed to tell the status on any day.</summary>
public sealed record Outlook
{
    public required Completeness Completeness { get; init; }

    /// <summary>The earliest deadline of the states that call for a repair.</summary>
    public DateOnly? RepairDeadline { get; init; }

    /// <summary>The earliest of those deadlines that rests on readings.</summary>
    public DateOnly? MeasuredRepairDeadline { get; init; }

    /// <summary>The day by which a coating would still keep corrosion from starting.</summary>
    public DateOnly? ProtectDeadline { get; init; }

    public Basis? ProtectBasis { get; init; }

    /// <summary>When the latest coating wears out.</summary>
    public DateOnly? CoatedUntil { get; init; }

    /// <summary>When the first impregnation or cathodic protection that has not been renewed wears out.</summary>
    public RemedyInPlace? NextToWearOut { get; init; }

    /// <summary>One usual interval after the last inspection, or <see cref="InspectBy"/> if that is sooner.</summary>
    public DateOnly? NextInspection { get; init; }

    /// <summary>The day by which its deadlines and the age of its evidence call for an inspection, whatever the interval.</summary>
    public DateOnly? InspectBy { get; init; }

    /// <summary>The usual interval between inspections in its surroundings.</summary>
    public double? InspectionIntervalYears { get; init; }

    public LimitStateId? Governing { get; init; }

    public Cause? Cause { get; init; }

    /// <summary>That of the governing state. With none, it is measured if any repair state is.</summary>
    public Basis? Basis { get; init; }

    /// <summary>
    /// For each kind of repair that readings call for within the horizon, its deadline. The gravest first.
    /// </summary>
    public IReadOnlyList<DueWork> Works
    {
        get;
        init => field = new ValueList<DueWork>(value);
    } = new ValueList<DueWork>([]);

    /// <summary>When it enters each condition, the best first. Empty when nothing was read on it.</summary>
    public IReadOnlyList<ConditionStep> Conditions
    {
        get;
        init => field = new ValueList<ConditionStep>(value);
    } = new ValueList<ConditionStep>([]);

    /// <summary>The hazards that were declared or seen, and reach no limit state.</summary>
    public IReadOnlyList<Hazard> Unassessed
    {
        get;
        init => field = new ValueList<Hazard>(value);
    } = new ValueList<Hazard>([]);

    /// <summary>What the date of the governing state rests on. With none, the firmest evidence of any.</summary>
    public Evidence? Evidence { get; init; }

    /// <summary>That of the governing state, if it has a curve.</summary>
    public DateRange? Range { get; init; }

    public Evidence? ProtectEvidence { get; init; }

    public DateRange? ProtectRange { get; init; }

    /// <summary>The like elements that were tested or, with none, inspected by eye.</summary>
    public int InferredFrom { get; init; }

    /// <summary>Its own readings are unlike those of its family.</summary>
    public bool IsOutlier { get; init; }

    /// <summary>From this day on, its evidence is too old to call it OK.</summary>
    public DateOnly? StaleFrom { get; init; }

    /// <summary>The first review that an accepted defect or a movement calls for.</summary>
    public Review? NextReview { get; init; }

    /// <summary>Null when none awaits review.</summary>
    public OpenRemarks? Remarks { get; init; }

    /// <summary>The measure that answers all that makes it unsafe, if there is one. It is still unsafe.</summary>
    public SafetyMeasure? MadeSafe { get; init; }

    internal NextAction GoverningWork => Governing?.Info.Remedy.Work ?? NextAction.Repair;

    /// <summary>
    /// What the date in <see cref="RepairDeadline"/> rests on. Damage can be seen while the earlier date at which it
    /// began is only assumed. Nor is the service life of a repair ever measured.
    /// </summary>
    public Basis? BasisOfDate() =>
        MeasuredRepairDeadline > RepairDeadline
        || Cause == Forecasting.Cause.WornRepair
        || Works.Any(work => work.IsGradeAssumed && work.Deadline == RepairDeadline)
            ? Forecasting.Basis.Assumed
            : Basis;

    /// <summary>The same, with an inferred date told from an assumed one.</summary>
    public Evidence? EvidenceOfDate() => EvidenceOf(BasisOfDate(), Evidence);

    public Status StatusOn(DateOnly today, ForecastSettings settings) => DueList.Of(this, today, settings).Status;

    /// <summary>The gravest thing that is due. What is due on assumptions alone calls for an inspection.</summary>
    public NextAction ActionOn(DateOnly today, ForecastSettings settings) => DueList.Of(this, today, settings).Action;

    /// <summary>
    /// Null when nothing was read. Nor is it called sound while a hazard is unassessed, or an assumed deadline has
    /// passed.
    /// </summary>
    public Condition? ConditionOn(DateOnly today)
    {
        var condition = ConditionStepOn(today)?.Condition;
        var mayBeWorse = RepairDeadline <= today || Unassessed.Any(hazard => hazard != Hazard.ThinBar);
        return condition == Condition.Sound && mayBeWorse ? null : condition;
    }

    public double? ResidualLifeYearsOn(DateOnly today) =>
        RepairDeadline is { } deadline ? Math.Max(0, Years.Between(today, deadline)) : null;

    /// <summary>A forecast of an older engine has only its basis.</summary>
    internal static Evidence? EvidenceOf(Basis? basis, Evidence? evidence) =>
        basis switch
        {
            null => null,
            Forecasting.Basis.Measured => Forecasting.Evidence.Tested,
            Forecasting.Basis.Assumed => evidence == Forecasting.Evidence.Inferred
                ? evidence
                : Forecasting.Evidence.None,
            _ => throw new UnreachableException(),
        };

    internal bool IsUnsafeOn(DateOnly today) => ConditionStepOn(today)?.Condition == Condition.Unsafe;

    internal ConditionStep? ConditionStepOn(DateOnly today) => Conditions.LastOrDefault(step => step.From <= today);
}
