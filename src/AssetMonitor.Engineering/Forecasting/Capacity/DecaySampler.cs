using System.Runtime.CompilerServices;
using AssetMonitor.Engineering.Inspections;
using AssetMonitor.Engineering.Numerics;
using static AssetMonitor.Engineering.Numerics.LaneMath;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>What a member has lost at some age. The default is a sound member.</summary>
internal readonly record struct Wear(Lanes RadiusLossMm, Lanes FrontMm);

internal struct DecaySample
{
    public InlineArray3<Lanes> StartYears, RateMmPerYear;
    public Lanes FirstRateMmPerYear, AttackLogDepth, AttackExponent;
}

/// <summary>Samples when each agent reaches the steel, how fast the steel then goes, and how deep an attack eats.</summary>
internal sealed class DecaySampler
{
    private readonly AgentAxes[] agents;
    private readonly (double AgeYears, double RadiusLossMm, double Continues)[] measured;
    private readonly double leastExponent;
    private readonly bool losesConcrete;

    /// <param name="axes">Those of the agents are added to it.</param>
    public DecaySampler(Member member, ForecastInput input, ForecastSettings settings, List<Factor> axes)
    {
        (leastExponent, losesConcrete) = (settings.LeastFrontExponent, member.AttackOnConcrete is not null);
        agents = [.. member.Model.Agents.Select(agent => new AgentAxes(agent, axes))];
        measured = [.. member.Model.SteelLosses.Select(loss => (input.AgeYearsOn(loss.Reading.Date), loss.RadiusLossMm, loss.ShowsCorrosion ? 1.0 : 0))];
    }

    /// <summary>The ages at which a measured loss makes the capacity step down.</summary>
    public IEnumerable<double> StepAgesYears => measured.Select(loss => loss.AgeYears);

    /// <summary>Directions in the standard space that lead to each way of decaying.</summary>
    public IEnumerable<double[]> Directions(int dimensions)
    {
        foreach (var agent in agents)
        {
            if (agent.Agent.IsAttack && losesConcrete)
                yield return Direction(dimensions, (agent.First, 1));
            for (var rate = 0; rate < agent.Rates.Length; rate++)
                yield return Direction(dimensions, (0, -0.4), (agent.First, 0.6), (agent.FirstRate - 1, agent.Reach is null ? 0 : 0.4), (agent.FirstRate + rate, 0.65));
        }
    }

    [MethodImpl(Hot)]
    public void Draw(ReadOnlySpan<Lanes> z, Lanes logCover, ref DecaySample sample)
    {
        var firstStart = new Lanes(double.PositiveInfinity);
        for (var index = 0; index < agents.Length; index++)
        {
            var agent = agents[index];
            var exponent = Max(agent.Agent.Front.Exponent + agent.Split.ExponentSd * z[agent.First + 1], leastExponent);
            var logDepth = agent.Agent.Front.Level + agent.Split.RestSd * z[agent.First] + agent.Split.LevelPerZ * z[agent.First + 1];
            if (agent.Reach is not null)
                logDepth += agent.Reach.At(z[agent.First + 2]);
            if (agent.Agent.IsAttack)
                (sample.AttackLogDepth, sample.AttackExponent) = (logDepth, exponent);

            var logRate = new Lanes(-700);
            for (var rate = 0; rate < agent.Rates.Length; rate++)
                logRate = Max(logRate, agent.Rates[rate].LogMedian + agent.Rates[rate].LogSd * z[agent.FirstRate + rate]);
            var start = sample.StartYears[index] = Estimate.ReferenceYears * Exp((logCover - logDepth) / exponent);
            sample.RateMmPerYear[index] = agent.Rates.Length == 0 ? Lanes.Zero : Exp(logRate);
            if (agent.Rates.Length > 0)
                (sample.FirstRateMmPerYear, firstStart) = (IfNegative(start - firstStart, sample.RateMmPerYear[index], sample.FirstRateMmPerYear), Min(start, firstStart));
        }
    }

    [MethodImpl(Hot)]
    public Wear At(in DecaySample sample, Lanes ageYears, int withoutAgent = -1)
    {
        var lossMm = Lanes.Zero;
        for (var index = 0; index < agents.Length; index++)
            lossMm = index == withoutAgent ? lossMm : Max(lossMm, sample.RateMmPerYear[index] * (ageYears - sample.StartYears[index]));

        // Never more steel than was found, and what was found corroding goes on at the rate of the first agent.
        foreach (var (foundAt, foundMm, continues) in measured)
            lossMm = IfNegative(ageYears - foundAt, lossMm, Max(lossMm, foundMm + continues * sample.FirstRateMmPerYear * (ageYears - foundAt)));
        var isAttacked = losesConcrete && (withoutAgent < 0 || !agents[withoutAgent].Agent.IsAttack);
        return new(lossMm, isAttacked ? Exp(sample.AttackLogDepth + sample.AttackExponent * Log(ageYears * (1 / Estimate.ReferenceYears))) : Lanes.Zero);
    }

    private static double[] Direction(int dimensions, params (int Axis, double Step)[] steps)
    {
        var direction = new double[dimensions];
        foreach (var (axis, step) in steps)
            direction[axis] = step;
        return direction;
    }

    /// <summary>An agent's axes: its depth, its exponent, for chloride its reach, then a rate for each class.</summary>
    private sealed class AgentAxes
    {
        public AgentAxes(CorrosionAgent agent, List<Factor> axes)
        {
            (Agent, Split, Reach, First) = (agent, agent.Front.Split(), agent.Reach?.LogFactorByZ(), axes.Count);
            Rates = [.. agent.Rates.Select(rate => (Math.Log(rate.MedianMmPerYear), rate.LogSd))];
            axes.AddRange(Enumerable.Repeat(agent.Factor, Reach is null ? 2 : 3));
            FirstRate = axes.Count;
            axes.AddRange(Rates.Select(_ => Factor.CorrosionRate));
        }

        public CorrosionAgent Agent { get; }

        public (double ExponentSd, double LevelPerZ, double RestSd) Split { get; }

        public UniformTable? Reach { get; }

        public (double LogMedian, double LogSd)[] Rates { get; }

        public int First { get; }

        public int FirstRate { get; }
    }
}
