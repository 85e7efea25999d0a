using AssetMonitor.Engineering.Deterioration;
using static AssetMonitor.Engineering.Tests.Defects.InventedDefects;

namespace AssetMonitor.Engineering.Tests.Compatibility;

/// <summary>The invented elements of the forecast snapshot. Add new ones, and leave the old as they are.</summary>
internal static class ReferenceElements
{
    private static readonly DateOnly Repaired = new(2021, 6, 1);

    private static ForecastInput CarbonatedWall =>
        Wall().Read(2012, Quantity.Carbonation, 11, 13, 15).Read(2020, Quantity.Carbonation, 16, 18, 21);

    private static ForecastInput Beam =>
        Wall("XC3")
            .With(element =>
                element with
                {
                    Kind = ElementKind.Beam,
                    WidthMm = 300,
                    HeightMm = 600,
                    SteelClass = SteelClass.Parse("A400"),
                    BarDiameterMm = 20,
                    SteelMm2 = 1570,
                    MomentDeadKNm = 110,
                    MomentLiveKNm = 60,
                }
            );

    private static ForecastInput Column =>
        Wall("XC3")
            .With(element =>
                element with
                {
                    Kind = ElementKind.Column,
                    WidthMm = 400,
                    HeightMm = 400,
                    LengthMm = 4200,
                    SteelClass = SteelClass.Parse("A400"),
                    BarDiameterMm = 25,
                    SteelMm2 = 1960,
                    AxialDeadKN = 1200,
                    AxialLiveKN = 500,
                }
            );

    private static ForecastInput ShearedBeam =>
        Beam.With(element => element with { ShearDeadKN = 125, ShearLiveKN = 70, StirrupKN = 110 });

    private static ForecastInput SulfateColumn =>
        Column.With(element => element with { Attack = AttackKind.Sulfate, AttackRateMm = 4 });

    private static ForecastInput SeasonedWall =>
        Wall("XC4 XF1")
            .With(element =>
                element with
                {
                    StressMPa = 2,
                    WinterMoisturePct = 4,
                    SummerMoisturePct = 2,
                    TemperatureRangeC = 50,
                }
            )
            .Mixed(mix =>
                mix with
                {
                    CementKgM3 = 380,
                    WaterCement = 0.45,
                    CementStrengthMPa = 50,
                    AggregateStrengthMPa = 120,
                    AggregateFraction = 0.35,
                }
            );

    public static IEnumerable<(string Name, ForecastInput Input)> All =>
        [
            .. Corroding(),
            .. Loaded(),
            .. Attacked(),
            .. SeepedOrCracked(),
            .. WithRepairs(),
            .. OfFamilies(),
            .. Grave(),
            .. Checked(),
        ];

    private static IEnumerable<(string, ForecastInput)> Corroding()
    {
        yield return ("nothing known", new() { Commissioned = Built });
        yield return ("wall, register only", Wall());
        yield return ("wall, carbonation read twice", CarbonatedWall);
        yield return ("wall, thin cover measured", CarbonatedWall.Read(2020, Quantity.Cover, 17, 21, 24, 19));
        yield return (
            "wall, surprising survey",
            Wall().Read(2005, Quantity.Carbonation, 2, 2.5, 3).Read(2020, Quantity.Carbonation, 28, 31, 35)
        );
        yield return ("wall, damage seen", Wall().Read(2022, Quantity.Damage, 15));
        yield return (
            "pier, chloride assumed",
            Wall("XS3", 60).Mixed(mix => mix with { Binder = Binder.Slag, WaterCement = 0.45 })
        );
        yield return (
            "deck, chloride of cement",
            Wall("XC4 XD3", 50).Profiled(Quantity.Chloride, ChlorideBase.Cement, 1.9, 1.1, 0.5, 0.2, 0.06)
        );
        yield return (
            "quay, chloride of concrete",
            Wall("XS1", 30)
                .Mixed(mix => mix with { Binder = Binder.FlyAsh, CementKgM3 = 350, WaterCement = 0.5 })
                .Profiled(Quantity.Chloride, ChlorideBase.Concrete, 0.2, 0.1, 0.04, 0.01, 0.004)
        );
    }

    private static IEnumerable<(string, ForecastInput)> Loaded()
    {
        yield return ("beam, register only", Beam);
        yield return (
            "beam, shear under chloride",
            ShearedBeam.With(element => element with { Exposure = Exposure.Parse("XD3") })
        );
        yield return ("beam, overloaded", Beam.With(element => element with { MomentDeadKNm = 240 }));
        yield return (
            "beam, bars thinned",
            Beam.Read(2020, Quantity.Carbonation, 29, 34).Read(2020, Quantity.BarDiameter, 18.2, 18.8)
        );
        yield return (
            "beam, section measured",
            Beam.Read(2020, Quantity.Width, 280, 284).Read(2020, Quantity.Height, 540, 546)
        );
        yield return ("column, weak cores", Column.Read(2020, Quantity.Strength, 17, 19, 20, 22));
        yield return ("column, soft under an uncalibrated hammer", Column.Read(2020, Quantity.Rebound, 14, 15, 16));
        yield return ("beam, stained", Beam.Read(2020, Quantity.Damage, 1));
        yield return ("column, uncalibrated rebound", Column.Read(2020, Quantity.Rebound, 33, 36, 38));
        yield return (
            "column, calibrated rebound",
            Column
                .With(element => element with { ConsequenceClass = ConsequenceClass.CC3 })
                .Mixed(mix => mix with { ReboundSlope = 1.4, ReboundIntercept = -18 })
                .Read(2020, Quantity.Rebound, 36, 38, 41)
        );
    }

    private static IEnumerable<(string, ForecastInput)> Attacked()
    {
        yield return (
            "wall, attack of unknown rate",
            Wall("XC2 XA2").With(element => element with { Attack = AttackKind.Sulfate })
        );
        yield return ("column, sulfate rate entered", SulfateColumn);
        yield return ("column, sulfate depth read", SulfateColumn.Read(2018, Quantity.AttackDepth, 12, 15, 17));
        yield return (
            "column, microhardness",
            SulfateColumn.Profiled(Quantity.Microhardness, null, 150, 380, 590, 505, 500, 495, 502)
        );
        yield return (
            "beam, acid from below",
            ShearedBeam
                .With(element =>
                    element with
                    {
                        Attack = AttackKind.Acid,
                        AttackFace = AttackFace.Bottom,
                        Acid = Acid.Sulfuric,
                        AcidKgM3 = 0.05,
                    }
                )
                .Mixed(mix => mix with { CementKgM3 = 350 })
                .Read(2018, Quantity.AttackDepth, 14, 17, 19)
        );
        yield return (
            "T-beam, acid from above",
            Beam.With(element =>
                element with
                {
                    Attack = AttackKind.Acid,
                    AttackFace = AttackFace.Top,
                    AttackRateMm = 12,
                    FlangeWidthMm = 900,
                    FlangeMm = 100,
                }
            )
        );
    }

    private static IEnumerable<(string, ForecastInput)> SeepedOrCracked()
    {
        yield return (
            "tank, seeping",
            Wall("XC2")
                .With(element => element with { WaterHeadM = 8, ThicknessMm = 250 })
                .Mixed(mix => mix with { CementKgM3 = 320, WaterproofGrade = WaterproofGrade.W4 })
        );
        yield return ("wall, seasons and load", SeasonedWall);
        yield return (
            "beam, prestressed",
            Beam.With(element =>
                element with
                {
                    SteelClass = SteelClass.Parse("K1500"),
                    SteelMm2 = 500,
                    BarDiameterMm = 5,
                }
            )
        );
        yield return ("wall, scaled", CarbonatedWall.Read(2020, Quantity.Scaling, 4, 5, 6));
        yield return ("wall, sewer", Wall("").With(element => element with { Attack = AttackKind.Sewer }));
        yield return ("wall, XA2", Wall("XA2"));
        yield return ("wall, potentials", Wall("XD1").Read(2020, Quantity.Potential, -150, -220, -390, -420));
        yield return (
            "wall, rates and resistivity",
            CarbonatedWall.Read(2020, Quantity.CorrosionRate, 20, 30).Read(2020, Quantity.Resistivity, 150)
        );
        yield return (
            "wall, pulses",
            Wall()
                .Read(2020, Quantity.Rebound, 30, 33, 36, 38)
                .Read(2020, Quantity.PulseVelocity, 3800, 3900, 4100, 4150)
                .Read(2020, Quantity.Strength, 27, 31, 38)
        );
        yield return (
            "beam, wasted stirrup",
            Beam.With(element => element with { StirrupKN = 120, StirrupDiameterMm = 8, ShearDeadKN = 120 })
                .Read(2020, Quantity.StirrupDiameter, 6.5)
        );
        yield return ("beam, verdict", Beam.Read(2020, Quantity.Condition, 3));
        yield return ("beam, crack over its limit", Beam.Read(2020, Quantity.CrackWidth, 0.45));
        yield return (
            "wall, creeping crack",
            SeasonedWall.Read(2001, Quantity.CrackWidth, 0.2).Read(2001, Quantity.CrackLength, 300)
        );
        yield return (
            "beam, fatigue crack",
            Beam.With(element => element with { MaxStressMPa = 9, StressRatio = 0.3, CyclesPerYear = 4000 })
                .Read(2002, Quantity.CrackWidth, 0.22)
                .Read(2002, Quantity.CrackLength, 150)
        );
    }

    private static IEnumerable<(string, ForecastInput)> WithRepairs()
    {
        yield return (
            "wall, patched",
            CarbonatedWall.Read(2020, Quantity.Damage, 4).After(new(Repaired, RepairKind.Patch) { ExtentPct = 5 })
        );
        yield return (
            "beam, injected",
            Beam.Read(2020, Quantity.CrackWidth, 0.45).After(new(Repaired, RepairKind.Injection))
        );
        yield return ("wall, impregnated", Wall("XD1", coverMm: 60).After(new(Repaired, RepairKind.Impregnation)));
        yield return (
            "wall, cathodically protected",
            Wall("XD1", coverMm: 60).After(new(Repaired, RepairKind.CathodicProtection))
        );
        yield return ("wall, coated", CarbonatedWall.After(new(Repaired, RepairKind.Coating) { ServiceYears = 15 }));
        yield return (
            "wall, cover replaced",
            CarbonatedWall.After(new(Repaired, RepairKind.CoverReplacement) { Element = new() { CoverMm = 40 } })
        );
        yield return (
            "column, jacketed",
            SulfateColumn.After(
                new(Repaired, RepairKind.Strengthening)
                {
                    Element = new()
                    {
                        WidthMm = 500,
                        HeightMm = 500,
                        SteelMm2 = 2950,
                    },
                }
            )
        );
        yield return (
            "beam, replaced",
            Beam.Read(2020, Quantity.Damage, 30)
                .After(
                    new(Repaired, RepairKind.Replacement) { Mix = new() { ConcreteClass = ConcreteClass.Parse("B40") } }
                )
        );
    }

    private static IEnumerable<(string, ForecastInput)> OfFamilies()
    {
        ForecastInput Tested(double frontMm) =>
            Wall().Read(2020, Quantity.Carbonation, 0.9 * frontMm, frontMm, 1.1 * frontMm);
        ForecastInput[] members = [Wall(), Wall().Read(2020, Quantity.Damage, 0), Tested(4)];
        var taught = Family.Learn([.. members, Tested(24), Tested(25), Tested(26), Tested(27)], Defaults).Inputs;

        yield return ("family, wall not seen", taught[0]);
        yield return ("family, wall seen clean", taught[1]);
        yield return ("family, outlier", taught[2]);
    }

    private static IEnumerable<(string, ForecastInput)> Grave()
    {
        yield return (
            "pier, chloride behind the bars",
            Wall("XS3", 30).Profiled(Quantity.Chloride, ChlorideBase.Cement, 4, 3.2, 2.4, 1.7, 1.1, 0.7)
        );
        yield return ("beam, half of its steel gone", Beam.Read(2020, Quantity.BarDiameter, 12, 13));
    }

    private static IEnumerable<(string, ForecastInput)> Checked()
    {
        var (day, damaged) = (new DateOnly(2020, 1, 1), Wall("XC3", 50).Read(2020, Quantity.Damage, 30));
        var tested = Wall("XC3", 50)
            .Read(2018, Quantity.Carbonation, 4, 5, 5, 6)
            .Read(2018, Quantity.Cover, 50, 52, 48, 51);

        yield return (
            "family, damaged, wall not seen",
            Family.Learn([tested, damaged, damaged, damaged], Defaults).Inputs[0]
        );
        yield return (
            "pier, chloride at the bars and no damage",
            Wall("XS3", 45)
                .Profiled(Quantity.Chloride, ChlorideBase.Cement, 3, 2.4, 1.8, 1.2, 0.8)
                .Read(2020, Quantity.Damage, 0)
        );
        yield return (
            "wall, front known only as a bound",
            Wall() with
            {
                Readings = [new(day, Quantity.Carbonation, 20) { AtLeast = 20 }],
            }
        );
        yield return (
            "beam, cylinders",
            Beam with
            {
                Readings = [new(day, Quantity.Strength, 24) { Specimen = Specimen.Cylinder }],
            }
        );
        yield return ("beam, grave crack", Beam.Read(2020, Quantity.CrackWidth, 6));
        foreach (var bars in Enum.GetValues<BarType>())
            yield return ($"deck, bars: {bars}", Wall("XD3", 40).With(element => element with { BarType = bars }));
        yield return (
            "wall, recorded defects",
            SoundWall()
                .Having(Seen(2024, DefectKind.Spall, DefectSeverity.Moderate).Over(3))
                .Having(Seen(2025, DefectKind.Leak, DefectSeverity.Severe))
        );
        yield return (
            "wall, ungraded defect",
            SoundWall().Having(Seen(2024, DefectKind.Leak, DefectSeverity.Moderate) with { IsSeverityAssumed = true })
        );
        yield return (
            "wall, movements and a remark",
            SoundWall()
                .Read(2022, Quantity.Settlement, 5)
                .Read(2024, Quantity.Settlement, 9)
                .Read(2024, Quantity.Tilt, 5)
                .Read(2024, Quantity.Deflection, 3) with
            {
                Remarks =
                [
                    new()
                    {
                        Date = day,
                        Kind = RemarkKind.AlarmNote,
                        Text = "Sagging",
                    },
                ],
            }
        );
        yield return (
            "wall, propped, with a proposed verdict",
            SoundWall().Judged(2023, 4).Judged(2025, 2, isSigned: false) with
            {
                SafetyMeasure = new()
                {
                    Date = new(2024, 1, 1),
                    Kind = SafetyMeasureKind.Propped,
                    Restriction = "Unloaded",
                    ReviewOn = new(2027, 1, 1),
                },
            }
        );
    }

    private static ForecastInput Mixed(this ForecastInput input, Func<MixSpec, MixSpec> change) =>
        input with
        {
            Mix = change(input.Mix),
        };

    private static ForecastInput After(this ForecastInput input, Repair repair) => input with { Repairs = [repair] };

    // One core of 2020, read at 5, 15, 25 mm and so on.
    private static ForecastInput Profiled(
        this ForecastInput input,
        Quantity quantity,
        ChlorideBase? unit,
        params double[] values
    )
    {
        var points = values.Select(
            (value, index) => new Reading(new(2020, 1, 1), quantity, value, "Core", 5 + 10 * index, unit)
        );
        return input with { Readings = [.. input.Readings, .. points] };
    }
}
