using AssetMonitor.Engineering.Forecasting;
using AssetMonitor.Engineering.Materials;

namespace AssetMonitor.Server.Tests.Calculators;

/// <summary>Invented beams and columns, from sound to ruined by rust, sulfate, weak concrete or a lost size.</summary>
internal static class InventedMembers
{
    private static readonly DateOnly SurveyDay = new(2026, 6, 10);

    public static ForecastInput Of(int seed)
    {
        var random = new Random(seed);
        double Between(double least, double most) => Math.Round(double.Lerp(least, most, random.NextDouble()), 1);
        var (element, decay) = (seed % 2 == 0 ? Column(Between(0.8, 1.3)) : Beam(Between(0.8, 1.2)), seed / 2 % 6);
        IEnumerable<Reading> Read(Quantity quantity, double value) =>
            Enumerable
                .Range(0, 4)
                .Select(spot => new Reading(SurveyDay, quantity, value * (1 - 0.03 * spot), $"P{spot}"));
        Reading[] readings = decay switch
        {
            0 => [.. Read(Quantity.Carbonation, Between(5, 30))],
            1 => [.. Read(Quantity.BarDiameter, Between(15, 18))],
            2 => [.. Read(Quantity.AttackDepth, Between(12, 25))],
            3 => [.. Read(Quantity.Strength, Between(14, 24))],
            4 =>
            [
                .. Read(Quantity.Height, element.HeightMm!.Value - Between(30, 60)),
                .. Read(Quantity.Cover, Between(45, 60)),
            ],
            _ => ChlorideProfile(Between(1, 3)),
        };
        return new()
        {
            Commissioned = new(random.Next(1980, 2010), 7, 1),
            Element = element with
            {
                Exposure = Exposure.Parse(decay == 5 ? "XD3" : "XC3"),
                Attack = decay == 2 ? AttackKind.Sulfate : null,
                CoverMm = Between(30, 45),
                SteelClass = SteelClass.Parse("A400"),
                BarDiameterMm = 20,
            },
            Mix = new() { ConcreteClass = ConcreteClass.Parse("B30") },
            Readings = readings,
        };
    }

    private static ElementSpec Beam(double load) =>
        new()
        {
            Kind = ElementKind.Beam,
            WidthMm = 300,
            HeightMm = 600,
            SteelMm2 = 1256,
            MomentDeadKNm = 110 * load,
            MomentLiveKNm = 60 * load,
        };

    private static ElementSpec Column(double load) =>
        new()
        {
            Kind = ElementKind.Column,
            WidthMm = 400,
            HeightMm = 400,
            LengthMm = 4000,
            SteelMm2 = 2512,
            AxialDeadKN = 1200 * load,
            AxialLiveKN = 500 * load,
            MomentDeadKNm = load > 1 ? 40 : null,
        };

    private static Reading[] ChlorideProfile(double surfacePct) =>
        [
            .. new[] { (5.0, 0.81), (15, 0.48), (25, 0.24), (35, 0.1), (50, 0.02) }.Select(point => new Reading(
                SurveyDay,
                Quantity.Chloride,
                surfacePct * point.Item2,
                "Core",
                point.Item1,
                ChlorideBase.Cement
            )),
        ];
}
