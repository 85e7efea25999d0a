using System.Net.Security;
using System.Security.Cryptography.X509Certificates;
using MQTTnet;
using MQTTnet.Formatter;

namespace AssetMonitor.Server.Features.Mqtt;

/// <summary>How to connect to the broker. The files are read for each connection, so a renewed one needs no restart.</summary>
internal sealed class BrokerOptions(MqttSettings settings)
{
    /// <summary>How many messages the broker may send before the first is acknowledged.</summary>
    public const ushort MostUnacknowledged = 200;

    private static readonly TimeSpan KeepAlive = TimeSpan.FromSeconds(20);

    public static TimeSpan Timeout { get; } = TimeSpan.FromSeconds(15);

    /// <summary>Why the broker's certificate was refused, if it was.</summary>
    public string? CertificateFault { get; private set; }

    /// <exception cref="InputException">When they cannot work, or would not be in force.</exception>
    public static void Check(MqttSettings settings)
    {
        InputGuard.Require(
            Uri.CheckHostName(settings.Host) != UriHostNameType.Unknown,
            "Mqtt:Host",
            $"Give the broker's name or address alone, such as broker.example.com."
        );
        InputGuard.Require(settings.Version is "5" or "3.1.1", "Mqtt:Version", $"Give 5 or 3.1.1.");
        InputGuard.Require(!string.IsNullOrWhiteSpace(settings.ClientId), "Mqtt:ClientId", $"A value is needed.");
        InputGuard.Require(
            string.IsNullOrEmpty(settings.Password) || !string.IsNullOrEmpty(settings.User),
            "Mqtt:User",
            $"A value is needed."
        );
        InputGuard.Require(
            string.IsNullOrEmpty(settings.KeyFile) || !string.IsNullOrEmpty(settings.CertificateFile),
            "Mqtt:CertificateFile",
            $"A value is needed."
        );
        InputGuard.Require(
            settings.Tls || string.IsNullOrEmpty(settings.CaFile + settings.CertificateFile),
            "Mqtt:Tls",
            $"Certificates are used only with TLS."
        );
        _ = new BrokerOptions(settings).Build();
    }

    public MqttClientOptions Build()
    {
        var options = new MqttClientOptionsBuilder()
            .WithTcpServer(settings.Host, settings.PortInForce)
            .WithClientId(settings.ClientId)
            .WithCleanSession(false)
            .WithKeepAlivePeriod(KeepAlive)
            .WithTimeout(Timeout);

        // In version 5 a session ends with its connection, unless it is told to last.
        if (settings.Version == "5")
            options
                .WithProtocolVersion(MqttProtocolVersion.V500)
                .WithSessionExpiryInterval(uint.MaxValue)
                .WithReceiveMaximum(MostUnacknowledged);
        else
            options.WithProtocolVersion(MqttProtocolVersion.V311);
        if (!string.IsNullOrEmpty(settings.User))
            options.WithCredentials(settings.User, settings.Password);
        if (settings.Tls)
            options.WithTlsOptions(ConfigureTls);
        return options.Build();
    }

    private void ConfigureTls(MqttClientTlsOptionsBuilder tls)
    {
        // An owner's own authority seldom publishes a list of revoked certificates.
        tls.UseTls()
            .WithTargetHost(settings.Host)
            .WithRevocationMode(X509RevocationMode.NoCheck)
            .WithCertificateValidationHandler(IsTrusted);
        if (PemFiles.Authorities(settings.CaFile, "Mqtt:CaFile") is [_, ..] authorities)
            tls.WithTrustChain(new X509Certificate2Collection(authorities));
        if (settings.CertificateFile is { Length: > 0 } file)
            tls.WithClientCertificates(
                new[] { PemFiles.CertificateWithKey(file, settings.KeyFile, "Mqtt:CertificateFile") }
            );
    }

    private bool IsTrusted(MqttClientCertificateValidationEventArgs shown)
    {
        if (shown.SslPolicyErrors == SslPolicyErrors.None)
            return true;
        CertificateFault = shown.Chain?.ChainStatus is [var first, ..] ? $"{first.Status}" : $"{shown.SslPolicyErrors}";
        return false;
    }
}
