namespace AssetMonitor.Server.Tests.Defects;

public sealed class RegisterTests : DefectsFixture
{
    [Fact]
    public async Task An_observation_continues_its_defect_and_is_stored_once()
    {
        await AddSoundWallAsync();
        await RecordAsync(Admin, "leak", "minor", "2024-05-01");
        await RecordAsync(Admin, "leak", "severe", location: "NORTH END");
        var another = new
        {
            date = "2026-06-01",
            kind = "leak",
            severity = "minor",
            location = "north end",
            isNew = true,
            reference = "L-7",
            draftKey = Guid.NewGuid(),
        };
        _ = (await Admin.PostAsync("elements/1/defects", another)).Json;
        _ = (await Admin.PostAsync("elements/1/defects", another)).Json;

        Assert.Equal(
            [("AM-1", "severe", "2027-06-01"), ("L-7", "minor", null)],
            (await DefectsAsync()).Select(each => (each.Str("reference"), each.Str("severity"), (string?)each["dueOn"]))
        );
        Assert.Single((await Admin.GetAsync("defects/2")).List("entries"));
        Assert.Equal("L-7", Assert.Single(await DefectsAsync("search=l-7")).Str("reference"));
        Assert.Equal("AM-1", Assert.Single(await DefectsAsync("severity=severe&sort=due")).Str("reference"));
        Assert.Contains("AM-1 at NORTH END (Leak, Severe)", (await ForecastAsync()).Str("summary"));
    }

    [Fact]
    public async Task Two_patches_of_one_day_close_their_own_defects_and_withdrawing_one_opens_its_defect_again()
    {
        await AddSoundWallAsync();
        await RecordAsync(Admin, "honeycomb", "severe", "2024-05-01");
        await RecordAsync(Admin, "impact", "severe", "2024-05-01", "south end");
        Task<Answer> PatchAsync(string location) =>
            Admin.PostAsync(
                "elements/1/repairs",
                new
                {
                    date = "2026-07-01",
                    kind = "patch",
                    location,
                }
            );

        _ = (await PatchAsync("AM-1")).Json;
        _ = (await PatchAsync("south end")).Json;
        Assert.Contains("recorded already", (await PatchAsync("am-1; roof")).Errors[0].Str("message"));
        Assert.All(await DefectsAsync(), each => Assert.Equal("repaired", each.Str("state")));
        Assert.Equal("ok", await StatusAsync());

        _ = (await Admin.SendAsync(HttpMethod.Delete, "elements/1/repairs/1")).Json;
        Assert.Equal("AM-1", Assert.Single(await DefectsAsync("shown=open")).Str("reference"));
        Assert.Equal("overdue", await StatusAsync());
    }

    [Fact]
    public async Task A_derived_defect_has_no_grade_and_keeps_its_reference_when_it_closes_and_comes_back()
    {
        await AddSoundWallAsync();
        var wide = Invented.Readings("2026-06-01,crack-width,0.8,K1");
        async Task<(string, string, bool)> DerivedAsync()
        {
            var only = Assert.Single(await DefectsAsync());
            Assert.Null(only["severity"]);
            return (only.Str("reference"), only.Str("kind"), (bool)only["isOpen"]!);
        }

        await ImportAsync(wide);
        Assert.Equal(("AM-1", "crack", true), await DerivedAsync());
        Assert.Contains(
            "was derived from readings",
            (await Admin.PostAsync("defects/1/observations", new { date = "2026-07-01", severity = "gone" }))
                .Errors[0]
                .Str("message")
        );
        _ = (await Admin.PostAsync("imports/3/undo")).Json;
        await ImportAsync();
        Assert.Equal(("AM-1", "crack", false), await DerivedAsync());
        await ImportAsync(wide);
        Assert.Equal(("AM-1", "crack", true), await DerivedAsync());
    }

    [Fact]
    public async Task Bad_values_are_refused_by_cause_and_what_was_typed_stays_text_on_the_pages()
    {
        await AddSoundWallAsync();
        async Task<string> RefusalAsync(object body) =>
            (await Admin.PostAsync("elements/1/defects", body)).Errors[0].Str("message");

        Assert.Contains("what kind", await RefusalAsync(new { date = "2026-06-01", severity = "minor" }));
        Assert.Contains("how severe", await RefusalAsync(new { date = "2026-06-01", kind = "leak" }));
        Assert.Contains(
            "future",
            await RefusalAsync(
                new
                {
                    date = "2030-06-01",
                    kind = "leak",
                    severity = "minor",
                }
            )
        );
        Assert.Contains(
            "from 0 to 100",
            await RefusalAsync(
                new
                {
                    date = "2026-06-01",
                    kind = "spall",
                    severity = "minor",
                    extent = 140,
                    extentUnit = "pct",
                }
            )
        );
        Assert.Empty(await DefectsAsync());

        await RecordAsync(Admin, "leak", "severe", location: "<b>{0}</b>", note: "<b>sagging {1}</b>");
        await ImportAsync();
        using var manager = await Session.OfAsync(Host, Manager);
        foreach (var page in new[] { "/defects", "/defects/1", "/remarks", "/elements/1", "/elements/1/defects/new" })
        {
            var body = (await manager.GetAsync(page)).Body;
            Assert.Contains("&lt;b&gt;", body);
            Assert.DoesNotContain("<b>", body);
        }
    }
}
