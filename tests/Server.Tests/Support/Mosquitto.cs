using System.Diagnostics;
using System.Security.Cryptography.X509Certificates;
using MQTTnet;
using MQTTnet.Protocol;

namespace AssetMonitor.Server.Tests.Support;

/// <summary>A real broker on loopback. Loggers publish on one port, and the server connects to another by TLS.</summary>
internal sealed class Mosquitto : IAsyncDisposable
{
    private const string User = "monitor";
    private const string Password = "an invented password";

    private readonly string program = NeedProgram("Mosquitto", "mosquitto", "/usr/sbin/mosquitto");
    private readonly TempFolder folder = new();
    private readonly InventedAuthority authority = new(hasRevoked: false);
    private readonly int loggersPort = FreePort();
    private readonly int tlsPort = FreePort();
    private Process? process;

    /// <param name="maxQos">The most that it grants the server.</param>
    public Mosquitto(int maxQos = 2)
    {
        using var hashing = Process.Start(
            NeedProgram("Mosquitto", "mosquitto_passwd"),
            ["-b", "-c", folder["passwords"], User, Password]
        );
        hashing.WaitForExit();
        using var key = authority.ServerCertificate.GetECDsaPrivateKey()!;
        folder.Write("own.pem", authority.ServerCertificate.ExportCertificatePem());
        folder.Write("own.key", key.ExportPkcs8PrivateKeyPem());
        folder.Write(
            "mosquitto.conf",
            $"""
            user {Environment.UserName}
            per_listener_settings true
            persistence true
            persistence_location {folder.Path}/
            log_dest file {folder["log"]}
            log_type all
            listener {loggersPort} 127.0.0.1
            allow_anonymous true
            listener {tlsPort} 127.0.0.1
            password_file {folder["passwords"]}
            cafile {authority.PemFile}
            certfile {folder["own.pem"]}
            keyfile {folder["own.key"]}
            require_certificate true
            max_qos {maxQos}
            """
        );
    }

    /// <summary>The authority has issued one certificate, which serves the server as its own too.</summary>
    public Dictionary<string, string?> Settings =>
        new()
        {
            ["Mqtt:Host"] = "127.0.0.1",
            ["Mqtt:Port"] = $"{tlsPort}",
            ["Mqtt:CaFile"] = authority.PemFile,
            ["Mqtt:CertificateFile"] = folder["own.pem"],
            ["Mqtt:KeyFile"] = folder["own.key"],
            ["Mqtt:User"] = User,
            ["Mqtt:Password"] = Password,
        };

    public async Task<Mosquitto> StartAsync()
    {
        File.Delete(folder["log"]);
        process = Process.Start(program, ["-c", folder["mosquitto.conf"]]);
        await LoggedAsync(" running");
        return this;
    }

    /// <summary>By the signal on which it saves its sessions.</summary>
    public async Task StopAsync()
    {
        using var signal = Process.Start("sh", ["-c", $"kill {process!.Id}"]);
        await process.WaitForExitAsync(Cancel);
        process.Dispose();
        process = null;
    }

    /// <summary>How many lines of its log, since it started, hold that text.</summary>
    public int CountLogged(string text) =>
        File.Exists(folder["log"]) ? File.ReadLines(folder["log"]).Count(line => line.Contains(text)) : 0;

    public Task LoggedAsync(string text, int times = 1) =>
        EventuallyAsync(() => Task.FromResult(CountLogged(text) >= times), $"the broker logs \"{text}\"");

    public Task SubscribedAsync(string topic) => LoggedAsync($"assetmonitor 1 {topic}");

    public async Task PublishAsync(string topic, IEnumerable<string> payloads, bool retains = false)
    {
        using var logger = new MqttClientFactory().CreateMqttClient();
        await logger.ConnectAsync(
            new MqttClientOptionsBuilder().WithTcpServer("127.0.0.1", loggersPort).Build(),
            Cancel
        );
        foreach (var payload in payloads)
            await logger.PublishStringAsync(topic, payload, MqttQualityOfServiceLevel.AtLeastOnce, retains, Cancel);
        await logger.DisconnectAsync(cancellationToken: Cancel);
    }

    public async ValueTask DisposeAsync()
    {
        if (process is not null)
            await StopAsync();
        await authority.DisposeAsync();
        folder.Dispose();
    }
}
