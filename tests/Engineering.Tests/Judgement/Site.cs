using System.Globalization;

namespace AssetMonitor.Engineering.Tests.Judgement;

/// <summary>Invented members that are sound as they stand, and a short way to write what was found on them.</summary>
internal static class Site
{
    public const string Now = "2026-06-10";

    public static ForecastInput BareWall => Element(1985, "XC4", "B35", 40, ElementKind.Wall);

    public static ForecastInput SoundWall => BareWall.Surveyed();

    public static ForecastInput BareBeam =>
        Element(1975, "XC4", "B30", 35, ElementKind.Beam)
            .With(element =>
                element with
                {
                    WidthMm = 300,
                    HeightMm = 600,
                    BarDiameterMm = 20,
                    SteelClass = SteelClass.Parse("A400"),
                    SteelMm2 = 1256,
                    MomentDeadKNm = 100,
                    MomentLiveKNm = 50,
                }
            );

    public static ForecastInput SoundBeam => BareBeam.Surveyed();

    public static ForecastInput SoundSlab =>
        Element(1985, "XC3", "B25", 25, ElementKind.Slab)
            .With(element =>
                element with
                {
                    WidthMm = 1000,
                    HeightMm = 180,
                    BarDiameterMm = 12,
                    SteelClass = SteelClass.Parse("A400"),
                    SteelMm2 = 905,
                    MomentDeadKNm = 18,
                    MomentLiveKNm = 10,
                }
            )
            .Found("2020-05-01", Quantity.Carbonation, 6, 7, 8, 7);

    public static ForecastInput SoundColumn =>
        Element(1978, "XC3", "B30", 40, ElementKind.Column)
            .With(element =>
                element with
                {
                    WidthMm = 400,
                    HeightMm = 400,
                    LengthMm = 4000,
                    BarDiameterMm = 20,
                    SteelClass = SteelClass.Parse("A400"),
                    SteelMm2 = 1256,
                    AxialDeadKN = 1200,
                    AxialLiveKN = 500,
                }
            )
            .Surveyed();

    /// <summary>The section of Sorokin's hollow-core slab.</summary>
    public static ForecastInput BarePlank =>
        Element(1995, "XC3", "B40", 25, ElementKind.Slab)
            .With(element =>
                element with
                {
                    WidthMm = 425,
                    HeightMm = 228,
                    FlangeWidthMm = 1184,
                    FlangeMm = 32,
                    BarDiameterMm = 5,
                    SteelClass = SteelClass.Parse("Bp1400"),
                    SteelMm2 = 890,
                    MomentDeadKNm = 34,
                    MomentLiveKNm = 55,
                }
            );

    public static ForecastInput BareDeck =>
        Element(1998, "XD3", "C35/45", 50, ElementKind.Slab) is var deck
            ? deck with
            {
                Mix = deck.Mix with { WaterCement = 0.45 },
            }
            : deck;

    /// <summary>Chloride has barely reached half of its cover.</summary>
    public static ForecastInput DryDeck =>
        BareDeck
            .Found(Now, Quantity.Cover, 48, 52, 50, 47, 53)
            .Cored(Now, "dry 1", (10, 0.7), (25, 0.25), (40, 0.05))
            .Cored(Now, "dry 2", (10, 0.8), (25, 0.25), (40, 0.05));

    public static ForecastInput SaltedPier =>
        Element(1975, "XS3", "B30", 50, ElementKind.Column)
            .With(element => element with { BarDiameterMm = 20 })
            .Cored("2023-05-01", "C1", (10, 4.5), (30, 3.8), (50, 3), (70, 2.4), (100, 1.6));

    public static ForecastInput Element(
        int year,
        string exposure,
        string concrete,
        double? coverMm,
        ElementKind kind
    ) =>
        Wall(exposure, coverMm, concrete).With(element => element with { Kind = kind }) with
        {
            Commissioned = new(year, 7, 1),
        };

    public static ForecastInput Exposed(this ForecastInput input, string exposure) =>
        input.With(element => element with { Exposure = Exposure.Parse(exposure) });

    public static ForecastInput WithBars(this ForecastInput input, BarType bars) =>
        input.With(element => element with { BarType = bars });

    public static ForecastInput Attacked(this ForecastInput input, double? rateMm) =>
        input.With(element => element with { Attack = AttackKind.Acid, AttackRateMm = rateMm });

    public static ForecastInput Surveyed(this ForecastInput input) =>
        input.Found("2020-05-01", Quantity.Carbonation, 8, 9, 10, 8, 11);

    /// <summary>Each value at a location of its own: P1, P2 and so on.</summary>
    public static ForecastInput Found(
        this ForecastInput input,
        string day,
        Quantity quantity,
        params double[] values
    ) => input.Adding(values.Select((value, index) => new Reading(Day(day), quantity, value, $"P{index + 1}")));

    public static ForecastInput FoundAt(
        this ForecastInput input,
        string day,
        string? location,
        Quantity quantity,
        params double[] values
    ) => input.Adding(values.Select(value => new Reading(Day(day), quantity, value, location)));

    /// <summary>Chloride, in % of cement.</summary>
    public static ForecastInput Cored(
        this ForecastInput input,
        string day,
        string location,
        params (double DepthMm, double Pct)[] samples
    ) =>
        input.Adding(
            samples.Select(sample => new Reading(
                Day(day),
                Quantity.Chloride,
                sample.Pct,
                location,
                sample.DepthMm,
                ChlorideBase.Cement
            ))
        );

    public static ForecastInput Hardness(
        this ForecastInput input,
        string day,
        params (double DepthMm, double MPa)[] points
    ) =>
        input.Adding(
            points.Select(point => new Reading(Day(day), Quantity.Microhardness, point.MPa, "Core", point.DepthMm))
        );

    public static ForecastInput Adding(this ForecastInput input, IEnumerable<Reading> readings) =>
        input with
        {
            Readings = [.. input.Readings, .. readings],
        };

    public static ForecastInput Coated(this ForecastInput input, string day, double years) =>
        input.Repaired(new(Day(day), RepairKind.Coating) { ServiceYears = years });

    public static ForecastInput Recovered(this ForecastInput input, string day, double? removedMm = null) =>
        input.Repaired(new(Day(day), RepairKind.CoverReplacement) { RemovedMm = removedMm });

    public static ForecastInput Strengthened(
        this ForecastInput input,
        string day,
        ElementSpec changes,
        MixSpec? mix = null
    ) => input.Repaired(new(Day(day), RepairKind.Strengthening) { Element = changes, Mix = mix ?? new() });

    public static ForecastInput Repaired(this ForecastInput input, Repair repair) =>
        input with
        {
            Repairs = [.. input.Repairs, repair],
        };

    public static DateOnly Day(string text) => DateOnly.Parse(text, CultureInfo.InvariantCulture);
}
