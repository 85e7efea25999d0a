using static Microsoft.Playwright.Assertions;

namespace AssetMonitor.Server.Tests.Browser;

[Trait("Runs", "once")]
public sealed class FieldDefectTests
{
    [Fact]
    public async Task Marks_that_meet_changes_made_meanwhile_and_lose_every_answer_once_are_stored_once_and_told()
    {
        await using var host = await new TestHost { RunsJobs = false }.StartAsync();
        _ = (await host.Admin.UploadAsync(Invented.Register)).Json;
        await host.Admin.AddDrawingAsync();
        var regraded = await host.Admin.AddDefectAsync("moderate", location: "North");
        await host.Admin.AddDefectAsync("critical", "bearing", "East");
        await using var phone = await Visitor.SignedInAsync(host, Role.Inspector);
        var page = phone.Page;
        phone.ExpectsErrors = true;
        await page.AddInitScriptAsync(
            """
            const send = fetch;
            fetch = async (address, options) => {
              const response = await send(address, options);
              const lost = `lost ${address} ${options?.body?.get("draftKey")}`;
              if (options?.method !== "POST" || localStorage[lost]) return response;
              localStorage[lost] = "once";
              setTimeout(() => dispatchEvent(new Event("online")), 50);
              throw new TypeError("The answer was lost.");
            };
            """
        );
        await OfflineJourneyTests.TakeAlongAsync(phone);
        await page.Context.SetOfflineAsync(true);

        await phone.PressAsync("New defect");
        await DrawingJourneyTests.TapAsync(page, 0.6, 0.4);
        await phone.PressAsync("Next");
        await page.ClickAsync(".is-new .kinds [value=leak]");
        await page.FillAsync("[name=date]", "2026-12-10");
        await page.ClickAsync("li:has-text('North') .marks [value=gone]");
        await page.ClickAsync("li:has-text('North') .marks [value=same]");
        await page.ClickAsync("li:has-text('East') .marks [value=gone]");
        await phone.PressAsync("Send");
        await phone.SeesAsync("Say how severe the new defect is.", "#state");
        await page.ClickAsync(".is-new .grades [value=minor]");
        await page.SelectOptionAsync("[name=quantity]", "tilt");
        await page.FillAsync(".next", "2,5");
        await page.ClickAsync(".sign");
        await phone.PressAsync("Send");

        await page.ClickAsync("#field-elements a");
        await page.FillAsync("[name=date]", "2026-12-11");
        await page.ClickAsync("li:has-text('No reference yet · Leak') .marks [value=worse]");
        await phone.PressAsync("Send");
        await phone.SeesAsync("ready for work", "#readiness");
        await page.GotoAsync("/field");
        await phone.SeesAsync("Not sent: 5.", "#unsent");

        _ = (
            await host.Admin.PostAsync(
                $"defects/{regraded}/observations",
                new { date = "2026-12-05", severity = "severe" }
            )
        ).Json;
        await page.Context.SetOfflineAsync(false);
        await phone.SeesAsync("This defect is now graded \"Severe\"", "#work");
        await phone.PressAsync("Agree with the register: Severe");
        await phone.SeesAsync("Everything is sent.", "#unsent");
        await page.GotoAsync("/structures/1/drawings?defectId=3");
        await phone.SeesAsync("Shell, AM-2: Your grade, \"Gone\", is kept only as a proposal.", "#defect-notices");
        await phone.PressAsync("Dismiss");
        await Expect(page.Locator("#defect-notices")).ToBeEmptyAsync();
        var entries = await host.DbAsync(db =>
            db.DefectEntries.Where(entry => entry.DraftKey != null)
                .OrderBy(entry => entry.DefectId)
                .ThenBy(entry => entry.Id)
                .ToListAsync(Cancel)
        );
        Assert.Equal(
            ["1 10 Severe", "2 10 Gone", "3 10 Minor", "3 11 Moderate"],
            entries.Select(entry => $"{entry.DefectId} {entry.Date.Day} {entry.Severity}")
        );
        Assert.Equal(-2.5, await host.DbAsync(db => db.Readings.Select(row => row.Value).SingleAsync(Cancel)));

        await Expect(page.Locator(".drawing-sheet .is-chosen"))
            .ToHaveAccessibleNameAsync("Shell, AM-3, Leak: Moderate defect");
        await Expect(page.Locator("#pin-card .is-chosen a")).ToHaveAttributeAsync("href", "/defects/3");
        await page.ClickAsync("#pin-card [data-defect-id='1']");
        await DrawingJourneyTests.TapAsync(page, 0.8, 0.2);
        await Expect(page.Locator(".drawing-sheet .is-defect-severe"))
            .ToHaveAccessibleNameAsync("Shell, AM-1, Spall, North: Severe defect");
        var pins = await host.DbAsync(db =>
            db.Pins.Where(pin => pin.DefectId != null).OrderBy(pin => pin.Id).ToListAsync(Cancel)
        );
        Assert.Equal(
            [(3, 0.6, 0.4), (1, 0.8, 0.2)],
            pins.Select(pin => (pin.DefectId!.Value, Math.Round(pin.X, 1), Math.Round(pin.Y, 1)))
        );

        // A structure and a draft as a release that knew no defects kept them.
        await page.EvaluateAsync(
            """
            async () => {
              const database = await device.open(), { thumbnails, ...pack } = await database.get("structures", 1);
              await database.put("structures", { ...pack, elements: pack.elements.map(({ defects, unlistedDefectCount, unsafeCrackMm, ...older }) => older), sentSince: [] });
              const series = [{ quantity: "cover", location: "P1", depth: "", chlorideOf: "", values: "23", next: "" }];
              const draft = { kind: "inspection", structureId: 1, elementId: 1, title: "Tower, Shell", head: { date: "2026-12-12" }, series, photos: [] };
              await database.put("work", { ...draft, key: "a".repeat(32), startedAt: 1, isStored: true, isQueued: false });
            }
            """
        );
        await page.GotoAsync("/elements/1/field");
        await phone.SeesAsync("This copy of the structure does not list defects.", "#defects-note");
        await phone.PressAsync("Send");
        await EventuallyAsync(
            () => host.DbAsync(db => db.Readings.AnyAsync(row => row.Value == 23, Cancel)),
            "the older draft is stored"
        );
    }
}
