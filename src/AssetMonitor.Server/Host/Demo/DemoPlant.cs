namespace AssetMonitor.Server.Host.Demo;

/// <summary>
/// An invented plant with an element for each mechanism. Its dates count back from today, so that it shows the same
/// statuses in any year.
/// </summary>
internal static class DemoPlant
{
    public const string StrayLocation = "P11";

    private const string Works = "Demo works (invented)";

    private const string Beam =
        "kind=beam,exposure=XC3,concrete_class=B25,cover_mm=30,width_mm=300,height_mm=600,steel_class=A400,bar_diameter_mm=25,steel_mm2=1963,"
        + "moment_dead_knm=110,moment_live_knm=70,shear_dead_kn=70,shear_live_kn=45,stirrup_kn=140,stirrup_diameter_mm=8,area_m2=11";

    public static DemoFiles Files(DateOnly today)
    {
        var files = new DemoFiles(today) { Site = Works };
        CoolingTower(files);
        Warehouse(files);
        AcidShop(files);
        Thickener(files);
        PumpHouse(files);
        files.Site = "Demo harbour (invented)";
        Jetty(files);
        files.Site = Works;
        Silo(files);
        DemoHazards.AddTo(files);
        DemoPipeBridge.AddTo(files);
        return files;
    }

    private static void CoolingTower(DemoFiles files)
    {
        foreach (var (name, rateMm) in new[] { ("Shell north", 3.1), ("Shell south", 3.7), ("Ring beam", 2.2) })
        {
            files.Add(
                "Cooling tower",
                name,
                41,
                "kind=wall,exposure=XC4,mix=Tower B25,concrete_class=B25,water_cement=0.55,cover_mm=30,area_m2=420"
            );
            files.Front("carbonation", rateMm, 18, 9, 1);
            files.Spots(1, "cover", 29, 0.12, 10);
        }

        files.Read(1, "cover", 11, StrayLocation);
        files.Repair(5, "coating,15,14700,");

        files.Add("Cooling tower", "Stair wall", 41, "kind=wall,exposure=XC4,mix=Tower B25,cover_mm=20,area_m2=85");
        files.Front("carbonation", 3.6, 9, 6);
        files.Repair(4, "cover-replacement,,21400,45");

        files.Add(
            "Cooling tower",
            "Basin wall",
            41,
            "kind=wall,exposure=XC4 XF3,mix=Tower B25,cover_mm=25,bar_diameter_mm=16,area_m2=160"
        );
        files.Front("carbonation", 2.9, 9, 1);
        files.Read(1, "damage", 6, "Bay 4");
        files.Read(1, "bar-diameter", 14.8, "Bay 4");
    }

    private static void Warehouse(DemoFiles files)
    {
        foreach (var (name, rateMm) in new[] { ("Column 1", 2.9), ("Column 2", 3.4), ("Column 3", 2.6) })
        {
            files.Add(
                "Warehouse",
                name,
                22,
                "kind=column,exposure=XC3,mix=Frame C25/30,concrete_class=C25/30,binder=portland,cement_kg_m3=340,water_cement=0.5,cover_mm=30,"
                    + "width_mm=400,height_mm=400,length_mm=4200,steel_class=B500,bar_diameter_mm=25,steel_mm2=1963,axial_dead_kn=1150,axial_live_kn=550,area_m2=7"
            );
            files.Front("carbonation", rateMm, 9, 2);
            files.Rebound(2, 36, areaCount: 8, coreCount: 4);
            files.Spots(2, "width", 401, 0.008, 8);
        }

        // A core through a void, which the calibration drops, and an area too uneven to count.
        files.Read(2, "strength", 19.5, "A5");
        foreach (var blow in new[] { 38, 24, 37, 55, 39, 38, 52, 40, 36 })
            files.Read(2, "rebound", blow, "A9");

        files.Add("Warehouse", "Crane beam", 22, Beam);
        files.Front("carbonation", 3.3, 9, 2);
    }

    private static void Jetty(DemoFiles files)
    {
        foreach (var (name, scaleMm) in new[] { ("Pile 1", 24.0), ("Pile 2", 36.0) })
        {
            files.Add(
                "Jetty",
                name,
                19,
                "kind=column,exposure=XC4 XS3,mix=Marine C35/45,concrete_class=C35/45,binder=slag,cement_kg_m3=380,water_cement=0.42,cover_mm=65,area_m2=18"
            );
            files.ChlorideProfile(7, "Core 1", 2.6, scaleMm * 0.86, "% cement");
            files.ChlorideProfile(1, "Core 2", 0.45, scaleMm, "% concrete");
            files.ChlorideProfile(1, "Core 3", 0.41, scaleMm * 1.08, "% concrete");
            files.Front("carbonation", 1.1, 1);
            files.Spots(1, "cover", 66, 0.08, 10);
        }
    }

    private static void AcidShop(DemoFiles files)
    {
        files.Add(
            "Acid shop",
            "Floor slab",
            17,
            "kind=slab,exposure=XC3,attack=sulfate,attack_rate_mm=3,attack_face=top,mix=Floor B25,concrete_class=B25,cement_kg_m3=320,cover_mm=40,"
                + "width_mm=1000,height_mm=220,steel_class=A400,bar_diameter_mm=16,steel_mm2=1340,moment_dead_knm=24,moment_live_knm=17,area_m2=240"
        );
        foreach (var yearsAgo in new[] { 12, 7, 1 })
            files.Isochrone(yearsAgo, 4.6);
        files.Front("carbonation", 2.2, 1);

        files.Add(
            "Acid shop",
            "Drain channel",
            17,
            "kind=wall,attack=acid,acid=hydrochloric,acid_kg_m3=0.1,mix=Floor B25,cover_mm=45,area_m2=36"
        );
        files.Front("attack-depth", 6.5, 7, 1);
        files.Add(
            "Acid shop",
            "Tank plinth",
            17,
            "kind=wall,exposure=XC3 XA2,attack=acid,mix=Floor B25,cover_mm=50",
            isNewToRegister: true
        );
    }

    // The beam's mix, climate and stress are those of the example in Leonovich, Popov and Piradov 2004. Its readings
    // are invented.
    private static void Thickener(DemoFiles files)
    {
        files.Add(
            "Thickener",
            "Beam",
            21,
            "kind=beam,exposure=XC4,mix=Thickener B30,concrete_class=B30,cement_water=2.3,cement_strength_mpa=50,aggregate_strength_mpa=80,aggregate_fraction=0.4,porosity=0.1,"
                + "paste_modulus_mpa=10000,cover_mm=40,winter_moisture_pct=4.5,summer_moisture_pct=2.1,temperature_range_c=30,corrosive=yes,stress_mpa=1.6,area_m2=22"
        );
        files.Front("carbonation", 2.3, 2);

        files.Add("Thickener", "Tank wall", 21, "kind=wall,exposure=XC4,mix=Thickener B30,cover_mm=40,area_m2=310");
        files.Front("carbonation", 2.1, 2);
        foreach (
            var (yearsAgo, widthMm, lengthMm) in new[]
            {
                (9, 0.11, 420),
                (6, 0.16, 510),
                (3, 0.20, 640),
                (0, 0.26, 730),
            }
        )
        {
            files.Read(yearsAgo, "crack-width", widthMm, "Outlet");
            files.Read(yearsAgo, "crack-length", lengthMm, "Outlet");
            files.Read(yearsAgo, "crack-width", 0.1, "North joint");
        }
    }

    private static void PumpHouse(DemoFiles files)
    {
        files.Add(
            "Pump house",
            "Roof",
            46,
            "kind=slab,exposure=XC4,concrete_class=B20,cover_mm=20,area_m2=96",
            isNewToRegister: true
        );
        files.Add(
            "Pump house",
            "Sump wall",
            46,
            "kind=wall,concrete_class=B20,cement_kg_m3=300,waterproof_grade=W4,water_head_m=11,height_mm=200,cover_mm=40,area_m2=54",
            isNewToRegister: true
        );
        files.Add("Pump house", "Plinth", 46, "kind=wall", isNewToRegister: true);

        // A leaking gutter has wasted its bars, which shows what an unsafe element looks like.
        files.Add("Pump house", "Door beam", 46, Beam, isNewToRegister: true);
        files.Front("carbonation", 4.1, 0);
        files.Read(0, "damage", 25, "Under the gutter");
        files.Read(0, "bar-diameter", 16.5, "Under the gutter");
    }

    // Sixty like columns, surveyed as most structures are: one in ten is tested, and nearly all are inspected by eye.
    private static void Silo(DemoFiles files)
    {
        const string Rogue = "D7";
        var testedRatesMm = new Dictionary<string, double>
        {
            ["A2"] = 1.9,
            ["B6"] = 2.3,
            ["C9"] = 2.0,
            [Rogue] = 6.4,
            ["E4"] = 1.7,
            ["F1"] = 2.1,
        };
        string[] outOfReach = ["F7", "F8", "F9", "F10"];
        foreach (var place in "ABCDEF".SelectMany(_ => Enumerable.Range(1, 10), (row, number) => $"{row}{number}"))
        {
            files.Add(
                "Silo 2",
                $"Column {place}",
                28,
                "kind=column,exposure=XC4,mix=Silo B30,concrete_class=B30,cover_mm=30,area_m2=9",
                isNewToRegister: true
            );
            if (testedRatesMm.TryGetValue(place, out var rateMm))
            {
                files.Front("carbonation", rateMm, 0);
                files.Spots(0, "cover", 31, 0.12, 8);
            }

            if (!outOfReach.Contains(place))
                files.Read(0, "damage", place == Rogue ? 10 : 0, location: "");
        }

        // Nobody has been up to these, so they are what to survey next.
        foreach (var number in Enumerable.Range(1, 4))
            files.Add(
                "Silo 2",
                $"Roof beam {number}",
                28,
                "kind=beam,exposure=XC4,concrete_class=B25,cover_mm=25,area_m2=14",
                isNewToRegister: true
            );
    }
}
