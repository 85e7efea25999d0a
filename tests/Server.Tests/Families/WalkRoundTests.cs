using AssetMonitor.Server.Features.Drawings;
using AssetMonitor.Server.Features.Inspections;

namespace AssetMonitor.Server.Tests.Families;

public sealed class WalkRoundTests
{
    private const string Day = "2026-12-01";

    [Theory]
    [InlineData(null)]
    [InlineData("7c9e6679-7425-40de-944b-e07fc1f90ae7")]
    public async Task Each_listed_element_gets_one_reading_however_often_it_is_sent(string? draftKey)
    {
        await using var host = await InventedSilo.StartAsync();

        var first = (await SendAsync(host, Day, draftKey, (1, 0), (2, 5))).Json;
        var second = (await SendAsync(host, Day, draftKey, (1, 0), (2, 5))).Json;
        await host.Admin.ForecastsAsync();

        Assert.Equal((2, 0, 2), (first.Num("added"), second.Num("added"), second.Num("known")));
        Assert.Equal(["C1 0", "C2 5"], await ReadingsAsync(host));
        Assert.Equal("tested", (await host.Admin.ForecastAsync("C2")).Str("evidence"));
        Assert.Equal(
            2,
            await host.DbAsync(db =>
                db.Set<AuditEntry>().CountAsync(entry => entry.Record.StartsWith("inspection "), Cancel)
            )
        );
    }

    [Fact]
    public async Task A_draft_that_is_mended_and_sent_again_replaces_its_own_readings_and_no_others()
    {
        await using var host = await InventedSilo.StartAsync();
        var (mine, theirs) = ($"{Guid.NewGuid()}", $"{Guid.NewGuid()}");
        _ = (await SendAsync(host, Day, theirs, (3, 20))).Json;

        _ = (await SendAsync(host, Day, mine, (1, 40), (2, 0))).Json;
        _ = (await SendAsync(host, Day, mine, (1, 1), (2, 0), (3, 0))).Json;

        Assert.Equal(["C1 1", "C2 0", "C3 0", "C3 20"], await ReadingsAsync(host));
    }

    [Theory]
    [InlineData(Day, 2, 101, "100")]
    [InlineData(Day, 1, 5, "listed twice")]
    [InlineData(Day, 14, 5, "no element with the id 14")]
    [InlineData("2027-06-01", 2, 5, "in the future")]
    [InlineData("1990-01-01", 2, 5, "was commissioned")]
    public async Task One_bad_visual_inspection_stores_none(string date, int elementId, double damagePct, string why)
    {
        await using var host = await InventedSilo.StartAsync(Invented.Register);

        var answer = await SendAsync(host, date, null, (1, 0), (elementId, damagePct));

        Assert.Contains(why, Assert.Single(answer.Errors).Str("message"));
        Assert.Empty(await ReadingsAsync(host));
    }

    [Fact]
    public async Task A_round_that_the_phone_sends_again_undoes_no_later_correction()
    {
        await using var host = await InventedSilo.StartAsync();
        using var phone = await Session.OfAsync(host, await host.AddUserAsync(Role.Inspector));
        Task SendRoundAsync(Guid key, string looks) =>
            phone.PostAsync("/structures/1/walk-round", ("date", Day), ("draftKey", $"{key}"), ("looks", looks));
        const string Wrong = """[{"elementId": 1, "damagePct": 40}]""";
        const string Right = """[{"elementId": 1, "damagePct": 1, "replacesPct": 40}]""";
        var (first, second) = (Guid.NewGuid(), Guid.NewGuid());

        await SendRoundAsync(first, Wrong);
        await SendRoundAsync(second, Right);
        await SendRoundAsync(first, Wrong);
        await SendRoundAsync(second, Right);

        Assert.Equal(["C1 1"], await ReadingsAsync(host));
    }

    [Fact]
    public async Task Undoing_a_file_leaves_the_reading_that_a_round_repeated()
    {
        await using var host = await InventedSilo.StartAsync();
        var silo = await host.DbAsync(db => db.Structures.Select(each => each.Name).SingleAsync(Cancel));
        await host.Admin.ImportAsync($"structure,element,date,damage\n{silo},C1,{Day},20\n{silo},C2,{Day},5");
        var importId = await host.DbAsync(db => db.Imports.MaxAsync(each => each.Id, Cancel));

        Assert.Equal(1, (await SendAsync(host, Day, null, (1, 20))).Json.Num("known"));
        _ = (await host.Admin.PostAsync($"imports/{importId}/undo")).Json;

        Assert.Equal(["C1 20"], await ReadingsAsync(host));
    }

    [Fact]
    public async Task Undoing_a_round_leaves_the_reading_that_a_file_repeated_until_that_is_undone()
    {
        await using var host = await InventedSilo.StartAsync();
        var silo = await host.DbAsync(db => db.Structures.Select(each => each.Name).SingleAsync(Cancel));
        _ = (await SendAsync(host, Day, null, (1, 10), (2, 5))).Json;
        var markId = await host.DbAsync(db =>
            db.Inspections.Where(each => each.ElementId == 2).Select(each => each.Id).SingleAsync(Cancel)
        );
        await host.Admin.ImportAsync($"structure,element,date,damage\n{silo},C1,{Day},10");
        var importId = await host.DbAsync(db => db.Imports.MaxAsync(each => each.Id, Cancel));

        await host.UsingAsync<RoundEditor>(editor => editor.SetUndoneAsync(markId, isUndone: true, Cancel));
        Assert.Equal(["C1 10"], await ReadingsAsync(host));

        await host.UsingAsync<RoundEditor>(editor => editor.SetUndoneAsync(markId, isUndone: false, Cancel));
        Assert.Equal(["C1 10", "C2 5"], await ReadingsAsync(host));

        _ = (await host.Admin.PostAsync($"imports/{importId}/undo")).Json;
        Assert.Equal(["C2 5"], await ReadingsAsync(host));
    }

    [Fact]
    public async Task The_phone_knows_the_marks_of_earlier_days_and_may_not_replace_one_that_has_changed()
    {
        await using var host = await InventedSilo.StartAsync();
        _ = (await SendAsync(host, Day, null, (1, 40))).Json;
        _ = (await SendAsync(host, "2026-12-02", null, (1, 5))).Json;

        var pack = await host.UsingAsync<FieldPacks, FieldPack>(packs => packs.OfElementAsync(1, Cancel));
        var stale = await host.Admin.PostAsync(
            "structures/1/walk-rounds",
            new
            {
                date = Day,
                looks = new[]
                {
                    new
                    {
                        elementId = 1,
                        damagePct = 2,
                        replacesPct = 20,
                    },
                },
            }
        );

        Assert.Equal(40, pack.Elements[0].MarksPct[new(2026, 12, 1)]);
        Assert.Contains("from 20% to 40%", Assert.Single(stale.Errors).Str("message"));
        Assert.Equal(["C1 40", "C1 5"], await ReadingsAsync(host));
    }

    [Fact]
    public async Task An_inspection_that_is_redated_beside_another_says_that_both_count()
    {
        await using var host = await InventedSilo.StartAsync();
        using var inspector = await Session.OfAsync(host, await host.AddUserAsync(Role.Inspector));
        _ = (await SendAsync(host, Day, null, (1, 40))).Json;
        _ = (await SendAsync(host, "2026-12-02", null, (1, 5))).Json;
        var later = $"/inspections/{await host.DbAsync(db => db.Inspections.MaxAsync(each => each.Id, Cancel))}";
        Assert.DoesNotContain("all of them count", (await inspector.GetAsync(later)).Body);

        await inspector.PostAsync(later, ("date", Day), ("revision", "0"));

        Assert.Matches("(?s)all of them count.*?<li><a[^>]*>[^<]*40", (await inspector.GetAsync(later)).Body);
    }

    [Fact]
    public async Task A_script_is_told_the_name_of_an_archived_element()
    {
        await using var host = await InventedSilo.StartAsync();
        _ = (await host.Admin.SendAsync(HttpMethod.Delete, "elements/2")).Json;

        var answer = await SendAsync(host, Day, null, (1, 0), (2, 5));

        Assert.Equal("C2 (id 2) has been archived.", Assert.Single(answer.Errors).Str("message"));
        Assert.Empty(await ReadingsAsync(host));
    }

    private static Task<Answer> SendAsync(
        TestHost host,
        string date,
        string? draftKey,
        params (int Id, double Pct)[] looks
    ) =>
        host.Admin.PostAsync(
            "structures/1/walk-rounds",
            new
            {
                date,
                draftKey,
                looks = looks.Select(look => new { elementId = look.Id, damagePct = look.Pct }),
            }
        );

    private static async Task<IEnumerable<string>> ReadingsAsync(TestHost host)
    {
        var rows = await host.DbAsync(db => db.Readings.Include(row => row.Inspection.Element).ToListAsync(Cancel));
        Assert.All(rows, row =>
            Assert.Equal((Engineering.Forecasting.Quantity.Damage, null), (row.Quantity, row.Location))
        );
        return rows.Select(row => $"{row.Inspection.Element.Name} {row.Value}").Order();
    }
}
