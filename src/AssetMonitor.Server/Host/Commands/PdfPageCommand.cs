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
            {
                var pdf = await terminal.ReadFileAsync("-", cancel);
                if (OperatingSystem.IsLinux() || OperatingSystem.IsWindows() || OperatingSystem.IsMacOS())
                    return PdfPicture.Draw(pdf, parsed.GetValue(page), parsed.GetValue(longestPx), terminal.WriteBytes);

                throw new PlatformNotSupportedException();
            }
        );
        return command;
    }
}
