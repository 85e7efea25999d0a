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

    public static IReadOnlyList<LimitState> Of(ForecastContext context, ElementModel model)
    {
        var member = Member.Of(model, out var sectionLacks);
        var states = WithWhatTheyLack(context, sectionLacks);
        WeakSpots.NoteUnassessed(context, model, hasSection: member is not null);
        if (member is null)
            return [LossWithoutSection.Of(states[0], context, model), .. states[1..]];

        var hasAxialLoad = context.Element.AxialDeadKN > 0 || context.Element.AxialLiveKN > 0;
        if (!member.IsColumn && hasAxialLoad)
            context.Warn($"A beam or slab is assessed in bending alone, so its axial load is not used.");

        CapacityInputs.List(context, member);
        LossWithoutSection.NoteWear(context);
        var sampler = new MemberSampler(member, context.Settings);
        var measured = new MeasuredCapacity(context, sampler);
        return [.. states.Select(state => state.Lacks.Count > 0 ? state : Assessed(state, context, sampler, measured))];
    }

    /// <summary>Simulates the age at which a state is reached.</summary>
    public static FailureAges Simulate(LimitStateId state, ForecastContext context, MemberSampler sampler)
    {
        var margin = new MemberMargin(sampler, state, context.Settings.Capacity.LeastCapacityShare);
        var trials = margin.HasLoad ? TrialsUnderLoad : TrialsOfLoss;
        return new(margin, AgesYears(context.Timeline, sampler.Decay), trials.Plain, trials.Steered);
    }

    private static LimitState[] WithWhatTheyLack(ForecastContext context, IReadOnlyList<Message> sectionLacks)
    {
        var element = context.Element;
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
            context.Unassessed(
                Hazard.Load,
                $"Loads are given, but the strength is not assessed. It needs: {Message.List(lacks)}."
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
        LimitState state,
        ForecastContext context,
        MemberSampler sampler,
        MeasuredCapacity measured
    )
    {
        using var failures = Simulate(state.Id, context, sampler);
        var target =
            state.Id == LimitStateId.CapacityLoss
                ? CapacityTarget.OfLoss(context.Settings)
                : CapacityTarget.UnderLoad(state.Id, context, sampler.Member);
        var ageYears = failures.Curve.AgeBelow(target.Beta);
        var decidingAgeYears = ageYears ?? context.Timeline.HorizonYears;
        var culprit = failures.Culprit(decidingAgeYears);
        var (cause, basis) = new CapacityCause(context, sampler, failures.Curve, target).Decide(culprit);
        state = state with
        {
            Basis = basis,
            Cause = cause,
            Evidence = EvidenceOf(cause, culprit),
            TargetBeta = target.Beta,
            ClassTargetBeta = target.ClassBeta,
            Deadline = context.DeadlineAt(ageYears),
            Curve = failures.Curve.Rounded(),
            Importance = Importance(sampler.Axes, failures.Shares(decidingAgeYears)),
        };
        return measured.Judge(
            state with
            {
                Range = Advice.RangeOf(context, sampler.Member.Model, state, decidingAgeYears),
            },
            target,
            failures
        );
    }

    // That of an assumed state. A measured one is tested, whatever this says.
    private static Evidence EvidenceOf(Cause? cause, CorrosionAgent? culprit)
    {
        var isInferred =
            cause == Cause.MeasuredWeakness || (cause == culprit?.Cause && culprit?.Evidence == Evidence.Inferred);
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
}
