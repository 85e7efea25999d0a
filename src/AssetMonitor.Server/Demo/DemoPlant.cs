using System.Globalization;
using System.Text;
using MathNet.Numerics.Distributions;

namespace AssetMonitor.Server.Demo;

/// <summary>An invented plant. Its dates count back from today, so that it shows every status in any year.</summary>
internal sealed class DemoPlant(DateOnly today)
{
    private const string SiteName = "Demo works (invented)";

    private readonly Random random = new(2014);
    private readonly List<Dictionary<string, string>> register = [];
    private readonly List<(DateOnly Date, string Line)> readings = [];
    private (string Structure, string Element, double AgeYears) current;

    public IEnumerable<(string Name, byte[] Content)> Files()
    {
        Describe();
        var columns = register.SelectMany(row => row.Keys).Distinct().ToArray();
        yield return File("register.csv", string.Join(',', columns), register.Select(row => string.Join(',', columns.Select(row.GetValueOrDefault))));
        foreach (var year in readings.GroupBy(reading => reading.Date.Year).OrderBy(year => year.Key))
            yield return File($"survey-{year.Key}.csv", "structure,element,date,quantity,value,unit,depth_mm,location", year.Select(reading => reading.Line));
    }

    private void Describe()
    {
        foreach (var (name, rateMm) in new[] { ("Shell north", 3.1), ("Shell south", 3.75), ("Ring beam", 2.2) })
        {
            Add("Cooling tower", name, 41, "kind=wall,exposure=XC4,mix=Tower B25,concrete_class=B25,water_cement=0.55,cover_mm=30");
            Carbonation(rateMm, 18, 9, 1);
            Spots(1, "cover", 29, 0.12, 10);
        }

        Add("Cooling tower", "Basin wall", 41, "kind=wall,exposure=XC4 XF3,mix=Tower B25,cover_mm=25");
        Carbonation(3.4, 9, 1);
        Read(1, "damage", 6, "Bay 4");

        foreach (var (name, rateMm) in new[] { ("Wall A", 2.4), ("Wall B", 3.0), ("Wall C", 2.0) })
        {
            Add("Warehouse", name, 22, "kind=wall,exposure=XC3,mix=Frame C25/30,concrete_class=C25/30,cement_kg_m3=340,water_cement=0.5,cover_mm=35");
            Carbonation(rateMm, 9, 2);
        }

        Add("Pump house", "Roof", 46, "kind=slab,exposure=XC4,concrete_class=B20,cover_mm=20");
        Add("Pump house", "Plinth", 46, "kind=wall");
    }

    private void Add(string structure, string element, double ageYears, string cells)
    {
        current = (structure, element, ageYears);
        register.Add($"site={SiteName},structure={structure},element={element},commissioned={Ago(ageYears):O},{cells}"
            .Split(',').Select(cell => cell.Split('=')).ToDictionary(cell => cell[0], cell => cell[1]));
    }

    private void Carbonation(double rateMm, params double[] yearsAgo)
    {
        foreach (var ago in yearsAgo)
            Spots(ago, "carbonation", rateMm * Math.Sqrt(current.AgeYears - ago), 0.14, 8);
    }

    private void Spots(double yearsAgo, string quantity, double median, double scatter, int count)
    {
        for (var spot = 1; spot <= count; spot++)
            Read(yearsAgo, quantity, Math.Round(median * Noise(scatter), 1), $"P{spot}");
    }

    private void Read(double yearsAgo, string quantity, double value, string location, double? depthMm = null, string unit = "") => readings.Add(
        (Ago(yearsAgo), string.Create(CultureInfo.InvariantCulture, $"{current.Structure},{current.Element},{Ago(yearsAgo):O},{quantity},{value},{unit},{depthMm},{location}")));

    private double Noise(double scatter) => LogNormal.Sample(random, 0, scatter);

    private DateOnly Ago(double years) => Engineering.Numerics.Years.After(today, -years - 0.4);

    private static (string, byte[]) File(string name, string header, IEnumerable<string> lines) => (name, Encoding.UTF8.GetBytes(string.Join('\n', lines.Prepend(header))));
}
