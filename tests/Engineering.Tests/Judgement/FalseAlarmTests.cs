using static AssetMonitor.Engineering.Forecasting.Quantity;
using static AssetMonitor.Engineering.Tests.Judgement.Site;
using Condition = AssetMonitor.Engineering.Forecasting.Condition;

namespace AssetMonitor.Engineering.Tests.Judgement;

/// <summary>Elements that must be left alone, or asked no more than they need.</summary>
public sealed class FalseAlarmTests
{
    private static readonly Dictionary<string, Case> Cases = new()
    {
        ["a new wall that nobody has surveyed"] = new(
            Element(2023, "XC4", "B35", 40, ElementKind.Wall),
            [Status.Ok],
            NextAction.None
        ),
        ["a skin of carbonation at handover"] = new(
            Element(2024, "XC4", "B35", 40, ElementKind.Wall).Found("2024-09-01", Carbonation, 1, 2, 1),
            [Status.Ok],
            NextAction.None,
            Condition.Sound
        ),
        ["an ordinary scatter of cover"] = new(
            SoundBeam.Found(Now, Cover, 28, 41, 33, 37, 30, 44, 35, 26, 39, 34),
            [Status.Ok],
            NextAction.None,
            Condition.Sound
        ),
        ["ten millimetres too much cover in a slab"] = new(
            SoundSlab.Found(Now, Cover, 33, 36, 35, 38, 32, 34),
            [Status.Ok]
        ),
        ["cores a little under the mean of the class"] = new(
            SoundColumn.Found(Now, Strength, 33, 36, 31, 35, 34),
            [Status.Ok],
            NextAction.None,
            Condition.Sound
        ),
        ["sound rebound with no calibration"] = new(SoundColumn.Found(Now, Rebound, 34, 36, 38, 33), [Status.Ok]),
        ["a low hammer that cores overrule"] = new(
            SoundWall.Found("2022-05-01", Rebound, 20, 21).FoundAt(Now, "core", Strength, 43, 45, 44),
            [Status.Ok]
        ),
        ["a hard area too uneven to count"] = new(
            SoundWall.FoundAt(Now, "A", Rebound, 38, 24, 37, 55, 39, 38, 52, 40, 36),
            [Status.Ok]
        ),
        ["formwork a few millimetres out"] = new(
            SoundColumn.Found(Now, Width, 396, 402, 398, 395).Found(Now, Height, 397, 403),
            [Status.Ok]
        ),
        ["ribbed bars within their tolerance"] = new(
            SoundBeam.Found(Now, BarDiameter, 19.8, 20.3, 19.7),
            [Status.Ok],
            NextAction.None,
            Condition.Sound
        ),
        ["a stirrup that is named as one"] = new(
            SoundBeam.With(element => element with { StirrupDiameterMm = 8 }).FoundAt(Now, "stirrup 3", BarDiameter, 8),
            [Status.Ok]
        ),
        ["background chloride in two samples"] = new(
            SoundWall.Cored(Now, "C", (10, 0.15), (35, 0.12)),
            [Status.Ok],
            NextAction.None,
            Condition.Sound
        ),
        ["a little road salt at the surface of a wall"] = new(
            SoundWall.Cored(Now, "C", (5, 0.35), (15, 0.15), (30, 0.04)),
            [Status.Ok]
        ),
        ["a deck with no salt in it"] = new(BareDeck.Cored(Now, "C", (10, 0.06), (30, 0.05), (50, 0.05)), [Status.Ok]),
        ["two samples of a steep profile"] = new(
            BareDeck
                .Found(Now, Cover, 50, 52, 49)
                .Cored(Now, "A", (10, 1.0), (25, 0.1))
                .Cored(Now, "B", (10, 0.9), (25, 0.12)),
            [Status.Ok]
        ),
        ["a profile that rain has washed at the surface"] = new(
            DryDeck.Cored(Now, "C", (2, 0.3), (10, 0.8), (25, 0.25), (40, 0.05)),
            [Status.Ok]
        ),
        ["a clean sample from the depth of the bars beside good profiles"] = new(
            DryDeck.Cored(Now, "G", (50, 0.08)),
            [Status.Ok]
        ),
        ["salted concrete cut out behind the bars"] = new(
            SaltedPier.Repaired(
                new(Day("2024-06-01"), RepairKind.CoverReplacement)
                {
                    RemovedMm = 95,
                    Element = new() { CoverMm = 70 },
                    Mix = new() { Binder = Binder.Slag, WaterCement = 0.4 },
                }
            ),
            [Status.Ok]
        ),
        ["a stain seen last summer"] = new(
            SoundWall.FoundAt(Now, "joint", Damage, 1),
            [Status.Due],
            NextAction.Patch,
            Condition.Worn
        ),
        ["a stain on a wall that was never tested"] = new(
            Element(1970, "XC4", "B20", 20, ElementKind.Wall).FoundAt(Now, "joint", Damage, 1),
            [Status.Due],
            NextAction.Patch
        ),
        ["a spall that was mended and seen clean"] = new(
            SoundWall.FoundAt("2021-05-01", "north", Damage, 20).FoundAt(Now, "North", Damage, 0),
            [Status.Ok],
            NextAction.None,
            Condition.Sound
        ),
        ["a spall under a new cover"] = new(
            SoundWall.FoundAt("2021-05-01", "north", Damage, 20).Recovered("2022-05-01"),
            [Status.Ok],
            NextAction.None,
            Condition.Sound
        ),
        ["wasted bars made good with new ones"] = new(
            SoundBeam
                .FoundAt("2022-05-01", "K", BarDiameter, 12)
                .Strengthened("2023-05-01", new() { SteelMm2 = 1500, CoverMm = 45 }),
            [Status.Ok]
        ),
        ["a little loss that a new cover stopped"] = new(
            SoundBeam
                .FoundAt("2019-05-01", "K", BarDiameter, 19.4)
                .Recovered("2021-05-01")
                .FoundAt(Now, "K", BarDiameter, 19.4),
            [Status.Ok]
        ),
        ["a fine crack read within the gauge's step"] = new(
            SoundWall.FoundAt("2025-06-10", "K", CrackWidth, 0.1).FoundAt(Now, "K", CrackWidth, 0.15),
            [Status.Ok]
        ),
        ["an injected crack that was read closed"] = new(
            SoundWall.FoundAt("2021-05-01", "K", CrackWidth, 0.8).FoundAt(Now, "K", CrackWidth, 0.05),
            [Status.Ok],
            NextAction.None,
            Condition.Sound
        ),
        ["a coating that holds"] = new(
            SoundWall.Coated("2021-05-01", 20).Found(Now, Carbonation, 9, 10, 9, 8, 11),
            [Status.Ok]
        ),
        ["a lining with nothing under it"] = new(
            Element(2005, "XC4", "B35", 45, ElementKind.Wall)
                .Attacked(2)
                .Coated("2005-07-01", 30)
                .Found(Now, AttackDepth, 0, 1, 0),
            [Status.Ok]
        ),
        ["a dry hall carbonated to its bars"] = new(
            Element(1990, "XC1", "B25", 20, ElementKind.Slab).Found(Now, Carbonation, 14, 15, 21, 13),
            [Status.Ok],
            NextAction.None,
            Condition.Sound
        ),
        ["mild frost"] = new(SoundWall.Exposed("XC4 XF1"), [Status.Ok]),
        ["harsh frost on a surface that was seen whole"] = new(
            SoundWall.Exposed("XC4 XF3").FoundAt(Now, null, Damage, 0),
            [Status.Ok]
        ),
        ["a chemical class whose attack was measured"] = new(
            SoundWall.Exposed("XC4 XA2").Attacked(null).Found(Now, AttackDepth, 3, 4, 3),
            [Status.Ok]
        ),
        ["a load that may be a slip of the pen"] = new(
            SoundBeam.With(element => element with { MomentDeadKNm = 1000 }),
            [Status.Inspect],
            NextAction.Inspect
        ),
        ["an old sea wall that nobody has tested"] = new(
            BareBeam.Exposed("XS3").FoundAt(Now, "K", Cover, 35),
            [Status.Inspect],
            NextAction.Inspect
        ),
    };

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_verdict_is_one_that_an_engineer_would_give(string name) => Cases[name].Check();
}
