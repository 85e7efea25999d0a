using System.CommandLine;
using AssetMonitor.Server.Host.Demo;
using AssetMonitor.Server.Host.Startup;
using AssetMonitor.Server.Platform.Storage;

namespace AssetMonitor.Server.Host.Commands;

internal static class ServeCommand
{
    public static Command Create(Terminal terminal)
    {
        var demo = new Option<bool>("--demo") { Description = "Start with an invented plant and a generated sign-in." };
        var urls = new Option<string?>("--urls")
        {
            Description = $"Where to listen. By default {HostingSettings.DefaultUrl}.",
            HelpName = "URL",
        };
        var data = CommandLine.DataOption();
        var command = new Command("serve", "Run the server. This is the default command.") { demo, urls, data };
        command.SetAction(
            async (parsed, cancel) =>
            {
                var isDemo = parsed.GetValue(demo);
                var folder = DataFolder.Open(parsed.GetValue(data), isDemo);
                using var onlyServer = Database.Of(folder).Postgres is null ? folder.LockForServer() : null;
                await using var app = ServerApp.Build(
                    folder,
                    parsed.GetValue(urls),
                    isDemo
                        ? builder =>
                            builder
                                .Services.AddSingleton<TimeProvider>(new DemoClock(TimeProvider.System))
                                .AddHostedService<DemoLogger>()
                        : null
                );
                await ServerStart.RunAsync(app, terminal.Out, cancel);
                await app.WaitForShutdownAsync(cancel);
            }
        );
        return command;
    }
}
