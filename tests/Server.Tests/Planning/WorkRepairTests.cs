using AssetMonitor.Engineering.Forecasting;
using AssetMonitor.Server.Features.Planning;

namespace AssetMonitor.Server.Tests.Planning;

/// <summary>A work and its repairs tell one story. The shell is planned at 1,000 and the ring at 3,000.</summary>
public sealed class WorkRepairTests
{
    private const int Shell = 1;
    private const int Ring = 2;
    private static readonly object BothWalls = new { elementIds = new[] { Shell, Ring }, action = "repair" };

    [Fact]
    public async Task A_repair_on_record_is_taken_by_its_work_and_follows_corrections_and_reopening()
    {
        await using var host = await PlannedPlant.StartAsync();
        var api = host.Admin;
        var id = await api.RaiseAsync(BothWalls);
        var byHand = new
        {
            date = "2026-10-05",
            kind = "cover-replacement",
            cost = 1700,
        };
        Assert.Equal(
            $"[{id}]",
            (await api.PostAsync("elements/1/repairs", byHand)).Json["openWorkIds"]!.ToJsonString()
        );
        Assert.True((bool)(await api.GetAsync("works")).List("items")[0]["hasRepairOnRecord"]!);

        Assert.Contains("on record already", (await api.CloseWorkAsync(id, 5000)).Warnings());
        Assert.Equal(["cover-replacement 2026-10-05 1700"], await api.RepairLinesAsync(Shell));
        Assert.Equal(["cover-replacement 2026-12-18 3300"], await api.RepairLinesAsync(Ring));
        Assert.Equal(id, (await api.GetAsync("elements/1/repairs"))[0].Num("workId"));

        Assert.Contains(
            "far from the planned",
            (await api.OnWorkAsync(id, "correct", new { realCost = 25 })).Warnings()
        );
        Assert.Equal(["cover-replacement 2026-10-05 6.25"], await api.RepairLinesAsync(Shell));
        Assert.Equal(
            "",
            (await api.OnWorkAsync(id, "correct", new { realCost = 4700, date = "2026-12-10" })).Warnings()
        );
        Assert.Equal(["cover-replacement 2026-10-05 1700"], await api.RepairLinesAsync(Shell));
        Assert.Equal(["cover-replacement 2026-12-10 3000"], await api.RepairLinesAsync(Ring));

        _ = (await api.OnWorkAsync(id, "reopen", new { keepsRecordedRepairs = true })).Json;
        Assert.Equal(["1 approved 2"], await api.WorkLinesAsync());
        Assert.Equal(["cover-replacement 2026-10-05 1700"], await api.RepairLinesAsync(Shell));
        Assert.Empty(await api.RepairLinesAsync(Ring));

        var ofRing = new
        {
            date = "2026-12-01",
            kind = "cover-replacement",
            cost = 2900,
        };
        _ = (await api.PostAsync($"elements/2/repairs?closesWorkId={id}", ofRing)).Json;
        Assert.Equal(["1 done 1 2900", "2 approved 1"], await api.WorkLinesAsync());
        Assert.Contains("not open", (await api.PostAsync("elements/3/repairs?closesWorkId=2", ofRing)).Refusal());
        Assert.Empty(await api.RepairLinesAsync(3));
    }

    [Fact]
    public async Task A_repair_that_goes_reopens_its_part_and_a_refusal_changes_nothing()
    {
        await using var host = await PlannedPlant.StartAsync();
        var api = host.Admin;
        var id = await api.RaiseAsync(BothWalls);
        _ = (await api.SetWorkStateAsync(id, "started")).Json;
        var import = (
            await api.UploadAsync("structure,element,date,repair\nTower,Shell,2026-11-02,cover-replacement")
        ).Json;
        _ = (await api.CloseWorkAsync(id, 6000)).Json;

        _ = (await api.PostAsync($"imports/{import["id"]}/undo")).Json;
        Assert.Equal(["1 started 1", "2 done 1 4500"], await api.WorkLinesAsync());
        Assert.Equal("2027-06-01", (await api.WorkAsync(id)).Str("date"));
        await api.WithdrawRepairAsync(Ring);
        Assert.Equal(["1 started 1", "2 started 1"], await api.WorkLinesAsync());

        _ = (await api.SetWorkStateAsync(id, "cancelled")).Json;
        Assert.Equal("started", (await api.OnWorkAsync(id, "reopen")).Json["work"].Str("state"));
        _ = (await api.SetWorkStateAsync(id, "cancelled")).Json;
        var again = await api.RaiseAsync(new { elementIds = new[] { Shell }, action = "repair" });
        Assert.Contains("W-3 is now open", (await api.OnWorkAsync(id, "reopen")).Refusal());
        _ = (await api.CloseWorkAsync(again, 1000)).Json;
        Assert.Contains("W-3 did the same", (await api.SetWorkStateAsync(id, "approved")).Refusal());

        var closing = new
        {
            date = "2026-12-18",
            realCost = 3000,
            revision = (await api.WorkAsync(2)).Num("revision"),
        };
        _ = (await api.SendAsync(HttpMethod.Delete, "structures/1")).Json;
        Assert.Equal(HttpStatusCode.NotFound, (await api.PostAsync("works/2/close", closing)).Status);
        _ = (await api.PostAsync("structures/1/restore")).Json;
        Assert.Equal(["1 cancelled 1", "2 started 1", "3 done 1 1000"], await api.WorkLinesAsync());
    }

    [Fact]
    public async Task Only_the_last_phase_records_the_repair_which_bears_the_cost_of_them_all()
    {
        await using var host = await PlannedPlant.StartAsync();
        var api = host.Admin;
        await api.ApproveAsync(await api.PlanAsync(PlannedPlant.Terms(budget: 0)));
        await host.DbAsync(db =>
        {
            foreach (var phase in new[] { 1, 2, 3 })
            {
                var work = new PlannedWork
                {
                    PlanId = 1,
                    StructureId = 1,
                    Action = PlanAction.Repair,
                    Owner = "A firm",
                    Date = new(2026 + phase, 12, 31),
                };
                work.Elements.Add(
                    new()
                    {
                        ElementId = Ring,
                        Cost = 1000,
                        Phase = phase,
                        PhaseCount = 3,
                        IsProvisional = phase == 1,
                    }
                );
                db.Add(work);
            }
            return db.SaveChangesAsync(Cancel);
        });

        Assert.True((bool)(await api.WorkAsync(1))["awaitsLook"]!);
        await api.ImportAsync(Invented.ReadingsHeader + "Tower,=Ring,2026-12-01,damage,30,P1");
        Assert.False((bool)(await api.WorkAsync(1))["awaitsLook"]!);

        _ = (await api.CloseWorkAsync(1, 900, "2026-10-01")).Json;
        Assert.Contains("Phase 2 of =Ring is still open", (await api.CloseWorkAsync(3, 1200)).Refusal());
        _ = (await api.CloseWorkAsync(2, 1100, "2026-11-01")).Json;
        Assert.Empty(await api.RepairLinesAsync(Ring));
        Assert.Equal("", (await api.CloseWorkAsync(3, 1200)).Warnings());
        Assert.Equal(["cover-replacement 2026-12-18 3200"], await api.RepairLinesAsync(Ring));

        _ = (await api.OnWorkAsync(1, "correct", new { realCost = 950 })).Json;
        Assert.Equal(["cover-replacement 2026-12-18 3250"], await api.RepairLinesAsync(Ring));
        Assert.Contains("later phase", (await api.OnWorkAsync(1, "reopen")).Refusal());
        await api.WithdrawRepairAsync(Ring);
        Assert.Equal(["1 done 1 950", "2 done 1 1100", "3 approved 1"], await api.WorkLinesAsync());

        // Other work takes over from the phases that are done.
        _ = (await api.SetWorkStateAsync(3, "cancelled")).Json;
        _ = (
            await api.CloseWorkAsync(await api.RaiseAsync(new { elementIds = new[] { Ring }, action = "repair" }), 2000)
        ).Json;
        Assert.Equal(["cover-replacement 2026-12-18 4050"], await api.RepairLinesAsync(Ring));
    }

    [Theory]
    [InlineData(100, null, null, new[] { 33.33, 33.34, 33.33 })]
    [InlineData(100, 40.0, null, new[] { 40.0, 30, 30 })]
    [InlineData(90, 500.0, null, new[] { 30.0, 30, 30 })]
    [InlineData(200, 60.0, 20.0, new[] { 120.0, 40, 40 })]
    public void Shares_add_up_to_the_real_cost(
        double total,
        double? firstStated,
        double? othersStated,
        double[] shares
    ) => Assert.Equal(shares, CostShares.Of(total, [(1, firstStated), (1, othersStated), (1, othersStated)]));
}
