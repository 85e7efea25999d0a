using System.CommandLine;
using AssetMonitor.Server.Features.Imports;

namespace AssetMonitor.Server.Host.Commands;

internal static class ReadCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("FILE") { Description = "The file, or - for standard input." };
        var command = new Command("read", "Show how a file would be read, as JSON. Stores nothing.") { file };
        var options = new ReadOptionFlags(command);
        command.SetAction(
            async (parsed, cancel) =>
            {
                var read = FileReader.Read(
                    await terminal.ReadFileAsync(parsed.GetRequiredValue(file), cancel),
                    options.Read(parsed),
                    TimeProvider.System.LatestToday()
                );
                read.Problems.ThrowIfAny();
                var rows = read
                    .Rows.Where(row => row is not RemarkRow)
                    .ToLookup(row => row is RegisterRow { IsOfSurvey: true });
                terminal.WriteJson(
                    new
                    {
                        read.Kind,
                        Rows = rows[false].Select(row => row.ToJson()),
                        Elements = rows[true].Select(row => row.ToJson()),
                        Remarks = read.Rows.OfType<RemarkRow>().Select(row => row.ToJson()),
                        read.Problems.Warnings,
                    }
                );
            }
        );
        return command;
    }
}
