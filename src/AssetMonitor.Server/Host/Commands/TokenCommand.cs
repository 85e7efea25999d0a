using System.CommandLine;
using AssetMonitor.Server.Features.Accounts;
using AssetMonitor.Server.Platform.Storage;

namespace AssetMonitor.Server.Host.Commands;

internal static class TokenCommand
{
    public static Command Create(Terminal terminal)
    {
        var name = new Argument<string>("NAME") { Description = "What the token is for." };
        var role = new Option<string?>("--role")
        {
            Description = "viewer, inspector, manager or admin.",
            HelpName = "ROLE",
        };
        var gauges = new Option<int[]>("--gauge")
        {
            Description = "In place of a role: the gauges that it may send samples to. It can do nothing else.",
            HelpName = "ID",
            AllowMultipleArgumentsPerToken = true,
        };
        var days = new Option<int?>("--days") { Description = "How long it is valid. By default it never expires." };
        var site = new Option<string?>("--site")
        {
            Description = "The one site that it is for. By default it is for all.",
        };
        var data = CommandLine.DataOption();
        var create = new Command("create", "Create an API token and print it. It cannot be shown again.")
        {
            name,
            role,
            gauges,
            days,
            site,
            data,
        };
        create.SetAction(
            async (parsed, cancel) =>
            {
                var chosen = parsed.GetValue(role) is { } named
                    ? (Role?)FieldText.ParseChoice(typeof(Role), named)
                    : null;
                var gaugeIds = parsed.GetValue(gauges) is [_, ..] ids ? ids : null;
                InputGuard.Require(
                    chosen is not null || gaugeIds is not null,
                    "--role",
                    $"Give the token a role, or the gauges that it sends samples to."
                );
                InputGuard.Require(
                    gaugeIds is null || (chosen is null && parsed.GetValue(site) is null),
                    "--gauge",
                    $"A token for gauges can only send samples to them, so it takes no role, site or permission."
                );
                var folder = DataFolder.Open(parsed.GetValue(data));
                if (Database.Of(folder).IsNew)
                    terminal.Error.WriteLine(
                        $"There was no database in {folder.Path}, so this starts a new installation there."
                    );
                await using var db = await Installation.OpenAsync(folder, cancel);
                var siteKey = Lookalikes.Fold(parsed.GetValue(site) ?? "");
                var siteId = await db
                    .Sites.Where(each => each.NameKey == siteKey)
                    .Select(each => (int?)each.Id)
                    .SingleOrDefaultAsync(cancel);
                InputGuard.Require(
                    parsed.GetValue(site) is null || siteId is not null,
                    "--site",
                    $"There is no site \"{parsed.GetValue(site)}\"."
                );
                var tokens = new ApiTokens(db, TimeProvider.System);
                var (tokenName, validDays) = (parsed.GetRequiredValue(name), parsed.GetValue(days));
                var created = chosen is { } given
                    ? await tokens.CreateAsync(new(tokenName, given, siteId, validDays), cancel)
                    : await tokens.CreateForGaugesAsync(new(tokenName, gaugeIds!, validDays), cancel);
                terminal.Out.WriteLine(created.Token);
            }
        );
        return new("token", "Manage API tokens.") { create };
    }
}
