using System.Globalization;
using System.Text.RegularExpressions;
using MailKit.Net.Smtp;

namespace AssetMonitor.Server.Platform.Mailing;

internal enum MailFault
{
    /// <summary>Our settings or the server. Other mail fails too, and all of it can go once that is mended.</summary>
    Installation,

    /// <summary>This recipient, who may take the mail later.</summary>
    RecipientForNow,

    /// <summary>This recipient or this message. It would be refused again.</summary>
    RecipientForGood,
}

/// <summary>
/// Tells whose fault a refusal is, by its enhanced status code (RFC 3463). The command that it answers says little:
/// Postfix refuses a greeting or a sender only at RCPT, and Microsoft 365 a sender only after DATA.
/// </summary>
internal static partial class MailRefusals
{
    private enum Subject
    {
        Address = 1,
        Mailbox = 2,
        System = 3,
        Routing = 4,
        Protocol = 5,
        Content = 6,
        Policy = 7,
    }

    public static MailFault FaultOf(SmtpCommandException answer)
    {
        var status = (int)answer.StatusCode;
        var answersRecipient = answer.ErrorCode == SmtpErrorCode.RecipientNotAccepted;

        // 552 to a recipient is to be taken as passing (RFC 5321, 4.5.3.1.10).
        var mayPass = status < 500 || (status == 552 && answersRecipient);
        var theirs = mayPass ? MailFault.RecipientForNow : MailFault.RecipientForGood;

        // An address such as relay@plant.example is no word of the server's.
        var words = Address().Replace(answer.Message, "");
        if (answer.ErrorCode == SmtpErrorCode.SenderNotAccepted || status == 421 || NamesUs().IsMatch(words))
            return MailFault.Installation;

        if (EnhancedCode().Match(words) is not { Success: true } code)
        {
            var isTheirs = answersRecipient ? status is 450 or 452 or 501 or (>= 550 and <= 553) : status == 552;
            return isTheirs ? theirs : MailFault.Installation;
        }

        return ((Subject)NumberOf(code.Groups["subject"]), NumberOf(code.Groups["detail"])) switch
        {
            // The sender's address, and the sender's system.
            (Subject.Address, 7 or 8) => MailFault.Installation,
            (Subject.Address, _) when answersRecipient => theirs,
            (Subject.Address, 1 or 2 or 3 or 6 or 10) => theirs,

            // Disabled, full, or the message is too long. Microsoft's codes from 250 up are about the sender's mailbox.
            (Subject.Mailbox, 1 or 2 or 3) or (Subject.System, 4) or (Subject.Content, _) => theirs,
            (Subject.Mailbox, < 250) or (Subject.Routing, _) or (Subject.Protocol, 0 or 3) when answersRecipient =>
                theirs,

            // A rule about this recipient, or the last rule of a relay that wants a sign-in. So the mail is kept.
            (Subject.Policy, _) when answersRecipient && NamesRecipient().IsMatch(words) => MailFault.RecipientForNow,
            _ => MailFault.Installation,
        };
    }

    private static int NumberOf(Group digits) => int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^\s*[45]\.(?<subject>[0-9]{1,3})\.(?<detail>[0-9]{1,3})\b")]
    private static partial Regex EnhancedCode();

    [GeneratedRegex(@"[^\s@]*@\S*")]
    private static partial Regex Address();

    // For servers that give no enhanced code, or one that fits both sides.
    [GeneratedRegex(
        @"\b(helo|ehlo)\b|sender (address|verify)|client host|STOREDRV\.Submission|relay(ing)? (access )?(denied|not)|(unable|permitted) to relay|authentication (is )?required",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex NamesUs();

    [GeneratedRegex(@"recipient|mailbox|gr[ae]ylist", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NamesRecipient();
}
