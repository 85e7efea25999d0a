using AssetMonitor.Engineering.Inspections;
using AssetMonitor.Engineering.Materials;
using AssetMonitor.Engineering.Numerics;
using AssetMonitor.Engineering.Reliability;

namespace AssetMonitor.Server.Features.Calculators;

/// <summary>
/// What is known of an element today, for a calculator to start from. What the register says comes before what can be
/// derived, and a derived figure is rounded as a person would type it. Null is unknown.
/// </summary>
internal sealed class KnownValues(ElementModel model, ForecastSettings settings, DateOnly today)
{
    private const double LeastAgeYears = 0.01;

    // Only for the ratio of prism to cube strength, which hardly depends on the class.
    private const double UsualClassMPa = 30;

    private readonly ForecastInput current = model.Timeline.Current;

    // Tomorrow's, where that is less: a repair of today counts already.
    private readonly double exactAgeYears = Math.Max(
        LeastAgeYears,
        Math.Min(model.Timeline.ExposureYearsOn(today), model.Timeline.ExposureYearsOn(today.AddDays(1)))
    );

    public ElementModel Model => model;

    public ElementSpec Element => current.Element;

    public MixSpec Mix => current.Mix;

    public double AgeYears => Round(exactAgeYears);

    public double AgeDays => Math.Round(exactAgeYears * Years.Days);

    public bool? IsSheltered => Element.Exposure?.Classes.Any(each => each is ExposureClass.XC1 or ExposureClass.XC3);

    public double? ThicknessMm => Element.ThicknessMm ?? model.HeightMm;

    public double? CoverMm => Round(model.Cover?.Median());

    public double? AxisMm => Round(model.Cover?.Median() + Element.BarDiameterMm / 2);

    public double? AttackFrontMm =>
        Round(model.Agents.FirstOrDefault(agent => agent.IsAttack)?.Front.Median(exactAgeYears));

    public double? AxialKN => Element.AxialDeadKN + (Element.AxialLiveKN ?? 0);

    public double? MomentKNm => Element.MomentDeadKNm + (Element.MomentLiveKNm ?? 0);

    public double? CementWater => Mix.CementWater ?? Round(1 / Mix.WaterCement);

    public double? WaterKgM3 => Mix.WaterKgM3 ?? Round(Mix.WaterCement * Mix.CementKgM3);

    public double? CubeMPa => Round(model.Strength.Cube?.Median());

    public double? ModulusMPa => Mix.ModulusMPa ?? ByClass(ConcreteTable.ModulusMPa);

    public double? TensileMPa =>
        Mix.TensileMPa ?? Round(ByClass(ConcreteTable.TensileMPa) / SafetyFactors.ConcreteInTension);

    public double? DesignConcreteMPa => Round(ByClass(ConcreteTable.DesignMPa));

    public double? DesignSteelMPa => Round(Element.SteelClass?.YieldMPa / SafetyFactors.Steel);

    public double? PrestressMPa => Round(Member.PrestressMPaOf(Element, settings));

    public Uncertain? RandomPrestressMPa =>
        PrestressMPa is > 0 and { } meanMPa
            ? Random(Distribution.Normal, meanMPa, settings.Prestress.PrestressCov)
            : null;

    public Uncertain? RandomConcreteMPa =>
        model.Strength.Cube is { } cube
            ? Random(Distribution.Lognormal, PrismOverCube * cube.Median(), cube.LogSd())
            : null;

    public Uncertain? RandomSteelMPa =>
        Element.SteelClass is { } steel
            ? Random(Distribution.Normal, SafetyFactors.MeanMPa(steel.YieldMPa, SteelCov), SteelCov)
            : null;

    /// <summary>The depth after one year that the register alone suggests.</summary>
    public double? PriorCarbonationRateMm =>
        Round(
            ElementModel
                .Of(current with { Readings = [] }, settings)
                .Agents.FirstOrDefault(agent => agent.Cause == Cause.Carbonation)
                ?.Front.Median(1)
        );

    public IReadOnlyList<FrontSurvey> CarbonationSurveys =>
        [
            .. current
                .ReadingsOf(Quantity.Carbonation)
                .GroupBy(reading => reading.Date, reading => reading.Value)
                .Select(day => new FrontSurvey { Years = AgeYearsOn(day.Key), DepthsMm = [.. day] }),
        ];

    public IReadOnlyList<double> CoreStrengthsMPa =>
        [.. current.ReadingsOf(Quantity.Strength).Select(core => core.Value)];

    public IReadOnlyList<double>? LatestReboundArea =>
        current.ReadingsOf(Quantity.Rebound) is [.., var last] blows
            ?
            [
                .. blows
                    .Where(blow => (blow.Date, blow.Location) == (last.Date, last.Location))
                    .Select(blow => blow.Value),
            ]
            : null;

    public IReadOnlyList<SonRebCore> SonRebCores => Pulses.CoresOf(current.CalibrationPairs ?? []);

    /// <summary>The latest rebound area at which a pulse velocity was read too.</summary>
    public (double Rebound, double VelocityMS)? LatestPulsedArea
    {
        get
        {
            var pulses = new Pulses(current.Readings, settings.Inspections);
            var area = model.Strength.Areas.LastOrDefault(each =>
                each.Rebound is not null && pulses.VelocityMSAt(each) is not null
            );
            return area is null ? null : (Round(area.Rebound!.Value), Round(pulses.VelocityMSAt(area)!.Value));
        }
    }

    public IReadOnlyList<HardnessPoint>? LatestHardnessProfile =>
        model.Isochrones is [.., var latest]
            ?
            [
                .. latest.Spot.Readings.Select(point => new HardnessPoint
                {
                    DepthMm = point.DepthMm!.Value,
                    Hardness = point.Value,
                }),
            ]
            : null;

    /// <summary>The mean speed of the front, up to the latest microhardness profile.</summary>
    public double? FrontMmPerDay =>
        model.Isochrones is [.., var latest]
            ? Math.Round(
                latest.Zones.FrontMm / Math.Max(1, latest.Spot.Date.DayNumber - current.Commissioned.DayNumber),
                6
            )
            : null;

    private double PrismOverCube => ConcreteTable.PrismOverCube(Mix.ConcreteClass?.CubeMPa ?? UsualClassMPa);

    private double SteelCov => Member.SteelCovOf(Element, settings);

    public double AgeYearsOn(DateOnly date) => Round(model.Timeline.ExposureYearsOn(date));

    public double? Latest(Quantity quantity) => current.ReadingsOf(quantity) is [.., var last] ? last.Value : null;

    private static double Round(double value) => Math.Round(value, 2);

    private static double? Round(double? value) => value is { } known ? Round(known) : null;

    private static Uncertain Random(Distribution distribution, double mean, double cov) =>
        Uncertain.Of(distribution, Round(mean), Round(mean * cov));

    private double? ByClass(Func<double, double> table) => Mix.ConcreteClass is { } known ? table(known.CubeMPa) : null;
}
