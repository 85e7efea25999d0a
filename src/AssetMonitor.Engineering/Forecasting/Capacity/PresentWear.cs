using AssetMonitor.Engineering.Reliability;
using MathNet.Numerics.Statistics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>A quantity over the spots of an element.</summary>
internal readonly record struct Sampled(double Median, double Mean, double Sd)
{
    public static Sampled Exactly(double value) => new(value, value, 0);

    public static Sampled Of(double[] values) =>
        new(values.Median(), values.Mean(), values.PopulationStandardDeviation());
}

/// <summary>What an element has lost by one age, as its capacity states sample it.</summary>
/// <param name="FrontMm">The concrete that no longer carries load.</param>
/// <param name="RadiusLossMm">At the median spot.</param>
/// <param name="SteelShare">Of the bars' force. Null when they have lost some, and their diameter is not known.</param>
internal sealed record PresentWear(Sampled FrontMm, double RadiusLossMm, Sampled? SteelShare)
{
    private const int SampleCount = 1024;

    public static PresentWear None { get; } = new(Sampled.Exactly(0), 0, Sampled.Exactly(1));

    public static PresentWear Of(ElementModel model, ForecastSettings settings, double ageYears)
    {
        var element = model.Timeline.Current.Element;
        var attack = element.AttackReachesCompressedZone()
            ? model.Agents.FirstOrDefault(agent => agent.IsAttack)
            : null;
        var (frontsMm, lossesMm) = model.Cover is null
            ? AsFound(model, attack, ageYears)
            : Sample(model, attack, settings, ageYears);

        var diameterMm = element.BarDiameterMm ?? BarsOf(model).Max(loss => (double?)loss.NominalMm);
        var lossMm = lossesMm.Median();
        Sampled? share = diameterMm is { } knownMm
            ? Sampled.Of([
                .. lossesMm.Select(each => MemberSampler.SteelShare(new(each), knownMm, settings.Capacity)[0]),
            ])
            : null;
        return new(Sampled.Of(frontsMm), lossMm, share ?? (lossMm == 0 ? None.SteelShare : null));
    }

    /// <summary>The greatest loss of radius that was read on a bar.</summary>
    public static double FoundLossMm(ElementModel model) =>
        BarsOf(model).Select(loss => loss.RadiusLossMm).Append(0).Max();

    private static IEnumerable<SteelLoss> BarsOf(ElementModel model) =>
        model.SteelLosses.Where(loss => loss.Reading.Quantity == Quantity.BarDiameter);

    // With no cover, nothing says when a front reaches the steel.
    private static (double[], double[]) AsFound(ElementModel model, CorrosionAgent? attack, double ageYears) =>
        ([attack?.Front.Median(model.Timeline.ExposureYearsAt(ageYears)) ?? 0], [FoundLossMm(model)]);

    private static (double[], double[]) Sample(
        ElementModel model,
        CorrosionAgent? attack,
        ForecastSettings settings,
        double ageYears
    )
    {
        var axes = new SampleAxes();
        var sampler = new DecaySampler(model, attack, settings, axes, isMeasuredOnly: false);
        var z = new Lanes[axes.Factors.Count];
        var (points, origin, age) = (new QuasiRandom(z.Length), new double[z.Length], sampler.AgeAt(ageYears));
        var (frontsMm, lossesMm) = (new double[SampleCount], new double[SampleCount]);
        var sample = default(DecaySample);
        for (var row = 0; row < SampleCount / Lanes.Count; row++)
        {
            points.CopyRows(row, origin, z);
            sampler.Draw(z, ref sample);
            var wear = sampler.At(sample, age);
            wear.FrontMm.CopyTo(frontsMm, row * Lanes.Count);
            wear.RadiusLossMm.CopyTo(lossesMm, row * Lanes.Count);
        }

        return (frontsMm, lossesMm);
    }
}
