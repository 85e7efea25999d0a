namespace AssetMonitor.Server.Common;

internal sealed record HostingSettings
{
    public const string DefaultUrl = "http://127.0.0.1:5080";

    [Field(
        "The address at which people reach the server, for links in mail and on labels. Its path, if it has one, is the prefix of every page"
    )]
    public string? PublicUrl { get; init; }

    [Field("Whether this node runs the jobs")]
    public bool RunsJobs { get; init; } = true;

    [Field("Whether it serves pages and routes; without, only /health")]
    public bool ServesPages { get; init; } = true;

    [Field("Addresses or networks whose X-Forwarded headers are believed, besides loopback")]
    public string? TrustedProxies { get; init; }

    [Field("An HTTP proxy for chats and for mail's OAuth2 tokens, such as http://name:password@proxy:3128")]
    public string? OutboundProxy { get; init; }
}
