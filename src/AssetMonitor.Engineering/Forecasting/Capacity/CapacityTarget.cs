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
    public static Noted<CapacityTarget> UnderLoad(ElementFacts facts, LimitStateId state, Member member)
    {
        var notes = new Notes();
        var settings = facts.Settings.Capacity;
        var soundBeta = SoundBetaOf(state, facts, member);
        var classBeta = settings.TargetBeta[facts.Element.ConsequenceClass ?? ConsequenceClass.CC2];
        var leastBeta = classBeta - settings.GreatestTargetRelief;

        var mode = state == LimitStateId.Shear ? Message.Of($"shear") : Message.Of($"strength");
        notes.Use(
            $"sound{state}Beta",
            $"β of the sound member as registered: {mode}",
            soundBeta,
            "",
            Origin.Assumed,
            $"Its consequence class asks for {classBeta}."
        );
        if (soundBeta < leastBeta)
            notes.Warn(
                $"Check the loads and the section. Even undamaged, the member has a reliability index β of only {soundBeta:0.0} for {mode}, and its consequence class requires {classBeta}."
            );

        var relievedBeta = Math.Clamp(soundBeta - settings.AllowedBetaFall, leastBeta, classBeta);
        return notes.With<CapacityTarget>(
            new(facts.Element.TargetBeta ?? Math.Round(relievedBeta, 2), soundBeta, classBeta)
        );
    }

    private static double SoundBetaOf(LimitStateId state, ElementFacts facts, Member member)
    {
        var sampler = new MemberSampler(AsRegistered(facts, member), facts.Settings);
        var margin = new MemberMargin(sampler, state, leastCapacityShare: 1);
        using var failures = new FailureAges(margin, [CapacityStates.FirstDayYears], PlainTrials, SteeredTrials);
        return Math.Round(failures.Curve.Betas[0], 2);
    }

    // Where the register alone is not enough for a section, what was measured stands in.
    private static Member AsRegistered(ElementFacts facts, Member member)
    {
        var registered = ElementModel.Of(facts.Input with { Readings = [], Family = null }, facts.Settings);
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
