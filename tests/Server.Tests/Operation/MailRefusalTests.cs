using AssetMonitor.Server.Platform.Mailing;
using MailKit.Net.Smtp;

namespace AssetMonitor.Server.Tests.Operation;

public sealed class MailRefusalTests
{
    [Theory]
    [InlineData(
        "DATA",
        "554 5.2.252 SendAsDenied; a@plant.example not allowed to send as b@plant.example",
        "Installation"
    )]
    [InlineData("DATA", "550 5.7.60 SMTP; Client does not have permissions to send as this sender", "Installation")]
    [InlineData("DATA", "550 5.7.1 Client does not have permissions to send as this sender", "Installation")]
    [InlineData("DATA", "554 5.2.2 mailbox full; STOREDRV.Submission.Exception:QuotaExceededException", "Installation")]
    [InlineData("DATA", "554 Message rejected: Email address is not verified", "Installation")]
    [InlineData("DATA", "552 5.3.4 Message size exceeds fixed limit", "RecipientForGood")]
    [InlineData("DATA", "550 5.1.1 No such user", "RecipientForGood")]
    [InlineData("MAIL", "553 5.1.3 Bad address", "Installation")]
    [InlineData(
        "RCPT",
        "504 5.5.2 <3f2a9c1b7d4e>: Helo command rejected: need fully-qualified hostname",
        "Installation"
    )]
    [InlineData("RCPT", "504 5.5.2 Need a full name", "Installation")]
    [InlineData("RCPT", "450 4.1.8 Domain not found", "Installation")]
    [InlineData("RCPT", "550 5.1.0 <a@plant.example>: Sender address rejected: User unknown", "Installation")]
    [InlineData("RCPT", "554 5.7.1 <b@plant.example>: Relay access denied", "Installation")]
    [InlineData("RCPT", "550 relay not permitted", "Installation")]
    [InlineData("RCPT", "554 5.7.1 <b@plant.example>: Recipient address rejected: Access denied", "RecipientForNow")]
    [InlineData("RCPT", "452 4.2.2 Over quota", "RecipientForNow")]
    [InlineData("RCPT", "550 5.1.1 <helo@plant.example>: User unknown in relay recipient table", "RecipientForGood")]
    [InlineData("RCPT", "550 5.4.1 Recipient address rejected: Access denied", "RecipientForGood")]
    [InlineData("RCPT", "550 Unrouteable address", "RecipientForGood")]
    public void The_enhanced_code_tells_whose_fault_it_is_at_any_stage(string stage, string answer, string fault)
    {
        var error = stage switch
        {
            "MAIL" => SmtpErrorCode.SenderNotAccepted,
            "RCPT" => SmtpErrorCode.RecipientNotAccepted,
            _ => SmtpErrorCode.MessageNotAccepted,
        };

        var found = MailRefusals.FaultOf(new(error, Enum.Parse<SmtpStatusCode>(answer[..3]), answer[4..]));

        Assert.Equal(fault, $"{found}");
    }

    [Theory]
    [InlineData("given.example", "https://monitor.plant.example/x", "3f2a9c1b7d4e", "given.example")]
    [InlineData(null, "https://monitor.plant.example/x", "node.plant.example", "monitor.plant.example")]
    [InlineData(null, "http://127.0.0.1:5080", "node.plant.example", "node.plant.example")]
    [InlineData(null, null, "3f2a9c1b7d4e", "plant.example")]
    public void The_greeting_gives_a_full_domain_name(string? given, string? url, string machine, string expected) =>
        Assert.Equal(
            expected,
            new MailSettings { EhloName = given, From = "a@plant.example" }.EhloNameInForce(url, machine)
        );
}
