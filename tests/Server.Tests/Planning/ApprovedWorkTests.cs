using AssetMonitor.Server.Features.Planning;
using AssetMonitor.Server.Tests.Alerts;
using static AssetMonitor.Server.Tests.Planning.PlannedPlant;

namespace AssetMonitor.Server.Tests.Planning;

public sealed class ApprovedWorkTests : AlertsFixture
{
    [Fact]
    public async Task Closing_a_work_repairs_all_its_elements_and_shares_out_the_real_cost()
    {
        var work = await ApprovedWorkAsync();

        var closed = (
            await Admin.PostAsync(
                $"works/{work["id"]}/close",
                new
                {
                    date = "2026-12-18",
                    realCost = 6000,
                    revision = 0,
                }
            )
        ).Json["work"];
        await ImportAsync();

        Assert.Equal(("done", 4000, 6000), (closed.Str("state"), closed.Num("plannedCost"), closed.Num("realCost")));
        foreach (var (name, cost) in new[] { ("Shell", 1500), ("=Ring", 4500) })
        {
            var repair = Assert.Single(
                (await Admin.GetAsync($"elements/{await Admin.IdOfAsync(name)}/repairs")).AsArray()
            )!["repair"];
            Assert.Equal(("cover-replacement", cost), (repair.Str("kind"), repair.Num("cost")));
        }
        Assert.DoesNotContain(await OpenAlertsAsync(), alert => alert.Str("kind") == "overdue");
        Assert.Contains("closed", (
                await Admin.PostAsync(
                    $"works/{work["id"]}/close",
                    new
                    {
                        date = "2026-12-19",
                        realCost = 1,
                        revision = 1,
                    }
                )
            ).Errors[0].Str("message"));
    }

    [Fact]
    public async Task Elements_that_were_not_done_stay_open_as_a_work_of_their_own()
    {
        var work = await ApprovedWorkAsync();

        _ = (
            await Admin.PostAsync(
                $"works/{work["id"]}/close",
                new
                {
                    date = "2026-12-18",
                    realCost = 900,
                    revision = 0,
                    elementIds = new[] { await Admin.IdOfAsync("Shell") },
                }
            )
        ).Json;

        Assert.Equal(
            [("approved", 3000), ("done", 1000)],
            (await Admin.GetAsync("works")).List("items").Select(each => (each.Str("state"), each.Num("plannedCost")))
        );
    }

    [Theory]
    [InlineData("2027-06-01", "cover-replacement", "in the future")]
    [InlineData("2026-12-01", "coating", "does not close")]
    [InlineData("1975-12-01", "cover-replacement", "before")]
    public async Task A_closing_that_is_refused_records_nothing(string date, string kind, string why)
    {
        var work = await ApprovedWorkAsync();

        Assert.Contains(why, (
                await Admin.PostAsync(
                    $"works/{work["id"]}/close",
                    new
                    {
                        date,
                        kind,
                        realCost = 1,
                        revision = 0,
                    }
                )
            ).Errors[0].Str("message"));
        Assert.Equal(0, await Host.DbAsync(db => db.Repairs.CountAsync(Cancel)));
        Assert.Equal("approved", (await Admin.GetAsync($"works/{work["id"]}"))["work"].Str("state"));
    }

    [Fact]
    public async Task An_alert_with_work_planned_says_so_and_repeats_again_only_once_that_date_has_passed()
    {
        var work = await ApprovedWorkAsync();
        _ = (
            await Admin.PutAsync(
                $"works/{work["id"]}",
                new
                {
                    owner = "A firm",
                    date = "2027-02-01",
                    state = "started",
                    revision = 0,
                }
            )
        ).Json;
        var toldCount = Mail.To(Manager).Length;

        await PassDaysAsync(30);
        Assert.Equal(["2027-02-01", "2027-02-01"], await PlannedDatesAsync());
        Assert.Equal(toldCount, Mail.To(Manager).Length);

        await PassDaysAsync(20);
        Assert.Equal([null, null], await PlannedDatesAsync());
        Assert.True(Mail.To(Manager).Length > toldCount);
    }

    [Theory]
    [InlineData("2031-06-01", "approved")]
    [InlineData("2027-06-01", "cancelled")]
    public async Task Work_that_is_years_off_or_cancelled_quiets_no_alert(string date, string state)
    {
        var work = await ApprovedWorkAsync();
        Assert.Equal(["2027-12-31", "2027-12-31"], await PlannedDatesAsync());

        _ = (
            await Admin.PutAsync(
                $"works/{work["id"]}",
                new
                {
                    owner = "A firm",
                    date,
                    state,
                    revision = 0,
                }
            )
        ).Json;

        Assert.Equal([null, null], await PlannedDatesAsync());
    }

    [Fact]
    public async Task A_later_approval_supersedes_what_was_not_started_and_doubles_nothing_in_hand()
    {
        var started = await ApprovedWorkAsync(budget: 3500);
        _ = (
            await Admin.PutAsync(
                $"works/{started["id"]}",
                new
                {
                    owner = "A firm",
                    date = "2027-03-01",
                    state = "started",
                    revision = 0,
                }
            )
        ).Json;

        await ApproveAsync(budget: null);

        Assert.Equal(
            [(1, "started", 3000), (2, "approved", 1000)],
            (await Admin.GetAsync("works"))
                .List("items")
                .Select(each => (each.Num("planId"), each.Str("state"), each.Num("plannedCost")))
        );
        Assert.Equal("superseded", (await Admin.GetAsync("plans/1")).Str("state"));
    }

    private async Task<IEnumerable<string?>> PlannedDatesAsync() =>
        (await OpenAlertsAsync())
            .Where(alert => alert.Str("kind") == "overdue")
            .Select(alert => alert["plannedFor"]?.ToString());

    private async Task<JsonNode> ApprovedWorkAsync(double? budget = null)
    {
        await ImportAsync(Register, Survey);
        await Admin.PriceAsync(Costs);
        await ApproveAsync(budget);
        return (await Admin.GetAsync("works")).List("items")[0];
    }

    private async Task ApproveAsync(double? budget)
    {
        var plan = (await Admin.PostAsync("sites/1/plans", new { terms = Terms(budget) })).Json;
        await Host.UsingAsync<PlanJob>(job => job.RunAsync(Cancel));
        await Admin.ApproveAsync(plan);
    }
}
