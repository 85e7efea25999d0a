using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Server.Features.Planning;

namespace AssetMonitor.Server.Tests.Browser.Forms;

/// <summary>Invented records that the demo lacks, and without which some buttons do not show.</summary>
internal static class RareStates
{
    /// <returns>The addresses that lead to them, where a walk would not get there in time.</returns>
    public static async Task<string[]> AddToAsync(TestHost host)
    {
        await AddLockedUserAsync(host);
        await AddMessagesAsync(host);
        await host.DbAsync(db =>
            db.Imports.Where(import => import.Id == db.Imports.Max(each => each.Id))
                .ExecuteUpdateAsync(
                    set => set.SetProperty(import => import.Difference, new Message("An invented difference.")),
                    Cancel
                )
        );
        var invited = (
            await host.Admin.PostAsync("users", new { email = "invited@example.com", role = "viewer" })
        ).Json;
        var findingId = await SnoozeAFindingAsync(host);
        return
        [
            new Uri(invited.Str("link")).PathAndQuery,
            "/calculators/leaching?example=true&elementId=1",
            // This site has no regime yet. Saving one unchanged would rightly store nothing.
            "/sites/2/regime",
            $"/imports/{await host.DbAsync(db => db.Imports.MaxAsync(import => import.Id, Cancel))}",
            $"/findings/{findingId}",
            $"/alerts/{findingId}",
            await AddLoggerTieAsync(host),
            await AddRoundAsync(host),
            await AddDoubtedReadingsAsync(host),
            .. await WorkAddressesAsync(host),
            await AddGaugeStatesAsync(host),
            .. await AddDefectStatesAsync(host),
            .. await AddDraftPlanAsync(host),
            await AddDraftReportAsync(host),
        ];
    }

    // The form only asks for one, and no job runs to write it.
    private static async Task<string> AddDraftReportAsync(TestHost host)
    {
        _ = (await host.Admin.PostAsync("structures/1/reports", new { author = "Invented engineer" })).Json;
        return "/structures/1/reports";
    }

    private static async Task AddLockedUserAsync(TestHost host)
    {
        var email = await host.AddUserAsync("locked", new(Role.Viewer));
        await host.DbAsync(async db =>
        {
            var locked = await db.Users.SingleAsync(user => user.Email == email, Cancel);
            (locked.LockoutEnd, locked.TwoFactorEnabled) = (DateTimeOffset.UtcNow.AddDays(1), true);
            return await db.SaveChangesAsync(Cancel);
        });
    }

    private static async Task AddMessagesAsync(TestHost host)
    {
        _ = (
            await host.Admin.PostAsync("subscriptions", new { channel = "webhook", url = $"{host.Address}/hook" })
        ).Json;
        await host.DbAsync(async db =>
        {
            var ids = await db
                .Subscriptions.Where(each =>
                    each.UserId == null || (each.User!.Email == GoodValues.Email && each.Channel == Channel.App)
                )
                .Select(each => each.Id)
                .ToListAsync(Cancel);
            db.Deliveries.AddRange(
                from id in ids
                from state in new[] { DeliveryState.Failed, DeliveryState.Sent }
                select new Delivery
                {
                    SubscriptionId = id,
                    Kind = DeliveryKind.Test,
                    State = state,
                    CreatedUtc = host.Clock.Now.UtcDateTime,
                }
            );
            return await db.SaveChangesAsync(Cancel);
        });
    }

    private static async Task<string> SnoozeAFindingAsync(TestHost host)
    {
        var id = $"{(await host.Admin.GetAsync("findings")).List("items").First(each => each.Num("count") > 1)["id"]}";
        _ = (await host.Admin.PostAsync($"findings/{id}/snooze", new { until = "2027-03-01" })).Json;
        return id;
    }

    private static async Task<string> AddLoggerTieAsync(TestHost host)
    {
        var gaugeId = await host.Admin.AddGaugeAsync(await host.Admin.IdOfAsync("Plinth"), "Invented file gauge");
        _ = (
            await host.Admin.SendFileAsync($"gauges/{gaugeId}/files", [.. "time,width\n2026-12-20 07:00,0.1\n"u8])
        ).Json;
        return "/gauges/upload";
    }

    private static async Task<string> AddRoundAsync(TestHost host)
    {
        var element = await host.DbAsync(db => db.Elements.OrderBy(each => each.Id).FirstAsync(Cancel));
        var round = new { date = "2026-12-18", looks = new[] { new { elementId = element.Id, damagePct = 5 } } };
        _ = (await host.Admin.PostAsync($"structures/{element.StructureId}/walk-rounds", round)).Json;
        return $"/inspections/{await host.DbAsync(db => db.Inspections.MaxAsync(each => each.Id, Cancel))}/round";
    }

    private static Task<string> AddDoubtedReadingsAsync(TestHost host) =>
        host.DbAsync(async db =>
        {
            var ids = await db.Readings.OrderBy(row => row.Id).Select(row => row.Id).Take(2).ToListAsync(Cancel);
            db.DoubtedReadings.AddRange(
                ids.Select(
                    (id, source) =>
                        new DoubtedReading
                        {
                            ReadingId = id,
                            GroupId = 1,
                            Source = source,
                        }
                )
            );
            await db.SaveChangesAsync(Cancel);
            return "/imports/review";
        });

    // Most elements have an open work, and the page refuses a second. Only one work has an attachment.
    private static Task<string[]> WorkAddressesAsync(TestHost host) =>
        host.DbAsync<string[]>(async db =>
        {
            var free = await db
                .Elements.Where(element => !db.PlannedElements.Any(row => row.ElementId == element.Id))
                .OrderBy(element => element.Id)
                .FirstAsync(Cancel);
            var workId = await db.WorkAttachments.MinAsync(file => file.WorkId, Cancel);
            return [$"/structures/{free.StructureId}/works/new?elementId={free.Id}", $"/works/{workId}"];
        });

    private static async Task<string> AddGaugeStatesAsync(TestHost host)
    {
        var path = $"gauges/{await host.Admin.AddGaugeAsync(await host.Admin.IdOfAsync("Plinth"))}";
        var period = new
        {
            from = "2026-11-01T00:00Z",
            until = "2026-11-02T00:00Z",
            reason = "An invented knock",
        };
        _ = (await host.Admin.PostAsync($"{path}/resets", new { at = "2026-11-03T00:00Z" })).Json;
        _ = (await host.Admin.PostAsync($"{path}/exclusions", period)).Json;
        await host.DbAsync(db =>
            db.Gauges.Where(gauge => gauge.SampleCount == 0)
                .ExecuteUpdateAsync(
                    set => set.SetProperty(gauge => gauge.MutedUntil, new DateOnly(2026, 12, 30)),
                    Cancel
                )
        );
        return $"/{path}";
    }

    private static async Task<string[]> AddDraftPlanAsync(TestHost host)
    {
        var siteId = await host.DbAsync(db => db.Plans.Select(plan => plan.SiteId).FirstAsync(Cancel));
        var draft = (
            await host.Admin.PostAsync(
                $"sites/{siteId}/plans",
                new { name = "Invented draft", terms = new { years = 2 } }
            )
        ).Json;
        var bar = new
        {
            elementIds = new[] { await host.Admin.IdOfAsync("Plinth") },
            action = "protect",
            kind = "bar",
        };
        _ = (await host.Admin.PostAsync($"plans/{draft["id"]}/rules", bar)).Json;
        await host.UsingAsync<PlanJob>(job => job.RunAsync(Cancel));
        return
        [
            $"/plan/{draft["id"]}",
            $"/plan/{draft["id"]}/decisions",
            $"/edit/plan/{draft["id"]}",
            $"/plan/{draft["id"]}/line?work=Repair",
        ];
    }

    private static async Task<string[]> AddDefectStatesAsync(TestHost host)
    {
        var elementId = await host.Admin.IdOfAsync("Plinth");
        var verdict = new
        {
            quantity = "condition",
            value = 4,
            note = "An invented split",
        };
        _ = (
            await host.Admin.PostAsync(
                $"elements/{elementId}/inspections",
                new
                {
                    date = "2026-12-01",
                    inspector = "Invented engineer",
                    readings = new[] { verdict },
                }
            )
        ).Json;
        var props = new
        {
            date = "2026-12-02",
            kind = "propped",
            restriction = "No load",
            reviewOn = "2027-03-01",
        };
        _ = (await host.Admin.PostAsync($"elements/{elementId}/safety-measures", props)).Json;
        await host.DbAsync(db =>
        {
            db.Remarks.Add(
                new()
                {
                    ElementId = elementId,
                    Date = new(2026, 12, 1),
                    Text = "An invented remark",
                    ReviewedUtc = host.Clock.Now.UtcDateTime,
                    ReviewedBy = GoodValues.Email,
                    DismissedReason = "A slip",
                }
            );
            return db.SaveChangesAsync(Cancel);
        });
        await host.UsingAsync<Features.Forecasts.ForecastJob>(job => job.RunAsync(Cancel));
        var photographedId = await host.DbAsync(db => db.DefectPhotos.MinAsync(photo => photo.Entry.DefectId, Cancel));
        return [$"/elements/{elementId}/safety", "/remarks?reviewed=true", $"/defects/{photographedId}"];
    }
}
