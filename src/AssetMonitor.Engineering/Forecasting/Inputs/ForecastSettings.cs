using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Inspections;
using AssetMonitor.Engineering.Materials;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>A lognormal rate at which a bar's radius shrinks once corrosion has begun.</summary>
public sealed record CorrosionRate
{
    [Field("Mean corrosion rate", "µm/year", 0.01, 10_000)]
    public required double MeanUmPerYear { get; init; }

    [Field("Its coefficient of variation", "", 0.05, 3)]
    public required double Cov { get; init; }

    internal static CorrosionRate OfMedian(double medianMmPerYear, double logSd) =>
        new()
        {
            MeanUmPerYear = 1000 * medianMmPerYear * Math.Exp(logSd * logSd / 2),
            Cov = Math.Sqrt(Math.Exp(logSd * logSd) - 1),
        };

    internal double LogSd => Math.Sqrt(Math.Log(1 + Cov * Cov));

    internal double MedianMmPerYear => MeanUmPerYear / 1000 / Math.Sqrt(1 + Cov * Cov);
}

/// <summary>Every default of the forecast.</summary>
public sealed record ForecastSettings
{
    [Field("Horizon", "years", 50, 500)]
    public double HorizonYears { get; init; } = 200;

    [Field("A repair is due when it is this near", "years", 0, 50)]
    public double DueWithinYears { get; init; } = 5;

    [Field("Target β of the durability states", "", 0, 4.5)]
    public double DurabilityBeta { get; init; } = 1.3;

    [Field("Loss of bar radius that cracks the cover", "mm", 0.001, 2)]
    public double CrackingLossMm { get; init; } = 0.05;

    [Field("Front readings count from this age", "years", 0.01, 10)]
    public double FirstFrontReadingYears { get; init; } = 1;

    [Field("Least exponent of a front", "", 0.01, 0.5)]
    public double LeastFrontExponent { get; init; } = 0.1;

    [Field("Carbonation rate of an unknown mix", "mm/√year", 0.1, 50)]
    public double UnknownMixCarbonationRateMm { get; init; } = 4;

    [Field("Crack width limit", "mm", 0.01, 10)]
    public double CrackLimitMm { get; init; } = 0.3;

    /// <summary>From EN 1992-1-1, table 7.1N.</summary>
    [Field("Crack width limit in dry concrete (X0, XC1)", "mm", 0.01, 10)]
    public double DryCrackLimitMm { get; init; } = 0.4;

    [Field("Share of its nominal diameter that a sound bar may lack", "", 0, 0.2)]
    public double RollingTolerance { get; init; } = 0.04;

    [Field("Loss of bar diameter that tolerances explain", "mm", 0, 5)]
    public double BarToleranceMm { get; init; } = 0.3;

    [Field("Time between inspections", "years", 0.1, 50)]
    public double InspectionYears { get; init; } = 10;

    [Field("Time between inspections under attack or chloride", "years", 0.1, 50)]
    public double HarshInspectionYears { get; init; } = 5;

    [Field("Error shared by a survey of calibrated rebound", "", 0.001, 3)]
    public double CalibratedReboundBias { get; init; } = 0.08;

    [Field("Error shared by all uncalibrated rebound", "", 0.001, 3)]
    public double UncalibratedReboundBias { get; init; } = 0.4;

    [Field("Inspections")]
    public InspectionRules Inspections { get; init; } = new();

    [Field("Estimator")]
    public EstimatorRules Estimator { get; init; } = new();

    [Field("Carbonation depth")]
    public Uncertainty Carbonation { get; init; } = Uncertainty.OfFront with { };

    [Field("Cover")]
    public Uncertainty Cover { get; init; } =
        new()
        {
            PriorSd = 0.15,
            Scatter = 0.20,
            Bias = 0.03,
        };

    [Field("Cube strength")]
    public Uncertainty Strength { get; init; } =
        new()
        {
            PriorSd = 0.15,
            Scatter = 0.135,
            Bias = 0.03,
        };

    [Field("Attack depth")]
    public Uncertainty Attack { get; init; } = Uncertainty.OfFront with { PriorSd = 0.7 };

    [Field("Judgement")]
    public JudgementSettings Judgement { get; init; } = new();

    [Field("Readings check")]
    public CheckSettings Check { get; init; } = new();

    [Field("Defects and movement")]
    public DefectSettings Defects { get; init; } = new();

    [Field("Types of bars")]
    public BarTypeSettings Bars { get; init; } = new();

    [Field("Evidence")]
    public EvidenceSettings Evidence { get; init; } = new();

    [Field("Capacity")]
    public CapacitySettings Capacity { get; init; } = new();

    [Field("Frost and chemical attack")]
    public HazardSettings Hazards { get; init; } = new();

    [Field("Surveys")]
    public SurveySettings Surveys { get; init; } = new();

    [Field("Remedies")]
    public RemedySettings Remedies { get; init; } = new();

    [Field("Prestress")]
    public PrestressSettings Prestress { get; init; } = new();

    [Field("Chloride")]
    public ChlorideSettings Chloride { get; init; } = new();

    /// <summary>The mean is from Sorokin 2014.</summary>
    [Field("Corrosion rate under attack")]
    public CorrosionRate AttackCorrosionRate { get; init; } = new() { MeanUmPerYear = 200, Cov = 0.5 };

    /// <summary>From the JCSS Probabilistic Model Code.</summary>
    [Field("Corrosion rate")]
    public IReadOnlyDictionary<ExposureClass, CorrosionRate> CorrosionRates { get; init; } =
        new Dictionary<ExposureClass, CorrosionRate>
        {
            [ExposureClass.XC1] = new() { MeanUmPerYear = 1, Cov = 0.65 },
            [ExposureClass.XC2] = new() { MeanUmPerYear = 4, Cov = 0.65 },
            [ExposureClass.XC3] = new() { MeanUmPerYear = 2, Cov = 0.65 },
            [ExposureClass.XC4] = new() { MeanUmPerYear = 5, Cov = 0.9 },
            [ExposureClass.XD1] = new() { MeanUmPerYear = 4, Cov = 0.6 },
            [ExposureClass.XD2] = new() { MeanUmPerYear = 30, Cov = 0.9 },
            [ExposureClass.XD3] = new() { MeanUmPerYear = 30, Cov = 0.6 },
            [ExposureClass.XS1] = new() { MeanUmPerYear = 30, Cov = 0.6 },
            [ExposureClass.XS2] = new() { MeanUmPerYear = 10, Cov = 0.6 },
            [ExposureClass.XS3] = new() { MeanUmPerYear = 70, Cov = 0.9 },
        };

    /// <summary>How much later than bare steel an element's bars crack their cover, once corrosion has begun.</summary>
    internal double CrackingDelayYears { get; private init; }

    // Set on the settings of an element, so that they are never adjusted twice.
    private ForecastSettings? General { get; init; }

    /// <summary>These settings, with the limits that an element's exposure, bars and tendons call for.</summary>
    internal ForecastSettings For(ElementSpec element)
    {
        var general = General ?? this;
        var chlorideFactor =
            Bars.ChlorideFactorOf(element.BarType) * (element.IsPrestressed() ? Prestress.ChlorideShare : 1);
        return general with
        {
            General = general,
            CrackLimitMm = CrackLimits.MmFor(element, general),
            CrackingDelayYears = element.BarType == BarType.Epoxy ? Bars.EpoxyDelayYears : 0,
            Chloride = general.Chloride.WithCriticalScaled(chlorideFactor),
            Judgement = general.Judgement with
            {
                HarmlessChloridePct = chlorideFactor * general.Judgement.HarmlessChloridePct,
            },
            Check = general.Check with { ChlorideAtSteelPct = chlorideFactor * general.Check.ChlorideAtSteelPct },
        };
    }
}
