using System.Net.Sockets;
using MailKit;
using MailKit.Net.Smtp;
using MailKit.Security;

namespace AssetMonitor.Server.Platform.Mailing;

/// <summary>A mail did not reach the server, or was refused by it.</summary>
internal sealed class MailException(Message cause) : Exception(cause.ToString())
{
    private const int MaxReasonLength = 400;

    public Message Cause { get; } = cause;

    /// <summary>Whether the server has refused this mail for good (RFC 5321, 4.2.1).</summary>
    public bool IsFinal { get; private init; }

    /// <summary>Whether only its recipient was refused, so that other mail still goes.</summary>
    public bool IsOfRecipient { get; private init; }

    /// <summary>Whether the mail server, the network or a setting caused it, so that it needs no stack.</summary>
    public static bool IsExpected(Exception failure) =>
        failure
            is MailException
                or CommandException
                or ProtocolException
                or AuthenticationException
                or ServiceNotAuthenticatedException
                or SslHandshakeException
                or NotSupportedException
                or SocketException
                or IOException
                or TimeoutException
                or OperationCanceledException;

    public static MailException Of(Exception failure, MailSettings settings)
    {
        var reason = Excerpt.Of(failure.Message, MaxReasonLength);
        return failure switch
        {
            MailException known => known,
            SmtpCommandException answer => new(Said($"The mail server answered {(int)answer.StatusCode}: {reason}"))
            {
                IsFinal = IsForGood(answer),
                IsOfRecipient = answer.ErrorCode == SmtpErrorCode.RecipientNotAccepted,
            },
            AuthenticationException or ServiceNotAuthenticatedException => new(
                Said($"The mail server refused the sign-in: {reason}")
            ),
            SslHandshakeException => new(
                Said($"TLS with the mail server failed. Check Mail:Security and Mail:CaFile. {reason}")
            ),
            TimeoutException or OperationCanceledException => new(
                Said(
                    $"{settings.Host} did not answer in time on port {$"{settings.Port}"}. Check Mail:Port and Mail:Security."
                )
            ),
            _ => new(Said($"{settings.Host} cannot be used on port {$"{settings.Port}"}: {reason}")),
        };
    }

    // A refused greeting or sender is a fault of the settings, after whose mending the mail should still go. And 552 to
    // a recipient is to be taken as passing (4.5.3.1.10).
    private static bool IsForGood(SmtpCommandException answer) =>
        (int)answer.StatusCode >= 500
        && answer switch
        {
            { ErrorCode: SmtpErrorCode.RecipientNotAccepted } => answer.StatusCode
                != SmtpStatusCode.ExceededStorageAllocation,
            _ => answer.ErrorCode == SmtpErrorCode.MessageNotAccepted,
        };

    // Exception's own Message hides the class of that name.
    private static Message Said(FormattableString text) => Engineering.Declarations.Message.Of(text);
}
