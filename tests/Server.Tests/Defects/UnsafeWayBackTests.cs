namespace AssetMonitor.Server.Tests.Defects;

public sealed class UnsafeWayBackTests : DefectsFixture
{
    private static readonly object Props = new
    {
        date = "2026-12-19",
        kind = "propped",
        restriction = "No vehicles",
        reviewOn = "2027-06-01",
    };

    [Fact]
    public async Task A_measure_rests_the_alert_until_its_review_and_ending_it_raises_the_alarm_again()
    {
        await AddSoundWallAsync();
        Assert.Contains(
            "not unsafe",
            (await Admin.PostAsync("elements/1/safety-measures", Props)).Errors[0].Str("message")
        );
        await RecordAsync(Admin, "bearing", "critical");
        await ImportAsync();
        Assert.Contains("Today, prop it", Assert.Single(Mail.To(Manager)).Subject);

        _ = (await Admin.PostAsync("elements/1/safety-measures", Props)).Json;
        _ = (await Admin.PostAsync("elements/1/safety-measures", Props)).Json;
        var propped = await ForecastAsync();
        Assert.Equal(("unsafe", "No vehicles"), (propped.Str("condition"), propped["madeSafe"].Str("restriction")));
        Assert.DoesNotContain("Today", propped.Str("summary"));
        Assert.Single((await Admin.GetAsync("elements/1/safety-measures")).AsArray());
        Assert.DoesNotContain("secure", (await Admin.GetAsync("plan")).ToJsonString());

        await PassDaysAsync(160);
        Assert.Single(Mail.To(Manager));
        await PassDaysAsync(4);
        Assert.Contains("review of this measure has been due", Mail.To(Manager)[1].Subject);

        _ = (
            await Admin.PostAsync("elements/1/safety-measures/end", new { reason = "The props were needed elsewhere" })
        ).Json;
        await ImportAsync();
        Assert.Contains("Today, prop it", Mail.To(Manager)[2].Subject);
    }

    [Fact]
    public async Task An_inspector_can_only_propose_to_lift_a_critical_defect_until_given_the_permission()
    {
        await AddSoundWallAsync();
        using var inspector = await Host.ApiAsync(Role.Inspector);
        using var engineer = await TokenAsync("inspector", "given");
        using var plainManager = await TokenAsync("manager", "taken-away");
        var clearing = new
        {
            severity = "gone",
            engineer = "Invented engineer",
            reason = "Only the render had split",
        };
        await RecordAsync(inspector, "impact", "critical");

        Assert.True(
            (bool)(await RecordAsync(inspector, "impact", "gone", "2026-07-01", note: "Looks fine"))["isProposal"]!
        );
        foreach (var api in new[] { inspector, plainManager })
        {
            Assert.Contains(
                "engineer's permission",
                (await api.PostAsync("defects/1/regrade", clearing)).Errors[0].Str("message")
            );
            Assert.Contains(
                "engineer's permission",
                (await api.PostAsync("defects/1/entries/1/withdraw", new { clearing.reason })).Errors[0].Str("message")
            );
        }
        Assert.Contains(
            "manager or an engineer",
            (await inspector.PostAsync("elements/1/safety-measures", Props)).Errors[0].Str("message")
        );
        Assert.Contains("cannot be accepted", (
                await engineer.PostAsync(
                    "defects/1/accept",
                    new
                    {
                        reviewOn = "2027-06-01",
                        clearing.engineer,
                        clearing.reason,
                    }
                )
            ).Errors[0].Str("message"));
        Assert.Equal("unsafe", (await ForecastAsync()).Str("condition"));

        var entryId = (await engineer.PostAsync("defects/1/regrade", clearing)).Json.Num("entryId");
        Assert.Equal("ok", await StatusAsync());
        _ = (await engineer.PostAsync($"defects/1/entries/{entryId}/withdraw", new { reason = "The wrong wall" })).Json;
        Assert.Equal("unsafe", (await ForecastAsync()).Str("condition"));
    }

    [Fact]
    public async Task A_verdict_of_unsafe_is_lifted_by_a_managers_token_and_in_no_way_by_an_inspectors()
    {
        await AddSoundWallAsync();
        using var inspector = await Host.ApiAsync(Role.Inspector);
        using var manager = await Host.ApiAsync(Role.Manager);
        var id = (await AddReadingAsync(inspector, "2026-03-01", "condition", 4, "The corbel has split")).Json.Num(
            "id"
        );
        _ = (await AddReadingAsync(inspector, "2026-04-01", "condition", 1, "Looks fine")).Json;
        Answer[] refused =
        [
            await inspector.SendAsync(HttpMethod.Delete, $"inspections/{id}"),
            await inspector.PutAsync($"inspections/{id}/readings/5/exclusion", new { reason = "A slip" }),
            await inspector.PutAsync(
                $"inspections/{id}",
                new
                {
                    date = "2001-01-01",
                    inspector = "Invented engineer",
                    revision = 0,
                }
            ),
        ];

        Assert.All(refused, answer => Assert.Contains("only an engineer", answer.Errors[0].Str("message")));
        var proposed = await ForecastAsync();
        Assert.Equal(("unsafe", "sound"), (proposed.Str("condition"), proposed["proposedVerdict"].Str("condition")));

        _ = (await AddReadingAsync(manager, "2026-05-01", "condition", 1, "Load test passed, props removed")).Json;
        Assert.Equal("ok", await StatusAsync());
    }

    [Fact]
    public async Task A_program_that_sets_roles_does_not_give_back_a_permission_that_was_taken_away()
    {
        _ = (await Admin.PutAsync($"users/{ManagerId}", new { role = "manager", engineer = "taken-away" })).Json;

        Assert.Equal(
            "taken-away",
            (await Admin.PutAsync($"users/{ManagerId}", new { role = "admin" })).Json.Str("engineer")
        );
    }

    [Fact]
    public async Task The_form_says_that_a_repair_would_close_what_is_seen_on_its_own_day()
    {
        await AddSoundWallAsync();
        await RecordAsync(Admin, "spall", "critical");
        var patch = new
        {
            date = "2026-07-01",
            kind = "patch",
            location = "north end",
        };
        _ = (await Admin.PostAsync("elements/1/repairs", patch)).Json;
        await ImportAsync();
        using var manager = await Session.OfAsync(Host, Manager);
        Task<Answer> FindCriticalAsync(string date) =>
            manager.PostAsync("/defects/1?handler=Observe", ("date", date), ("severity", "Critical"));

        Assert.Contains("would close this defect again", (await FindCriticalAsync("2026-07-01")).Body);
        await FindCriticalAsync("2026-07-02");
        Assert.Equal("unsafe", (await ForecastAsync()).Str("condition"));
    }

    private async Task<Api> TokenAsync(string role, string engineer) =>
        new(
            Host.Address,
            (
                await Admin.PostAsync(
                    "tokens",
                    new
                    {
                        name = $"{role} script",
                        role,
                        engineer,
                    }
                )
            ).Json.Str("token")
        );
}
