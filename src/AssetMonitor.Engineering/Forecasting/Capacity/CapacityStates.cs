using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>The capacity-loss, strength and shear states.</summary>
internal static class CapacityStates
{
    /// <summary>The age that stands for a member's first day.</summary>
    public const double FirstDayYears = 0.002;

    private const int AgeCount = 62;
    private const double LeastShareListed = 0.005;

    // A loaded state is decided far in the tail, which the steered samples cover. Capacity loss is decided at 10%.
    private static readonly (int Plain, int Steered) TrialsUnderLoad = (2048, 14_336);
    private static readonly (int Plain, int Steered) TrialsOfLoss = (16_384, 4096);

    public static Assessment Of(ElementFacts facts, ElementModel model)
    {
        var notes = new Notes();
        var member = Member.Of(model, out var sectionLacks);
        var states = WithWhatTheyLack(facts, notes, sectionLacks);
        notes.Take(WeakSpots.Of(facts, model, hasSection: member is not null));
        if (member is null)
        {
            NoteTopAttack(facts, notes, model, sectionLacks);
            return notes.ToAssessment([notes.Take(LossWithoutSection.Of(facts, model, states[0])), .. states[1..]]);
        }

        var hasAxialLoad = facts.Element.AxialDeadKN > 0 || facts.Element.AxialLiveKN > 0;
        if (!member.IsColumn && hasAxialLoad)
            notes.Warn($"A beam or slab is assessed in bending alone, so its axial load is not used.");

        notes.Take(CapacityInputs.Of(facts, member));
        notes.Take(LossWithoutSection.OfWear(facts));
        var sampler = new MemberSampler(member, facts.Settings);
        var measured = new MeasuredCapacity(facts, sampler);
        states =
        [
            .. states.Select(state => state.Lacks.Count > 0 ? state : Assessed(facts, notes, state, sampler, measured)),
        ];
        return notes.ToAssessment(states) with { SurveyRankings = CapacityAdvice.RankingsOf(facts, model, states) };
    }

    /// <summary>Simulates the age at which a state is reached.</summary>
    public static FailureAges Simulate(LimitStateId state, ElementFacts facts, MemberSampler sampler)
    {
        var margin = new MemberMargin(sampler, state, facts.Settings.Capacity.LeastCapacityShare);
        var trials = margin.HasLoad ? TrialsUnderLoad : TrialsOfLoss;
        return new(margin, AgesYears(facts.Timeline, sampler.Decay), trials.Plain, trials.Steered);
    }

    private static LimitState[] WithWhatTheyLack(ElementFacts facts, Notes notes, IReadOnlyList<Message> sectionLacks)
    {
        var element = facts.Element;
        var axial = LoadEffect.Of(element.AxialDeadKN, element.AxialLiveKN);
        var moment = LoadEffect.Of(element.MomentDeadKNm, element.MomentLiveKNm);
        var shear = LoadEffect.Of(element.ShearDeadKN, element.ShearLiveKN);

        LimitState Needing(LimitStateId id, LoadEffect load, FormattableString name) =>
            LimitState.Of(id) with
            {
                Lacks = load.Total > 0 ? sectionLacks : [.. sectionLacks, Message.Of(name)],
            };

        var strength = element.ActsAsColumn()
            ? Needing(LimitStateId.Strength, axial, $"an axial load")
            : Needing(LimitStateId.Strength, moment, $"a moment");

        var lacksForMainLoad = axial.Total + moment.Total > 0 && strength.Lacks.Count > 0;
        var lacksForShear = shear.Total > 0 && sectionLacks.Count > 0;
        if (lacksForMainLoad || lacksForShear)
        {
            var lacks = lacksForMainLoad ? strength.Lacks : sectionLacks;
            notes.Unassessed(
                Hazard.Load,
                $"Loads are entered, but the load capacity cannot be assessed without: {Message.List(lacks)}."
            );
        }

        return
        [
            LimitState.Of(LimitStateId.CapacityLoss) with
            {
                Lacks = sectionLacks,
            },
            strength,
            Needing(LimitStateId.Shear, shear, $"a shear load"),
        ];
    }

    private static LimitState Assessed(
        ElementFacts facts,
        Notes notes,
        LimitState state,
        MemberSampler sampler,
        MeasuredCapacity measured
    )
    {
        using var failures = Simulate(state.Id, facts, sampler);
        var target =
            state.Id == LimitStateId.CapacityLoss
                ? CapacityTarget.OfLoss(facts.Settings)
                : notes.Take(CapacityTarget.UnderLoad(facts, state.Id, sampler.Member));
        var ageYears = failures.Curve.AgeBelow(target.Beta);
        var decidingAgeYears = ageYears ?? facts.Timeline.HorizonYears;
        var governingAgent = failures.GoverningAgent(decidingAgeYears);
        var strength = sampler.Member.Model.Strength;
        var causes = new CapacityCause(facts, strength, sampler, failures.Curve, target);
        var (cause, basis) = causes.Decide(governingAgent);

        // Loads that are too great for the section are entered, and no assumption of ours.
        if (causes.IsTooWeakAsRegistered())
            notes.Reaches(Condition.Limited, facts.DeadlineAt(ageYears), $"{state.Id.Why(cause)}");
        state = state with
        {
            Basis = basis,
            Cause = cause,
            Evidence = EvidenceOf(cause, governingAgent),
            TargetBeta = target.Beta,
            ClassTargetBeta = target.ClassBeta,
            Deadline = facts.DeadlineAt(ageYears),
            Curve = failures.Curve.Rounded(),
            Importance = Importance(sampler.Axes, failures.Shares(decidingAgeYears)),
        };
        var range = CapacityAdvice.RangeOf(facts, sampler.Member.Model, state, decidingAgeYears);
        return notes.Take(measured.Judge(state with { Range = range }, target, failures, governingAgent));
    }

    // That of an assumed state. A measured one is tested, whatever this says.
    private static Evidence EvidenceOf(Cause? cause, CorrosionAgent? governingAgent)
    {
        var isInferred =
            cause == Cause.MeasuredWeakness
            || (cause == governingAgent?.Cause && governingAgent?.Evidence == Evidence.Inferred);
        return isInferred ? Evidence.Inferred : Evidence.None;
    }

    // The usual grid, with an age on each side of every step that a measured loss makes.
    private static double[] AgesYears(Timeline timeline, DecaySampler decay)
    {
        var startYears = timeline.CapacityFromYears;
        var steps = decay
            .StepAgesYears.Where(age => age > startYears + 2 * FirstDayYears && age < timeline.HorizonYears)
            .SelectMany(age => new[] { age - FirstDayYears / 2, age });
        var ages = timeline.Grid(startYears, AgeCount).Concat(steps).Append(startYears + FirstDayYears);
        return [.. ages.Distinct().Order()];
    }

    private static FactorShare[] Importance(IReadOnlyList<Factor> axes, double[] shares) =>
        [
            .. axes.Zip(shares, (factor, share) => new FactorShare(factor, share))
                .GroupBy(axis => axis.Factor)
                .Select(same => new FactorShare(same.Key, Math.Round(same.Sum(axis => axis.Share), 3)))
                .Where(each => each.Share >= LeastShareListed)
                .OrderByDescending(each => each.Share),
        ];

    private static void NoteTopAttack(ElementFacts facts, Notes notes, ElementModel model, IReadOnlyList<Message> lacks)
    {
        var sparesSteel = model.Agents.Any(agent => agent.IsAttack && !agent.CorrodesSteel);
        if (sparesSteel && !facts.Element.HasBars())
            notes.Unassessed(
                Hazard.Attack,
                $"The load capacity of plain concrete is not calculated, so the forecast cannot say how deep the attack may safely go. Have an engineer assess the element."
            );
        else if (sparesSteel)
            notes.Unassessed(
                Hazard.Attack,
                $"An attack on the top face affects only the load capacity, which cannot be assessed without: {Message.List(lacks)}."
            );
    }
}
