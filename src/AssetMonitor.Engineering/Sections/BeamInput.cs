using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Sections;

public abstract record BeamInput<T> : SectionInput<T>
    where T : struct
{
    /// <summary>How many values <see cref="Numbers"/> gives.</summary>
    internal const int NumberCount = 16;

    [Field("Flange width", "mm", 10, 100_000)]
    public T? FlangeWidthMm { get; init; }

    [Field("Flange thickness", "mm", 0, 5000)]
    public T FlangeMm { get; init; }

    [Field("Compressed steel: area", "mm²", 0, 1e6)]
    public T TopSteelMm2 { get; init; }

    [Field("Compressed steel: depth of its centre", "mm", 0, 2000)]
    public T TopAxisMm { get; init; }

    [Field("Compressed steel: strength", "MPa", 0, 2500)]
    public T TopSteelMPa { get; init; }

    [Field("Recovery of strength towards the front")]
    public FrontShape Shape { get; init; }

    [Field("Depth that is lost altogether", "mm", 0, 20_000)]
    public T LostMm { get; init; }

    [Field("Limit of the compressed depth, ξR", "", 0.05, 1)]
    public T? XiLimit { get; init; }

    [Field("Prestress after losses", "MPa", 0, 2500)]
    public T? PrestressMPa { get; init; }

    /// <summary>The values by name, in the order that <see cref="SectionOf"/> reads.</summary>
    internal (string Name, T Value)[] Numbers() =>
        [
            ("widthMm", WidthMm),
            ("heightMm", HeightMm),
            ("axisMm", AxisMm),
            ("steelMm2", SteelMm2),
            ("concreteMPa", ConcreteMPa),
            ("steelMPa", SteelMPa),
            ("frontMm", FrontMm),
            ("residualRatio", ResidualRatio),
            ("flangeWidthMm", FlangeWidthMm ?? default),
            ("flangeMm", FlangeMm),
            ("topSteelMm2", TopSteelMm2),
            ("topAxisMm", TopAxisMm),
            ("topSteelMPa", TopSteelMPa),
            ("lostMm", LostMm),
            ("xiLimit", XiLimit ?? default),
            ("prestressMPa", PrestressMPa ?? default),
        ];

    [System.Runtime.CompilerServices.MethodImpl(Numerics.LaneMath.Inline)]
    internal BeamSection SectionOf(ReadOnlySpan<Lanes> x) =>
        new()
        {
            XiLimit = x[14],
            PrestressMPa = PrestressMPa is null ? null : x[15],
            WidthMm = x[0],
            HeightMm = x[1],
            AxisMm = x[2],
            SteelMm2 = x[3],
            ConcreteMPa = x[4],
            SteelMPa = x[5],
            FrontMm = x[6],
            ResidualRatio = x[7],
            FlangeWidthMm = x[8],
            FlangeMm = x[9],
            TopSteelN = x[10] * x[12],
            TopAxisMm = x[11],
            LostMm = x[13],
            Shape = Shape,
        };

    internal void CheckGeometry(Func<T, double> mean)
    {
        var effectiveMm = mean(HeightMm) - mean(AxisMm);
        InputGuard.Require(effectiveMm > 0, "axisMm", $"The bars lie outside the section.");
        InputGuard.Require(
            mean(TopAxisMm) < effectiveMm,
            "topAxisMm",
            $"The compressed steel must lie above the tension steel."
        );
        InputGuard.Require(
            mean(TopSteelMm2) == 0 || mean(TopSteelMPa) > 0,
            "topSteelMPa",
            $"Compressed steel needs its strength."
        );
        InputGuard.Require(
            FlangeWidthMm is null == (mean(FlangeMm) == 0),
            "flangeMm",
            $"Give both the flange's width and its thickness, or neither."
        );
        InputGuard.Require(
            mean(FlangeMm) <= mean(HeightMm),
            "flangeMm",
            $"The flange is thicker than the section is high."
        );
        InputGuard.Require(
            mean(FlangeWidthMm ?? WidthMm) >= mean(WidthMm),
            "flangeWidthMm",
            $"The flange is narrower than the web."
        );
        InputGuard.Require(
            mean(PrestressMPa ?? SteelMPa) <= mean(SteelMPa),
            "prestressMPa",
            $"The prestress is above the steel's strength."
        );
        CheckSteelFits(mean);
    }
}
