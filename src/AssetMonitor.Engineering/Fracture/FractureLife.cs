using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Numerics;
using MathNet.Numerics;

namespace AssetMonitor.Engineering.Fracture;

/// <summary>
/// Life under the seasons and a lasting load, by fracture mechanics (Leonovich, Popov and Piradov 2004). Units are MPa
/// and m.
/// </summary>
public static class FractureLife
{
    private const double CategoryAYears = 30;
    private const double CategoryBYears = 60;
    private const double CategoryCYears = 75;
    private const double TenthLess = 0.9;
    private const double TenthMore = 1.1;

    // Steps of 0.05 over the range of the cement/water ratio.
    private const int CementWaterGridPoints = 89;

    // Table 4.
    private static readonly ExpectedToughness[] Expected =
    [
        new("B20", "A", 0.6, 0.7),
        new("B20", "B", 0.8, 0.9),
        new("B20", "C", 0.9, 1.05),
        new("B30", "A", 0.5, 0.6),
        new("B30", "B", 0.7, 0.8),
        new("B30", "C", 0.85, 0.95),
        new("B40", "A", 0.4, 0.5),
        new("B40", "B", 0.6, 0.75),
        new("B40", "C", 0.8, 0.95),
    ];

    internal static Message Indication =>
        Message.Of(
            $"The fracture methods are empirical and were checked on few members. Take the result as an indication."
        );

    public static FractureLifeResult Calculate(FractureLifeInput input)
    {
        InputGuard.Check(input);
        var defects = new Defects(input.Porosity, input.AggregateFraction, input.Level);
        var result = Life(input, defects)
            ?? throw new InputException(
                "cementWater",
                Message.Of(
                    $"The regression gives no toughness for a mix as weak as this, so the method does not apply."
                )
            );
        double? YearsOf(FractureLifeInput changed) => Life(changed, defects) is { } other ? other.LifeYears : 0;
        var forTarget = input.TargetYears is { } target
            ? LeastCementWater(ratio => !(YearsOf(input with { CementWater = ratio }) < target))
            : null;

        List<Message> warnings = [Indication, .. result.Warnings];
        if (defects.IsOutsideTable)
            warnings.Add(
                Message.Of(
                    $"The porosity or the aggregate fraction lies outside the table of defects, so the nearest values in the table are used."
                )
            );
        if (input.HotTemperatureC <= SeasonalIntensity.BoilingC)
            warnings.Add(
                Message.Of($"There is no steam at {input.HotTemperatureC} °C, so the summer conditions are used.")
            );
        if (input.TargetYears is not null && forTarget is null)
            warnings.Add(
                Message.Of($"No cement/water ratio up to {FractureLifeInput.GreatestCementWater} reaches the target.")
            );
        return result with
        {
            Category = CategoryOf(result.LifeYears),
            CementWaterForTarget = forTarget,
            Sensitivity =
            [
                new(
                    Message.Of($"Temperature range"),
                    YearsOf(input with { TemperatureRangeC = TenthLess * input.TemperatureRangeC }),
                    YearsOf(input with { TemperatureRangeC = TenthMore * input.TemperatureRangeC })
                ),
                new(
                    Message.Of($"Lasting stress"),
                    YearsOf(input with { StressMPa = TenthLess * input.StressMPa }),
                    YearsOf(input with { StressMPa = TenthMore * input.StressMPa })
                ),
            ],
            ExpectedToughness = Expected,
            Warnings = warnings,
        };
    }

    /// <summary>R = K·π^1.5, the strength that the worked examples take from a toughness.</summary>
    internal static double StrengthMPa(double toughness) => toughness * Math.Pow(Math.PI, 1.5);

    private static FractureLifeResult? Life(FractureLifeInput input, Defects defects)
    {
        var toughness = MixRegression.Toughness.Of(input);
        var shearToughness = MixRegression.ShearToughness.Of(input);
        var modulusMPa = MixRegression.ModulusMPa.Of(input);
        if (toughness <= 0 || shearToughness <= 0 || modulusMPa <= 0)
            return null;

        var winter = SeasonalIntensity.InWinter(input, defects.CrackSizeM);
        var summer = SeasonalIntensity.InSummer(input, defects.CrackSizeM);
        var inWinter = defects.Weighted(winter.Closed, winter.Edge);
        var inSummer = defects.Weighted(summer.Closed, summer.Edge);
        var load = input.StressMPa * defects.OpeningPerMPa;
        var shear = input.ShearStressMPa * defects.SlidingPerMPa;
        var total = TotalIntensity(load, inWinter, inSummer, input.Psi);

        var strengthMPa = StrengthMPa(shearToughness);
        var creepLimit = CreepLife.LimitPerMPa(strengthMPa, input.CreepFactor);
        var creepRate = CreepLife.RatePerDay(strengthMPa);
        var seasonalYears = SeasonalYears(toughness, load, inWinter - inSummer, input.Psi);
        var (creepYears, roots) =
            total >= toughness ? (0, 1) : CreepLife.Solve(toughness / total, 2 * modulusMPa * creepLimit, creepRate);
        return new()
        {
            LifeYears = Figures.IfFinite(Math.Min(seasonalYears, creepYears)),
            SeasonalLifeYears = Figures.IfFinite(seasonalYears),
            CreepLifeYears = Figures.IfFinite(creepYears),
            Toughness = toughness,
            ShearToughness = shearToughness,
            ModulusMPa = modulusMPa,
            LoadIntensity = load,
            ShearIntensity = shear,
            WinterClosed = winter.Closed,
            SummerClosed = summer.Closed,
            WinterEdge = winter.Edge,
            SummerEdge = summer.Edge,
            WinterIntensity = inWinter,
            SummerIntensity = inSummer,
            TotalIntensity = total,
            CombinedIntensity = double.Hypot(total, shear),
            ShearExceeded = shear > shearToughness,
            CreepLimitPerMPa = creepLimit,
            CreepRatePerDay = creepRate,
            Warnings =
                roots > 1 ? [Message.Of($"The creep equation has {roots} roots here, and the largest is taken.")] : [],
        };
    }

    // Equation 2.5.
    private static double TotalIntensity(double load, double inWinter, double inSummer, double psi) =>
        load + (inWinter + inSummer) / psi;

    // Equation 2.7. The swing is the winter's intensity less the summer's.
    private static double SeasonalYears(double toughness, double load, double swing, double psi) =>
        load >= toughness ? 0 : 2 * (toughness - load) / (Math.Abs(swing) * psi);

    private static string? CategoryOf(double? lifeYears) =>
        lifeYears switch
        {
            null or >= CategoryCYears => "C",
            >= CategoryBYears => "B",
            >= CategoryAYears => "A",
            _ => null,
        };

    private static double? LeastCementWater(Func<double, bool> isEnough)
    {
        var grid = Generate.LinearSpaced(
            CementWaterGridPoints,
            FractureLifeInput.LeastCementWater,
            FractureLifeInput.GreatestCementWater
        );
        var first = Array.FindIndex(grid, ratio => isEnough(ratio));
        return first switch
        {
            < 0 => null,
            0 => grid[0],
            _ => Search.Edge(isEnough, grid[first], grid[first - 1], halvings: 20),
        };
    }
}
