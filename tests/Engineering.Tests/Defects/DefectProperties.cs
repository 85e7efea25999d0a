using CsCheck;
using static AssetMonitor.Engineering.Forecasting.DefectSeverity;
using static AssetMonitor.Engineering.Tests.Defects.InventedDefects;

namespace AssetMonitor.Engineering.Tests.Defects;

public sealed class DefectProperties
{
    private static readonly Gen<DefectEntry> Entries = Gen.Select(
        Gen.Int[2015, 2025],
        Gen.Enum<DefectKind>(),
        Gen.Enum<DefectSeverity>(),
        Seen
    );

    [Fact]
    public void One_more_defect_never_makes_an_element_better()
    {
        foreach (var (first, second, areaM2) in Gen.Select(Entries.Array[1, 3], Entries, Gen.Double[0, 15]).Cases(150))
        {
            var (before, after) = (
                SoundWall().Having(first).Run(),
                SoundWall().Having(first).Having(second.Over(areaM2)).Run()
            );

            Assert.True(after.StatusToday() <= before.StatusToday(), $"{second} with {areaM2} m²");
            Assert.False(after.ConditionToday() < before.ConditionToday());
            Assert.False(
                before.Outlook.MeasuredRepairDeadline < Today.AddYears(5)
                    && !(after.Outlook.MeasuredRepairDeadline <= before.Outlook.MeasuredRepairDeadline)
            );
        }
    }

    [Fact]
    public void No_sequence_of_unsigned_entries_lifts_unsafe()
    {
        foreach (var (later, acts) in Gen.Select(Entries.Array[5], Gen.Enum<DefectAct>().Array[5]).Cases(150))
        {
            var unsigned = later.Zip(acts, (entry, act) => entry with { Act = act, ReviewOn = new(2030, 1, 1) });

            Assert.Equal(
                Condition.Unsafe,
                SoundWall().Having([Seen(2014, DefectKind.Fire, Critical), .. unsigned]).Run().ConditionToday()
            );
        }
    }
}
