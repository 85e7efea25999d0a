using System.Diagnostics;
using System.Text.RegularExpressions;

namespace AssetMonitor.Server.Tests.Operation;

/// <summary>deploy/nginx.conf in a real nginx, in front of stand-ins for nodes that answer with their own address.</summary>
[Trait("Runs", "once")]
public sealed class NginxTests
{
    private const int Browsers = 40;

    [Fact]
    public async Task An_office_is_spread_a_browser_stays_with_its_node_and_new_containers_are_found()
    {
        var program = await NeedNginxAsync();
        using var folder = new TempFolder();
        using var names = new NameServer { Addresses = ["127.0.0.2", "127.0.0.3"] };
        var port = FreePort();
        folder.Write("nginx.conf", ConfigurationOf(port, names));
        using var nginx = Process.Start(program, ["-p", folder.Path, "-c", folder["nginx.conf"], "-e", folder["log"]]);
        async Task<string[]> NodesOfOfficeAsync()
        {
            var nodes = new SortedSet<string>();
            for (var count = 0; count < Browsers; count++)
                nodes.Add(string.Join(" and ", await NodesOfOneBrowserAsync(port)));
            return [.. nodes];
        }

        try
        {
            await EventuallyAsync(
                async () => nginx.HasExited || await NodesOfOneBrowserAsync(port) is [['1', ..]],
                "a node answers"
            );
            Assert.False(nginx.HasExited, File.ReadAllText(folder["log"]));
            Assert.Equal(names.Addresses, await NodesOfOfficeAsync());

            names.Addresses = ["127.0.0.4", "127.0.0.5"];
            await EventuallyAsync(
                async () => (await NodesOfOfficeAsync()).SequenceEqual(names.Addresses),
                "the new nodes take over"
            );
        }
        finally
        {
            nginx.Kill(entireProcessTree: true);
            await nginx.WaitForExitAsync(Cancel);
        }
    }

    // Debian 12's is too old, so this test may skip even where all others must run.
    private static async Task<string> NeedNginxAsync()
    {
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        var program = folders.Select(folder => Path.Combine(folder, "nginx")).FirstOrDefault(File.Exists);
        Assert.SkipWhen(program is null, "nginx is not installed.");
        using var asked = Process.Start(new ProcessStartInfo(program!, ["-v"]) { RedirectStandardError = true })!;
        var version = Regex.Match(await asked.StandardError.ReadToEndAsync(Cancel), @"\d+\.\d+\.\d+").Value;
        Assert.SkipWhen(Version.Parse(version) < new Version(1, 27, 3), $"nginx {version} is older than 1.27.3.");
        return program!;
    }

    private static string ConfigurationOf(int port, NameServer names)
    {
        var nodePort = FreePort();
        var site = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "nginx.conf"))
            .Replace("listen 80;", $"listen 127.0.0.1:{port};")
            .Replace("127.0.0.11 valid=5s", $"{names.Address} valid=1s")
            .Replace("web:8080", $"web:{nodePort}");
        Assert.DoesNotContain("127.0.0.11", site);
        var nodes = Enumerable.Range(2, 4).Select(node => $"listen 127.0.0.{node}:{nodePort};");
        string[] buffers = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"];
        return $$"""
            {{(Environment.IsPrivilegedProcess ? "user nobody nogroup;" : "")}}
            daemon off;
            pid nginx.pid;
            events {}
            http {
              access_log off;
              {{string.Concat(buffers.Select(buffer => $"{buffer}_temp_path {buffer};"))}}
              server { {{string.Concat(nodes)}} return 200 $server_addr; }
              {{site}}
            }
            """;
    }

    private static async Task<string[]> NodesOfOneBrowserAsync(int port)
    {
        using var browser = new Session($"http://127.0.0.1:{port}");
        try
        {
            Answer[] answers =
            [
                await browser.GetAsync("/"),
                await browser.GetAsync("/live"),
                await browser.GetAsync("/"),
            ];
            return [.. answers.Select(answer => answer.Body).Distinct()];
        }
        catch (HttpRequestException)
        {
            // It does not listen yet.
            return [];
        }
    }
}
