using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Materials;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>A characteristic load effect.</summary>
public readonly record struct LoadEffect(double Dead, double Live)
{
    public double Total => Dead + Live;

    internal static LoadEffect Of(double? dead, double? live) => new(dead ?? 0, live ?? 0);
}

/// <summary>An element whose section is known well enough to have a capacity.</summary>
/// <param name="ClassMPa">
/// The concrete's class B; with none registered, the one that its measured strength implies.
/// </param>
public sealed record Member(
    ElementModel Model,
    ElementSpec Spec,
    bool IsColumn,
    double WidthMm,
    double HeightMm,
    double SteelMm2,
    double BarDiameterMm,
    double YieldMPa,
    double ClassMPa
)
{
    public LoadEffect Axial => IsColumn ? LoadEffect.Of(Spec.AxialDeadKN, Spec.AxialLiveKN) : default;

    public LoadEffect Moment => LoadEffect.Of(Spec.MomentDeadKNm, Spec.MomentLiveKNm);

    public LoadEffect Shear => LoadEffect.Of(Spec.ShearDeadKN, Spec.ShearLiveKN);

    /// <summary>The axial load of a column, or the moment of a beam or slab.</summary>
    public LoadEffect MainLoad => IsColumn ? Axial : Moment;

    /// <summary>The attack that eats into the concrete that carries the load.</summary>
    public CorrosionAgent? AttackOnConcrete =>
        IsColumn || Spec.AttackReachesCompressedZone() ? Model.Agents.FirstOrDefault(agent => agent.IsAttack) : null;

    /// <summary>Null when <paramref name="lacks"/> names something.</summary>
    /// <exception cref="InputException">When no such section can exist.</exception>
    public static Member? Of(ElementModel model, out IReadOnlyList<Message> lacks)
    {
        var (input, element) = (model.Timeline.Current, model.Timeline.Current.Element);
        var isColumn = element.ActsAsColumn();
        lacks =
            isColumn && element.IsPrestressed()
                ? [Message.Of($"ordinary reinforcement, since a prestressed column is not modelled")]
                : Needs.Missing(
                    (model.WidthMm, $"the width"),
                    (model.HeightMm, $"the height"),
                    (isColumn ? element.LengthMm : 0, $"the effective length"),
                    (element.SteelMm2, $"the steel area"),
                    (element.SteelClass, $"the steel class"),
                    (element.BarDiameterMm, $"the bar diameter"),
                    (model.Cover, $"the cover"),
                    (model.Strength.Cube, $"the concrete class")
                );
        if (lacks.Count > 0)
            return null;

        var (widthMm, heightMm, steelMm2) = (model.WidthMm!.Value, model.HeightMm!.Value, element.SteelMm2!.Value);
        InputGuard.Require(
            steelMm2 < 0.5 * widthMm * heightMm,
            "steel_mm2",
            $"{steelMm2} mm² of steel does not fit in this section."
        );
        InputGuard.Require(
            element.FlangeMm > 0 == element.FlangeWidthMm > 0 || isColumn,
            "flange_mm",
            $"Give both the flange's width and its thickness, or neither."
        );
        InputGuard.Require(
            !(element.FlangeMm > heightMm),
            "flange_mm",
            $"The flange is thicker than the section is high."
        );
        var classMPa = input.Mix.ConcreteClass?.CubeMPa
            ?? model.Strength.Cube!.Median() * ConcreteClass.CharacteristicOverMean;
        return new(
            model,
            element,
            isColumn,
            widthMm,
            heightMm,
            steelMm2,
            element.BarDiameterMm!.Value,
            element.SteelClass!.YieldMPa,
            classMPa
        );
    }

    /// <summary>After losses: as entered, or else the usual share of the steel's strength. Null for ordinary bars.</summary>
    internal static double? PrestressMPaOf(ElementSpec element, ForecastSettings settings) =>
        element.IsPrestressed()
            ? element.PrestressMPa ?? settings.Prestress.UsualShare * element.SteelClass?.YieldMPa
            : null;

    // Hot-rolled bars scatter as much when they are prestressed as when they are not.
    internal static double SteelCovOf(ElementSpec element, ForecastSettings settings) =>
        element.SteelClass is { IsPrestressing: true } ? settings.Prestress.TendonCov : settings.Capacity.SteelCov;

    internal double MeanYieldMPa(ForecastSettings settings) =>
        SafetyFactors.MeanMPa(YieldMPa, SteelCovOf(Spec, settings));

    /// <summary>
    /// That of its class, or of the class that its cores show when they are weaker than the class's own value.
    /// </summary>
    internal double ModulusMPa =>
        ConcreteTable.ModulusMPa(
            Model.Strength is { Basis: Basis.Measured, Cube: { } cube } ? Math.Min(ClassMPa, cube.Median()) : ClassMPa
        );
}
