using System.Diagnostics;
using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>What reaching a state calls for.</summary>
public enum Remedy
{
    [Label("None")]
    None,

    [Label("Protect")]
    Protect,

    [Label("Repair")]
    Repair,

    [Label("Strengthen")]
    Strengthen,

    [Label("Patch")]
    Patch,
}

internal static class Remedies
{
    extension(Remedy remedy)
    {
        /// <summary>The repair that it stands for; null when it does not count towards the repair deadline.</summary>
        public NextAction? Work =>
            remedy switch
            {
                Remedy.None or Remedy.Protect => null,
                Remedy.Patch => NextAction.Patch,
                Remedy.Repair => NextAction.Repair,
                Remedy.Strengthen => NextAction.Strengthen,
                _ => throw new UnreachableException(),
            };
    }
}

/// <summary>Whether what decides a state was read on site.</summary>
public enum Basis
{
    [Label("measured")]
    Measured,

    [Label("assumed")]
    Assumed,
}

/// <summary>An input's share in bringing a state about.</summary>
public sealed record FactorShare(Factor Factor, double Share);

/// <summary>One way in which an element stops being fit, and when.</summary>
public sealed record LimitState(LimitStateId Id, Remedy Action)
{
    /// <summary>Null when the state lacks inputs.</summary>
    public Basis? Basis { get; init; }

    public Cause? Cause { get; init; }

    public double? TargetBeta { get; init; }

    /// <summary>
    /// What the consequence class asks for. The target is lower for a member that starts near or under it.
    /// </summary>
    public double? ClassTargetBeta { get; init; }

    /// <summary>Which inputs matter most to a capacity state, at its deadline or else at the horizon.</summary>
    public IReadOnlyList<FactorShare> Importance { get; init; } = [];

    /// <summary>Null when the state is not reached within the horizon, or lacks inputs.</summary>
    public DateOnly? Deadline { get; init; }

    /// <summary>What was seen on site, when the state rests on that and not on its curve.</summary>
    public Message? Seen { get; init; }

    /// <summary>The day of that observation, where the deadline before it rests on assumptions alone.</summary>
    public DateOnly? SeenOn { get; init; }

    /// <summary>
    /// Where an assumed agent decides the state: the deadline that readings alone give, if any. For an inferred state
    /// those of its family count too, and give the late end of its range.
    /// </summary>
    public DateOnly? MeasuredDeadline { get; init; }

    /// <summary>What brings that deadline about.</summary>
    public Cause? MeasuredCause { get; init; }

    /// <summary>Null when the state lacks inputs.</summary>
    public Evidence? Evidence { get; init; }

    /// <summary>How sure the deadline is; null for a state with neither a curve nor a gauge's trend.</summary>
    public DateRange? Range { get; init; }

    public BetaCurve? Curve { get; init; }

    /// <summary>The inputs without which the state has no figure.</summary>
    public IReadOnlyList<Message> Lacks { get; init; } = [];

    internal NextAction? Work => Action.Work;

    /// <summary>A clause that says more than the state's own, where one finding decides it.</summary>
    internal Message? Why { get; init; }

    /// <inheritdoc cref="DueWork.IsGradeAssumed"/>
    internal bool IsGradeAssumed { get; init; }

    /// <summary>The day by which readings alone say that it is reached. No assumption can hide this.</summary>
    internal DateOnly? DueOnReadings => Basis == Forecasting.Basis.Measured ? SeenOn ?? Deadline : MeasuredDeadline;

    internal Cause? CauseOnReadings => Basis == Forecasting.Basis.Measured ? Cause : MeasuredCause;

    /// <summary>
    /// What its deadline on readings rests on: the element's own, or the whole range of an inferred one.
    /// </summary>
    internal bool IsDueByInference =>
        Evidence == Forecasting.Evidence.Inferred && MeasuredDeadline is not null && MeasuredDeadline == Range?.Latest;

    /// <summary>
    /// Brings its evidence and its range into line with its basis and its deadline, once those are final.
    /// </summary>
    internal LimitState Concluded()
    {
        if (Basis is null)
            return this;

        var reachedBy = Seen is null ? null : DueOnReadings;
        var state = this with { Range = Range?.Around(Deadline, reachedBy) };
        if (Basis == Forecasting.Basis.Measured)
            return state with { Evidence = Forecasting.Evidence.Tested };
        if (Evidence != Forecasting.Evidence.Inferred)
            return state with { Evidence = Forecasting.Evidence.None };

        // An inferred repair is due once its whole range is.
        var isSooner = state.Range?.Latest is { } latest && !(MeasuredDeadline <= latest);
        return isSooner ? state with { MeasuredDeadline = state.Range!.Latest, MeasuredCause = Cause } : state;
    }

    /// <summary>A state with its declared remedy, and no figure yet.</summary>
    internal static LimitState Of(LimitStateId id) => new(id, id.Info.Remedy);

    /// <summary>
    /// What was seen outranks what was computed: the state is due by the first observation at the latest.
    /// </summary>
    internal LimitState DueBy(params IEnumerable<SiteObservation?> observations)
    {
        var observation = observations.OfType<SiteObservation>().MinBy(each => each.Date);
        if (observation is null || DueOnReadings <= observation.Date)
            return this;

        var seen = this with
        {
            Basis = Forecasting.Basis.Measured,
            Cause = observation.Cause,
            MeasuredDeadline = null,
            MeasuredCause = null,
        };
        var isAssumedEarlier = Deadline < observation.Date;
        return isAssumedEarlier
            ? seen with
            {
                SeenOn = observation.Date,
                Seen = Message.Of($"{observation.What} The forecast assumes that this happened before that day."),
            }
            : seen with
            {
                Deadline = observation.Date,
                Seen = observation.What,
            };
    }
}

/// <summary>A reading that shows a state to be reached by a day.</summary>
internal sealed record SiteObservation(DateOnly Date, Cause Cause, Message What);
