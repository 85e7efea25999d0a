namespace AssetMonitor.Server.Tests.Defects;

public sealed class RemarkTests : DefectsFixture
{
    private async Task<JsonNode[]> QueueAsync() => (await Admin.GetAsync("remarks")).List("items");

    [Fact]
    public async Task A_note_of_alarm_is_told_at_once_and_holds_its_element_until_it_is_reviewed()
    {
        await AddSoundWallAsync();
        using var inspector = await Host.ApiAsync(Role.Inspector);
        _ = (await AddReadingAsync(inspector, "2026-06-01", "damage", 0, "Prop this today")).Json;

        Assert.Equal("inspect", await StatusAsync());
        Assert.Contains("Prop this today", Assert.Single(Mail.To(Manager)).Subject);
        var dismiss = $"remarks/{Assert.Single(await QueueAsync()).Num("id")}/dismiss";
        var reason = new { reason = "It was about the scaffold" };
        Assert.Contains(
            "manager or an engineer",
            (await inspector.PostAsync(dismiss, reason)).Errors[0].Str("message")
        );

        _ = (await Admin.PostAsync(dismiss, reason)).Json;
        Assert.Contains("already", (await Admin.PostAsync(dismiss, reason)).Errors[0].Str("message"));
        Assert.Equal("ok", await StatusAsync());
        Assert.Empty(await OpenAlertsAsync());

        _ = (await Admin.PostAsync(dismiss.Replace("dismiss", "reopen"))).Json;
        Assert.Equal("inspect", await StatusAsync());
    }

    [Fact]
    public async Task A_remark_that_is_turned_into_a_defect_does_not_come_back_as_that_defects_note()
    {
        await AddSoundWallAsync();
        _ = (await AddReadingAsync(Admin, "2026-06-01", "damage", 0, "Loose concrete over the door")).Json;
        await ImportAsync();

        _ = (await Admin.PostAsync("remarks/1/defect", new { kind = "spall", severity = "moderate" })).Json;

        Assert.Equal("due", await StatusAsync());
        Assert.Empty(await QueueAsync());
        Assert.Equal(
            "Loose concrete over the door",
            (await Admin.GetAsync("defects/1")).List("entries").Single().Str("note")
        );
    }

    [Fact]
    public async Task A_remark_from_a_defects_note_grades_that_defect_unless_it_tells_of_another_kind()
    {
        await AddSoundWallAsync();
        await RecordAsync(Admin, "spall", "minor", note: "Loose concrete over the door");
        await ImportAsync();
        await RecordAsync(Admin, "leak", "minor", location: "south end", note: "The lintel is sagging");
        await ImportAsync();

        _ = (await Admin.PostAsync("remarks/1/defect", new { kind = "spall", severity = "severe" })).Json;
        _ = (await Admin.PostAsync("remarks/2/defect", new { kind = "movement", severity = "moderate" })).Json;

        Assert.Equal(
            ["spall severe", "movement moderate", "leak minor"],
            (await DefectsAsync()).Select(defect => $"{defect.Str("kind")} {defect.Str("severity")}")
        );
    }

    [Fact]
    public async Task A_note_outlasts_the_exclusion_of_its_value_and_goes_with_its_archived_inspection()
    {
        await AddSoundWallAsync();
        var id = (await AddReadingAsync(Admin, "2026-06-01", "damage", 0, "The lintel is sagging")).Json.Num("id");

        _ = (await Admin.PutAsync($"inspections/{id}/readings/5/exclusion", new { reason = "A slip" })).Json;
        Assert.Equal("inspect", await StatusAsync());

        _ = (await Admin.SendAsync(HttpMethod.Delete, $"inspections/{id}")).Json;
        Assert.Equal("ok", await StatusAsync());
        Assert.Empty(await QueueAsync());
    }

    [Fact]
    public async Task An_upgrade_finds_the_stored_notes_and_tells_of_all_in_one_message()
    {
        string[] names = ["A", "B", "C"];
        await ImportAsync(
            Invented.RegisterHeader + string.Concat(names.Select(name => $"Tower,{name},2000-01-01,XC4,B35,45\n")),
            Invented.ReadingsHeader + string.Concat(names.Select(name => $"Tower,{name},2026-01-01,carbonation,5,P1\n"))
        );
        await Host.DbAsync(db =>
            db.Readings.ExecuteUpdateAsync(set => set.SetProperty(row => row.Note, "Gel in the cracks"), Cancel)
        );
        await Host.DbAsync(db =>
            db.Elements.ExecuteUpdateAsync(set => set.SetProperty(row => row.EngineKey, "older"), Cancel)
        );
        Mail.Received.Clear();

        await PassDaysAsync(1);

        Assert.Equal(3, (await QueueAsync()).Length);
        var message = Assert.Single(Mail.To(Manager));
        Assert.StartsWith("After an upgrade", message.Subject);
        Assert.Contains("Gel in the cracks", message.TextBody);
    }

    [Fact]
    public async Task One_dismissal_can_take_the_remarks_of_one_measurement_on_every_element()
    {
        await ImportAsync(
            Invented.RegisterHeader + "Tower,A,2000-01-01,XC4,B35,45\nTower,B,2000-01-01,XC4,B35,45",
            Invented.ReadingsHeader
                + "Tower,A,2026-01-01,carbonation,5,P1\nTower,A,2026-01-01,vibration,3,P1\nTower,B,2026-02-01,vibration,4,P2\nTower,B,2026-02-01,wire breaks,6,P1"
        );
        var id = (await QueueAsync())
            .First(remark => remark.Str("text").StartsWith("vibration", StringComparison.Ordinal))
            .Num("id");

        _ = (
            await Admin.PostAsync($"remarks/{id}/dismiss", new { reason = "It is of the pump", withAlike = true })
        ).Json;

        Assert.Equal("ok", await StatusAsync());
        Assert.StartsWith("wire breaks", Assert.Single(await QueueAsync()).Str("text"));
    }
}
