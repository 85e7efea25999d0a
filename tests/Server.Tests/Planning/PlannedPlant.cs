namespace AssetMonitor.Server.Tests.Planning;

/// <summary>An invented tower: two walls that are overdue, of 10 and 30 m², and one that is sound.</summary>
internal static class PlannedPlant
{
    public const string Register =
        "structure,element,commissioned,exposure,concrete_class,cover_mm,area_m2,family\n"
        + "Tower,Shell,1980-01-01,XC4,B25,20,10,old\nTower,=Ring,1980-01-01,XC4,B25,20,30,old\nTower,Roof,2005-01-01,XC4,B40,45,20,new\n";

    public const string Survey =
        Invented.ReadingsHeader
        + "Tower,Shell,2024-01-01,damage,30,P1\nTower,=Ring,2024-01-01,damage,30,P1\n"
        + "Tower,Roof,2024-01-01,carbonation,3,P1\nTower,Roof,2024-01-01,carbonation,4,P2\nTower,Roof,2024-01-01,carbonation,3,P3\n";

    /// <summary>A repair then costs 1,000 for the shell and 3,000 for the ring, with 500 for the set-up.</summary>
    public static readonly object Costs = new
    {
        currency = "EUR",
        repairPerM2 = 100,
        inspectEach = 10,
        setupEach = 500,
    };

    public static object Terms(double? budget) => new { budget, assumptions = new { damageSurchargePct = 0 } };

    public static async Task<TestHost> StartAsync()
    {
        var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(Register, Survey);
        await host.Admin.PriceAsync(Costs);
        return host;
    }

    public static string[] Lines(this IEnumerable<JsonNode> entries) =>
        [
            .. entries
                .Select(entry => $"{entry["year"]} {entry["action"]} {entry["element"]}")
                .Order(StringComparer.Ordinal),
        ];
}
