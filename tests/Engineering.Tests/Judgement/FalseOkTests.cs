using static AssetMonitor.Engineering.Forecasting.Quantity;
using static AssetMonitor.Engineering.Tests.Judgement.Site;
using Condition = AssetMonitor.Engineering.Forecasting.Condition;

namespace AssetMonitor.Engineering.Tests.Judgement;

/// <summary>Elements that must not be called OK, each of which hides its bad news in another way.</summary>
public sealed class FalseOkTests
{
    private static readonly Dictionary<string, Case> Cases = new()
    {
        ["one grab sample, rich in salt, short of the bars"] = new(
            BareDeck.Cored(Now, "G", (35, 2.0)),
            [Status.Overdue, Status.Due]
        ),
        ["two samples that hardly fall"] = new(
            BareDeck.Cored(Now, "G", (15, 2.2), (35, 1.9)),
            [Status.Overdue, Status.Due]
        ),
        ["salt that a crack lets past a good profile"] = new(
            DryDeck.Cored(Now, "crack", (10, 2.4), (25, 0.8), (40, 0.2), (55, 1.1)),
            [Status.Overdue, Status.Due]
        ),
        ["a profile that rises with depth"] = new(
            BareDeck.Cored(Now, "C", (10, 0.6), (25, 1.1), (40, 1.6)),
            [Status.Overdue, Status.Due]
        ),
        ["salt on a wall that is registered as dry"] = new(
            SoundWall.Cored(Now, "C", (10, 2.5), (25, 1.6), (42, 0.9)),
            [Status.Overdue, Status.Due]
        ),
        ["calcium chloride in the mix"] = new(
            SoundWall.Cored(Now, "C", (10, 1.1), (30, 1.0), (50, 1.05)),
            [Status.Overdue]
        ),
        ["salt under a new cover that stopped at the bars"] = new(
            SaltedPier.Recovered("2024-06-01", removedMm: 60),
            [Status.Overdue, Status.Due]
        ),
        ["the mix's own salt behind a new cover"] = new(
            SoundWall.Cored("2021-05-01", "C", (10, 1.5), (30, 1.5), (50, 1.4)).Recovered("2022-06-01"),
            [Status.Overdue, Status.Due]
        ),
        ["salt, and no cover on record"] = new(
            (SaltedPier.With(element => element with { CoverMm = null })).FoundAt(Now, null, Damage, 0),
            [Status.Inspect]
        ),
        ["a coating over rusting steel"] = new(SaltedPier.Coated("2024-06-01", 25), [Status.Overdue]),
        ["a later survey of the good face"] = new(
            BareWall
                .FoundAt("2018-05-01", "north", Carbonation, 36, 38, 37)
                .FoundAt(Now, "south", Carbonation, 8, 9, 10, 9),
            [Status.Overdue, Status.Due, Status.Inspect]
        ),
        ["a later cover survey of the good face"] = new(
            SoundWall.FoundAt("2020-05-01", "north", Cover, 8, 9, 10).FoundAt(Now, "south", Cover, 42, 44, 41, 43),
            [Status.Overdue, Status.Due]
        ),
        ["one thin cover where no front was read"] = new(
            SoundWall.FoundAt("2020-05-01", "corner", Cover, 6).Found("2020-05-01", Cover, 40, 41, 39, 42, 40),
            [Status.Overdue, Status.Due],
            NextAction.Patch
        ),
        ["a bare bar"] = new(
            SoundWall.FoundAt("2020-05-01", "edge", Cover, 0).Found("2020-05-01", Cover, 40, 41, 39, 42, 40),
            [Status.Overdue, Status.Due]
        ),
        ["a stain three years ago"] = new(
            SoundWall.FoundAt("2023-05-01", "joint", Damage, 1),
            [Status.Overdue],
            NextAction.Patch,
            Condition.Worn
        ),
        ["a spall, then a clean look elsewhere"] = new(
            SoundWall.FoundAt("2022-05-01", "north", Damage, 20).FoundAt(Now, "south", Damage, 0),
            [Status.Overdue],
            NextAction.Repair,
            Condition.Limited
        ),
        ["a spall, then a clean look at no named place"] = new(
            SoundWall.FoundAt("2022-05-01", "north", Damage, 20).FoundAt(Now, null, Damage, 0),
            [Status.Overdue]
        ),
        ["a spall read as 0 a week later"] = new(
            SoundWall.FoundAt(Now, "north", Damage, 20).FoundAt("2026-06-17", "north", Damage, 0),
            [Status.Overdue]
        ),
        ["a spall that was painted over"] = new(
            SoundWall.FoundAt("2022-05-01", "north", Damage, 20).Coated("2023-05-01", 20),
            [Status.Overdue]
        ),
        ["a spall, and a thinner cover on paper"] = new(
            SoundBeam.FoundAt("2022-05-01", "north", Damage, 20).Strengthened("2023-05-01", new() { CoverMm = 34 }),
            [Status.Overdue]
        ),
        ["wasted bars, and a better steel on paper"] = new(
            SoundBeam
                .FoundAt("2022-05-01", "K", BarDiameter, 12)
                .Strengthened("2023-05-01", new() { SteelClass = SteelClass.Parse("A500") }),
            [Status.Overdue],
            NextAction.Secure,
            Condition.Unsafe
        ),
        ["wasted bars under a new cover"] = new(
            SoundBeam.FoundAt("2022-05-01", "K", BarDiameter, 12).Recovered("2023-05-01"),
            [Status.Overdue],
            NextAction.Secure,
            Condition.Unsafe
        ),
        ["wasted bars, and a sound one found later"] = new(
            SoundBeam.FoundAt("2022-05-01", "K", BarDiameter, 12).FoundAt(Now, "L", BarDiameter, 20),
            [Status.Overdue],
            NextAction.Secure,
            Condition.Unsafe
        ),
        ["wasted bars with no section"] = new(
            SoundWall.With(element => element with { BarDiameterMm = 16 }).FoundAt(Now, "K", BarDiameter, 10),
            [Status.Overdue],
            NextAction.Secure,
            Condition.Unsafe
        ),
        ["a shrinking bar of unknown size"] = new(
            SoundWall.FoundAt("2016-05-01", "K", BarDiameter, 16).FoundAt(Now, "K", BarDiameter, 14),
            [Status.Overdue]
        ),
        ["one bar of unknown size"] = new(SoundWall.FoundAt(Now, "K", BarDiameter, 9), [Status.Inspect]),
        ["a wasted stirrup"] = new(
            SoundBeam.With(element => element with { StirrupDiameterMm = 8 }).FoundAt(Now, "stirrup 3", BarDiameter, 5),
            [Status.Overdue]
        ),
        ["a thin bar that the inspector calls a main one"] = new(
            SoundBeam
                .With(element => element with { StirrupDiameterMm = 8 })
                .FoundAt(Now, "main bar", BarDiameter, 8.5),
            [Status.Overdue],
            NextAction.Secure,
            Condition.Unsafe
        ),
        ["a thin bar first read under a new cover"] = new(
            SoundBeam.Recovered("2021-05-01").FoundAt(Now, "K", BarDiameter, 19),
            [Status.Overdue, Status.Due, Status.Inspect]
        ),
        ["weak cores, and a better class on paper"] = new(
            SoundColumn
                .Found("2022-05-01", Strength, 11, 12, 10)
                .Strengthened(
                    "2023-05-01",
                    new() { AxialLiveKN = 499 },
                    new() { ConcreteClass = ConcreteClass.Parse("B40") }
                ),
            [Status.Overdue],
            NextAction.Secure,
            Condition.Unsafe
        ),
        ["weak cores in a wall with no section"] = new(
            SoundWall.Found(Now, Strength, 18, 20, 19),
            [Status.Overdue],
            NextAction.Repair,
            Condition.Limited
        ),
        ["one rotten core among sound ones"] = new(
            SoundWall.Found(Now, Strength, 44, 46, 43, 45, 9),
            [Status.Overdue, Status.Due, Status.Inspect]
        ),
        ["one weak lift of a column"] = new(
            SoundColumn.Found(Now, Strength, 40, 41, 39, 42, 38, 40, 13, 14),
            [Status.Overdue]
        ),
        ["weak cores, and sound ones elsewhere later"] = new(
            SoundColumn.FoundAt("2018-05-01", "foot", Strength, 12, 13).FoundAt(Now, "head", Strength, 40, 42, 41),
            [Status.Overdue]
        ),
        ["a soft surface under an uncalibrated hammer"] = new(
            SoundWall.Found(Now, Rebound, 17, 18, 16),
            [Status.Inspect]
        ),
        ["the same on a loaded column"] = new(SoundColumn.Found(Now, Rebound, 15, 14, 16), [Status.Inspect]),
        ["a soft area too uneven to count"] = new(
            SoundWall.FoundAt(Now, "A", Rebound, 12, 25, 14, 28, 11, 13, 27, 12, 15),
            [Status.Inspect]
        ),
        ["a neck among full widths"] = new(SoundColumn.Found(Now, Width, 400, 401, 399, 400, 230), [Status.Overdue]),
        ["a neck, and a full width elsewhere later"] = new(
            SoundColumn.FoundAt("2021-05-01", "foot", Width, 230).FoundAt(Now, "head", Width, 400),
            [Status.Overdue]
        ),
        ["a wall that has lost a fifth of its thickness"] = new(
            SoundWall.With(element => element with { HeightMm = 250 }).Found(Now, Height, 198, 202),
            [Status.Overdue]
        ),
        ["trodden bars in one bay of a slab"] = new(
            SoundSlab.Found(Now, Cover, 24, 26, 25, 27, 23, 25, 105, 110, 100),
            [Status.Overdue],
            NextAction.Secure,
            Condition.Unsafe
        ),
        ["trodden bars in a slab with no section"] = new(
            Element(1985, "XC3", "B35", 25, ElementKind.Slab)
                .With(element => element with { HeightMm = 160 })
                .Surveyed()
                .Found(Now, Cover, 95, 100, 105),
            [Status.Inspect]
        ),
        ["a wide crack that breathes"] = new(
            SoundWall.FoundAt("2026-01-10", "K", CrackWidth, 0.45).FoundAt("2026-07-10", "K", CrackWidth, 0.26),
            [Status.Overdue]
        ),
        ["a wide crack, and a fine one with no name later"] = new(
            SoundWall.FoundAt("2022-05-01", null, CrackWidth, 1.5).FoundAt(Now, null, CrackWidth, 0.05),
            [Status.Overdue],
            NextAction.Repair,
            Condition.Limited
        ),
        ["a crack that doubled in a year"] = new(
            SoundWall.FoundAt("2025-06-10", "K", CrackWidth, 0.1).FoundAt(Now, "K", CrackWidth, 0.2),
            [Status.Due]
        ),
        ["a quiet crack that wakes"] = new(
            SoundWall
                .FoundAt("2010-05-01", "K", CrackWidth, 0.1)
                .FoundAt("2018-05-01", "K", CrackWidth, 0.1)
                .FoundAt("2025-06-10", "K", CrackWidth, 0.1)
                .FoundAt(Now, "K", CrackWidth, 0.22),
            [Status.Due]
        ),
        ["a long crack of unknown width"] = new(SoundWall.FoundAt(Now, "K", CrackLength, 4000), [Status.Inspect]),
        ["an overloaded beam that has cracked wide"] = new(
            SoundBeam.With(element => element with { MomentDeadKNm = 230 }).FoundAt(Now, "mid", CrackWidth, 1.2),
            [Status.Overdue],
            NextAction.Secure,
            Condition.Unsafe
        ),
        ["an overloaded beam that has lost steel"] = new(
            SoundBeam.With(element => element with { MomentDeadKNm = 200 }).FoundAt(Now, "K", BarDiameter, 17.5),
            [Status.Overdue],
            NextAction.Secure,
            Condition.Unsafe
        ),
        ["loads with no steel on record"] = new(
            SoundBeam.With(element => element with { SteelMm2 = null }),
            [Status.Inspect]
        ),
        ["acid under a lining, with no rate on record"] = new(
            Element(2005, "XC4", "B35", 45, ElementKind.Wall)
                .Attacked(null)
                .Coated("2005-08-01", 30)
                .Found(Now, AttackDepth, 40, 42, 38),
            [Status.Overdue, Status.Due]
        ),
        ["acid read only in its first months"] = new(
            Element(2026, "XC4", "B35", 45, ElementKind.Wall).Attacked(null).Found("2026-11-01", AttackDepth, 3, 4),
            [Status.Overdue, Status.Due, Status.Inspect]
        ),
        ["a hardness profile that never reaches sound concrete"] = new(
            SoundWall.Attacked(0.5).Hardness(Now, (1, 100), (3, 160), (5, 230), (7, 300), (9, 380)),
            [Status.Overdue, Status.Due, Status.Inspect]
        ),
        ["a hardness profile of two points"] = new(
            SoundWall.Attacked(0.5).Hardness(Now, (2, 90), (30, 120)),
            [Status.Inspect]
        ),
        ["a strong chemical class that nobody measured"] = new(SoundWall.Exposed("XC4 XA3"), [Status.Inspect]),
        ["frost and salt that nobody looked for"] = new(SoundWall.Exposed("XC4 XF4"), [Status.Inspect]),
        ["a head of water with no mix on record"] = new(
            SoundWall.With(element => element with { WaterHeadM = 12 }),
            [Status.Inspect]
        ),
        ["an attack from above with no section"] = new(
            Element(1985, "XC3", "B35", 40, ElementKind.Slab)
                .Surveyed()
                .Attacked(3)
                .With(element => element with { AttackFace = AttackFace.Top }),
            [Status.Inspect]
        ),
        ["cores in the last 25 years, and nothing else"] = new(
            BareWall.Found("2001-05-01", Carbonation, 4, 5, 4).Found(Now, Strength, 44, 46, 45),
            [Status.Inspect]
        ),
        ["a fine crack in a wall of unknown exposure"] = new(
            Element(2020, "", "B35", 40, ElementKind.Wall).FoundAt(Now, "K", CrackWidth, 0.05),
            [Status.Incomplete]
        ),
        ["measured salt beside an assumed acid"] = new(SaltedPier.Attacked(40), [Status.Overdue]),
    };

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_verdict_is_one_that_an_engineer_would_give(string name) => Cases[name].Check();
}
