using System.Security.Cryptography.X509Certificates;

namespace AssetMonitor.Server.Platform.Mailing;

/// <summary>Which certificates a mail server may show.</summary>
internal static class MailTrust
{
    // A firewall that drops the request must not use up the time of the whole handshake.
    private static readonly TimeSpan ListTimeout = TimeSpan.FromSeconds(5);

    public static X509ChainPolicy PolicyOf(MailSettings settings)
    {
        var policy = new X509ChainPolicy
        {
            RevocationMode =
                settings.Revocation == Revocation.Off ? X509RevocationMode.NoCheck : X509RevocationMode.Online,
            UrlRetrievalTimeout = ListTimeout,
        };
        if (settings.Revocation == Revocation.Try)
            policy.VerificationFlags =
                X509VerificationFlags.IgnoreEndRevocationUnknown
                | X509VerificationFlags.IgnoreCertificateAuthorityRevocationUnknown
                | X509VerificationFlags.IgnoreRootRevocationUnknown;
        if (AuthoritiesOf(settings) is [_, ..] authorities)
        {
            policy.TrustMode = X509ChainTrustMode.CustomRootTrust;
            policy.CustomTrustStore.AddRange(authorities);
        }

        return policy;
    }

    /// <returns>None when the system's are to be trusted.</returns>
    public static X509Certificate2[] AuthoritiesOf(MailSettings settings) =>
        PemFiles.Authorities(settings.CaFile, "Mail:CaFile");
}
