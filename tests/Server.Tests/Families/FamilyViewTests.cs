namespace AssetMonitor.Server.Tests.Families;

public sealed class FamilyViewTests
{
    private static readonly string Tests = InventedSilo.Carbonation((1, 10), (2, 11), (3, 9), (4, 10), (5, 11));

    [Fact]
    public async Task A_family_shows_its_tests_against_a_band_that_one_rogue_does_not_drag_along()
    {
        await using var host = await InventedSilo.StartAsync(Tests, InventedSilo.Carbonation((6, 40)));

        var family = await host.Admin.GetAsync("elements/12/family?pageSize=5");

        Assert.Equal("B30, XC4", family.Str("title"));
        Assert.Equal(6, family.Num("testedCount"));
        Assert.Equal(["C6"], family.List("outliers").Select(outlier => outlier.Str("element")));
        Assert.Equal((12, 5), (family["members"].Num("total"), family["members"].List("items").Length));
        Assert.Equal("C6", family["members"].List("items")[0].Str("element"));
        var carbonation = Assert.Single(family.List("quantities"));
        Assert.Equal([10, 11, 9, 10, 11, 40], carbonation.List("tests").Select(test => test.Num("value")));
        Assert.All(carbonation.List("tests"), test => Assert.Equal(30, test.Num("ageYears"), 0.01));
        var band = carbonation.List("band").MinBy(point => Math.Abs(point.Num("ageYears") - 30));
        Assert.InRange(10, band.Num("low"), band.Num("high"));
        Assert.True(band.Num("high") < 30);
    }

    [Fact]
    public async Task Cover_strength_chloride_and_damage_are_each_shown_but_not_a_cover_that_was_replaced()
    {
        const string Survey = """
            structure,element,date,quantity,value,unit,depth_mm
            Silo,C1,2020-01-01,cover,28,,
            Silo,C1,2020-01-01,strength,41,,
            Silo,C1,2020-01-01,damage,30,,
            Silo,C2,2026-01-01,cover,33,,
            Silo,C2,2026-01-01,chloride,1.2,% cement,5
            Silo,C2,2026-01-01,chloride,0.7,% cement,15
            Silo,C2,2026-01-01,chloride,0.3,% cement,25
            Silo,C2,2026-01-01,chloride,0.1,% cement,35
            Silo,C3,2020-01-01,damage,0,,
            Silo,C3,2026-01-01,damage,5,,
            Silo,C4,2026-01-01,damage,0,,
            """;
        await using var host = await InventedSilo.StartAsync(
            Survey,
            "structure,element,date,repair,cover_mm\nSilo,C1,2021-01-01,cover-replacement,45"
        );

        var family = await host.Admin.GetAsync("elements/1/family");

        var tested = family.List("quantities").ToLookup(each => each.Str("quantity"), each => each.List("tests"));
        Assert.Equal(33, Assert.Single(Assert.Single(tested["cover"])).Num("value"));
        Assert.Equal(41, Assert.Single(Assert.Single(tested["strength"])).Num("value"));
        Assert.Equal(["C2", "C2"], tested["chloride"].Select(tests => Assert.Single(tests).Str("element")));
        var damage = family["damage"];
        Assert.Equal(
            (1, 1, 0, 10),
            (damage.Num("clean"), damage.Num("marked"), damage.Num("heavy"), damage.Num("notLookedAt"))
        );
    }

    [Fact]
    public async Task A_name_parts_elements_from_their_family_joins_no_unlike_one_and_can_be_cleared()
    {
        await using var host = await InventedSilo.StartAsync(Tests);
        int[] ids = [11, 12, InventedSilo.WallId];
        async Task<IEnumerable<double>> SizesAsync() =>
            (await host.Admin.GetAsync("structures/1/families"))
                .List("items")
                .Select(each => each.Num("elementCount"))
                .Order();

        _ = (await host.Admin.PutAsync("structures/1/family-name", new { elementIds = ids, name = "North" })).Json;
        await host.Admin.ForecastsAsync();

        Assert.Equal([1, 2, 10], await SizesAsync());
        Assert.Equal(["none", "none"], await EvidenceAsync(host, 12));
        Assert.Equal(
            3,
            await host.DbAsync(db =>
                db.Set<AuditEntry>()
                    .CountAsync(
                        entry => entry.Action == AuditAction.Changed && entry.Record.StartsWith("element "),
                        Cancel
                    )
            )
        );

        _ = (await host.Admin.PutAsync("structures/1/family-name", new { elementIds = ids, name = "" })).Json;
        await host.Admin.ForecastsAsync();

        Assert.Equal([1, 12], await SizesAsync());
        Assert.DoesNotContain("none", await EvidenceAsync(host, 12));
    }

    [Fact]
    public async Task Those_left_behind_lose_what_the_parted_elements_had_added()
    {
        await using var host = await InventedSilo.StartAsync(InventedSilo.Carbonation((1, 20)));
        using var manager = await Session.OfAsync(host, await host.AddUserAsync(Role.Manager));
        Assert.Contains("inferred", await EvidenceAsync(host, 2));

        var unnamed = await manager.PostAsync("/elements/2/family", ("members", "1"));
        await manager.PostAsync("/elements/2/family", ("members", "1"), ("name", "By the vent"));
        await host.Admin.ForecastsAsync();

        Assert.Contains("Give the new family a name.", unnamed.Body);
        Assert.Equal("/elements/1/family", manager.Location);
        Assert.Contains("Family: By the vent", (await manager.GetAsync("/elements/1/family")).Body);
        Assert.Equal(Enumerable.Repeat("none", 11), await EvidenceAsync(host, 2));
    }

    [Fact]
    public async Task An_element_of_another_structure_cannot_be_named_with_these()
    {
        await using var host = await InventedSilo.StartAsync(Invented.Register);
        int[] ids = [1, await host.Admin.IdOfAsync("Shell")];

        var answer = await host.Admin.PutAsync("structures/1/family-name", new { elementIds = ids, name = "North" });

        Assert.Single(answer.Errors);
        Assert.Null((await host.Admin.GetAsync("elements/1/family"))["name"]);
    }

    private static async Task<IEnumerable<string>> EvidenceAsync(TestHost host, int elementId) =>
        (await host.Admin.GetAsync($"elements/{elementId}/family"))["members"]
            .List("items")
            .Select(member => member.Str("evidence"));
}
