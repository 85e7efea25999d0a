using System.Text;
using static System.FormattableString;

namespace AssetMonitor.Server.Tests.Forecasts.Due;

/// <summary>The files of an invented plant whose elements run from sound to ruined, by every kind of cause.</summary>
internal sealed class RandomPlant
{
    private const string RegisterHeader =
        "structure,element,commissioned,exposure,concrete_class,cover_mm,area_m2,attack,attack_rate_mm,"
        + "kind,width_mm,height_mm,bar_diameter_mm,steel_class,steel_mm2,moment_dead_knm,moment_live_knm\n";

    private readonly Random random;
    private readonly StringBuilder register = new(RegisterHeader);
    private readonly StringBuilder readings = new(Invented.ReadingsHeader);
    private readonly StringBuilder repairs = new("structure,element,date,repair,service_years\n");

    public RandomPlant(int seed, int structureCount)
    {
        random = new(seed);
        for (var structure = 1; structure <= structureCount; structure++)
        {
            // The elements of a structure are alike, so that some of them learn from the others.
            var (year, design) = (random.Next(1975, 2012), Design());
            for (var element = random.Next(1, 4); element > 0; element--)
            {
                var names = $"Hall {structure},E{structure}-{element}";
                register.AppendLine(Invariant($"{names},{year}-07-01,{design}"));
                AddReadings(names);
                AddRepair(names);
            }
        }
    }

    public string[] Files => [.. new[] { register, readings, repairs }.Select(file => file.ToString()).Where(HasRows)];

    private static bool HasRows(string file) => file.Count(letter => letter == '\n') > 1;

    private T OneOf<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private string Design()
    {
        var exposure = OneOf("XC3", "XC3", "XC4", "XC4", "XC4 XD1", "XC4 XF4");
        var attack = OneOf(",", ",", ",", ",", "sulfate,2", "sulfate,5", "acid,");
        var member = OneOf(
            "wall,,,,,,,",
            "slab,1000,180,12,A400,905,18,10",
            "slab,1000,180,12,A400,905,24,14",
            "beam,300,600,20,A400,1256,100,50"
        );
        return $"{exposure},B30,{OneOf("25", "30", "40", "50")},20,{attack},{member}";
    }

    private void AddReadings(string names)
    {
        void Sometimes(double chance, string quantity, int spots, params double[] values)
        {
            if (random.NextDouble() >= chance)
                return;
            var (value, day) = (OneOf(values), OneOf("2013-05-14", "2024-05-14", "2026-06-10"));
            for (var spot = 0; spot < spots; spot++)
                readings.AppendLine(Invariant($"{names},{day},{quantity},{value * (1 - 0.04 * spot):0.##},P{spot}"));
        }

        Sometimes(0.6, "carbonation", 3, 5, 10, 14, 17, 20, 26);
        Sometimes(0.35, "damage", 1, 0, 0, 2, 30);
        Sometimes(0.15, "attack-depth", 3, 6, 14, 25);
        Sometimes(0.1, "crack-width", 1, 0.1, 0.5);
        Sometimes(0.1, "bar-diameter", 1, 7, 11);
    }

    private void AddRepair(string names)
    {
        if (OneOf(null, null, null, "coating,8", "coating,4", "patch,6", "impregnation,6") is { } repair)
            repairs.AppendLine(Invariant($"{names},{OneOf("2021-09-01", "2025-09-01")},{repair}"));
    }
}
