namespace AssetMonitor.Server.Common;

internal sealed record MqttSettings
{
    [Field("The MQTT broker that gauges publish to; with none, MQTT is not used")]
    public string? Host { get; init; }

    [Field("Its port; by default 8883 with TLS, and 1883 without", "", 1, 65535)]
    public int? Port { get; init; }

    [Field("Whether the connection uses TLS")]
    public bool Tls { get; init; } = true;

    [Field("A PEM file with the authorities to trust for its certificate, in place of the system's")]
    public string? CaFile { get; init; }

    [Field("A PEM file with this server's own certificate, if the broker asks for one")]
    public string? CertificateFile { get; init; }

    [Field("A PEM file with that certificate's key, unless the same file holds it")]
    public string? KeyFile { get; init; }

    [Field("The user name, if it needs one")]
    public string? User { get; init; }

    [Field("That user's password")]
    public string? Password { get; init; }

    [Field("The name of the session at the broker: the same on all nodes, and used by nothing else")]
    public string ClientId { get; init; } = "assetmonitor";

    [Field("The version of MQTT: 5 or 3.1.1")]
    public string Version { get; init; } = "5";

    internal bool IsSetUp => !string.IsNullOrEmpty(Host);

    internal int PortInForce => Port ?? (Tls ? 8883 : 1883);
}
