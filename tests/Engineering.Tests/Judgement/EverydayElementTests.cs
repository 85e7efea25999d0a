using static AssetMonitor.Engineering.Forecasting.Quantity;
using static AssetMonitor.Engineering.Tests.Judgement.Site;
using Condition = AssetMonitor.Engineering.Forecasting.Condition;

namespace AssetMonitor.Engineering.Tests.Judgement;

/// <summary>Twenty elements as an inspector would meet them, ten sound and ten not. Their verdicts were set before any was run.</summary>
public sealed class EverydayElementTests
{
    private static readonly Status[] Fine = [Status.Ok];
    private static readonly Status[] NoRepair = [Status.Ok, Status.Inspect];
    private static readonly Status[] NotFine = [Status.Inspect, Status.Due, Status.Overdue];
    private static readonly Status[] Repair = [Status.Due, Status.Overdue];

    private static readonly Dictionary<string, Case> Cases = new()
    {
        ["an office column, carbonated past its bars, dry and clean"] = new(
            Element(1968, "XC1", "B25", 25, ElementKind.Column)
                .Found(Now, Carbonation, 31, 28, 35)
                .Found(Now, Damage, 0),
            Fine
        ),
        ["a silo wall with a shallow front and good cover"] = new(
            Element(1992, "XC4", "B35", 40, ElementKind.Wall)
                .Found(Now, Carbonation, 7, 9, 6, 8)
                .Found(Now, Cover, 42, 38, 45, 41)
                .Found(Now, Damage, 0),
            Fine
        ),
        ["a young quay beam of dense concrete with salt in its skin"] = new(
            Element(2014, "XS3", "C45/55", 75, ElementKind.Beam)
                .Found(Now, Cover, 78, 74, 80, 76)
                .Cored(Now, "C1", (5, 1.9), (15, 0.55), (25, 0.09), (40, 0.03))
                .Cored(Now, "C2", (5, 2.1), (15, 0.6), (25, 0.1), (40, 0.03))
                .Found(Now, Damage, 0),
            Fine
        ),
        ["a plain concrete footing, seen clean"] = new(
            Element(1960, "XC2", "B15", null, ElementKind.Wall).WithBars(BarType.None).Found(Now, Damage, 0),
            Fine
        ),
        ["a parapet with stainless bars and 1% of chloride at them"] = new(
            Element(2001, "XD3", "C35/45", 45, ElementKind.Wall)
                .WithBars(BarType.Stainless)
                .Cored(Now, "C1", (10, 2.2), (30, 1.5), (50, 0.9))
                .Found(Now, Damage, 0),
            NoRepair
        ),
        ["a shrinkage crack of 0.35 mm in a dry slab, steady for years"] = new(
            Element(2005, "XC1", "B30", 25, ElementKind.Slab)
                .FoundAt("2021-06-01", "K1", CrackWidth, 0.35)
                .FoundAt("2023-06-01", "K1", CrackWidth, 0.35)
                .FoundAt(Now, "K1", CrackWidth, 0.35)
                .Found(Now, Carbonation, 9, 11, 10)
                .Found(Now, Damage, 0),
            Fine
        ),
        ["a crack in a retaining wall that opens each winter"] = new(
            SoundWall
                .FoundAt("2023-07-10", "K1", CrackWidth, 0.12)
                .FoundAt("2024-01-15", "K1", CrackWidth, 0.2)
                .FoundAt("2024-07-12", "K1", CrackWidth, 0.11)
                .FoundAt("2025-01-20", "K1", CrackWidth, 0.21)
                .FoundAt("2025-07-08", "K1", CrackWidth, 0.12)
                .FoundAt("2026-01-14", "K1", CrackWidth, 0.21)
                .Found(Now, Damage, 0),
            Fine
        ),
        ["bars of 20 mm that the calipers make 19.5"] = new(
            SoundBeam.Found(Now, BarDiameter, 19.5, 19.6, 19.4).Found(Now, Damage, 0),
            Fine
        ),
        ["cover beyond the meter's range"] = new(
            SoundWall
                .Adding(
                    Enumerable.Range(1, 4).Select(spot => new Reading(Day(Now), Cover, 60, $"P{spot}") { AtLeast = 60 })
                )
                .Found(Now, Damage, 0),
            Fine
        ),
        ["a wall recast three years ago, and clean since"] = new(
            BareWall
                .Found("2022-05-01", Carbonation, 38, 42, 41)
                .Found("2022-05-01", Damage, 20)
                .Recovered("2023-06-01", removedMm: 70)
                .Found(Now, Damage, 0),
            NoRepair
        ),
        ["a car park deck with 0.9% of chloride at its bars, and a clean surface"] = new(
            Element(1999, "XD3", "C30/37", 35, ElementKind.Slab)
                .Cored(Now, "C1", (10, 2), (25, 1.3), (40, 0.7))
                .Found(Now, Damage, 0),
            NotFine
        ),
        ["a balcony carbonated to its bars, freshly painted"] = new(
            Element(1972, "XC4", "B20", 20, ElementKind.Slab)
                .Found("2025-04-01", Carbonation, 24, 27, 22)
                .Coated("2025-09-01", 10)
                .Found(Now, Damage, 0),
            NotFine
        ),
        ["a pier with a third of the cover that was drawn"] = new(
            Element(2016, "XS1", "C35/45", 50, ElementKind.Column)
                .Found(Now, Cover, 17, 19, 15, 21)
                .Found(Now, Damage, 0),
            NotFine
        ),
        ["a drill that found no pink in its 25 mm"] = new(
            Element(1980, "XC3", "B25", 35, ElementKind.Beam)
                .Adding(
                    Enumerable
                        .Range(1, 3)
                        .Select(spot => new Reading(Day(Now), Carbonation, 25, $"P{spot}") { AtLeast = 25 })
                )
                .Found(Now, Damage, 0),
            NotFine
        ),
        ["a crane beam whose crack went from 0.6 to 1.4 mm in a year"] = new(
            SoundBeam.FoundAt("2025-06-01", "K1", CrackWidth, 0.6).FoundAt(Now, "K1", CrackWidth, 1.4),
            [Status.Overdue],
            Condition: Condition.Unsafe
        ),
        ["a tank wall under 6 m of water with a crack of 0.25 mm"] = new(
            SoundWall
                .With(element => element with { ThicknessMm = 300, WaterHeadM = 6 })
                .FoundAt(Now, "K1", CrackWidth, 0.25),
            NotFine
        ),
        ["an abutment with active potentials and nothing to see"] = new(
            Element(1988, "XD1", "B30", 45, ElementKind.Wall)
                .Found(Now, Potential, -410, -390, -450, -370, -220)
                .Found(Now, Damage, 0),
            NotFine
        ),
        ["a cooling tower leg with a fifth of its surface spalled"] = new(
            SoundColumn.Exposed("XC4").Found(Now, Damage, 20),
            Repair
        ),
        ["a pile that corrodes under its cathodic protection"] = new(
            SaltedPier
                .Repaired(new(Day("2023-09-01"), RepairKind.CathodicProtection) { ServiceYears = 25 })
                .Found(Now, Quantity.CorrosionRate, 35, 50, 28),
            NotFine
        ),
        ["a deck with epoxy-coated bars that has begun to delaminate"] = new(
            Element(1984, "XD3", "C30/37", 50, ElementKind.Slab)
                .WithBars(BarType.Epoxy)
                .Cored(Now, "C1", (10, 3), (30, 2.1), (55, 1.2))
                .Found(Now, Damage, 12),
            Repair
        ),
    };

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_verdict_is_one_that_an_engineer_would_give(string name) => Cases[name].Check();
}
