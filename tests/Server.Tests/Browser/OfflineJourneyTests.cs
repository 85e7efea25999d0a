using AssetMonitor.Server.Common;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace AssetMonitor.Server.Tests.Browser;

[Trait("Runs", "once")]
public sealed class OfflineJourneyTests
{
    private const string Register =
        Invented.RegisterHeader + "Tower,Shell,1980,XC4,B25,20\nTower,Wall,1980,XC4,B25,30\nTower,Roof,1980,XC4,B25,30";

    [Fact]
    public async Task A_day_with_no_signal_outlasts_the_browser_and_the_sign_in_and_is_stored_once()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(Register, Invented.Readings("2020-06-01,cover,21,P1"));
        await host.Admin.AddDrawingAsync();
        var email = await host.AddUserAsync(Role.Inspector);
        using var profile = new TempFolder();
        await using (var phone = await Visitor.OnOwnPhoneAsync(host, profile.Path))
        {
            var page = phone.Page;
            await phone.SignInAsync(email, TestHost.Password);
            await TakeAlongAsync(phone);
            await host.StopAsync();

            await page.ReloadAsync();
            await page.ClickAsync(".drawing-sheet .pin");
            await phone.FollowAsync("Inspect Shell");
            await phone.SeesAsync("Cover: 21", "#last-readings");
            await RecordAsync(phone, "11", photoWidthPx: 101);
            await page.ClickAsync("#field-elements a:has-text('Wall')");
            await RecordAsync(phone, "12", photoWidthPx: 102);
            await page.SetInputFilesAsync(
                "#scan",
                FileOf(Convert.FromBase64String(QrCode.ImageOf($"{host.Address}/elements/3/field").Split(',')[1]))
            );
            await phone.SeesAsync("Inspect Roof", "h1");
            await RecordAsync(phone, "13", photoWidthPx: 103);
            await phone.FollowAsync("Walk-round");
            await page.FillAsync("[name=date]", "2026-12-02");
            await page.ClickAsync("[aria-label=Wall] [value='5']");
            await phone.PressAsync("Send");
            await phone.SeesAsync("Not sent: 4. No connection.", "#unsent");
        }

        await using (var phone = await Visitor.OnOwnPhoneAsync(host, profile.Path))
        {
            var page = phone.Page;
            await page.GotoAsync("/field");
            await Expect(page.Locator("#work > li")).ToHaveCountAsync(4);
            await page.Context.ClearCookiesAsync(new() { Name = "assetmonitor" });
            await host.StartAsync();
            await phone.PressAsync("Send now");
            await phone.SeesAsync("Not sent: 4. Sign in to send.", "#unsent");

            await phone.SignInAsync(email, TestHost.Password, "/account/sign-in?returnUrl=/field");
            await phone.SeesAsync("Everything is sent.", "#unsent");
        }

        Assert.Equal(["Shell 21 0", "Shell 11 1", "Wall 12 1", "Roof 13 1", "Wall 5 0"], await StoredAsync(host));
    }

    [Fact]
    public async Task Work_whose_every_answer_is_lost_once_is_stored_once()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(Register);
        await using var phone = await Visitor.SignedInAsync(
            host,
            Role.Inspector,
            new() { ServiceWorkers = ServiceWorkerPolicy.Block }
        );
        await phone.Page.AddInitScriptAsync(
            """
            const [send, lost] = [fetch, new Set()];
            fetch = async (address, options) => {
              const response = await send(address, options);
              if (options?.method !== "POST" || lost.has(address)) return response;
              lost.add(address);
              setTimeout(() => dispatchEvent(new Event("online")), 50);
              throw new TypeError("The answer was lost.");
            };
            """
        );
        await phone.Page.GotoAsync("/elements/1/field");

        await EnterAsync(phone, "11", photoWidthPx: 101);
        await phone.SeesAsync("Carbonation depth: 11", "#inspections");

        Assert.Equal(["Shell 11 1"], await StoredAsync(host));
    }

    [Fact]
    public async Task The_next_user_sees_and_sends_nothing_of_the_last_ones_and_signing_out_loses_nothing()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(Register);
        var (first, second) = (await host.AddUserAsync(Role.Inspector), await host.AddUserAsync(Role.Manager));
        await using var phone = await Visitor.OpenAsync(host);
        var (page, questions) = (phone.Page, new List<string>());
        phone.ExpectsErrors = true;
        page.Dialog += (_, dialog) =>
        {
            questions.Add(dialog.Message);
            _ = dialog.AcceptAsync();
        };
        await phone.SignInAsync(first, TestHost.Password);
        await TakeAlongAsync(phone);
        await page.GotoAsync("/elements/1/field");
        await page.FillAsync("[name=date]", "2026-12-01");
        await page.FillAsync("[name=values]", "17");
        await phone.SeesAsync("Not sent: 1.", "#unsent");

        await page.GotoAsync("/");
        await phone.PressAsync("Sign out");
        await phone.SeesAsync("Sign in", "h1");
        Assert.Contains("not sent", Assert.Single(questions));
        await page.GotoAsync("/elements/1/field");
        await Expect(page.Locator("#sign-in")).ToBeVisibleAsync();
        Assert.DoesNotContain("Shell", await page.ContentAsync());

        await phone.SignInAsync(second, TestHost.Password, "/account/sign-in?returnUrl=/elements/1/field");
        await phone.SeesAsync("Everything is sent.", "#unsent");
        await Expect(page.Locator("[name=values]")).ToHaveValueAsync("");

        // This one does not sign out.
        await phone.SignInAsync(first, TestHost.Password, "/account/sign-in?returnUrl=/elements/1/field");
        await Expect(page.Locator("[name=values]")).ToHaveValueAsync("17");
        await phone.PressAsync("Send");
        await phone.SeesAsync(first, "#inspections");
        Assert.Equal(["Shell 17 0"], await StoredAsync(host));
    }

    [Fact]
    public async Task Refused_work_stays_on_the_phone_with_its_cause_until_it_is_mended()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(Register);
        await using var phone = await Visitor.SignedInAsync(host, Role.Inspector);
        var page = phone.Page;
        await TakeAlongAsync(phone);
        await page.GotoAsync("/elements/1/field");
        await page.FillAsync("[name=date]", "2026-12-01");
        await page.FillAsync("[name=values]", "11");
        await page.SetInputFilesAsync("#photo", FileOf("no picture"u8.ToArray()));
        await Expect(page.Locator("#photos img")).ToHaveCountAsync(1);
        await phone.PressAsync("Send");
        await phone.SeesAsync("Needs correcting: 1.", "#unsent");

        await page.ClickAsync("#unsent");
        await phone.SeesAsync("is not a photograph", "#work");
        await phone.FollowAsync("Change");
        await Expect(page.Locator("[name=values]")).Not.ToBeEditableAsync();
        page.Dialog += (_, dialog) => dialog.AcceptAsync();
        await page.ClickAsync("#photos button");
        await phone.PressAsync("Send");
        await phone.SeesAsync("Everything is sent.", "#unsent");

        Assert.Equal(["Shell 11 0"], await StoredAsync(host));
    }

    [Fact]
    public async Task A_draft_of_release_0_1_0_is_taken_over()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(Register);
        await using var phone = await Visitor.SignedInAsync(host, Role.Inspector);
        await phone.Page.EvaluateAsync(
            """
            async () => {
              const older = await idb.openDB("assetmonitor", 1, { upgrade: (database) => database.createObjectStore("drafts") });
              const series = [{ quantity: "cover", location: "P1", depth: "", chlorideOf: "", values: "23" }];
              await older.put("drafts", { key: "a".repeat(32), head: { date: "2026-12-01" }, series, photos: [] }, "inspector@example.com 2");
            }
            """
        );

        await phone.Page.GotoAsync("/elements/2/field");
        await phone.PressAsync("Send");

        await phone.SeesAsync("Cover: 23", "#inspections");
    }

    [Fact]
    public async Task A_tab_with_an_older_copy_of_a_draft_takes_the_newer_one_and_slips_are_told_before_sending()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(Register);
        await using var phone = await Visitor.SignedInAsync(host, Role.Inspector);
        var (first, second) = (phone.Page, await phone.Page.Context.NewPageAsync());
        await first.GotoAsync("/elements/1/field");
        await first.FillAsync("[name=date]", "2026-12-01");
        await first.FillAsync("[name=values]", "11");
        await phone.SeesAsync("Not sent: 1.", "#unsent");
        await second.GotoAsync("/elements/1/field");
        await second.FillAsync("[name=values]", "11 12");
        await second.WaitForFunctionAsync("device.allWork().then(([work]) => work.series[0].values === '11 12')");

        await first.FillAsync("[name=instrument]", "Probe");
        await Expect(first.Locator("[name=values]")).ToHaveValueAsync("11 12");

        await first.FillAsync("[name=values]", "11 12 9000");
        await phone.PressAsync("Send");
        await phone.SeesAsync("9000? Give a number", "#state");
        await first.FillAsync("[name=date]", "2999-01-01");
        Assert.Equal("This date is in the future.", await first.EvaluateAsync<string>("field.date.validationMessage"));
        Assert.Empty(await StoredAsync(host));
    }

    [Fact]
    public async Task Queued_work_that_is_opened_and_left_unchanged_is_still_sent()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(Register);
        await using var phone = await Visitor.SignedInAsync(host, Role.Inspector);
        phone.ExpectsErrors = true;
        await TakeAlongAsync(phone);
        await host.StopAsync();
        await phone.Page.GotoAsync("/elements/1/field");
        await RecordAsync(phone, "11", photoWidthPx: 101);

        await phone.Page.GotoAsync("/field");
        await phone.FollowAsync("Change");
        await Expect(phone.Page.Locator("[name=values]")).ToHaveValueAsync("11");
        await host.StartAsync();
        await phone.Page.GotoAsync("/field");

        await phone.SeesAsync("Everything is sent.", "#unsent");
        Assert.Equal(["Shell 11 1"], await StoredAsync(host));
    }

    private static FilePayload FileOf(byte[] content) =>
        new()
        {
            Name = "picture.png",
            MimeType = "image/png",
            Buffer = content,
        };

    internal static async Task TakeAlongAsync(Visitor phone)
    {
        await phone.Page.GotoAsync("/structures/1");
        await phone.FollowAsync("Take along");
        await phone.SeesAsync("ready for work with no connection. Statuses", "#readiness");
    }

    private static async Task EnterAsync(Visitor phone, string carbonationMm, int photoWidthPx)
    {
        await phone.Page.FillAsync("[name=date]", "2026-12-01");
        await phone.Page.FillAsync("[name=values]", carbonationMm);
        await phone.Page.SetInputFilesAsync("#photo", FileOf(Pictures.Png(photoWidthPx)));
        await Expect(phone.Page.Locator("#photos img")).ToHaveCountAsync(1);
        await phone.PressAsync("Send");
    }

    private static async Task RecordAsync(Visitor phone, string carbonationMm, int photoWidthPx)
    {
        await EnterAsync(phone, carbonationMm, photoWidthPx);
        await phone.SeesAsync("ready for work", "#readiness");
    }

    /// <summary>Each inspection, as its element, its values and its count of photographs.</summary>
    internal static async Task<IEnumerable<string>> StoredAsync(TestHost host)
    {
        var inspections = await host.DbAsync(db =>
            db.Inspections.OrderBy(each => each.Id)
                .Select(each => new
                {
                    each.Element.Name,
                    Values = each.Readings.Select(row => row.Value).ToList(),
                    each.Photos.Count,
                })
                .ToListAsync(Cancel)
        );
        return inspections.Select(each => $"{each.Name} {string.Join(',', each.Values)} {each.Count}");
    }
}
