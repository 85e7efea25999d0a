using System.Numerics;
using System.Runtime.CompilerServices;
using AssetMonitor.Engineering.Inspections;
using AssetMonitor.Engineering.Materials;
using AssetMonitor.Engineering.Numerics;
using AssetMonitor.Engineering.Reliability;
using AssetMonitor.Engineering.Sections;
using static AssetMonitor.Engineering.Numerics.LaneMath;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>One possible member in each lane, with all that does not change as it ages.</summary>
internal struct MemberSample
{
    public Lanes AxisMm,
        CubeMPa,
        TensileMPa,
        SteelMPa,
        PrestressMPa,
        StirrupFactor,
        EccentricityMm,
        Dead,
        Live;
    public DecaySample Decay;
}

/// <summary>Turns standard normal points into members, and gives their capacities and loads at any age.</summary>
internal sealed class MemberSampler
{
    private const int ColumnHalvings = 6;

    // A column has bars on both faces, so they cannot pass its middle. Those of a slab can be trodden nearly through
    // it.
    private const double DeepestColumnAxisShare = 0.45;
    private const double DeepestBeamAxisShare = 0.95;

    // With a mean of 0 and an sd of 1, to within 1e-5. Its formula would take a tenth of a forecast.
    private static readonly UniformTable StandardGumbel = new(-12, 12, 2400, z => Variable.Gumbel(new(z), 0, 1)[0]);

    private readonly Member member;
    private readonly CapacitySettings settings;
    private readonly (double Level, double Sd) cover,
        cube,
        registeredCover,
        registeredCube;
    private readonly SectionSize built,
        registered;
    private readonly (LoadEffect Axial, LoadEffect Moment) loads;
    private readonly double tensileFactor,
        prismOverCube,
        modelSd,
        meanYieldMPa,
        steelCov,
        prestressCov;
    private readonly double? prestressMPa;

    /// <param name="isMeasuredOnly">Leaves out the agents that were not measured.</param>
    public MemberSampler(Member member, ForecastSettings forecastSettings, bool isMeasuredOnly = false)
    {
        (this.member, settings) = (member, forecastSettings.Capacity);
        IsMeasuredOnly = isMeasuredOnly;
        var axes = new SampleAxes();
        Decay = new(member.Model, member.AttackOnConcrete, forecastSettings, axes, isMeasuredOnly);
        (cover, cube) = (LogOf(member.Model.DeepCover ?? member.Model.Cover!), LogOf(member.Model.Strength.Cube!));
        registeredCover = PriorOf(member.Spec.CoverMm, forecastSettings.Cover) ?? cover;
        registeredCube = PriorOf(
            member.Model.Timeline.Current.Mix.ConcreteClass?.MeanCubeMPa,
            forecastSettings.Strength
        ) ?? cube;
        built = new(member.WidthMm, member.HeightMm, member.ModulusMPa);
        registered = new(
            member.Spec.WidthMm ?? member.WidthMm,
            member.Spec.HeightMm ?? member.HeightMm,
            ConcreteTable.ModulusMPa(member.ClassMPa)
        );
        loads = (member.Axial, member.Moment);
        prismOverCube = ConcreteTable.PrismOverCube(member.ClassMPa);
        tensileFactor =
            ConcreteTable.TensileMPa(member.ClassMPa)
            / ConcreteClass.CharacteristicOverMean
            / Math.Pow(member.ClassMPa / ConcreteClass.CharacteristicOverMean, 2.0 / 3);
        modelSd = Math.Sqrt(Math.Log(1 + settings.ModelCov * settings.ModelCov));
        (meanYieldMPa, steelCov) = (
            member.MeanYieldMPa(forecastSettings),
            Member.SteelCovOf(member.Spec, forecastSettings)
        );
        (prestressMPa, prestressCov) = (
            Member.PrestressMPaOf(member.Spec, forecastSettings),
            forecastSettings.Prestress.PrestressCov
        );
        SteelAxis = axes.Factors.Count;
        Axes =
        [
            .. axes.Factors,
            Factor.SteelStrength,
            Factor.ConcreteStrength,
            Factor.LiveLoad,
            Factor.Model,
            Factor.DeadLoad,
            Factor.Eccentricity,
            .. prestressMPa is null ? [] : new[] { Factor.Prestress },
        ];
    }

    /// <summary>What each standard normal axis stands for.</summary>
    public IReadOnlyList<Factor> Axes { get; }

    public DecaySampler Decay { get; }

    public Member Member => member;

    public bool IsMeasuredOnly { get; }

    public int SteelAxis { get; }

    public int EccentricityAxis => SteelAxis + 5;

    [MethodImpl(Hot)]
    public void Draw(ReadOnlySpan<Lanes> z, ref MemberSample sample)
    {
        Decay.Draw(z, ref sample.Decay);
        sample.AxisMm = AxisMm(cover, z, member.HeightMm);
        sample.SteelMPa = meanYieldMPa * Max(1 + steelCov * z[SteelAxis], 0.01);
        sample.StirrupFactor =
            SafetyFactors.MeanMPa(1, settings.SteelCov) * Max(1 + settings.SteelCov * z[SteelAxis], 0.01);
        if (prestressMPa is { } meanMPa)
            sample.PrestressMPa = meanMPa * (1 + prestressCov * z[EccentricityAxis + 1]);

        // The tensile strength grows as the cube strength to the power of ⅔.
        var cubeRoot = Exp((cube.Level + cube.Sd * z[SteelAxis + 1]) * (1 / 3.0));
        sample.TensileMPa = tensileFactor * Square(cubeRoot);
        sample.CubeMPa = cubeRoot * Square(cubeRoot);

        var model = Exp(modelSd * z[SteelAxis + 3] - modelSd * modelSd / 2);
        var live = settings.LiveMean * (1 + settings.LiveCov * StandardGumbel.At(z[SteelAxis + 2]));
        sample.Live = model * Max(live, 1e-6);
        sample.Dead = model * Max(1 + settings.DeadCov * z[SteelAxis + 4], 1e-6);
        var fromMomentMm =
            loads.Axial.Total > 0 ? 1000 * Load(sample, loads.Moment) / Load(sample, loads.Axial) : Lanes.Zero;
        sample.EccentricityMm = Vector.Abs(
            settings.EccentricitySd * member.HeightMm * z[EccentricityAxis] + fromMomentMm
        );
    }

    [MethodImpl(Inline)]
    public static Lanes Load(in MemberSample sample, LoadEffect effect) =>
        sample.Dead * effect.Dead + sample.Live * effect.Live;

    /// <summary>Axial for a column, in kN; bending for the rest, in kN·m.</summary>
    [MethodImpl(Hot)]
    public Lanes Capacity(in MemberSample sample, in Wear wear) => Capacity(sample, wear, built);

    /// <summary>
    /// That of the sound member as registered, at the same quantiles. Strength counts as lost only below the class's
    /// own value, since sound concrete is often under the mean of its class.
    /// </summary>
    [MethodImpl(Hot)]
    public Lanes RegisteredCapacity(ReadOnlySpan<Lanes> z, MemberSample sample)
    {
        var cubeMPa = Exp(registeredCube.Level + registeredCube.Sd * z[SteelAxis + 1]);
        sample.CubeMPa = Max(sample.CubeMPa, Min(cubeMPa, member.ClassMPa));
        sample.AxisMm = AxisMm(registeredCover, z, registered.HeightMm);
        return Capacity(sample, default, registered);
    }

    /// <summary>Negative where a demand is over the <see cref="Capacity(in MemberSample, in Wear)"/>. Only its sign counts.</summary>
    [MethodImpl(Hot)]
    public Lanes ReserveUnder(Lanes demand, in MemberSample sample, in Wear wear) =>
        member.IsColumn
            ? Column(sample, wear, built).ReserveUnder(demand, sample.EccentricityMm)
            : BendingKNm(sample, wear, built) - demand;

    /// <summary>
    /// The concrete's share over a crack twice the effective depth long, plus the stirrups' over that same crack.
    /// </summary>
    [MethodImpl(Hot)]
    public Lanes ShearKN(in MemberSample sample, in Wear wear)
    {
        var tensionMm2 = (member.IsColumn ? 0.5 : 1) * SteelMm2(wear);
        var effectiveMm = member.HeightMm - sample.AxisMm;
        var section = Beam(sample, wear, tensionMm2, built);

        // A ring takes the sides of a column as well.
        section.WidthMm = member.IsColumn ? Max(member.WidthMm - 2 * wear.FrontMm, 0) : section.WidthMm;
        var concreteKN = section.ShearKN(sample.TensileMPa, 2 * effectiveMm, new(ShearCapacity.Omega));
        if (member.Spec.StirrupKN is > 0 and { } stirrupKN)
            return concreteKN
                + stirrupKN
                    * sample.StirrupFactor
                    * SteelShare(
                        wear.StirrupLossMm,
                        member.Spec.StirrupDiameterMm ?? settings.StirrupDiameterMm,
                        settings
                    );

        return Min(concreteKN, EurocodeShearKN(effectiveMm, tensionMm2, sample.CubeMPa));
    }

    /// <summary>
    /// The ceiling for a member without stirrups: EN 1992-1-1, equation 6.2a, with no safety factor.
    /// V = 0.18·k·(100·ρ·f_c)^⅓·b·d, with k = 1 + √(200/d) at most 2, ρ at most 2%, and f_c 0.8 of the cube strength.
    /// </summary>
    [MethodImpl(Inline)]
    private Lanes EurocodeShearKN(Lanes effectiveMm, Lanes tensionMm2, Lanes cubeMPa)
    {
        var areaMm2 = member.WidthMm * effectiveMm;
        var k = Min(1 + Vector.SquareRoot(200 / effectiveMm), 2);
        var rho = Min(tensionMm2 / areaMm2, 0.02);
        return 0.18e-3 * k * areaMm2 * Exp(Log(100 * 0.8 * rho * cubeMPa) * (1 / 3.0));
    }

    [MethodImpl(Hot)]
    private Lanes Capacity(in MemberSample sample, in Wear wear, SectionSize size) =>
        member.IsColumn
            ? Column(sample, wear, size).AxialKN(sample.EccentricityMm, ColumnHalvings)
            : BendingKNm(sample, wear, size);

    [MethodImpl(Hot | MethodImplOptions.NoInlining)]
    private Lanes BendingKNm(in MemberSample sample, in Wear wear, SectionSize size) =>
        Beam(sample, wear, SteelMm2(wear), size).MomentKNm();

    [MethodImpl(Inline)]
    private Lanes SteelMm2(in Wear wear) =>
        member.SteelMm2 * SteelShare(wear.RadiusLossMm, member.BarDiameterMm, settings);

    // The area left is (1 − 2p/d)², whose square Sorokin's equations 5.35 and 5.36 misplace. Pits take more force than
    // area.
    [MethodImpl(Inline)]
    public static Lanes SteelShare(Lanes radiusLossMm, double diameterMm, CapacitySettings settings) =>
        Max(1 - settings.ForceLossFactor * (1 - Square(Max(1 - radiusLossMm * (2 / diameterMm), 0))), 0);

    private static (double, double) LogOf(Estimate estimate) => (estimate.Level, estimate.LogSd());

    private static (double, double)? PriorOf(double? median, Uncertainty uncertainty) =>
        median is { } value ? LogOf(Estimator.Run(value, uncertainty, UnsafeSide.Low, [], new()).Estimate) : null;

    [MethodImpl(Inline)]
    private Lanes AxisMm((double Level, double Sd) logCover, ReadOnlySpan<Lanes> z, double heightMm) =>
        Min(
            Exp(logCover.Level + logCover.Sd * z[SampleAxes.Cover]) + member.BarDiameterMm / 2,
            (member.IsColumn ? DeepestColumnAxisShare : DeepestBeamAxisShare) * heightMm
        );

    [MethodImpl(Inline)]
    private BeamSection Beam(in MemberSample sample, in Wear wear, Lanes steelMm2, SectionSize size) =>
        new()
        {
            WidthMm = new(size.WidthMm),
            HeightMm = new(size.HeightMm),
            FlangeWidthMm = new(member.Spec.FlangeWidthMm.GetValueOrDefault()),
            FlangeMm = new(member.Spec.FlangeMm.GetValueOrDefault()),
            AxisMm = sample.AxisMm,
            SteelMm2 = steelMm2,
            ConcreteMPa = prismOverCube * sample.CubeMPa,
            SteelMPa = sample.SteelMPa,
            PrestressMPa = prestressMPa is null ? null : sample.PrestressMPa,
            FrontMm = wear.FrontMm,
        };

    [MethodImpl(Inline)]
    private ColumnSection Column(in MemberSample sample, in Wear wear, SectionSize size) =>
        new()
        {
            WidthMm = new(size.WidthMm),
            HeightMm = new(size.HeightMm),
            LengthMm = new(member.Spec.LengthMm.GetValueOrDefault()),
            AxisMm = sample.AxisMm,
            SteelMm2 = SteelMm2(wear),
            ConcreteMPa = prismOverCube * sample.CubeMPa,
            SteelMPa = sample.SteelMPa,
            ModulusMPa = new(size.ModulusMPa),
            FrontMm = wear.FrontMm,
            LongTermFactor = new(settings.LongTermFactor),
        };

    private readonly record struct SectionSize(double WidthMm, double HeightMm, double ModulusMPa);
}
