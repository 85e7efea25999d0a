using MailKit.Security;
using MimeKit;

namespace AssetMonitor.Server.Platform.Mailing;

internal enum Revocation
{
    /// <summary>A revoked certificate is refused, but a list that is out of reach is no obstacle.</summary>
    [Label("Where its list can be reached")]
    Try,

    [Label("Always")]
    Require,

    [Label("Never")]
    Off,
}

internal sealed record MailSettings
{
    private const int TlsFromTheStartPort = 465;

    [Field("The SMTP server; with none, no mail is sent")]
    public string? Host { get; init; }

    [Field("Its port", "", 1, 65535)]
    public int Port { get; init; } = 587;

    [Field("StartTls, SslOnConnect or None; by default SslOnConnect on port 465, and else StartTls")]
    public SecureSocketOptions? Security { get; init; }

    [Field("A PEM file with the authorities to trust for its certificate, in place of the system's")]
    public string? CaFile { get; init; }

    [Field("Whether its certificate's revocation is checked: Try, Require or Off")]
    public Revocation Revocation { get; init; }

    [Field("Time allowed for each of its answers", "s", 0.1, 60)]
    public double TimeoutSeconds { get; init; } = 30;

    [Field("The user name, if it needs one; with OAuth2, the mailbox")]
    public string? User { get; init; }

    [Field("That user's password")]
    public string? Password { get; init; }

    [Field("Where OAuth2 tokens are issued, to sign in with client credentials in place of a password")]
    public string? TokenUrl { get; init; }

    [Field("The application's id there")]
    public string? ClientId { get; init; }

    [Field("Its secret")]
    public string? ClientSecret { get; init; }

    [Field("The scope of its tokens")]
    public string Scope { get; init; } = "https://outlook.office365.com/.default";

    [Field("The sender's address")]
    public string From { get; init; } = "assetmonitor@localhost";

    [Field(
        "The name that this server gives in EHLO; by default the first full domain name among the host of Hosting:PublicUrl, the machine's name and the domain of Mail:From"
    )]
    public string? EhloName { get; init; }

    internal bool UsesOAuth => !string.IsNullOrEmpty(TokenUrl + ClientId + ClientSecret);

    internal SecureSocketOptions SecurityInForce =>
        Security ?? (Port == TlsFromTheStartPort ? SecureSocketOptions.SslOnConnect : SecureSocketOptions.StartTls);

    /// <summary>Relays refuse a name with no dot, which is all that a container has.</summary>
    internal string EhloNameInForce(string? publicUrl, string machineName)
    {
        if (!string.IsNullOrEmpty(EhloName))
            return EhloName;

        string?[] names =
        [
            Uri.TryCreate(publicUrl, UriKind.Absolute, out var url) ? url.IdnHost : null,
            machineName,
            MailboxAddress.TryParse(From, out var from) ? from.Domain : null,
        ];
        return names.FirstOrDefault(IsFullDomainName) ?? machineName;
    }

    private static bool IsFullDomainName(string? name) =>
        Uri.CheckHostName(name) == UriHostNameType.Dns && name!.Contains('.', StringComparison.Ordinal);
}
