using System.Globalization;
using System.Text;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace AssetMonitor.Server.Host.Demo;

/// <summary>
/// Writes invented register rows and readings as files. Each reading belongs to the element that was added last.
/// </summary>
internal sealed class DemoFiles(DateOnly today)
{
    public const int DaysToHandInSurvey = 6;

    private const int YearsOnRecord = 9;

    private readonly Random random = new(2014);
    private readonly List<(DateOnly Day, Dictionary<string, string> Cells)> register = [];
    private readonly List<(DateOnly Date, string Line)> readings = [];
    private readonly List<(DateOnly Date, string Line)> repairs = [];
    private (string Structure, string Element, double AgeYears) current;

    public string Site { get; set; } = "";

    /// <summary>The register, each survey and each repair, with the day on which it is handed in.</summary>
    public IEnumerable<(DateOnly Day, string Name, byte[] Content)> All()
    {
        var columns = register.SelectMany(row => row.Cells.Keys).Distinct().ToArray();
        var start = Ago(YearsOnRecord);
        return readings
            .GroupBy(reading => reading.Date < start ? start : reading.Date)
            .Select(survey =>
                File(
                    survey.Key.AddDays(DaysToHandInSurvey),
                    $"survey-{survey.Key.Year}.csv",
                    "structure,element,date,quantity,value,unit,depth_mm,location,x_m,y_m,inspector,note",
                    survey.Select(reading => reading.Line)
                )
            )
            .Concat(
                repairs.Select(repair =>
                    File(
                        repair.Date.AddDays(20),
                        $"repair-{repair.Date.Year}.csv",
                        "structure,element,date,repair,service_years,cost,cover_mm,extent_pct,location",
                        [repair.Line]
                    )
                )
            )
            .Concat(
                register
                    .GroupBy(row => row.Day, row => string.Join(',', columns.Select(row.Cells.GetValueOrDefault)))
                    .Select(rows => File(rows.Key, $"register-{rows.Key.Year}.csv", string.Join(',', columns), rows))
            )
            .OrderBy(file => file.Day);
    }

    /// <param name="cells">As "column=value,column=value".</param>
    public void Add(string structure, string element, double ageYears, string cells, bool isNewToRegister = false)
    {
        current = (structure, element, ageYears);
        register.Add(
            (
                Ago(isNewToRegister ? 0 : YearsOnRecord),
                $"site={Site},structure={structure},element={element},commissioned={Ago(ageYears):O},{cells}"
                    .Split(',')
                    .Select(cell => cell.Split('='))
                    .ToDictionary(cell => cell[0], cell => cell[1])
            )
        );
    }

    public void Read(
        double yearsAgo,
        string quantity,
        double value,
        string location,
        double? depthMm = null,
        string unit = "",
        string more = ""
    ) =>
        readings.Add(
            (
                Ago(yearsAgo),
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"{current.Structure},{current.Element},{Ago(yearsAgo):O},{quantity},{value},{unit},{depthMm},{location},{more}"
                )
            )
        );

    /// <param name="cells">The kind, the service years, the cost, the new cover, the extent and the location.</param>
    public void Repair(double yearsAgo, string cells) =>
        repairs.Add((Ago(yearsAgo), $"{current.Structure},{current.Element},{Ago(yearsAgo):O},{cells}"));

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
            Read(
                yearsAgo,
                "chloride",
                Math.Round(
                    surfacePct * SpecialFunctions.Erfc(depthMm / scaleMm) * (depthMm == 2 ? 0.7 : 1) * Noise(0.05),
                    3
                ),
                core,
                depthMm,
                unit
            );
    }

    /// <summary>A soft skin, then a hardened zone up to the front, then the core.</summary>
    public void Isochrone(double yearsAgo, double rateMm)
    {
        var frontMm = rateMm * Math.Sqrt(current.AgeYears - yearsAgo);
        var shape = Interpolate.Linear([0, 0.4, 0.7, 1.05, 100], [1.3 / Math.Sqrt(frontMm) - 0.25, 0.6, 1.55, 1, 1]);
        for (var depthMm = 1.0; depthMm <= 36; depthMm += 1.5)
            Read(
                yearsAgo,
                "microhardness",
                Math.Round(500 * shape.Interpolate(depthMm / frontMm) * Noise(0.025)),
                "Core 1",
                depthMm
            );
    }

    /// <summary>Areas of nine blows, with a core at the first few.</summary>
    public void Rebound(double yearsAgo, double strengthMPa, int areaCount, int coreCount, bool hasPulses = false)
    {
        for (var area = 1; area <= areaCount; area++)
        {
            var localMPa = strengthMPa * Noise(0.13);
            for (var blow = 0; blow < 9; blow++)
                Read(yearsAgo, "rebound", Math.Round((localMPa + 16) / 1.33 * Noise(0.04)), $"A{area}");
            if (hasPulses)
                Read(
                    yearsAgo,
                    "pulse-velocity",
                    Math.Round(2250 * Math.Pow(localMPa, 0.18) * Noise(0.015)),
                    $"A{area}"
                );
            if (area <= coreCount)
                Read(yearsAgo, "strength", Math.Round(localMPa * Noise(0.04), 1), $"A{area}");
        }
    }

    /// <summary>Potentials at steps of 0.25 m, which fall towards one leaking joint.</summary>
    public void Potentials(double yearsAgo, double reachM)
    {
        foreach (
            var (xM, yM) in Enumerable
                .Range(0, 40)
                .SelectMany(_ => Enumerable.Range(0, 16), (column, row) => (column / 4.0, row / 4.0))
        )
        {
            var nearness = Math.Exp(-(Math.Pow(xM - 7, 2) + Math.Pow((yM - 1) / 1.4, 2)) / (reachM * reachM));
            var potentialMv = Math.Round(-165 - 360 * nearness + Normal.Sample(random, 0, 18));
            Read(
                yearsAgo,
                "potential",
                potentialMv,
                "",
                unit: "mV CSE",
                more: string.Create(CultureInfo.InvariantCulture, $"{xM},{yM}")
            );
        }
    }

    public void Verdict(double yearsAgo, int category, string reason) =>
        Read(yearsAgo, "condition", category, "", more: $",,Demo engineer (invented),{reason}");

    private double Noise(double scatter) => LogNormal.Sample(random, 0, scatter);

    public DateOnly Ago(double years) => Engineering.Numerics.Years.After(today, -years - 0.4);

    private static (DateOnly Day, string, byte[]) File(
        DateOnly day,
        string name,
        string header,
        IEnumerable<string> lines
    ) => (day, name, Encoding.UTF8.GetBytes(string.Join('\n', lines.Prepend(header))));
}
