using Microsoft.Playwright;
using static AssetMonitor.Server.Tests.Browser.OfflineJourneyTests;
using static Microsoft.Playwright.Assertions;

namespace AssetMonitor.Server.Tests.Browser;

[Trait("Runs", "once")]
public sealed class FieldWorkTests
{
    private const string Register =
        Invented.RegisterHeader + "Tower,Shell,1980,XC4,B25,20\nTower,Wall,1980,XC4,B25,30\nTower,Roof,1980,XC4,B25,30";

    [Fact]
    public async Task Queued_readings_show_in_their_form_outlast_their_element_and_are_all_queried()
    {
        await using var host = await new TestHost { RunsJobs = false }.StartAsync();
        _ = (await host.Admin.UploadAsync(Register)).Json;
        await using var phone = await Visitor.SignedInAsync(host, Role.Inspector);
        var (page, questions) = (phone.Page, phone.AnswerQuestions());
        phone.ExpectsErrors = true;
        await page.AddInitScriptAsync(
            """
            navigator.storage.persisted = async () => localStorage.promised === "yes";
            navigator.storage.persist = async () => void (localStorage.askedOn = location.pathname);
            """
        );
        await TakeAlongAsync(phone);
        await page.Context.SetOfflineAsync(true);

        await page.GotoAsync("/elements/1/field");
        await Expect(page.Locator(".eviction")).ToBeHiddenAsync();
        await page.FillAsync("[name=date]", "2026-12-01");
        await page.FillAsync("[name=location]", "North");
        await page.FillAsync("[name=values]", "250 >20");
        await Expect(page.Locator(".eviction")).ToBeVisibleAsync();
        Assert.Equal("/elements/1/field", await page.EvaluateAsync<string>("localStorage.askedOn"));
        await phone.PressAsync("Another spot or quantity");
        await page.Locator("[name=quantity]").Last.SelectOptionAsync("cover");
        await page.Locator("[name=values]").Last.FillAsync("3");
        await page.DblClickAsync("#field .btn-primary");
        await phone.SeesAsync("ready for work", "#readiness");
        await page.EvaluateAsync("localStorage.promised = 'yes'");
        await page.GotoAsync("/elements/1/field");
        await phone.SeesAsync("Carbonation depth, mm: 250 >20 · North", "#work");
        await Expect(page.Locator(".eviction")).ToBeHiddenAsync();

        _ = (await host.Admin.SendAsync(HttpMethod.Delete, "elements/1")).Json;
        await page.Context.SetOfflineAsync(false);
        await page.GotoAsync("/structures/1/field");
        await Expect(page.Locator("#field-elements a")).ToHaveCountAsync(2);
        await page.GotoAsync("/elements/1/field");
        await phone.SeesAsync("archived", "#app-notice");
        await phone.SeesAsync("Cover, mm: 3 · North", "#work");

        _ = (await host.Admin.PostAsync("elements/1/restore")).Json;
        await phone.PressAsync("Send again");
        await phone.SeesAsync("Is 250 mm right", "#work");
        await phone.FollowAsync("Change");
        await phone.PressAsync("Send");
        await phone.SeesAsync("Carbonation depth: 250; >20 mm", "#inspections");
        Assert.Equal(
            "Is 250 mm right for \"Carbonation depth\"? Is 3 mm right for \"Cover\"?",
            Assert.Single(questions)
        );
        Assert.Equal(["Shell 250,20,3 0"], await StoredAsync(host));

        await page.GotoAsync("/inspections/1");
        var cover = page.Locator("#readings tr:has-text('Cover')");
        await cover.Locator("summary").ClickAsync();
        await cover.Locator("[name=value]").FillAsync("<10");
        await cover.Locator("[name=reason]").FillAsync("Under the meter's range");
        await cover.Locator("button").ClickAsync();
        await phone.SeesAsync("Cover: <10 mm, North", "#readings");
        var counting = await host.DbAsync(db =>
            db.Readings.Where(row => row.ExcludedReason == null).OrderBy(row => row.Id).ToListAsync(Cancel)
        );
        Assert.Equal([(null, null), (20, null), (null, 10)], counting.Select(row => (row.AtLeast, row.AtMost)));
    }

    [Fact]
    public async Task Bad_photographs_hold_back_no_good_one_and_are_not_tried_for_ever()
    {
        await using var host = await new TestHost { RunsJobs = false }.StartAsync();
        _ = (await host.Admin.UploadAsync(Register)).Json;
        await using var phone = await Visitor.SignedInAsync(
            host,
            Role.Inspector,
            new() { ServiceWorkers = ServiceWorkerPolicy.Block }
        );
        var (page, agrees) = (phone.Page, false);
        var questions = phone.AnswerQuestions(() => agrees);
        phone.ExpectsErrors = true;

        // A proxy that refuses one file, and cuts another off.
        await page.AddInitScriptAsync(
            """
            const send = fetch;
            fetch = async (address, options) => {
              const name = options?.body?.get("file")?.name;
              if (name === "large.png") return new Response("", { status: 413 });
              if (name !== "cut.png") return send(address, options);
              localStorage.cuts = Number(localStorage.cuts ?? 0) + 1;
              setTimeout(() => dispatchEvent(new Event("online")), 50);
              throw new TypeError("The connection was reset.");
            };
            """
        );
        await page.GotoAsync("/elements/1/field");
        await page.FillAsync("[name=date]", "2026-12-01");
        await page.FillAsync("[name=values]", "11");
        await page.SetInputFilesAsync(
            "#photo",
            [
                Named("text.png", "no picture"u8.ToArray()),
                Named("large.png", Pictures.Png(101)),
                Named("cut.png", Pictures.Png(102)),
                Named("good.png", Pictures.Png(103)),
            ]
        );
        await page.ClickAsync("#photos button:has([alt='good.png'])");
        Assert.Contains("Remove the photograph good.png?", Assert.Single(questions));
        await phone.PressAsync("Send");

        await phone.SeesAsync("text.png is not a photograph", "#state");
        await phone.SeesAsync("large.png: This upload is larger than the server or its proxy accepts.", "#state");
        await phone.SeesAsync("cut.png: Sending it has failed several times", "#state");
        Assert.Equal(["Shell 11 1"], await StoredAsync(host));
        await page.ReloadAsync();
        await page.EvaluateAsync("outbox.send()");
        Assert.Equal("5", await page.EvaluateAsync<string>("localStorage.cuts"));
        await Expect(page.Locator("[name=values]")).ToBeEditableAsync();
        await Expect(page.Locator("#work .photos a")).ToHaveCountAsync(3);

        agrees = true;
        await phone.PressAsync("Discard");
        await phone.SeesAsync("Everything is sent.", "#unsent");
        Assert.Contains("its readings are already stored, and are kept", questions[1]);
    }

    private static FilePayload Named(string name, byte[] content) =>
        new()
        {
            Name = name,
            MimeType = "image/png",
            Buffer = content,
        };
}
