using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>The β under which a capacity state is reached.</summary>
/// <param name="SoundBeta">That of the member as registered, before any reading or decay.</param>
/// <param name="ClassBeta">What its consequence class asks for; null for a state with no load.</param>
internal sealed record CapacityTarget(double Beta, double SoundBeta, double? ClassBeta)
{
    private const int PlainTrials = 1024;
    private const int SteeredTrials = 14_336;

    public bool HasLoad => ClassBeta is not null;

    public static CapacityTarget OfLoss(ForecastSettings settings) =>
        new(settings.DurabilityBeta, SoundBeta: BetaCurve.Limit, ClassBeta: null);

    /// <summary>
    /// A member built exactly to an older code starts under its class's target, and must not raise an alarm on its
    /// first day. So the target follows the sound member down, as far as the settings allow.
    /// </summary>
    public static CapacityTarget UnderLoad(LimitStateId state, ForecastContext context, Member member)
    {
        var settings = context.Settings.Capacity;
        var soundBeta = SoundBetaOf(state, context, member);
        var classBeta = settings.TargetBeta[context.Element.ConsequenceClass ?? ConsequenceClass.CC2];
        var leastBeta = classBeta - settings.GreatestTargetRelief;

        var mode = state == LimitStateId.Shear ? Message.Of($"shear") : Message.Of($"strength");
        context.Use(
            $"sound{state}Beta",
            $"β of the sound member as registered: {mode}",
            soundBeta,
            "",
            Origin.Assumed,
            $"Its consequence class asks for {classBeta}."
        );
        if (soundBeta < leastBeta)
            context.Warn(
                $"Check the loads and the section: even sound, the member has a β of only {soundBeta:0.0} for {mode}, where its class asks for {classBeta}."
            );

        var relievedBeta = Math.Clamp(soundBeta - settings.AllowedBetaFall, leastBeta, classBeta);
        return new(context.Element.TargetBeta ?? Math.Round(relievedBeta, 2), soundBeta, classBeta);
    }

    private static double SoundBetaOf(LimitStateId state, ForecastContext context, Member member)
    {
        var sampler = new MemberSampler(AsRegistered(context, member), context.Settings);
        var margin = new MemberMargin(sampler, state, leastCapacityShare: 1);
        using var failures = new FailureAges(margin, [CapacityStates.FirstDayYears], PlainTrials, SteeredTrials);
        return Math.Round(failures.Curve.Betas[0], 2);
    }

    // Where the register alone is not enough for a section, what was measured stands in.
    private static Member AsRegistered(ForecastContext context, Member member)
    {
        var registered = ElementModel.Of(context.Input with { Readings = [], Family = null }, context.Settings);
        return member with
        {
            WidthMm = registered.WidthMm ?? member.WidthMm,
            HeightMm = registered.HeightMm ?? member.HeightMm,
            Model = registered with
            {
                Agents = [],
                Scaling = null,
                Cover = registered.Cover ?? member.Model.Cover,
                DeepCover = registered.Cover ?? member.Model.DeepCover,
                Strength = registered.Strength.Cube is null ? member.Model.Strength : registered.Strength,
            },
        };
    }
}
