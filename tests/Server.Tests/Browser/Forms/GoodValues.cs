using System.Text;
using Microsoft.Playwright;

namespace AssetMonitor.Server.Tests.Browser.Forms;

/// <summary>Invented values for the empty fields that take more than any text. "*" ticks a box, or takes the last choice.</summary>
internal static class GoodValues
{
    public const string Email = Host.Demo.DemoSeeder.Email;

    public static async Task<Dictionary<string, string>> ForAsync(
        FormButton button,
        string marker,
        IPage page,
        TestHost host
    )
    {
        var values = new Dictionary<string, string>
        {
            ["picture"] = Convert.ToBase64String(Pictures.Png(1200, 800)),
            ["survey"] = Convert.ToBase64String(
                Encoding.UTF8.GetBytes("structure,element,date,cover_mm\nJetty,Pile 1,2026-01-05,61")
            ),
            ["present"] = TestHost.Password,
            ["password"] = TestHost.Password,
            ["commissioned"] = "1995",
            ["realCost"] = await PlannedCostAsync(page, host),
            ["plannedCost"] = "1200",
            ["estimate"] = "900",
            ["decisions"] = "*",
            ["email"] = "*",
            ["members"] = "*",
            ["leastUrgency"] = "*",
            ["damagePct"] = "*",
            ["begins"] = "2026-12-01T08:00",
            ["ends"] = "2026-12-01T09:00",
            ["kind"] = "Leak",
            ["severity"] = "Minor",
        };
        if (button.Name.StartsWith("/edit/element:", StringComparison.Ordinal))
            values["site"] = (await host.Admin.GetAsync("sites")).AsArray()[0]!["site"].Str("name");
        if (button.Name.Contains("/assign", StringComparison.Ordinal))
            values["inspector"] = "*";
        if (button.Name.StartsWith("/gauges/upload", StringComparison.Ordinal))
        {
            values["survey"] = Convert.ToBase64String("time,opening\n2026-12-20 08:00,0.11\n"u8);
            values["gauge.0"] = "*";
        }
        if (button.Name.Contains("/regime", StringComparison.Ordinal))
            values["principal.intervalYears"] = "6";
        if (button.Name.Contains("/repair:", StringComparison.Ordinal))
            values["repair"] = "Patch";
        if (button.Name.Contains("handler=Add", StringComparison.Ordinal))
            values["url"] = $"{host.Address}/{marker}";
        if (button.Name.Contains("/sign-in", StringComparison.Ordinal))
            values["address"] = Email;

        // A second tab leaves the box as it was shown, and so would undo what the first did.
        if (marker != FormTrials.SecondMarker)
            values["isDisabled"] = "*";
        if (
            button.Name.Contains("/settings/account", StringComparison.Ordinal)
            && await CodeAsync(page, host) is { } code
        )
            values["code"] = code;
        return values;
    }

    // A real cost that is far from the planned one is queried.
    private static async Task<string> PlannedCostAsync(IPage page, TestHost host) =>
        new Uri(page.Url).AbsolutePath.Split('/') is ["", "works", var workId]
            ? FormattableString.Invariant(
                $"{(await host.Admin.GetAsync($"works/{workId}"))["work"].Num("plannedCost"):0}"
            )
            : "";

    private static async Task<string?> CodeAsync(IPage page, TestHost host)
    {
        var shown = page.Locator("#key");
        var isShown = await shown.CountAsync() > 0;
        var key = isShown
            ? await shown.TextContentAsync()
            : await host.DbAsync(db =>
                db.UserTokens.Where(token => token.Name == "AuthenticatorKey")
                    .Select(token => token.Value)
                    .FirstOrDefaultAsync(Cancel)
            );

        // A code works once, so switching off takes a later one than switching on did.
        return key is null
            ? null
            : new OtpNet.Totp(OtpNet.Base32Encoding.ToBytes(key)).ComputeTotp(
                DateTime.UtcNow.AddSeconds(isShown ? 0 : 60)
            );
    }
}
