using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>What differs for a member with bonded tendons.</summary>
public sealed record PrestressSettings
{
    [Field("Prestress after losses, unless given, over the steel's strength", "", 0, 1)]
    public double UsualShare { get; init; } = 0.6;

    [Field("Prestress: coefficient of variation", "", 0.001, 0.3)]
    public double PrestressCov { get; init; } = 0.08;

    /// <summary>From the JCSS Probabilistic Model Code.</summary>
    [Field("Tendons' strength: coefficient of variation", "", 0.001, 0.2)]
    public double TendonCov { get; init; } = 0.025;

    [Field("Crack width limit", "mm", 0.01, 10)]
    public double CrackLimitMm { get; init; } = 0.1;

    [Field("Chloride that tendons bear, over that which bars do", "", 0.1, 1)]
    public double ChlorideShare { get; init; } = 0.5;
}
