using AssetMonitor.Engineering.Forecasting;
using AssetMonitor.Server.Features.Alerts;
using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Features.Overview;
using AssetMonitor.Server.Platform.Storage;

namespace AssetMonitor.Server.Tests.Assets;

public sealed class KeptCountTests
{
    [Fact]
    public async Task After_any_action_the_kept_counts_are_those_of_a_plain_recount()
    {
        await using var host = await new TestHost { RunsJobs = false }.StartAsync();
        var user = await RandomUser.StartAsync(host, new Random(31));
        foreach (var (name, act) in user.Actions())
        {
            // As on a real clock, each change marks its elements stale at a time of its own.
            host.Clock.Now += TimeSpan.FromSeconds(1);
            await act();
            await AssertRecountAsync(host, name, siteId: null);
            await AssertRecountAsync(host, name, siteId: 2);
        }

        Assert.True(await host.DbAsync(db => db.Alerts.AnyAsync(alert => alert.AcknowledgedBy != null, Cancel)));
        Assert.True(await host.DbAsync(db => db.Alerts.AnyAsync(alert => alert.ResolvedUtc != null, Cancel)));
    }

    [Fact]
    public async Task Only_a_structure_whose_counts_may_have_changed_gets_a_new_stamp()
    {
        await using var host = await new TestHost { RunsJobs = false }.StartAsync();
        _ = (await host.Admin.UploadAsync(Invented.Register + "Silo,Wall,1980-01-01,XC4,B25,20\n")).Json;
        Task<StructureStamp[]> StampsAsync() => host.DbAsync(db => StructureStamps.ReadAsync(db, Cancel));
        var before = await StampsAsync();

        Assert.NotNull(
            await host.UsingAsync<ForecastClaims, ForecastClaim?>(claims => claims.TakeAsync(1, false, Cancel))
        );
        Assert.Empty((await StampsAsync()).Except(before));

        var wall = await host.Admin.ElementAsync("Wall");
        _ = (await host.Admin.SendAsync(HttpMethod.Delete, $"elements/{wall["id"]}")).Json;
        Assert.Equal(wall.Num("structureId"), Assert.Single((await StampsAsync()).Except(before)).StructureId);
    }

    [Fact]
    public async Task Samples_outdate_the_cached_reads_only_when_they_change_an_alert_or_an_element()
    {
        await using var host = await new TestHost { RunsJobs = false }.StartAsync();
        _ = (await host.Admin.UploadAsync(Invented.Register)).Json;
        var gaugeId = await host.Admin.AddGaugeAsync(warningLevel: 0.3, actionLevel: 0.5);
        Task<long> ChangeCountAsync() => host.DbAsync(db => db.ChangeCounts.MaxAsync(row => row.Count, Cancel));
        await host.Admin.SendHourlyAsync(gaugeId, "2026-12-20T00:00:00Z", 0.10, 0.11);
        var before = await ChangeCountAsync();
        Assert.Equal(0, (await host.Admin.GetAsync("findings")).Num("total"));

        await host.Admin.SendHourlyAsync(gaugeId, "2026-12-20T02:00:00Z", 0.12, 0.11);
        Assert.Equal(before, await ChangeCountAsync());

        await host.Admin.SendHourlyAsync(gaugeId, "2026-12-20T04:00:00Z", 0.31, 0.32, 0.33, 0.34, 0.35);
        Assert.Equal(1, (await host.Admin.GetAsync("findings")).Num("total"));
    }

    private static Task AssertRecountAsync(TestHost host, string action, int? siteId) =>
        host.UsingAsync<Readers>(readers => readers.Db.WithinSiteAsync(siteId, async () =>
            {
                var db = readers.Db;
                void AssertSame<T>(string what, IEnumerable<T> expected, IEnumerable<T> kept) =>
                    Assert.Equal(
                        $"{what} after {action}: {string.Join(", ", expected)}",
                        $"{what} after {action}: {string.Join(", ", kept)}"
                    );
                var elements = await db.Elements.AsNoTracking().ToListAsync(Cancel);
                var ranked = elements
                    .OrderBy(each => (each.Rank, each.RepairDeadline ?? DateOnly.MaxValue, each.Id))
                    .ToArray();

                var tallies = await readers.Tallies.RankedAsync(Cancel);
                var overview = StatusCounts.Of(tallies);
                AssertSame(
                    "Totals",
                    [elements.Count, elements.Count(each => each.StaleSinceUtc is not null)],
                    [overview.Total, overview.StaleCount]
                );
                AssertSame(
                    "Statuses",
                    Enum.GetValues<Status>().Select(status => elements.Count(each => each.Status == status)),
                    Enum.GetValues<Status>()
                        .Select(status =>
                            overview.ByStatus.Where(each => each.Status == status).Sum(each => each.Count)
                        )
                );
                var plant = await readers.Plant.ReadAsync(Cancel);
                AssertSame(
                    "Structures",
                    ranked.Select(each => each.StructureId).Distinct(),
                    plant.Structures.Where(each => each.ElementCount > 0).Select(each => each.Id)
                );
                var recounted = await readers.Counter.CountAsync(plant.Structures, mayOpenForecasts: true, Cancel);
                static string Written(StructureFigures? figures) => System.Text.Json.JsonSerializer.Serialize(figures);
                AssertSame(
                    "Figures",
                    plant.Structures.Select(each => Written(recounted[each.Id])),
                    plant.Structures.Select(each => Written(plant.Of(each)))
                );
                AssertSame(
                    "Families",
                    ranked.GroupBy(each => each.FamilyKey, (key, same) => (key, same.Count())),
                    tallies.GroupBy(each => each.FamilyKey, (key, same) => (key, same.Sum(each => each.Count)))
                );

                foreach (var status in new Status?[] { null, Status.Overdue })
                {
                    var wanted = ranked.Where(each => status is null || each.Status == status).ToArray();
                    var page = await readers.Pages.OfAsync(new(Status: status?.ToString()), 2, 2, Cancel);
                    AssertSame(
                        "Second page and total",
                        wanted.Skip(2).Take(2).Select(each => each.Id).Append(wanted.Length),
                        page.Items.Select(each => each.Id).Append(page.Total)
                    );
                }

                var byDeadline = await readers.Pages.OfAsync(new(Sort: "deadline"), 1, 3, Cancel);
                AssertSame(
                    "First by deadline",
                    elements
                        .OrderBy(each => (each.RepairDeadline ?? DateOnly.MaxValue, each.Id))
                        .Take(3)
                        .Select(each => each.Id),
                    byDeadline.Items.Select(each => each.Id)
                );

                static string Shown(FindingView finding) =>
                    System.Text.Json.JsonSerializer.Serialize(
                        new
                        {
                            finding.MostUrgent.Id,
                            finding.Count,
                            finding.AcknowledgedCount,
                            finding.SnoozedCount,
                            finding.PlannedCount,
                            finding.EscalatedCount,
                            finding.AssignedCount,
                        }
                    );
                AssertSame(
                    "Findings",
                    (await readers.Findings.AmongAsync(db.Alerts.Open(), 1, 500, Cancel)).Items.Select(Shown),
                    (await readers.Findings.OpenAsync(1, 500, Cancel)).Items.Select(Shown)
                );
            }));

    internal sealed record Readers(
        AppDb Db,
        ElementTallies Tallies,
        ElementPages Pages,
        FindingReader Findings,
        PlantFiguresReader Plant,
        FiguresCounter Counter
    );
}
