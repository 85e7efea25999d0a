using AssetMonitor.Engineering.Inspections;
using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>What a survey that has not been made would observe.</summary>
/// <param name="OnFamily">Its weights on the family's levels.</param>
/// <param name="Variance">All of it that those do not explain.</param>
/// <param name="OwnCovariance">That of this rest with the element's own probit.</param>
internal sealed record FutureReading(double[] OnFamily, double Variance, double OwnCovariance);

/// <summary>
/// Equal members whose range of cracking straddles the planning period, with their probit made linear.
/// </summary>
internal sealed class UnsureElement
{
    // A test of a few spots leaves about this share of the scatter between them.
    private const double TestScatterShare = 1 / 3.0;

    private readonly double ownVariance;

    private UnsureElement(Family family, int[] members, Posterior posterior, double[] slopes, DateOnly today)
    {
        var own = posterior.Own;
        var variances = family.Fit.UnsharedVariances(own, family.Inputs[members[0]].Family?.Stray ?? 1);
        var places = family.Fit.PlacesOf(own);

        // With the family's levels known, the element's own readings would leave this much of its own.
        var rest = Gaussian.Of(variances);
        foreach (var observation in posterior.Observations)
            rest.Observe(observation);

        double[] OnFamilyOf(double[] weights)
        {
            var (along, onFamily) = (rest.CovarianceWith(weights), new double[family.Fit.Names.Count]);
            foreach (var (index, place) in places.Index().Where(each => each.Item >= 0))
                onFamily[place] = along[index] / variances[index];
            return onFamily;
        }

        var logAge = Estimate.LogAge(Math.Max(1, own.Facts.Timeline.ExposureYearsOn(today)));
        FutureReading ReadingOf(string name)
        {
            var weights = own.WeightsOf(name, logAge);
            var variance = rest.VarianceOf(weights) + TestScatterShare * own.PriorOf(name).SpotVariance;
            return new(OnFamilyOf(weights), variance, Gaussian.Dot(slopes, rest.CovarianceWith(weights)));
        }

        (Members, OnFamily, ownVariance) = (members, OnFamilyOf(slopes), rest.VarianceOf(slopes));
        FirstSd = Math.Sqrt(VarianceUnder(family.Fit.Shared));
        Tests = own.Testable.ToLookup(level => level.Quantity, level => ReadingOf(level.Name));
        Weight = WeightOf(own.Facts.Element.ConsequenceClass ?? ConsequenceClass.CC2);
    }

    public int[] Members { get; }

    /// <summary>The weights of its probit on the family's levels.</summary>
    public double[] OnFamily { get; }

    /// <summary>That of its probit, before any further test.</summary>
    public double FirstSd { get; }

    public double WidthYears { get; private init; }

    public double Weight { get; }

    public ILookup<Quantity, FutureReading> Tests { get; }

    /// <summary>Null when cracking is not assessed, or surely falls before or after the period.</summary>
    public static UnsureElement? Of(
        Family family,
        int[] members,
        (DateOnly From, DateOnly To) period,
        ForecastSettings settings
    )
    {
        if (family.Groups[members[0]].Own is not { Share: { } share } own)
            return null;

        var posterior = new Posterior(own, family.Inputs[members[0]].Family, settings);
        var ranges = new CorrosionRanges(own.Facts, posterior, share.CrackedAt);
        if (
            ranges.Range() is not { Earliest: { } earliest } range
            || earliest > period.To
            || range.Latest < period.From
        )
            return null;

        // Years far from the period change no decision, so a range counts only within one more period on each side.
        var periodDays = period.To.DayNumber - period.From.DayNumber;
        var firstDay = Math.Max(earliest.DayNumber, period.From.DayNumber - periodDays);
        var lastDay = Math.Min(range.Latest?.DayNumber ?? int.MaxValue, period.To.DayNumber + periodDays);
        var element = new UnsureElement(family, members, posterior, ranges.Slopes(), period.From)
        {
            WidthYears = (lastDay - firstDay) / Years.Days,
        };
        return element.FirstSd > 0 ? element : null;
    }

    public double VarianceUnder(Gaussian shared) => shared.VarianceOf(OnFamily) + ownVariance;

    // Our judgement: each class counts three times the one below it.
    private static double WeightOf(ConsequenceClass consequence) => Math.Pow(3, consequence - ConsequenceClass.CC2);
}
