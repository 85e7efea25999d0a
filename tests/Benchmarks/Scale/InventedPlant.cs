using System.Globalization;
using System.Text;

namespace AssetMonitor.Benchmarks;

/// <summary>
/// An invented plant of any size, shaped like the reference one: in every eight elements, five walls, a pile in sea
/// air, a slab under sulfate attack and a loaded column, with 35 readings an element.
/// </summary>
internal static class InventedPlant
{
    public const string ReadingsHeader = "structure,element,date,quantity,value,unit,depth_mm,location\n";

    private static readonly string[] Kinds =
    [
        .. Enumerable.Repeat("wall,XC4,B30,35,,,,,,,,,,,,", 5),
        "column,XC4 XS1,C35/45,60,,,,,,,,,,,,",
        "slab,XC3,B25,40,16,A400,1340,1000,220,,sulfate,3,,,28,22",
        "column,XC4,B20,30,25,A-III,3927,400,400,3300,,,1500,600,,",
    ];

    public static byte[] Register(IEnumerable<int> elements, string site = "Main", bool onlyWalls = false) =>
        Encoding.UTF8.GetBytes(
            "site,structure,element,commissioned,kind,exposure,concrete_class,cover_mm,bar_diameter_mm,steel_class,steel_mm2,width_mm,height_mm,length_mm,attack,attack_rate_mm,"
                + "axial_dead_kn,axial_live_kn,moment_dead_knm,moment_live_knm\n"
                + string.Concat(
                    elements.Select(index =>
                        $"{site},{NameOf(index)},{1975 + index % 31}-06-01,{Kinds[onlyWalls ? 0 : index % 8]}\n"
                    )
                )
        );

    public static byte[] Readings(IEnumerable<int> elements, int perElement = 35, bool onlyWalls = false)
    {
        using var content = new MemoryStream();
        using (var file = new StreamWriter(content))
        {
            file.Write(ReadingsHeader);
            foreach (var index in elements)
            {
                var random = new Random(index);
                var pace = 0.6 + random.NextDouble();
                for (var reading = 0; reading < perElement; reading++)
                    file.Write(
                        $"{NameOf(index)},{Line(onlyWalls ? 0 : index % 8, reading, pace * (0.85 + 0.3 * random.NextDouble()))}\n"
                    );
            }
        }

        return content.ToArray();
    }

    public static string NameOf(int element) => $"S{element / 50},E{element}";

    private static string Line(int kind, int reading, double factor) =>
        (kind, reading % 35) switch
        {
            (5, < 14) => Row(
                "chloride",
                1.2 * factor * Math.Exp(-reading % 7 * 0.5),
                $"% cement,{2 + reading % 7 * 6},C{reading / 7}"
            ),
            (6, < 24) => Row(
                "microhardness",
                Math.Min(500, (90 + 70 * (reading % 12)) / factor),
                $",{1 + reading % 12},C{reading / 12}"
            ),
            (7, < 6) => Row("strength", 22 + 5 * factor, $",,P{reading}"),
            (_, < 25) => Row("carbonation", 14 * factor, $",,P{reading}"),
            _ => Row("cover", 30 + 7 * factor, $",,P{reading}"),
        };

    private static string Row(string quantity, double value, string rest) =>
        string.Create(CultureInfo.InvariantCulture, $"2024-05-14,{quantity},{value:G3},{rest}");
}
