using System.Numerics;
using AssetMonitor.Engineering.Numerics;
using AssetMonitor.Engineering.Reliability;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>
/// What the readings alone say of a member's capacity, with every assumed agent left out. So an assumption can neither
/// hide a measured deadline nor make a member unsafe.
/// </summary>
internal sealed class MeasuredCapacity(ElementFacts facts, MemberSampler whole)
{
    private const int MedianSamples = 256;

    // The accuracy of a deadline, as a share of its age. One that assumptions move by more is assumed.
    private const double SameDeadlineShare = 0.03;

    private readonly ElementModel model = whole.Member.Model;

    private MemberSampler Sampler =>
        field ??= IsAllMeasured ? whole : new(WithoutAssumptions(), facts.Settings, isMeasuredOnly: true);

    private bool HasUnmeasuredStrength => model.Strength.IsRough || model.Strength.IsWeakByInference;

    private bool IsAllMeasured =>
        model.Agents.All(agent => agent.Basis == Basis.Measured)
        && !HasUnmeasuredStrength
        && facts.Timeline.Before is null;

    // Cores, or a crack past its limit, bear out a member that is too weak even as registered.
    private bool IsBorneOut =>
        model.Strength.Basis == Basis.Measured
        || model.Cracks.Any(crack =>
            crack.Widths is [.., var latest]
            && latest.Value >= (facts.Element.CrackLimitMm ?? facts.Settings.CrackLimitMm)
        );

    /// <summary>Adds the deadline that an assumption hid, and notes from when the member is unsafe.</summary>
    public Noted<LimitState> Judge(
        LimitState state,
        CapacityTarget target,
        FailureAges failures,
        CorrosionAgent? governingAgent
    )
    {
        var notes = new Notes();
        if (!facts.Timeline.ReadingsSince(facts.Timeline.BuiltAtYears).Any())
            return notes.With(state);

        var rules = facts.Settings.Judgement;
        if (!target.HasLoad && state.Deadline is not null)
            notes.Reaches(Condition.Unsafe, facts.DeadlineAt(AgeOfHalfLoss()), $"half of its capacity is gone");

        var mayDiffer = state.Deadline is not null && (state.Basis == Basis.Assumed || !IsAllMeasured);
        var mayBeUnsafe = target.HasLoad && failures.Curve.AgeBelow(rules.UnsafeBeta) is not null;
        if (!mayDiffer && !mayBeUnsafe)
            return notes.With(state);

        using var own = IsAllMeasured ? null : CapacityStates.Simulate(state.Id, facts, Sampler);
        var measured = own ?? failures;

        // Where the register alone puts β under a limit, it is the readings that must take it further down.
        var fallenBeta =
            IsBorneOut && target.SoundBeta < rules.UnsafeBeta
                ? double.MaxValue
                : target.SoundBeta - facts.Settings.Capacity.AllowedBetaFall;
        if (mayBeUnsafe)
            NoteUnsafe(notes, state.Id, measured.Curve.AgeBelow(Math.Min(rules.UnsafeBeta, fallenBeta)));

        if (!mayDiffer)
            return notes.With(state);

        var isMeasured = state.Basis == Basis.Measured;
        var ageYears = measured.Curve.AgeBelow(isMeasured ? target.Beta : Math.Min(target.Beta, fallenBeta));
        if (
            isMeasured
            && ageYears
                <= (1 + SameDeadlineShare) * facts.Input.AgeYearsOn(state.Deadline!.Value)
                    + CapacityStates.FirstDayYears
        )
            return notes.With(state);

        var cause = ageYears is { } age
            ? new CapacityCause(facts, model.Strength, Sampler, measured.Curve, target)
                .Decide(measured.GoverningAgent(age))
                .Cause
            : null;
        // A measured weakness that turns out not to decide leaves the date on whatever the agent rests on.
        var ofAgent = governingAgent?.Evidence == Evidence.Inferred ? Evidence.Inferred : Evidence.None;
        return notes.With(
            state with
            {
                Evidence = isMeasured ? ofAgent : state.Evidence,
                Basis = Basis.Assumed,
                MeasuredDeadline = facts.DeadlineAt(ageYears),
                MeasuredCause = cause,
            }
        );
    }

    private void NoteUnsafe(Notes notes, LimitStateId state, double? ageYears)
    {
        var why =
            state == LimitStateId.Shear
                ? (FormattableString)$"its safety in shear is far too low"
                : $"its safety against collapse is far too low";
        notes.Reaches(Condition.Unsafe, facts.DeadlineAt(ageYears), why);
    }

    private Member WithoutAssumptions()
    {
        var registered = HasUnmeasuredStrength
            ? ElementModel.Of(facts.Input with { Readings = [], Family = null }, facts.Settings).Strength
            : null;
        return whole.Member with
        {
            Model = model with { Strength = registered?.Cube is null ? model.Strength : registered },
        };
    }

    // The age at which the median member is under the unsafe share of its registered capacity.
    private double? AgeOfHalfLoss()
    {
        var margin = new MemberMargin(Sampler, LimitStateId.CapacityLoss, facts.Settings.Judgement.UnsafeCapacityShare);
        var z = new Lanes[Sampler.Axes.Count];
        var (points, origin) = (new QuasiRandom(z.Length), new double[z.Length]);
        var trials = new MemberTrial[MedianSamples / Lanes.Count];
        for (var row = 0; row < trials.Length; row++)
        {
            points.CopyRows(row, origin, z);
            margin.Draw(z, ref trials[row]);
        }

        bool IsLost(double ageYears)
        {
            var (age, lost) = (Sampler.Decay.AgeAt(ageYears), Lanes.Zero);
            foreach (ref readonly var trial in trials.AsSpan())
            {
                var wear = Sampler.Decay.At(trial.Sample.Decay, age);
                lost += LaneMath.IfNegative(margin.Reserve(trial, wear), Lanes.One, Lanes.Zero);
            }

            return Vector.Sum(lost) > MedianSamples / 2.0;
        }

        var (firstYears, lastYears) = (
            facts.Timeline.CapacityFromYears + CapacityStates.FirstDayYears / 2,
            facts.Timeline.HorizonYears
        );
        return IsLost(lastYears) ? Search.Edge(IsLost, lastYears, firstYears, halvings: 18) : null;
    }
}
