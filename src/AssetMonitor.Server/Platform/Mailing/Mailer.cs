using System.Net;
using MimeKit;

namespace AssetMonitor.Server.Platform.Mailing;

/// <summary>A paragraph of a mail: a link and what is to be said of it.</summary>
internal sealed record MailPart(string Title, string Link, string Text);

internal sealed record Mail(string Subject, IReadOnlyList<MailPart> Parts);

/// <summary>Sends HTML and text mail. All that it is given is text, and stays so.</summary>
internal sealed class Mailer(MailSettings settings, MailConnection connection, Text t)
{
    /// <summary>Of the jobs that wait for the mail server, and so must hold no other's worker.</summary>
    public const string Queue = "mail";

    public static Message NotSetUp => Message.Of($"Mail is not set up. An administrator must set Mail:Host.");

    public bool IsSetUp => !string.IsNullOrWhiteSpace(settings.Host);

    /// <param name="id">Stays the same when a message is sent again, so that the receiver can tell.</param>
    /// <param name="compose">Called in the recipient's language.</param>
    /// <exception cref="MailException">When the server has not taken it.</exception>
    public async Task SendAsync(User recipient, Guid id, Func<Text, Mail> compose, CancellationToken cancel)
    {
        Languages.Speak(recipient.Language);
        var (mail, from) = (compose(t), MailboxAddress.Parse(settings.From));
        using var message = new MimeMessage(
            [from],
            [new MailboxAddress("", recipient.Email!)],
            Excerpt.Of(mail.Subject),
            new BodyBuilder
            {
                TextBody = string.Join(
                    "\n\n",
                    mail.Parts.Select(part =>
                        string.Join(
                            '\n',
                            new[] { Excerpt.Of(part.Title), Excerpt.Of(part.Text), part.Link }.Where(line => line != "")
                        )
                    )
                ),
                HtmlBody =
                    $"<html lang=\"{recipient.Language}\"><body style=\"font-family:sans-serif;max-width:40em\">"
                    + string.Concat(
                        mail.Parts.Select(part =>
                            $"<p><a href=\"{WebUtility.HtmlEncode(part.Link)}\"><b>{WebUtility.HtmlEncode(part.Title)}</b></a><br>{WebUtility.HtmlEncode(part.Text)}</p>"
                        )
                    )
                    + "</body></html>",
            }.ToMessageBody()
        );
        message.MessageId = $"{id:N}@{from.Domain}";
        message.Headers.Add("Auto-Submitted", "auto-generated");
        await connection.SendAsync(message, cancel);
    }
}
