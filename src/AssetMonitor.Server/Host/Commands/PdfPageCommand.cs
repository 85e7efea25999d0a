using System.CommandLine;
using AssetMonitor.Server.Platform.Pictures;

namespace AssetMonitor.Server.Host.Commands;

/// <summary>Not for users: the server starts it to draw a PDF apart from itself.</summary>
internal static class PdfPageCommand
{
    public static Command Create(Terminal terminal)
    {
        var (page, longestPx) = (new Argument<int>("page"), new Argument<int>("pixels"));
        var command = new Command(PdfPicture.CommandName) { page, longestPx };
        command.Hidden = true;
        command.SetAction(
            async (parsed, cancel) =>
                PdfPicture.Draw(
                    await terminal.ReadFileAsync("-", cancel),
                    parsed.GetValue(page),
                    parsed.GetValue(longestPx),
                    terminal.WriteBytes
                )
        );
        return command;
    }
}
