using System.CommandLine;
using AssetMonitor.Server.Calculators;
using AssetMonitor.Server.Hosting;

namespace AssetMonitor.Server.Cli;

internal static class CalcCommand
{
    public static Command Create(Terminal terminal)
    {
        var method = new Argument<string?>("METHOD") { Description = "A calculator's id. With none, they are listed.", Arity = ArgumentArity.ZeroOrOne };
        var file = new Argument<string?>("FILE") { Description = "The input as JSON, or - for standard input.", Arity = ArgumentArity.ZeroOrOne };
        var command = new Command("calc", "Run one calculator: JSON in, JSON out.") { method, file };
        command.SetAction(async (parsed, cancel) =>
        {
            if (parsed.GetValue(method) is not { } id)
            {
                terminal.WriteTable([.. Catalogue.All.Select(each => new[] { each.Id, each.Title.ToString() })]);
                return;
            }

            var calculator = Catalogue.Find(id) ?? throw new InputException("", Catalogue.Unknown(id));
            var path = parsed.GetValue(file) ?? throw new InputException("", Message.Of($"Name the input file, or - for standard input."));
            var input = JsonInput.Read(calculator.InputType, await terminal.ReadFileAsync(path, cancel));
            terminal.WriteJson(await Task.Run(() => calculator.Calculate(input, new(Settings.Forecast(Settings.Load(folder: null)), cancel)), cancel));
        });
        return command;
    }
}
