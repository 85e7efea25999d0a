using System.Globalization;
using System.Text;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace AssetMonitor.Server.Demo;

/// <summary>Writes invented register rows and readings as files. Each reading belongs to the element that was added last.</summary>
internal sealed class DemoFiles(string site, DateOnly today)
{
    private readonly Random random = new(2014);
    private readonly List<Dictionary<string, string>> register = [];
    private readonly List<(DateOnly Date, string Line)> readings = [];
    private (string Structure, string Element, double AgeYears) current;

    /// <summary>The register, then a survey for each year.</summary>
    public IEnumerable<(string Name, byte[] Content)> All()
    {
        var columns = register.SelectMany(row => row.Keys).Distinct().ToArray();
        yield return File("register.csv", string.Join(',', columns), register.Select(row => string.Join(',', columns.Select(row.GetValueOrDefault))));
        foreach (var year in readings.GroupBy(reading => reading.Date.Year).OrderBy(year => year.Key))
            yield return File($"survey-{year.Key}.csv", "structure,element,date,quantity,value,unit,depth_mm,location", year.Select(reading => reading.Line));
    }

    /// <param name="cells">As "column=value,column=value".</param>
    public void Add(string structure, string element, double ageYears, string cells)
    {
        current = (structure, element, ageYears);
        register.Add($"site={site},structure={structure},element={element},commissioned={Ago(ageYears):O},{cells}"
            .Split(',').Select(cell => cell.Split('=')).ToDictionary(cell => cell[0], cell => cell[1]));
    }

    public void Read(double yearsAgo, string quantity, double value, string location, double? depthMm = null, string unit = "") => readings.Add(
        (Ago(yearsAgo), string.Create(CultureInfo.InvariantCulture, $"{current.Structure},{current.Element},{Ago(yearsAgo):O},{quantity},{value},{unit},{depthMm},{location}")));

    public void Spots(double yearsAgo, string quantity, double median, double scatter, int count)
    {
        for (var spot = 1; spot <= count; spot++)
            Read(yearsAgo, quantity, Math.Round(median * Noise(scatter), 1), $"P{spot}");
    }

    public void Front(string quantity, double rateMm, params double[] yearsAgo)
    {
        foreach (var ago in yearsAgo)
            Spots(ago, quantity, rateMm * Math.Sqrt(current.AgeYears - ago), 0.14, 8);
    }

    public void ChlorideProfile(double yearsAgo, string core, double surfacePct, double scaleMm, string unit)
    {
        foreach (var depthMm in new[] { 2, 7, 12, 20, 30, 40, 55 })
            Read(yearsAgo, "chloride", Math.Round(surfacePct * SpecialFunctions.Erfc(depthMm / scaleMm) * (depthMm == 2 ? 0.7 : 1) * Noise(0.05), 3), core, depthMm, unit);
    }

    /// <summary>A soft skin, then a hardened zone up to the front, then the core.</summary>
    public void Isochrone(double yearsAgo, double rateMm)
    {
        var frontMm = rateMm * Math.Sqrt(current.AgeYears - yearsAgo);
        var shape = Interpolate.Linear([0, 0.4, 0.7, 1.05, 100], [1.3 / Math.Sqrt(frontMm) - 0.25, 0.6, 1.55, 1, 1]);
        for (var depthMm = 1.0; depthMm <= 36; depthMm += 1.5)
            Read(yearsAgo, "microhardness", Math.Round(500 * shape.Interpolate(depthMm / frontMm) * Noise(0.025)), "Core 1", depthMm);
    }

    /// <summary>Areas of nine blows, with a core at the first few.</summary>
    public void Rebound(double yearsAgo, double strengthMPa, int areaCount, int coreCount)
    {
        for (var area = 1; area <= areaCount; area++)
        {
            var localMPa = strengthMPa * Noise(0.13);
            for (var blow = 0; blow < 9; blow++)
                Read(yearsAgo, "rebound", Math.Round((localMPa + 16) / 1.33 * Noise(0.04)), $"A{area}");
            if (area <= coreCount)
                Read(yearsAgo, "strength", Math.Round(localMPa * Noise(0.04), 1), $"A{area}");
        }
    }

    private double Noise(double scatter) => LogNormal.Sample(random, 0, scatter);

    private DateOnly Ago(double years) => Engineering.Numerics.Years.After(today, -years - 0.4);

    private static (string, byte[]) File(string name, string header, IEnumerable<string> lines) => (name, Encoding.UTF8.GetBytes(string.Join('\n', lines.Prepend(header))));
}
