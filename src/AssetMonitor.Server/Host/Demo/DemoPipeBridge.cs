namespace AssetMonitor.Server.Host.Demo;

/// <summary>
/// The register, the readings and the repair of the invented structure that shows defects, movements and remarks.
/// <see cref="DemoDefects"/> records what was seen on it.
/// </summary>
internal static class DemoPipeBridge
{
    public const string Name = "Pipe bridge";

    private const double AgeYears = 24;
    private const string Concrete = "exposure=XC4,mix=Bridge B35,concrete_class=B35,cover_mm=40";

    public static void AddTo(DemoFiles files)
    {
        files.Add(Name, "Pier west", AgeYears, $"kind=column,{Concrete},area_m2=90");
        files.Front("carbonation", 1.9, 2);

        files.Add(Name, "Pier east", AgeYears, $"kind=column,{Concrete},area_m2=90,settlement_limit_mm=40");
        files.Front("carbonation", 1.7, 2);
        foreach (
            var (yearsAgo, tiltMmPerM, northMm, southMm) in new[]
            {
                (7, 1.1, 6, 4),
                (4, 1.8, 11, 5),
                (2, 2.5, 15, 5),
                (0, 3.3, 19, 6),
            }
        )
        {
            files.Read(yearsAgo, "tilt", tiltMmPerM, "Road side");
            files.Read(yearsAgo, "settlement", northMm, "North corner");
            files.Read(yearsAgo, "settlement", southMm, "South corner");
        }

        files.Add(Name, "Main span", AgeYears, $"kind=beam,{Concrete},area_m2=70,length_mm=12000");
        foreach (var (yearsAgo, deflectionMm) in new[] { (7, 17), (4, 19), (0, 20) })
            files.Read(yearsAgo, "deflection", deflectionMm, "Midspan");
        files.Repair(1, "patch,,1400,,,PB-4");
        files.Read(0, "vibration", 14, "Midspan", unit: "mm/s");

        files.Add(Name, "Side span", AgeYears, $"kind=beam,{Concrete},area_m2=45");
        files.Add(Name, "Walkway", AgeYears, $"kind=slab,{Concrete},area_m2=60");
        files.Add(Name, "Abutment", AgeYears, $"kind=wall,{Concrete},area_m2=55");
    }
}
