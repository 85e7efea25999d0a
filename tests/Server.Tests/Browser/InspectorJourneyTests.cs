using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace AssetMonitor.Server.Tests.Browser;

[Trait("Runs", "once")]
public sealed class InspectorJourneyTests
{
    private static readonly byte[] OnePixelPng = Convert.FromBase64String(
        "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=="
    );

    [Fact]
    public async Task An_inspector_mends_a_file_in_the_preview_and_the_mapping_is_remembered_until_an_undo()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(Invented.Register);
        await using var inspector = await Visitor.SignedInAsync(host, Role.Inspector);

        await inspector.PreviewAsync("Structure;Element;Date;Phenol;Cover\nTower;Shel;03/04/2022;12,5;0,035");
        await inspector.SeesAsync("03/04/2022 could be", "#errors");
        await inspector.Page.SelectOptionAsync("[name=dateOrder]", "day-first");
        await Expect(inspector.Page.Locator("#errors")).Not.ToContainTextAsync("03/04/2022");
        await inspector.Page.GetByLabel("Read \"Shel\" as \"Shell\"").ClickAsync();
        await inspector.SeesAsync("New: 2.");
        await inspector.SeesAsync("A measurement that is not forecast. Phenol: 12.5");
        await inspector.Page.GetByLabel("Phenol", new() { Exact = true }).SelectOptionAsync("Phenol=carbonation");
        await inspector.SeesAsync("Carbonation depth: 12.5");
        await inspector.SeesAsync("is 0.035 mm right");
        Assert.Equal(0, await host.DbAsync(db => db.Readings.CountAsync(Cancel)));
        await inspector.Page.GetByLabel("I have checked").CheckAsync();
        await inspector.PressAsync("Import");
        await inspector.SeesAsync("Tower, Shell", "#moves");

        const string NextFile = "Structure;Element;Date;Phenol;Cover\nTower;Shell;25/04/2023;13;21";
        var resultUrl = inspector.Page.Url;
        await inspector.PreviewAsync(NextFile);
        await inspector.SeesAsync("Carbonation depth: 13");
        await inspector.Page.GetByLabel("Unit of Phenol").SelectOptionAsync("Phenol=cm");
        await inspector.SeesAsync("Carbonation depth: 130");

        await inspector.Page.GotoAsync(resultUrl);
        inspector.Page.Dialog += (_, dialog) => dialog.AcceptAsync();
        await inspector.PressAsync("Undo");
        await inspector.SeesAsync("Undone on");
        await inspector.PreviewAsync(NextFile);
        await inspector.SeesAsync("A measurement that is not forecast. Phenol: 13");
    }

    [Fact]
    public async Task Bounds_and_a_core_are_entered_on_a_phone_with_no_signal()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(Invented.Register);
        await using var phone = await Visitor.SignedInAsync(
            host,
            Role.Inspector,
            new()
            {
                ViewportSize = new() { Width = 390, Height = 800 },
                IsMobile = true,
            }
        );
        var page = phone.Page;
        await page.GotoAsync("/elements/1/field");
        await page.FillAsync("[name=date]", "2026-12-01");
        await page.SelectOptionAsync("[name=quantity]", "carbonation");
        phone.ExpectsErrors = true;
        await page.Context.SetOfflineAsync(true);

        await page.FillAsync("[name=values]", "< 2 12");
        await page.GetByLabel("More than, or less than").ClickAsync();
        await page.Keyboard.TypeAsync("20\n");
        await Expect(page.Locator("output")).ToHaveTextAsync("3");
        await Expect(page.Locator("[name=specimen]")).ToBeHiddenAsync();
        await phone.PressAsync("Another spot or quantity");
        var core = page.Locator(".series").Last;
        await core.Locator("[name=quantity]").SelectOptionAsync("strength");
        await core.Locator("[name=specimen]").SelectOptionAsync("core");
        await core.Locator("[name=values]").FillAsync("31");
        await core.Locator("[name=lengthToDiameter]").FillAsync("15");
        await Expect(core.Locator(".field-error")).ToHaveTextAsync("15? Give a number from 0.5 to 2.5.");
        await core.Locator("[name=lengthToDiameter]").FillAsync("1,5");
        await phone.PressAsync("Send");
        await phone.SeesAsync("No connection", "#state");
        await page.Context.SetOfflineAsync(false);

        await phone.SeesAsync("Carbonation depth: <2; 12; >20 mm", "#inspections");
        await phone.SeesAsync("Compressive strength: 31 MPa, core", "#inspections");
        var rows = await host.DbAsync(db => db.Readings.OrderBy(row => row.Id).ToListAsync(Cancel));
        Assert.Equal([1, 12, 20, 31], rows.Select(row => row.Value));
        Assert.Equal((2, 20, 1.5), (rows[0].AtMost, rows[2].AtLeast, rows[3].LengthToDiameter));
    }

    [Fact]
    public async Task A_draft_on_a_phone_survives_a_reload_and_a_lost_connection()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(Invented.Register);
        await using var phone = await Visitor.SignedInAsync(
            host,
            Role.Inspector,
            new()
            {
                ViewportSize = new() { Width = 390, Height = 800 },
                IsMobile = true,
            }
        );
        var page = phone.Page;
        await page.GotoAsync("/structures/1/labels");
        await page.ClickAsync(".labels a");

        await page.SelectOptionAsync("[name=quantity]", "rebound");
        await page.FillAsync("[name=date]", "2026-12-01");
        await page.FillAsync("[name=location]", "A1");
        await page.FocusAsync(".next");
        await page.Keyboard.TypeAsync("388\n");
        await phone.SeesAsync("388? Give a number from 5 to 100.", ".field-error");
        await page.FillAsync("[name=values]", "");
        await Expect(page.Locator(".field-error")).ToBeEmptyAsync();
        await page.FocusAsync(".next");
        await page.Keyboard.TypeAsync("38\n40\n37\n41\n39\n38\n40\n36\n39\n");
        await page.SetInputFilesAsync(
            "#photo",
            new FilePayload
            {
                Name = "crack.png",
                MimeType = "image/png",
                Buffer = OnePixelPng,
            }
        );
        await Expect(page.Locator("#photos img")).ToHaveCountAsync(1);
        await phone.PressAsync("Another spot or quantity");
        await Expect(page.Locator("[name=location]").Last).ToHaveValueAsync("A2");
        await page.Locator("[name=quantity]").Last.SelectOptionAsync("cover");
        await Expect(page.Locator("[name=location]").Last).ToHaveValueAsync("A1");
        await page.WaitForTimeoutAsync(300);
        await page.ReloadAsync();
        await Expect(page.Locator("output").First).ToHaveTextAsync("9");

        phone.ExpectsErrors = true;
        await page.Context.SetOfflineAsync(true);
        await phone.PressAsync("Send");
        await phone.SeesAsync("No connection", "#state");
        await page.Context.SetOfflineAsync(false);

        await phone.SeesAsync("Rebound number: 36–41", "#inspections");
        await phone.FollowAsync("Readings");
        await phone.FollowAsync("1 Dec 2026");
        await Expect(page.Locator("#readings tbody tr")).ToHaveCountAsync(9);
        Assert.Equal(
            OnePixelPng,
            await (await page.APIRequest.GetAsync((await page.GetAttributeAsync(".photos a", "href"))!)).BodyAsync()
        );
    }

    [Fact]
    public async Task A_walk_round_keeps_its_taps_through_paging_a_search_a_reload_and_a_lost_connection()
    {
        await using var host = await TestHost.StartNewAsync();
        var columns = Enumerable.Range(1, 60).Select(number => $"Silo,C{number},1996-01-01,XC4,B30,30\n");
        await host.Admin.ImportAsync(
            Invented.RegisterHeader + string.Concat(columns) + "Silo,Roof,1996-01-01,XC4,B30,30"
        );
        await using var phone = await Visitor.SignedInAsync(
            host,
            Role.Inspector,
            new()
            {
                ViewportSize = new() { Width = 390, Height = 800 },
                IsMobile = true,
            }
        );
        var page = phone.Page;
        page.Dialog += (_, dialog) => dialog.AcceptAsync();
        Task TapAsync(string element, string share) =>
            page.GetByRole(AriaRole.Group, new() { Name = element, Exact = true })
                .GetByText(share, new() { Exact = true })
                .ClickAsync();

        await page.GotoAsync("/structures/1");
        await phone.FollowAsync("Walk-round");
        await page.FillAsync("[name=date]", "2026-12-01");
        await TapAsync("C2", "5");
        await TapAsync("C3", "40");
        await TapAsync("C3", "40");
        await phone.PressAsync("Next");
        await TapAsync("C55", "60+");
        await page.EvaluateAsync("device.allWork()");
        await page.ReloadAsync();
        await phone.SeesAsync("Marked: 2 of 61.", "#state");
        await page.FillAsync("#search", "c");
        await page.PressAsync("#search", "Enter");
        await phone.PressAsync("Mark the rest as 0");
        await phone.SeesAsync("Marked: 60 of 61.", "#state");

        phone.ExpectsErrors = true;
        await page.Context.SetOfflineAsync(true);
        await phone.PressAsync("Send");
        await phone.SeesAsync("No connection", "#state");
        await page.Context.SetOfflineAsync(false);

        await phone.SeesAsync("Elements inspected: 60");

        await phone.FollowAsync("Walk-round");
        await phone.SeesAsync("Marked: 0 of 61.", "#state");
        await phone.SeesAsync("C2 5% on 1 Dec 2026", "#stops");
        var stored = await host.DbAsync(db => db.Readings.Select(row => row.Value).ToListAsync(Cancel));
        Assert.Equal([.. Enumerable.Repeat(0.0, 58), 5, 60], stored.Order());
    }

    [Fact]
    public async Task An_engineer_enters_potentials_and_a_verdict_on_a_phone()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(Invented.Register);
        await using var phone = await Visitor.SignedInAsync(
            host,
            Role.Inspector,
            new()
            {
                ViewportSize = new() { Width = 390, Height = 800 },
                IsMobile = true,
            }
        );
        var page = phone.Page;
        await page.GotoAsync("/elements/1/field");
        await page.FillAsync("[name=date]", "2026-06-01");
        await page.SelectOptionAsync("[name=quantity]", "potential");
        await page.FillAsync(".next", "300");
        await page.ClickAsync(".sign");
        await page.ClickAsync(".add");
        await page.ClickAsync("#field .btn-primary");
        await phone.SeesAsync("must name its electrode");

        await page.SelectOptionAsync("[name=electrode]", "mV SCE");
        await page.ClickAsync("#add-series");
        var second = page.Locator(".series").Last;
        await second.Locator("[name=quantity]").SelectOptionAsync("condition");
        await second.Locator("[name=verdict]").SelectOptionAsync("3");
        await second.Locator("[name=reason]").FillAsync("Short bearing");
        await page.ClickAsync("#field .btn-primary");
        await phone.SeesAsync("Short bearing", "#engineers-verdict");
        await phone.SeesAsync("-375", "#inspections");
    }
}
