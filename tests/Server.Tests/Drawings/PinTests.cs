namespace AssetMonitor.Server.Tests.Drawings;

public sealed class PinTests
{
    [Fact]
    public async Task A_pin_has_its_elements_status_and_pinning_again_moves_it()
    {
        await using var host = await DrawnAsync();
        await host.Admin.ImportAsync(Invented.DeepSurvey);

        _ = (
            await host.Admin.PostAsync(
                "drawings/1/pins",
                new
                {
                    elementId = 1,
                    x = 1,
                    y = 0,
                }
            )
        ).Json;

        var drawing = await host.Admin.GetAsync("drawings/1");
        var pin = Assert.Single(drawing.List("pins"));
        Assert.Equal(
            ("Plan", 1, 1, 0, "overdue"),
            (drawing.Str("name"), pin.Num("elementId"), pin.Num("x"), pin.Num("y"), pin.Str("status"))
        );
    }

    [Fact]
    public async Task A_later_year_shows_what_the_product_will_say_in_that_year()
    {
        await using var host = await DrawnAsync("Tower,Shell,1986-01-01,XC4,B25,32");
        await host.Admin.ImportAsync(
            Invented.Readings(
                "2026-01-01,carbonation,18,P1",
                "2026-01-01,carbonation,19,P2",
                "2026-01-01,carbonation,20,P3"
            )
        );
        var later = Assert.Single((await host.Admin.GetAsync("drawings/1")).List("pins")).List("later");
        Assert.Equal(["due", "overdue"], later.Select(step => step.Str("status")));

        foreach (var step in later)
        {
            foreach (var yearsBefore in new[] { 1, 0 })
            {
                host.Clock.Now = host.Clock.Now.AddYears((int)step.Num("year") - yearsBefore - host.Clock.Now.Year);
                Assert.Equal(
                    yearsBefore == 0,
                    (await host.Admin.ForecastAsync("Shell")).Str("status") == step.Str("status")
                );
            }
        }
    }

    [Fact]
    public async Task A_defects_pin_closes_with_the_defect_and_a_photographs_goes_with_its_inspection()
    {
        await using var host = await DrawnAsync();
        await host.Admin.ImportAsync(Invented.Readings("2025-06-01,damage,5,Joint"));
        _ = (await host.Admin.SendFileAsync("inspections/1/photos", Pictures.Png())).Json;
        Assert.False(
            (
                await host.Admin.PostAsync(
                    "drawings/1/pins",
                    new
                    {
                        elementId = 1,
                        x = 0.1,
                        y = 0.1,
                        location = "joint",
                    }
                )
            ).Json["isClosed"]!.GetValue<bool>()
        );
        Assert.Equal(
            "photo",
            (
                await host.Admin.PostAsync(
                    "drawings/1/pins",
                    new
                    {
                        elementId = 1,
                        x = 0.2,
                        y = 0.1,
                        photoId = 1,
                    }
                )
            ).Json.Str("kind")
        );

        await host.Admin.ImportAsync(Invented.Readings("2026-06-01,damage,0,Joint"));
        _ = (await host.Admin.SendAsync(HttpMethod.Delete, "inspections/1")).Json;

        var pins = (await host.Admin.GetAsync("drawings/1")).List("pins");
        Assert.Equal(["element", "defect"], pins.Select(pin => pin.Str("kind")));
        Assert.True(pins[1]["isClosed"]!.GetValue<bool>());
    }

    [Fact]
    public async Task A_pin_that_cannot_be_is_refused_by_its_field()
    {
        await using var host = await DrawnAsync();
        await host.Admin.ImportAsync(Invented.RegisterHeader + "Silo,Wall,1990,XC4,B25,30");
        (object Pin, string Field)[] wrong =
        [
            (
                new
                {
                    elementId = 1,
                    x = 1.01,
                    y = 0.5,
                },
                "x"
            ),
            (
                new
                {
                    elementId = 1,
                    x = 0.5,
                    y = -0.01,
                },
                "y"
            ),
            (
                new
                {
                    elementId = 2,
                    x = 0.5,
                    y = 0.5,
                },
                "elementId"
            ),
            (
                new
                {
                    elementId = 1,
                    x = 0.5,
                    y = 0.5,
                    location = "Nowhere",
                },
                "location"
            ),
            (
                new
                {
                    elementId = 1,
                    x = 0.5,
                    y = 0.5,
                    photoId = 7,
                },
                "photoId"
            ),
            (
                new
                {
                    elementId = 1,
                    x = 0.5,
                    y = 0.5,
                    kind = "photo",
                },
                "kind"
            ),
        ];

        foreach (var (pin, field) in wrong)
            Assert.Equal(field, (await host.Admin.PostAsync("drawings/1/pins", pin)).Errors[0].Str("field"));

        Assert.Single((await host.Admin.GetAsync("drawings/1")).List("pins"));
    }

    [Fact]
    public async Task Archiving_and_undoing_lose_no_pin_and_no_drawing()
    {
        await using var host = await DrawnAsync();
        Assert.Contains("later records", (await host.Admin.PostAsync("imports/1/undo")).Errors[0].Str("message"));

        _ = (await host.Admin.SendAsync(HttpMethod.Delete, "drawings/1")).Json;
        Assert.Equal(HttpStatusCode.NotFound, (await host.Admin.SendAsync(HttpMethod.Get, "drawings/1")).Status);
        _ = (await host.Admin.PostAsync("drawings/1/restore")).Json;
        _ = (await host.Admin.SendAsync(HttpMethod.Delete, "elements/1")).Json;
        Assert.Empty((await host.Admin.GetAsync("drawings/1")).List("pins"));
        _ = (await host.Admin.PostAsync("elements/1/restore")).Json;
        Assert.Single((await host.Admin.GetAsync("drawings/1")).List("pins"));

        _ = (await host.Admin.SendAsync(HttpMethod.Delete, "drawings/1/pins/1")).Json;
        _ = (await host.Admin.PostAsync("imports/1/undo")).Json;
        Assert.Equal("Plan", (await host.Admin.GetAsync("drawings/1")).Str("name"));
    }

    private static async Task<TestHost> DrawnAsync(string? row = null)
    {
        var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(row is null ? Invented.Register : Invented.RegisterHeader + row);
        await host.Admin.AddDrawingAsync();
        return host;
    }
}
