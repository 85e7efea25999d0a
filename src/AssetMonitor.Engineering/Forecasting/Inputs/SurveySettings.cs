using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>How potentials, corrosion rates, resistivity, pulse velocity and verdicts are read.</summary>
public sealed record SurveySettings
{
    /// <summary>From ASTM C876, like the next.</summary>
    [Field("Potential above which steel is passive", "mV CSE", -1000, 200)]
    public double PassiveAboveMv { get; init; } = -200;

    [Field("Potential below which steel is active", "mV CSE", -1000, 200)]
    public double ActiveBelowMv { get; init; } = -350;

    [Field("Mean potential of passive steel", "mV CSE", -1000, 200)]
    public double PassiveMeanMv { get; init; } = -207;

    [Field("Mean potential of active steel", "mV CSE", -1000, 200)]
    public double ActiveMeanMv { get; init; } = -354;

    [Field("Scatter of both from spot to spot", "mV", 20, 300)]
    public double PotentialSdMv { get; init; } = 80;

    [Field("Shift that all of a survey's potentials may share", "mV", 0, 200)]
    public double PotentialBiasMv { get; init; } = 20;

    /// <summary>0.1 µA/cm².</summary>
    [Field("Corrosion rate above which steel is active", "µm/year", 0.01, 100)]
    public double ActiveAboveUmPerYear { get; init; } = 1.16;

    [Field("Error shared by a survey of corrosion rates", "", 0.05, 3)]
    public double RateBias { get; init; } = 0.7;

    /// <summary>From DuraCrete.</summary>
    [Field("Corrosion rate times resistivity", "µm/year·Ω·m", 1, 100_000)]
    public double RateTimesResistivity { get; init; } = 882;

    [Field("Factor on that with chloride", "", 1, 20)]
    public double ChlorideRateFactor { get; init; } = 2.6;

    [Field("Pulse velocity under which concrete is in doubt", "m/s", 100, 8000)]
    public double DoubtfulVelocityMS { get; init; } = 3000;

    [Field("A verdict of limited use calls for a repair within", "years", 0, 50)]
    public double LimitedWithinYears { get; init; } = 1;

    [Field("A zone this far under the mean strength is tested again", "", 0.01, 0.9)]
    public double RetestShare { get; init; } = 0.2;

    [Field("Loss from which a strengthening must carry the whole load", "", 0.1, 1)]
    public double WholeLoadLossShare { get; init; } = 0.5;
}
