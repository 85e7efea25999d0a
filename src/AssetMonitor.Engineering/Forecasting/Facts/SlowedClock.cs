using System.Runtime.CompilerServices;
using static AssetMonitor.Engineering.Numerics.LaneMath;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>The ages between which a process goes at a share of its pace.</summary>
internal readonly record struct SlowSpan(double From, double To, double Pace);

/// <summary>The time that counts for a process which remedies slow down or stop for a while.</summary>
internal sealed class SlowedClock
{
    private readonly SlowSpan[] spans;

    /// <param name="remedies">Where they overlap, the slowest counts.</param>
    public SlowedClock(IReadOnlyList<SlowSpan> remedies)
    {
        var ends = remedies.SelectMany(span => new[] { span.From, span.To }).Distinct().Order().ToArray();
        spans =
        [
            .. from step in ends.Zip(ends.Skip(1))
            let paces = remedies
                .Where(span => span.From <= step.First && span.To >= step.Second)
                .Select(span => span.Pace)
                .ToArray()
            where paces.Length > 0
            select new SlowSpan(step.First, step.Second, paces.Min()),
        ];
    }

    /// <summary>In order, and with no overlap.</summary>
    public IReadOnlyList<SlowSpan> Spans => spans;

    public double YearsBetween(double fromAgeYears, double toAgeYears)
    {
        var years = toAgeYears - fromAgeYears;
        foreach (var (from, to, pace) in spans)
            years -= (1 - pace) * Math.Max(0, Math.Min(to, toAgeYears) - Math.Max(from, fromAgeYears));
        return years;
    }

    /// <summary>The age at which some years of the process have passed since another.</summary>
    public double AgeAfter(double fromAgeYears, double years) => AgeAfter(fromAgeYears, new Lanes(years))[0];

    [MethodImpl(Inline)]
    public Lanes YearsBetween(Lanes fromAgeYears, Lanes toAgeYears)
    {
        var years = toAgeYears - fromAgeYears;
        foreach (var (from, to, pace) in spans)
            years -= (1 - pace) * (Clamp(toAgeYears, from, to) - Clamp(fromAgeYears, from, to));
        return years;
    }

    [MethodImpl(Inline)]
    public Lanes AgeAfter(double fromAgeYears, Lanes years)
    {
        var age = fromAgeYears + years;
        foreach (var (spanFrom, to, pace) in spans)
        {
            var from = Math.Max(spanFrom, fromAgeYears);
            if (to > from)
                age += (1 - pace) * Clamp((age - from) * (1 / Math.Max(pace, 1e-12)), 0, to - from);
        }

        return age;
    }
}
