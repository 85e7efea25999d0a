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

    public MailFault Fault { get; private init; }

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
                Fault = MailRefusals.FaultOf(answer),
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

    // Exception's own Message hides the class of that name.
    private static Message Said(FormattableString text) => Engineering.Declarations.Message.Of(text);
}
