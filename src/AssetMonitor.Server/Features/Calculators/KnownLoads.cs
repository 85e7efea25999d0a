using AssetMonitor.Engineering.Members;
using AssetMonitor.Engineering.Numerics;
using AssetMonitor.Engineering.Reliability;
using AssetMonitor.Engineering.Sections;

namespace AssetMonitor.Server.Features.Calculators;

/// <summary>The register's loads, as the forecast takes them and in the form that a calculator needs.</summary>
internal sealed class KnownLoads(KnownValues known)
{
    // The loads are worked out from the moments, so any span gives the same answer.
    private const double AnySpanMm = 6000;

    private readonly CapacitySettings settings = known.Settings.Capacity;
    private readonly LoadEffect axial = LoadEffect.Of(known.Element.AxialDeadKN, known.Element.AxialLiveKN);
    private readonly LoadEffect moment = LoadEffect.Of(known.Element.MomentDeadKNm, known.Element.MomentLiveKNm);

    public double? AxialKN => axial.Total > 0 ? axial.Total : null;

    /// <summary>The forecast's median. Null where the calculator's own accidental eccentricity is the greater.</summary>
    public Known<double>? EccentricityMm
    {
        get
        {
            if (known.Model.HeightMm is not { } heightMm)
                return null;

            // The load may stray to either side, and only the distance counts.
            var (meanMm, sdMm) = (FromMomentMm, Math.Max(settings.EccentricitySd * heightMm, 1e-9));
            double ShareWithin(double mm) =>
                StandardNormal.Cdf((mm - meanMm) / sdMm) - StandardNormal.Cdf((-mm - meanMm) / sdMm);
            var medianMm = Search.Edge(mm => ShareWithin(mm) < 0.5, 0, meanMm + sdMm);
            var section = new ColumnSection { HeightMm = new(heightMm), LengthMm = new(known.Element.LengthMm ?? 0) };
            return medianMm > section.AccidentalEccentricityMm[0]
                ? Known.Figure(medianMm, Origin.Assumed, EccentricityNote)
                : null;
        }
    }

    private static FormattableString EccentricityNote =>
        $"The registered moment, if there is one, divided by the axial load, with the scatter that the forecast uses.";

    private double FromMomentMm => axial.Total > 0 ? UnitFactors.MmPerM * MeanOf(moment) / MeanOf(axial) : 0;

    public void Fill(PartialInput<BeamReliabilityInput> form)
    {
        form.SetEntered(input => input.SpanMm, known.Element.LengthMm);
        if (moment.Total == 0)
            return;

        var spanMm = known.Element.LengthMm ?? AnySpanMm;
        if (known.Element.LengthMm is null)
            form.Set(
                input => input.SpanMm,
                Known.Of(
                    spanMm,
                    Origin.Assumed,
                    $"None is registered. The loads below give the registered moments over this span."
                )
            );

        // M = q·l²/8. The calculator has no error of the load model, so the greater load takes its variance.
        var perKNm = 8 / Math.Pow(spanMm / UnitFactors.MmPerM, 2);
        var (dead, live, model) = VariancesOf(moment);
        var (deadVariance, liveVariance) =
            moment.Dead >= MeanLive(moment) ? (dead + model, live) : (dead, live + model);
        Known<Uncertain> Load(Distribution distribution, double meanKNm, double variance, double registeredKNm) =>
            meanKNm == 0
                ? Known.Of<Uncertain>(0, Origin.Entered)
                : Known.Of(
                    KnownSection.Random(distribution, perKNm * meanKNm, perKNm * Math.Sqrt(variance)),
                    Origin.Assumed,
                    $"The forecast's distribution for the registered moment of {registeredKNm} kN·m."
                );
        form.Set(input => input.DeadKNPerM, Load(Distribution.Normal, moment.Dead, deadVariance, moment.Dead));
        form.Set(input => input.LiveKNPerM, Load(Distribution.Gumbel, MeanLive(moment), liveVariance, moment.Live));
    }

    public void Fill(PartialInput<ColumnReliabilityInput> form)
    {
        if (axial.Total == 0)
        {
            form.SetEntered(input => input.MomentKNm, moment.Total > 0 ? moment.Total : (double?)null);
            return;
        }

        var (dead, live, model) = VariancesOf(axial);
        var shape = live > dead + model ? Distribution.Gumbel : Distribution.Lognormal;
        form.Set(
            input => input.AxialKN,
            Known.Of(
                KnownSection.Random(shape, MeanOf(axial), Math.Sqrt(dead + live + model)),
                Origin.Assumed,
                $"The forecast's distribution for the registered {axial.Dead} kN dead and {axial.Live} kN live."
            )
        );

        // The moment grows with the load, so it is an eccentricity and no variable of its own.
        var sdMm = settings.EccentricitySd * known.Model.HeightMm ?? 0;
        form.Set(
            input => input.EccentricityMm,
            Known.Of(
                sdMm > 0 ? KnownSection.Random(Distribution.Normal, FromMomentMm, sdMm) : Known.Round(FromMomentMm),
                Origin.Assumed,
                EccentricityNote
            )
        );
        if (moment.Total > 0)
            form.Set(
                input => input.MomentKNm,
                Known.Of(0.0, Origin.Assumed, $"The eccentricity already includes the registered moment.")
            );
    }

    private double MeanLive(LoadEffect load) => settings.LiveMean * load.Live;

    private double MeanOf(LoadEffect load) => load.Dead + MeanLive(load);

    private (double Dead, double Live, double Model) VariancesOf(LoadEffect load) =>
        (
            Math.Pow(settings.DeadCov * load.Dead, 2),
            Math.Pow(settings.LiveCov * MeanLive(load), 2),
            Math.Pow(settings.ModelCov * MeanOf(load), 2)
        );
}
