using System.Net;
using System.Net.Security;
using System.Security.Cryptography.X509Certificates;
using AssetMonitor.Server.Platform.Jobs;
using MailKit.Net.Smtp;
using MailKit.Security;
using MimeKit;

namespace AssetMonitor.Server.Platform.Mailing;

/// <summary>Talks to the SMTP server, and notes each time whether it works.</summary>
internal sealed partial class MailConnection(
    MailSettings settings,
    HostingSettings hosting,
    MailTokens tokens,
    PartLog parts,
    ILogger<MailConnection> log
)
{
    // A server that drips its answers would otherwise outlast the claim on its message.
    private static readonly TimeSpan LongestTalk = TimeSpan.FromMinutes(2);

    /// <param name="message">Null only connects and signs in.</param>
    /// <exception cref="MailException">When the server has not taken it.</exception>
    public async Task SendAsync(MimeMessage? message, CancellationToken cancel)
    {
        var isSignedIn = false;
        try
        {
            await TalkAsync(message, () => isSignedIn = true, cancel);
        }
        catch (Exception failure) when (!cancel.IsCancellationRequested)
        {
            if (failure is AuthenticationException)
                tokens.Forget();
            if (!MailException.IsExpected(failure))
                LogUnexpected(failure);
            var known = MailException.Of(failure, settings);
            if (!isSignedIn)
            {
                await parts.NoteAsync(Part.Mail, known.Cause, cancel);

                // No recipient has been named yet, whatever the code says.
                throw new MailException(known.Cause);
            }

            if (known.Fault == MailFault.Installation)
                await parts.NoteAsync(Part.MailSending, known.Cause, cancel);
            await parts.NoteAsync(Part.Mail, null, cancel);
            throw known;
        }

        await parts.NoteAsync(Part.Mail, null, cancel);
        if (message is not null)
            await parts.NoteAsync(Part.MailSending, null, cancel);
    }

    [LoggerMessage(LogLevel.Error, "Talking to the mail server failed unexpectedly.")]
    private partial void LogUnexpected(Exception failure);

    private async Task TalkAsync(MimeMessage? message, Action onSignedIn, CancellationToken stop)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(stop);
        limit.CancelAfter(LongestTalk);
        var cancel = limit.Token;

        using var smtp = new Client(MailTrust.PolicyOf(settings)) { Timeout = (int)(settings.TimeoutSeconds * 1000) };
        smtp.LocalDomain = settings.EhloNameInForce(hosting.PublicUrl, Dns.GetHostName());
        await smtp.ConnectAsync(settings.Host!, settings.Port, settings.SecurityInForce, cancel);
        if (settings.UsesOAuth)
            await smtp.AuthenticateAsync(
                new SaslMechanismOAuth2(settings.User!, await tokens.GetAsync(cancel)),
                cancel
            );
        else if (!string.IsNullOrEmpty(settings.User))
            await smtp.AuthenticateAsync(settings.User, settings.Password ?? "", cancel);
        onSignedIn();
        if (message is not null)
            await smtp.SendAsync(message, cancel);

        // The mail has been taken, so a failed farewell must not have it sent again.
        await smtp.DisconnectAsync(quit: true, cancel).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private sealed class Client(X509ChainPolicy policy) : SmtpClient
    {
        protected override SslClientAuthenticationOptions GetSslClientAuthenticationOptions(
            string host,
            RemoteCertificateValidationCallback remoteCertificateValidationCallback
        )
        {
            var options = base.GetSslClientAuthenticationOptions(host, remoteCertificateValidationCallback);
            options.CertificateChainPolicy = policy;
            return options;
        }
    }
}
