using AssetMonitor.Engineering.Inspections;
using AssetMonitor.Engineering.Numerics;
using MathNet.Numerics.Statistics;

namespace AssetMonitor.Benchmarks;

/// <summary>
/// Holds the chloride front against the cores of Sagüés, Kranc et al. 2001, which are not shipped. The front is the
/// penetration scale 2·√(D·t), and the measured one is that of the authors' own fit.
/// </summary>
internal static class FloridaCores
{
    private const double HighestM = 1.83;
    private const double SiteTemperatureC = 23;

    // Only the cores' ages matter.
    private static readonly DateOnly Built = new(1960, 1, 1);
    private static readonly ForecastSettings Settings = new();

    public static void Run(string coresPath, string slicesPath)
    {
        var slices = CsvRow.AllOf(slicesPath).ToLookup(slice => slice["core"]);
        var sound = CsvRow
            .AllOf(coresPath)
            .Where(core => core["on_crack"] == "0" && core.Number("elevation_m") <= HighestM)
            .Where(core => core["fit_scale_mm"] != "" && core["binder"] != "")
            .ToArray();
        var bridges = sound.GroupBy(core => core["group"]).ToArray();

        Console.WriteLine($"{sound.Length} sound cores of a known mix, in {bridges.Length} groups.\n");
        Console.WriteLine(
            "| Known | Comparisons | Inside the 90% band | Deeper than it | Measured over forecast, median |"
        );
        Console.WriteLine("|---|---|---|---|---|");
        Print(
            $"the register, at {SiteTemperatureC} °C",
            sound.Select(core => (core, FrontOf(Registered(core, SiteTemperatureC))))
        );
        Print(
            $"the register, at the default {Settings.Chloride.TemperatureC} °C",
            sound.Select(core => (core, FrontOf(Registered(core, temperatureC: null))))
        );
        Print(
            $"one other core of the bridge too, at {SiteTemperatureC} °C",
            from bridge in bridges
            from known in bridge
            where slices.Contains(known["core"])
            let front = FrontBeside(known, slices[known["core"]])
            from other in bridge
            where other != known
            select (other, front)
        );
    }

    private static ForecastInput Registered(CsvRow core, double? temperatureC) =>
        new()
        {
            Commissioned = Built,
            Element = new()
            {
                Exposure = Exposure.Parse("XS3"),
                CoverMm = 100,
                TemperatureC = temperatureC,
            },
            Mix = new()
            {
                Binder = Enum.Parse<Binder>(
                    core["binder"].Replace("-", "", StringComparison.Ordinal),
                    ignoreCase: true
                ),
                WaterCement = core.Number("water_cement"),
                CementKgM3 = core.Number("cement_kg_m3"),
            },
        };

    /// <summary>The front of an untested element, whose one like element has this core.</summary>
    private static Estimate FrontBeside(CsvRow known, IEnumerable<CsvRow> slices)
    {
        var untested = Registered(known, SiteTemperatureC);
        var day = Years.After(Built, known.Number("age_years"));
        var profile = slices.Select(slice => new Reading(
            day,
            Quantity.Chloride,
            slice.Number("chloride_pct_concrete"),
            "Core",
            slice.Number("depth_mm"),
            ChlorideBase.Concrete
        ));
        var family = Family.Learn([untested with { Readings = [.. profile] }, untested], Settings);
        return FrontOf(family.Inputs[1]);
    }

    private static Estimate FrontOf(ForecastInput input) =>
        ElementModel.Of(input, Settings).Agents.Single(agent => agent.Cause == Cause.Chloride).Front;

    private static void Print(string known, IEnumerable<(CsvRow Core, Estimate Front)> forecasts)
    {
        var all = forecasts
            .Select(each => (Mm: each.Core.Number("fit_scale_mm"), Years: each.Core.Number("age_years"), each.Front))
            .ToArray();
        var deeper = all.Count(each => each.Mm > each.Front.P95(each.Years)) / (double)all.Length;
        var shallower = all.Count(each => each.Mm < each.Front.P05(each.Years)) / (double)all.Length;
        var ratio = all.Select(each => each.Mm / each.Front.Median(each.Years)).Median();
        Console.WriteLine($"| {known} | {all.Length} | {1 - deeper - shallower:0%} | {deeper:0%} | {ratio:0.00} |");
    }
}
