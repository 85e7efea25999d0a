using System.Runtime.CompilerServices;
using AssetMonitor.Engineering.Inspections;
using AssetMonitor.Engineering.Numerics;
using static AssetMonitor.Engineering.Numerics.LaneMath;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>What a member has lost at some age. The default is a sound member.</summary>
internal readonly record struct Wear(Lanes RadiusLossMm, Lanes FrontMm, Lanes StirrupLossMm);

internal struct DecayAge(Lanes years, Lanes logFrontAge)
{
    public Lanes Years = years;

    /// <summary>ln of the time for which fronts have advanced by then, over the reference age.</summary>
    public Lanes LogFrontAge = logFrontAge;
}

internal struct DecaySample
{
    /// <summary>For each agent, when it reaches the steel and how fast the radius then goes.</summary>
    public (Lanes StartYears, Lanes RateMmPerYear)[]? Agents;

    public Lanes ClassRateMmPerYear,
        FoundRateFactor,
        AttackLogDepth,
        AttackExponent,
        ScalingLogDepth,
        ScalingExponent;

    /// <summary>
    /// The steel lost under earlier covers, and the attack's depth when the section was last renewed.
    /// </summary>
    public Lanes EarlierLossMm,
        EarlierFrontMm;
}

/// <summary>
/// Samples when each agent reaches the steel, how fast the steel then goes, and how deep an attack eats.
/// </summary>
internal sealed class DecaySampler
{
    // The sd of ln of the rate at which a bar goes on corroding, about the rate that it has shown.
    private const double FoundRateSd = 0.3;

    private readonly AgentAxes[] agents;
    private readonly FoundLoss[] measured;
    private readonly int? foundRateAxis;
    private readonly SlowedClock fronts,
        rusting;

    // The places among the agents of the attack that eats the section and of frost, or −1.
    private readonly int eating,
        scaling;
    private readonly (double Level, double Sd) cover;
    private readonly double leastExponent,
        frontsFromYears,
        steelFromYears,
        sectionFromYears,
        delayYears;

    // The element before its cover was last replaced. It draws on the same axes: a bad spot then is a bad spot now.
    private readonly DecaySampler? earlier;
    private readonly DecayAge endOfEarlier,
        sectionRenewal;

    /// <param name="axes">Those of the agents are added to it.</param>
    /// <param name="attack">The agent that eats the concrete that carries the load, if one does.</param>
    /// <param name="isMeasuredOnly">Leaves out the agents that were not measured.</param>
    public DecaySampler(
        ElementModel model,
        CorrosionAgent? attack,
        ForecastSettings settings,
        SampleAxes axes,
        bool isMeasuredOnly
    )
    {
        var timeline = model.Timeline;
        Agents = [.. model.Agents.Where(agent => !isMeasuredOnly || agent.Basis == Basis.Measured)];
        (leastExponent, fronts, rusting) = (
            settings.LeastFrontExponent,
            timeline.ClockOf(LevelNames.Attack),
            timeline.Rusting
        );
        (frontsFromYears, steelFromYears, sectionFromYears, cover) = (
            timeline.FrontsFromYears,
            timeline.SteelFromYears,
            timeline.SectionFromYears,
            (model.Cover!.Level, model.Cover.LogSd())
        );
        delayYears = settings.For(timeline.Current.Element).CrackingDelayYears;
        agents = [.. Agents.Select(agent => new AgentAxes(agent, axes, timeline.ClockOf(agent.Info.LevelName)))];
        eating = Array.FindIndex(agents, each => ReferenceEquals(each.Agent, attack));
        scaling = Array.FindIndex(agents, each => each.Agent.Cause == Cause.Frost);
        if (model.Agents.Count(agent => agent.IsAttack) > 1)
            throw new NotSupportedException("A sample holds the depth of one agent that eats concrete.");

        measured = [.. FoundLoss.AllOf(model)];
        foundRateAxis = measured.Any(loss => loss.RateMmPerYear is not null) ? axes.Of(Factor.CorrosionRate, -1) : null;
        earlier =
            timeline.Before is { } before && ElementModel.Of(before, settings) is { Cover: not null } then
                ? new(then, attack: null, settings, axes, isMeasuredOnly)
                : null;
        endOfEarlier = earlier?.AgeAt(frontsFromYears) ?? default;
        sectionRenewal = AgeAt(sectionFromYears);
    }

    public IReadOnlyList<CorrosionAgent> Agents { get; }

    /// <summary>The ages at which a measured loss makes the capacity step down.</summary>
    public IEnumerable<double> StepAgesYears => measured.Select(loss => loss.AgeYears).Distinct();

    /// <summary>Directions in the standard space that lead to each way of decaying.</summary>
    public IEnumerable<double[]> Directions(int dimensions)
    {
        if (foundRateAxis is { } axis)
            yield return Direction(dimensions, (axis, 1));

        foreach (var (index, agent) in agents.Index())
        {
            if (index == eating || index == scaling)
                yield return Direction(dimensions, (agent.Depth, 1));
            foreach (var rate in agent.Rates.DistinctBy(rate => rate.Axis))
                yield return Direction(
                    dimensions,
                    (SampleAxes.Cover, -0.4),
                    (agent.Depth, 0.6),
                    (agent.CriticalDepthAxis, agent.CriticalDepth is null ? 0.6 : 0.4),
                    (rate.Axis, 0.65)
                );
        }
    }

    [MethodImpl(Hot)]
    public void Draw(ReadOnlySpan<Lanes> z, ref DecaySample sample)
    {
        if (sample.Agents is null || sample.Agents.Length < agents.Length)
            sample.Agents = new (Lanes, Lanes)[agents.Length];

        var earlierLossMm = Lanes.Zero;
        if (earlier is not null)
        {
            earlier.Draw(z, ref sample);
            earlierLossMm = earlier.At(sample, endOfEarlier).RadiusLossMm;
        }

        var logCover = cover.Level + cover.Sd * z[SampleAxes.Cover];
        (sample.EarlierLossMm, sample.EarlierFrontMm, sample.ClassRateMmPerYear) = (
            earlierLossMm,
            Lanes.Zero,
            Lanes.Zero
        );
        if (scaling >= 0)
            (sample.ScalingLogDepth, sample.ScalingExponent) = agents[scaling].FrontAt(z, leastExponent);
        for (var index = 0; index < agents.Length; index++)
        {
            var agent = agents[index];
            var (logDepth, exponent) = agent.FrontAt(z, leastExponent);
            if (agent.IsAttack)
                (sample.AttackLogDepth, sample.AttackExponent) = (logDepth, exponent);

            var logRate = new Lanes(-700);
            foreach (var (axis, logMedian, logSd) in agent.Rates)
                logRate = Max(logRate, logMedian + logSd * z[axis]);

            var logAge = (logCover - logDepth) / exponent;
            if (scaling >= 0)
                logAge = WithScaling(logAge, logCover, logDepth, exponent, sample);
            var start = agent.Clock.AgeAfter(frontsFromYears, Estimate.ReferenceYears * Exp(logAge));
            var rateMmPerYear = agent.Rates.Length == 0 ? Lanes.Zero : Exp(logRate);

            // New steel loses nothing before it is there.
            sample.Agents![index] = (Max(start, steelFromYears) + delayYears, rateMmPerYear);
            // An attack corrodes far faster than the rest, and only once its front is there.
            if (!agent.IsAttack)
                sample.ClassRateMmPerYear = Max(sample.ClassRateMmPerYear, rateMmPerYear);
        }

        sample.FoundRateFactor = foundRateAxis is { } foundAxis ? Exp(FoundRateSd * z[foundAxis]) : Lanes.One;
        if (sectionFromYears > frontsFromYears)
            sample.EarlierFrontMm = FrontMm(sample, sectionRenewal, withoutAgent: -1);
    }

    public DecayAge AgeAt(double ageYears) =>
        new(
            new(ageYears),
            Log(fronts.YearsBetween(new Lanes(frontsFromYears), new(ageYears)) * (1 / Estimate.ReferenceYears))
        );

    [MethodImpl(Hot)]
    public Wear At(in DecaySample sample, in DecayAge age, int withoutAgent = -1)
    {
        var ageYears = age.Years;
        var lossMm = Lanes.Zero;
        for (var index = 0; index < agents.Length; index++)
        {
            ref var agent = ref sample.Agents![index];
            if (index != withoutAgent)
                lossMm = Max(lossMm, agent.RateMmPerYear * rusting.YearsBetween(agent.StartYears, ageYears));
        }

        lossMm += sample.EarlierLossMm;

        // Never more steel than was found. A corroding bar goes on at its own rate, or at its classes' if that is
        // faster.
        var stirrupMm = Lanes.Zero;
        foreach (var (foundAt, foundMm, ownRate, isOfStirrup) in measured)
        {
            var rate = ownRate is { } found
                ? Max(sample.ClassRateMmPerYear, found * sample.FoundRateFactor)
                : Lanes.Zero;
            var sinceMm = IfNegative(
                ageYears - foundAt,
                Lanes.Zero,
                foundMm + rate * rusting.YearsBetween(new(foundAt), ageYears)
            );
            if (isOfStirrup)
                stirrupMm = Max(stirrupMm, sinceMm);
            else
                lossMm = Max(lossMm, sinceMm);
        }

        return new(lossMm, Max(FrontMm(sample, age, withoutAgent) - sample.EarlierFrontMm, 0), Max(lossMm, stirrupMm));
    }

    private static double[] Direction(int dimensions, params (int Axis, double Step)[] steps)
    {
        var direction = new double[dimensions];
        foreach (var (axis, step) in steps)
            direction[axis] = step;
        return direction;
    }

    // The L at which a front and the scaling together are as deep as the cover. Their sum is convex in L, so Newton's
    // steps from where the first of them alone gets there come down to it without overshooting.
    [MethodImpl(Hot)]
    private static Lanes WithScaling(Lanes alone, Lanes logCover, Lanes logDepth, Lanes exponent, in DecaySample sample)
    {
        const int Steps = 3;
        var logAge = Min(alone, (logCover - sample.ScalingLogDepth) / sample.ScalingExponent);
        for (var step = 0; step < Steps; step++)
        {
            var (frontMm, scaledMm) = (
                Exp(logDepth + exponent * logAge),
                Exp(sample.ScalingLogDepth + sample.ScalingExponent * logAge)
            );
            var sumMm = frontMm + scaledMm;
            logAge -= (Log(sumMm) - logCover) * sumMm / (exponent * frontMm + sample.ScalingExponent * scaledMm);
        }

        return logAge;
    }

    // The concrete that an attack has eaten and frost has scaled off.
    [MethodImpl(Inline)]
    private Lanes FrontMm(in DecaySample sample, in DecayAge age, int withoutAgent)
    {
        var (isEaten, isScaled) = (eating >= 0 && eating != withoutAgent, scaling >= 0 && scaling != withoutAgent);
        if (!isEaten && !isScaled)
            return Lanes.Zero;
        var logAge = age.LogFrontAge;
        var eatenMm = isEaten ? Exp(sample.AttackLogDepth + sample.AttackExponent * logAge) : Lanes.Zero;
        return isScaled ? eatenMm + Exp(sample.ScalingLogDepth + sample.ScalingExponent * logAge) : eatenMm;
    }
}
