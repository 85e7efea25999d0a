using System.CommandLine;
using AssetMonitor.Server.Accounts;
using AssetMonitor.Server.Hosting;

namespace AssetMonitor.Server.Cli;

internal static class TokenCommand
{
    public static Command Create(Terminal terminal)
    {
        var name = new Argument<string>("NAME") { Description = "What the token is for." };
        var role = new Option<string>("--role") { Description = "viewer, inspector, manager or admin.", HelpName = "ROLE", Required = true };
        var data = CommandLine.DataOption();
        var create = new Command("create", "Create an API token and print it. It cannot be shown again.") { name, role, data };
        create.SetAction(async (parsed, cancel) =>
        {
            var chosen = (Role)FieldText.ParseChoice(typeof(Role), parsed.GetRequiredValue(role));
            await using var db = await Database.OpenAsync(DataFolder.Open(parsed.GetValue(data)), cancel);
            terminal.Out.WriteLine(await ApiTokens.CreateAsync(db, parsed.GetRequiredValue(name), chosen, TimeProvider.System, cancel));
        });
        return new("token", "Manage API tokens.") { create };
    }
}
