namespace AssetMonitor.Server.Tests.Inspections;

public sealed class InspectionEditTests
{
    [Fact]
    public async Task A_verdict_keeps_an_author_and_a_corrected_value_is_checked_and_stored_once()
    {
        await using var host = await new TestHost { RunsJobs = false }.StartAsync();
        _ = (await host.Admin.UploadAsync(Invented.Register)).Json;
        object[] readings =
        [
            new { quantity = "cover", value = 25 },
            new
            {
                quantity = "condition",
                value = 3,
                note = "Short bearing",
            },
        ];
        _ = (
            await host.Admin.PostAsync(
                "elements/1/inspections",
                new
                {
                    date = "2026-06-01",
                    inspector = "Engineer",
                    readings,
                }
            )
        ).Json;
        using var session = await Session.OfAsync(host, await host.AddUserAsync(Role.Inspector));
        Task<Answer> CorrectAsync(string value, bool isChecked) =>
            session.PostAsync(
                "/inspections/1?handler=Exclude&readingId=1",
                ("value", value),
                ("reason", "Slip"),
                ("isChecked", $"{isChecked}")
            );

        var cleared = await session.PostAsync(
            "/inspections/1",
            ("date", "2026-06-01"),
            ("inspector", " "),
            ("revision", "0")
        );
        Assert.Contains("A verdict must name the engineer", cleared.Body);
        Assert.Equal(
            "Engineer",
            await host.DbAsync(db => db.Inspections.Select(each => each.Inspector).SingleAsync(Cancel))
        );

        Assert.Contains("Is 3 mm right", (await CorrectAsync("3", isChecked: false)).Body);
        await CorrectAsync("3", isChecked: true);
        Assert.Contains("Someone else changed this", (await CorrectAsync("30", isChecked: false)).Body);
        var rows = await host.DbAsync(db => db.Readings.OrderBy(row => row.Id).ToListAsync(Cancel));
        Assert.Equal([(25, "Slip"), (3, null), (3, null)], rows.Select(row => (row.Value, row.ExcludedReason)));
    }
}
