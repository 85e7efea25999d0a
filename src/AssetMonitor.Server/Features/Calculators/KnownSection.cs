using AssetMonitor.Engineering.Inspections;
using AssetMonitor.Engineering.Materials;
using AssetMonitor.Engineering.Reliability;

namespace AssetMonitor.Server.Features.Calculators;

/// <summary>An element's section and materials, less what the forecast says that they have lost by today.</summary>
internal sealed class KnownSection(KnownValues known)
{
    // The least that a calculator takes, for bars that are gone.
    private const double LeastSteelMm2 = 1;

    // Less scatter than this share of the area is not worth a random variable.
    private const double LeastSteelSd = 0.002;

    // A measured loss still counts as measured when the forecast has added no more than this share to it.
    private const double MostAddedLoss = 0.1;

    // EN 13791: concrete in a structure conforms to its class while it has this share of the class's strength.
    private const double InSituShare = 0.85;

    private readonly ElementModel model = known.Model;
    private readonly ElementSpec element = known.Element;

    public Known<double>? WidthMm => Known.Figure(model.WidthMm, known.OriginOf("widthMm"));

    public Known<double>? HeightMm => Known.Figure(model.HeightMm, known.OriginOf("heightMm"));

    public Known<double>? AxisMm => Known.Figure(DeepCover?.Median() + element.BarDiameterMm / 2, AxisOrigin);

    public Known<Uncertain>? RandomAxisMm
    {
        get
        {
            if (DeepCover is not { } cover || element.BarDiameterMm is not { } diameterMm)
                return null;
            var (meanMm, sdMm) = MomentsOf(cover);
            return Known.Of(Random(Distribution.Lognormal, meanMm + diameterMm / 2, sdMm), AxisOrigin, ScatterNote);
        }
    }

    public Known<double>? FrontMm =>
        Wear.FrontMm.Median > 0
            ? Known.Figure(Wear.FrontMm.Median, FrontOrigin, $"The concrete lost by today, at the median spot.")
            : NoFront;

    public Known<Uncertain>? RandomFrontMm =>
        Known.Round(Wear.FrontMm.Sd) > 0
            ? Known.Of(
                Random(Distribution.Lognormal, Wear.FrontMm.Mean, Wear.FrontMm.Sd),
                FrontOrigin,
                $"The concrete lost by today."
            )
            : Fixed(FrontMm);

    public Known<double>? SteelMm2
    {
        get
        {
            if (element.SteelMm2 is not { } registeredMm2)
                return null;
            if (Wear.SteelShare is not { Median: var share })
                return Known.Of(
                    registeredMm2,
                    Origin.Entered,
                    $"The bars have probably rusted, but no loss is allowed for, since their diameter is not known."
                );
            if (Known.Round(share * registeredMm2) >= Known.Round(registeredMm2))
                return Known.Of(registeredMm2, Origin.Entered);
            return Known.Figure(
                Math.Max(LeastSteelMm2, share * registeredMm2),
                SteelOrigin,
                $"The steel that still carries load at the median spot, where the bars have lost {2 * Wear.RadiusLossMm:0.0#} mm of their diameter. Pitting reduces their strength by more than their area."
            );
        }
    }

    public Known<Uncertain>? RandomSteelMm2
    {
        get
        {
            if (element.SteelMm2 is not { } wholeMm2 || Wear.SteelShare is not { Sd: > LeastSteelSd } share)
                return Fixed(SteelMm2);

            // A beta variable must lie clear of its limits, and scatter less than if it were always at one of them.
            var mean = Math.Clamp(share.Mean, 0.02, 1 - LeastSteelSd);
            var sd = Math.Min(share.Sd, 0.9 * Math.Sqrt(mean * (1 - mean)));
            var left = Random(Distribution.Beta, mean * wholeMm2, sd * wholeMm2) with { Min = 0, Max = wholeMm2 };
            return Known.Of(
                left,
                SteelOrigin,
                $"The steel that still carries load, with the forecast's scatter from spot to spot."
            );
        }
    }

    public Known<double>? CubeMPa => Known.Figure(model.Strength.Cube?.Median(), StrengthOrigin);

    public Known<double>? DesignConcreteMPa => ByClass(ConcreteTable.DesignMPa);

    public Known<double>? DesignTensileMPa =>
        known.Mix.TensileMPa is { } enteredMPa && !IsUnderClass && WeakSpotClassMPa is null
            ? Known.Of(enteredMPa, Origin.Entered)
            : ByClass(classMPa => ConcreteTable.TensileMPa(classMPa) / SafetyFactors.ConcreteInTension);

    public Known<double>? ModulusMPa =>
        known.Mix.ModulusMPa is { } enteredMPa ? Known.Of(enteredMPa, Origin.Entered) : MemberModulusMPa;

    /// <summary>The forecast's capacity takes the modulus of the class, or of weaker cores.</summary>
    public Known<double>? MemberModulusMPa
    {
        get
        {
            var measuredMPa = model.Strength.Basis == Basis.Measured ? model.Strength.Cube?.Median() : null;
            return new[] { NominalClassMPa, measuredMPa }.Min() is { } classMPa
                ? Known.Of(
                    Math.Round(ConcreteTable.ModulusMPa(classMPa)),
                    Origin.Assumed,
                    $"From the concrete class, or from the cores if they are weaker."
                )
                : null;
        }
    }

    public Known<Uncertain>? RandomConcreteMPa
    {
        get
        {
            if (model.Strength.Cube is not { } cube)
                return null;
            var ((meanMPa, sdMPa), toPrism) = (MomentsOf(cube), ConcreteTable.PrismOverCube(NominalClassMPa!.Value));
            var prism = Random(Distribution.Lognormal, toPrism * meanMPa, toPrism * sdMPa);
            return Known.Of(
                prism,
                StrengthOrigin,
                $"The prism strength, with the forecast's scatter from spot to spot."
            );
        }
    }

    public Known<double>? DesignSteelMPa =>
        Known.Figure(
            element.SteelClass?.YieldMPa / SafetyFactors.Steel,
            Origin.Entered,
            $"The design value of its class."
        );

    public Known<Uncertain>? RandomSteelMPa
    {
        get
        {
            if (element.SteelClass is not { } steel)
                return null;
            var cov = Member.SteelCovOf(element, known.Settings);
            var meanMPa = SafetyFactors.MeanMPa(steel.YieldMPa, cov);
            return Known.Of(
                Random(Distribution.Normal, meanMPa, cov * meanMPa),
                Origin.Assumed,
                $"Typical of its class."
            );
        }
    }

    public Known<double>? PrestressMPa =>
        Known.Figure(
            Member.PrestressMPaOf(element, known.Settings),
            element.PrestressMPa is null ? Origin.Assumed : Origin.Entered
        );

    public Known<Uncertain>? RandomPrestressMPa =>
        PrestressMPa is { Value: > 0 and var meanMPa } prestress
            ? Known.Of(
                Random(Distribution.Normal, meanMPa, known.Settings.Prestress.PrestressCov * meanMPa),
                prestress.Origin,
                ScatterNote
            )
            : null;

    private static FormattableString ScatterNote => $"With the scatter that the forecast takes.";

    private PresentWear Wear =>
        field ??= known.IsAsBuilt ? PresentWear.None : PresentWear.Of(model, known.Settings, known.ExactAgeYears);

    private Estimate? DeepCover => model.DeepCover ?? model.Cover;

    private Origin AxisOrigin => known.OriginOf(known.Used("deepCoverMm") is null ? "coverMm" : "deepCoverMm");

    private Known<double>? NoFront
    {
        get
        {
            if (known.IsAsBuilt)
                return Known.Of(0.0, Origin.Entered);
            return model.AttackIsUnknown && known.Fronts.Attack is null
                ? Known.Of(0.0, Origin.Assumed, $"The concrete is under attack, but nobody has measured how deep.")
                : null;
        }
    }

    // The least firm of the fronts that eat it.
    private Origin FrontOrigin
    {
        get
        {
            var attack = element.AttackReachesCompressedZone() ? known.Fronts.Attack : null;
            var origins = new[] { attack, model.Scaling }
                .OfType<CorrosionAgent>()
                .Select(known.Fronts.OriginOf)
                .ToArray();
            return origins.Contains(Origin.Assumed) ? Origin.Assumed : origins.DefaultIfEmpty(Origin.Assumed).Max();
        }
    }

    // A loss that follows from a measured front still rests on an assumed rate of corrosion.
    private Origin SteelOrigin =>
        PresentWear.FoundLossMm(model) is > 0 and var foundMm && Wear.RadiusLossMm <= (1 + MostAddedLoss) * foundMm
            ? Origin.Measured
            : Origin.Assumed;

    private Origin StrengthOrigin =>
        model.Strength switch
        {
            { Basis: Basis.Measured } => Origin.Measured,
            { IsRough: false, Level.IsInferred: true } => Origin.Inferred,
            _ => Origin.Assumed,
        };

    /// <summary>The class that the estimated strength implies, as the forecast takes it where none is registered.</summary>
    private double? FoundClassMPa => model.Strength.Cube?.Median() * ConcreteClass.CharacteristicOverMean;

    private double? NominalClassMPa => known.Mix.ConcreteClass?.CubeMPa ?? FoundClassMPa;

    private bool IsUnderClass =>
        FoundClassMPa is { } foundMPa && !(foundMPa >= InSituShare * known.Mix.ConcreteClass?.CubeMPa);

    // The forecast's median hardly moves for one weak core, and it calls for more tests. A design check cannot wait.
    private double? WeakSpotClassMPa
    {
        get
        {
            var gaps = WeakSpots.Of(known.Facts, model, hasSection: true).Gaps;
            if (model.Strength.Trusted.Count == 0 || gaps.All(gap => gap.Hazard != Hazard.WeakConcrete))
                return null;
            return known.Used("characteristicStrengthMPa")?.Value ?? model.Strength.Trusted.Min(spot => spot.Value);
        }
    }

    public static Uncertain Random(Distribution distribution, double mean, double sd) =>
        Uncertain.Of(distribution, Known.Significant(mean, 4), Known.Significant(sd, 3));

    private static Known<Uncertain>? Fixed(Known<double>? value) =>
        value is null ? null : new(value.Value, value.Origin, value.Note);

    private static (double Mean, double Sd) MomentsOf(Estimate lognormal)
    {
        var variance = Math.Pow(lognormal.LogSd(), 2);
        var mean = lognormal.Median() * Math.Exp(variance / 2);
        return (mean, mean * Math.Sqrt(Math.Exp(variance) - 1));
    }

    // Stronger concrete than was specified earns nothing in a design check.
    private Known<double>? ByClass(Func<double, double> table)
    {
        if (WeakSpotClassMPa is > 0 and { } weakMPa && weakMPa < Math.Min(FoundClassMPa!.Value, NominalClassMPa!.Value))
            return Known.Figure(
                table(weakMPa),
                Origin.Measured,
                $"The design value of class B{weakMPa:0.#}. One test found weak concrete, and the tests support only this class."
            );
        if (IsUnderClass)
            return Known.Figure(
                table(FoundClassMPa!.Value),
                StrengthOrigin,
                $"The design value of class B{FoundClassMPa:0.#}, which its estimated strength implies."
            );
        return known.Mix.ConcreteClass is { } registered
            ? Known.Figure(table(registered.CubeMPa), Origin.Entered, $"The design value of its class.")
            : null;
    }
}
