namespace AssetMonitor.Server.Tests.Assets;

public sealed class EditTests : IAsyncLifetime
{
    private TestHost host = null!;

    private Api Api => host.Admin;

    public async ValueTask InitializeAsync()
    {
        host = await TestHost.StartNewAsync();
        await Api.ImportAsync(Invented.Register, Invented.DeepSurvey);
    }

    public ValueTask DisposeAsync() => host.DisposeAsync();

    [Fact]
    public async Task An_edit_over_someone_elses_is_refused_and_so_is_one_over_an_import()
    {
        var shown = await Api.GetAsync("elements/1");
        shown["spec"]!["coverMm"] = 50;

        Assert.Equal(HttpStatusCode.OK, (await Api.PutAsync("elements/1", shown)).Status);
        Assert.Equal(HttpStatusCode.Conflict, (await Api.PutAsync("elements/1", shown)).Status);

        shown = await Api.GetAsync("elements/1");
        await Api.ImportAsync(Invented.Register);
        Assert.Equal(HttpStatusCode.Conflict, (await Api.PutAsync("elements/1", shown)).Status);
    }

    [Fact]
    public async Task Archiving_hides_a_site_and_its_alerts_and_restoring_brings_back_just_what_it_hid()
    {
        await Api.ImportAsync(Invented.Register.Replace("Shell", "Ring"));
        await Api.SendAsync(HttpMethod.Delete, "elements/2");
        host.Clock.Now += TimeSpan.FromSeconds(1);

        _ = (await Api.SendAsync(HttpMethod.Delete, "sites/1")).Json;
        Assert.Empty(await Api.ElementsAsync());
        Assert.Equal(0, (await Api.GetAsync("alerts")).Num("total"));
        Assert.Contains("is archived", (await Api.UploadAsync(Invented.DeepSurvey)).Errors[0].Str("message"));

        _ = (await Api.PostAsync("sites/1/restore")).Json;
        await Api.ForecastsAsync();
        Assert.Equal("overdue", Assert.Single(await Api.ElementsAsync()).Str("status"));
        Assert.Contains((await Api.GetAsync("alerts")).List("items"), alert => alert.Str("kind") == "overdue");
    }

    [Fact]
    public async Task An_archived_inspection_does_not_count()
    {
        _ = (await Api.SendAsync(HttpMethod.Delete, "inspections/1")).Json;
        await Api.ForecastsAsync();

        Assert.Equal("inspect", (await Api.ElementAsync("Shell")).Str("status"));
    }

    [Fact]
    public async Task The_sites_climate_completes_an_elements_fracture_life()
    {
        await Api.ImportAsync(
            "structure,element,commissioned,cement_water,cement_strength_mpa,aggregate_strength_mpa,aggregate_fraction,porosity,paste_modulus_mpa,stress_mpa,corrosive\n"
                + "Tower,Beam,2020-01-01,2.3,50,80,0.4,0.1,10000,1.6,yes"
        );
        Assert.Equal("incomplete", (await Api.ElementAsync("Beam")).Str("status"));

        _ = (
            await Api.PutAsync(
                "sites/1",
                new
                {
                    name = "Works",
                    revision = 0,
                    climate = new
                    {
                        temperatureRangeC = 30,
                        winterMoisturePct = 4.5,
                        summerMoisturePct = 2.1,
                    },
                }
            )
        ).Json;
        await Api.ForecastsAsync();

        Assert.StartsWith("2044-02", (await Api.ElementAsync("Beam")).Str("repairDeadline"));
    }

    [Fact]
    public async Task A_form_names_all_its_faults_at_once_and_each_only_once()
    {
        using var manager = await Session.OfAsync(host, await host.AddUserAsync(Role.Manager));

        var page = (
            await manager.PostAsync(
                "/edit/element",
                ("structure", "Tower"),
                ("name", "Ring"),
                ("commissioned", "long ago"),
                ("exposure", "XC9"),
                ("coverMm", "-5"),
                ("widthMm", "wide"),
                ("waterCement", "45")
            )
        ).Body;

        var faults = WebUtility.HtmlDecode(page).Split("role=\"alert\">")[1].Split("<p ")[0].Split("<div>")[1..];
        Assert.Equal(5, faults.Length);
        Assert.All(
            [
                "\"long ago\" is not a date",
                "not an exposure class",
                "-5 is out of range",
                "\"wide\" is not a number",
                "45 is out of range",
            ],
            cause => Assert.Single(faults, fault => fault.Contains(cause))
        );
    }

    [Theory]
    [InlineData("""{"name": "SHELL", "commissioned": "2000-01-01"}""", "is taken")]
    [InlineData("""{"name": "A", "commissioned": "2000-01-01", "spec": {"coverMm": -1}}""", "out of range")]
    [InlineData("""{"name": "A", "commissioned": "2000-01-01", "spec": {"cover": 30}}""", "'cover'")]
    [InlineData(
        """{"name": "A", "commissioned": "2000-01-01", "spec": {"exposure": "XC9"}}""",
        "not an exposure class"
    )]
    [InlineData("""{"name": "A"}""", "commissioned")]
    public async Task A_bad_element_is_refused_with_its_cause(string body, string cause)
    {
        var answer = await Api.PostAsync("structures/1/elements", JsonNode.Parse(body));

        Assert.InRange((int)answer.Status, 400, 422);
        Assert.Contains(cause, JsonNode.Parse(answer.Body).Str("detail"));
    }
}
