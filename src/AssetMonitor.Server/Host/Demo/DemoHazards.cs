namespace AssetMonitor.Server.Host.Demo;

/// <summary>The invented plant's prestress, frost, chemical classes, corrosion surveys and remedies.</summary>
internal static class DemoHazards
{
    private const string Deck =
        "kind=slab,exposure=XC3 XD3,mix=Deck C35/45,concrete_class=C35/45,water_cement=0.45,cover_mm=50,area_m2=40";

    public static void AddTo(DemoFiles files)
    {
        Workshop(files);
        CarPark(files);
        Effluent(files);
    }

    // The hollow-core slab's section is that of the example in Sorokin 2014. Its readings are invented.
    private static void Workshop(DemoFiles files)
    {
        files.Add(
            "Workshop",
            "Hollow-core slab",
            31,
            "kind=slab,slab_form=hollow-core,exposure=XC3,concrete_class=B40,cover_mm=28,width_mm=425,height_mm=228,flange_width_mm=1184,flange_mm=32,"
                + "steel_class=Bp1400,bar_diameter_mm=5,steel_mm2=890,prestress_mpa=900,moment_dead_knm=54,moment_live_knm=55,area_m2=11",
            isNewToRegister: true
        );
        files.Front("carbonation", 1.9, 0);
        files.Rebound(0, 48, areaCount: 7, coreCount: 3, hasPulses: true);

        files.Add(
            "Workshop",
            "Ribbed roof slab",
            31,
            "kind=slab,slab_form=ribbed,exposure=XC3,concrete_class=B30,cover_mm=25,width_mm=170,height_mm=300,flange_width_mm=1480,flange_mm=30,"
                + "steel_class=A800,bar_diameter_mm=18,steel_mm2=509,moment_dead_knm=28,moment_live_knm=17,shear_dead_kn=19,shear_live_kn=11,stirrup_kn=35,stirrup_diameter_mm=6,area_m2=9",
            isNewToRegister: true
        );
        files.Front("carbonation", 2.1, 0);
        files.Read(0, "stirrup-diameter", 5.9, "Support");
        files.Verdict(0, 3, "The bearing is only 40 mm long and its edge has spalled");
    }

    private static void CarPark(DemoFiles files)
    {
        files.Add("Car park", "Deck bay 1", 26, Deck);
        files.ChlorideProfile(4, "Core 1", 1.6, 30, "% cement");
        files.Potentials(4, reachM: 0.9);
        files.Potentials(0, reachM: 1.9);
        foreach (
            var (spot, currentUaCm2, resistivityKOhmCm) in new[]
            {
                ("Joint", 0.9, 9),
                ("Drain", 0.5, 14),
                ("Ramp", 0.05, 60),
            }
        )
        {
            files.Read(0, "corrosion-rate", currentUaCm2, spot, unit: "uA/cm2");
            files.Read(0, "resistivity", resistivityKOhmCm, spot, unit: "kohm cm");
        }

        files.Add("Car park", "Deck bay 2", 26, Deck);
        files.ChlorideProfile(4, "Core 1", 1.3, 27, "% cement");
        files.Repair(6.3, "impregnation,8,900,");

        files.Add("Car park", "Ramp", 26, Deck + ",family=Ramp");
        files.ChlorideProfile(7, "Core 1", 2.8, 38, "% cement");
        files.Read(7, "damage", 3, "Foot");
        files.Repair(6, "patch,,3100,,3,Foot");
        files.Repair(5.9, "cathodic-protection,,16500,");

        files.Add("Car park", "Parapet", 26, "kind=wall,exposure=XC4 XF3,concrete_class=B25,cover_mm=35,area_m2=60");
        files.Front("carbonation", 1.6, 4);
        files.Spots(7, "scaling", 5, 0.2, 6);
        files.Spots(0, "scaling", 7.5, 0.2, 6);
        files.Read(7, "crack-width", 0.5, "Corner");
        files.Repair(6.1, "injection,,700,,,Corner");
    }

    private static void Effluent(DemoFiles files)
    {
        files.Add(
            "Effluent works",
            "Sewer crown",
            14,
            "kind=wall,exposure=XC4,attack=sewer,concrete_class=B35,cover_mm=55,area_m2=130"
        );
        files.Spots(7, "attack-depth", 8, 0.15, 6);
        files.Spots(0, "attack-depth", 16, 0.15, 6);

        files.Add(
            "Effluent works",
            "Nitrate bund",
            14,
            "kind=wall,exposure=XC4,attack=other,concrete_class=B35,frost_grade=F200,cover_mm=50,area_m2=75"
        );
        files.Front("attack-depth", 2.4, 4, 0);

        files.Add(
            "Effluent works",
            "Footing",
            14,
            "kind=wall,exposure=XC2 XA1,concrete_class=B30,cover_mm=60,area_m2=30",
            isNewToRegister: true
        );
    }
}
