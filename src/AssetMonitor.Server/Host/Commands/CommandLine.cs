using System.CommandLine;

namespace AssetMonitor.Server.Host.Commands;

internal static class CommandLine
{
    private const int Failed = 1;
    private const int Refused = 2;

    public static async Task<int> RunAsync(string[] args, Terminal terminal)
    {
        var root = new RootCommand("Tells the owner of ageing concrete what to repair, by when, and how sure that is.")
        {
            ServeCommand.Create(terminal),
            ForecastCommand.Create(terminal),
            BacktestCommand.Create(terminal),
            PlanCommand.Create(terminal),
            CalcCommand.Create(terminal),
            ReadCommand.Create(terminal),
            TokenCommand.Create(terminal),
            UserCommand.Create(terminal),
            StorageCommands.Backup(terminal),
            StorageCommands.Restore(terminal),
            StorageCommands.CopyToPostgres(terminal),
            PdfPageCommand.Create(terminal),
        };

        var servesByDefault = args is [] or [['-', ..] and not ("--help" or "-h" or "-?" or "--version"), ..];
        var parsed = root.Parse(
            servesByDefault ? ["serve", .. args] : args,
            new() { ResponseFileTokenReplacer = null }
        );
        if (parsed.Errors.Count > 0)
            return Stop(
                terminal,
                Refused,
                string.Join('\n', parsed.Errors.Select(error => error.Message)) + "\nSee assetmonitor --help."
            );

        try
        {
            return await parsed.InvokeAsync(
                new()
                {
                    Output = terminal.Out,
                    Error = terminal.Error,
                    EnableDefaultExceptionHandler = false,
                    ProcessTerminationTimeout = TimeSpan.FromSeconds(30),
                }
            );
        }
        catch (ImportRefusedException refusal) when (refusal.Unexpected is { } failure)
        {
            return Stop(terminal, Failed, $"{refusal.Message}\n{failure}");
        }
        catch (Exception refusal) when (refusal is InputException or ImportRefusedException)
        {
            return Stop(terminal, Refused, refusal.Message);
        }
        catch (Exception failure)
            when (failure is IOException or UnauthorizedAccessException or OperationCanceledException)
        {
            return Stop(terminal, Failed, failure.Message);
        }
        catch (Exception failure) when (Failures.OfStorage(failure) is not null)
        {
            return Stop(terminal, Failed, $"The database failed. {failure.Message} {failure.InnerException?.Message}");
        }
    }

    internal static Option<string?> DataOption() =>
        new("--data")
        {
            Description =
                "The data folder. By default it is ASSETMONITOR_DATA, or else in the user's application data.",
            HelpName = "DIR",
        };

    private static int Stop(Terminal terminal, int exitCode, string cause)
    {
        terminal.Error.WriteLine(cause);
        return exitCode;
    }
}
