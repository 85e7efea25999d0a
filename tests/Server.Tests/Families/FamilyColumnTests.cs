namespace AssetMonitor.Server.Tests.Families;

public sealed class FamilyColumnTests
{
    private const string Header = "structure,element,commissioned,exposure,concrete_class,cover_mm,";

    [Theory]
    [InlineData("csv")]
    [InlineData("xlsx")]
    public async Task A_family_and_an_older_note_of_that_heading_both_survive_an_export_and_its_import(string format)
    {
        await using var host = await StartWithNoteAsync("Family");
        await host.Admin.ImportAsync(Header + "family\nTower,Shell,1980-01-01,XC4,B25,20,North");
        var export = await host.Admin.Http.GetByteArrayAsync($"exports/register?format={format}", Cancel);
        await using var other = await TestHost.StartNewAsync();

        var again = (await host.Admin.UploadAsync(export)).Json;
        _ = (await other.Admin.UploadAsync(export)).Json;

        Assert.Equal((0, 0), (again.Num("added"), again.Num("updated")));
        Assert.Equal(("North", "Family: Precast"), await StoredAsync(host));
        Assert.Equal(("North", "note on Family: Precast"), await StoredAsync(other));
    }

    [Theory]
    [InlineData("family")]
    [InlineData("Family (maker)")]
    public async Task An_older_note_is_still_shown_and_neither_its_file_nor_its_export_makes_it_a_family(string heading)
    {
        await using var host = await StartWithNoteAsync(heading);
        using var viewer = await Session.OfAsync(host, await host.AddUserAsync(Role.Viewer));

        var older = (
            await host.Admin.UploadAsync($"{Header}{heading}\nTower,Shell,1980-01-01,XC4,B25,20,Precast")
        ).Json;
        await host.Admin.ImportAsync(await host.Admin.Http.GetStringAsync("exports/register?format=csv", Cancel));

        Assert.Contains("are kept as a note", Assert.Single(older.List("warnings")).ToString());
        Assert.Equal((null, $"{heading}: Precast"), await StoredAsync(host));
        Assert.Contains("<dd>Precast</dd>", (await viewer.GetAsync("/elements/1")).Body);
    }

    [Fact]
    public async Task The_element_form_shows_and_saves_a_family()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(Header + "family\nTower,Shell,1980-01-01,XC4,B25,20,North");
        using var manager = await Session.OfAsync(host, await host.AddUserAsync(Role.Manager));

        var form = await manager.GetAsync("/edit/element/1");
        await manager.PostAsync(
            "/edit/element/1",
            ("name", "Shell"),
            ("commissioned", "1980-01-01"),
            ("revision", "0"),
            ("family", "South")
        );

        Assert.Contains("value=\"North\"", form.Body);
        Assert.Equal(("South", ""), await StoredAsync(host));
    }

    // As release 0.1.0 stored a column that it did not know.
    private static async Task<TestHost> StartWithNoteAsync(string heading)
    {
        var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(Invented.Register);
        await host.UsingAsync<AppDb>(async db =>
        {
            await using var write = await WriteTransaction.BeginAsync(db, Cancel);
            (await db.Elements.SingleAsync(Cancel)).OwnColumns = new Dictionary<string, string>
            {
                [heading] = "Precast",
            };
            await write.CommitAsync(Cancel);
        });
        return host;
    }

    private static async Task<(string? Family, string Notes)> StoredAsync(TestHost host)
    {
        var element = await host.DbAsync(db => db.Elements.SingleAsync(Cancel));
        var notes = element.OwnColumns.Select(note => $"{note.Key}: {note.Value}");
        return (element.Spec.Family?.ToString(), string.Join("; ", notes));
    }
}
