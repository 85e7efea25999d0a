using static AssetMonitor.Engineering.Forecasting.CapacityStates;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Says what decides a capacity state: whatever took the most off β on the way to its deadline.</summary>
/// <param name="strength">That of the element, which the sampler may have replaced by the registered one.</param>
internal sealed class CapacityCause(
    ElementFacts facts,
    StrengthEstimate strength,
    MemberSampler sampler,
    BetaCurve curve,
    CapacityTarget target
)
{
    private readonly double? deadlineAgeYears = curve.AgeBelow(target.Beta);

    /// <summary>How far β can fall from that of the sound member before the state is reached.</summary>
    private double Reserve => Math.Max(facts.Settings.Capacity.AllowedBetaFall, target.SoundBeta - target.Beta);

    /// <summary>After a repair that kept the steel, what is missing on its first day may be old corrosion.</summary>
    private bool StartsAsBuilt => facts.Timeline.CapacityFromYears == facts.Timeline.SteelFromYears;

    private bool IsReachedFromTheStart => deadlineAgeYears == curve.StartYears;

    /// <param name="governingAgent">The agent without which most failures would not happen, if any acts.</param>
    public (Cause? Cause, Basis Basis) Decide(CorrosionAgent? governingAgent)
    {
        if (IsWeakerThanRegistered() && strength.IsWeakByInference && !sampler.IsMeasuredOnly)
            return (Cause.MeasuredWeakness, Basis.Assumed);
        if (IsWeakerThanRegistered())
            return sampler.Member.Model.Strength.IsRough
                ? (Cause.RoughStrength, Basis.Assumed)
                : (Cause.MeasuredWeakness, Basis.Measured);
        if (IsTooWeakAsRegistered())
            return (Cause.Overload, Basis.Assumed);
        if (HasLostSteelThatWasSeen())
            return (Cause.SeenDamage, Basis.Measured);
        return (governingAgent?.Cause, governingAgent?.Basis ?? Basis.Assumed);
    }

    // What was read of its strength, size or cover takes half the reserve before any decay.
    private bool IsWeakerThanRegistered()
    {
        var isMeasured =
            strength.IsWeakByInference || facts.Input.Readings.Any(reading => reading.Quantity.Info.ShowsAsBuilt);
        if (!isMeasured || !StartsAsBuilt || deadlineAgeYears is null)
            return false;
        return target.HasLoad ? target.SoundBeta - curve.Betas[0] >= Reserve / 2 : IsReachedFromTheStart;
    }

    public bool IsTooWeakAsRegistered() =>
        target.HasLoad && IsReachedFromTheStart && (StartsAsBuilt || target.SoundBeta < target.Beta);

    // The steps down at the surveys of its bars take a quarter of the reserve.
    private bool HasLostSteelThatWasSeen()
    {
        var lastAgeYears = (deadlineAgeYears ?? double.MaxValue) + FirstDayYears;
        var fall = sampler
            .Decay.StepAgesYears.Where(age => age <= lastAgeYears)
            .Sum(age => curve.At(age - FirstDayYears / 2) - curve.At(age));
        return fall >= Reserve / 4;
    }
}
