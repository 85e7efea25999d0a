using AssetMonitor.Server.Platform.Mailing;

namespace AssetMonitor.Server.Features.Alerts;

/// <summary>Posts Block Kit to a Slack app's incoming webhook.</summary>
internal sealed class SlackChannel(WebhookSender sender, AlertSettings settings, Text t)
    : ChatChannel(sender, settings, t)
{
    private const int MaxSectionLength = 3000;

    public override Channel Id => Channel.Slack;

    public override TimeSpan LeastPause => TimeSpan.FromSeconds(1);

    // Two blocks for each of a dozen parts stay far below its 50, so only escapes can break a limit.
    protected override bool Fits(Mail message) => message.Parts.All(part => SectionOf(part).Length <= MaxSectionLength);

    protected override object BodyOf(Mail message, Uri address) =>
        new
        {
            Text = Escaped(message.Subject),
            Mrkdwn = false,
            Blocks = message
                .Parts.SelectMany(part => new[] { Section(SectionOf(part)), Link(part.Link) })
                .Prepend(Section(Escaped(message.Subject))),
        };

    private static string SectionOf(MailPart part) => Escaped($"{part.Title}\n{part.Text}".TrimEnd());

    private static object Section(string text) =>
        new
        {
            Type = "section",
            Text = new
            {
                Type = "plain_text",
                Text = text,
                Emoji = false,
            },
        };

    // The only markup, and no user's text is in it.
    private static object Link(string url) =>
        new
        {
            Type = "context",
            Elements = new[]
            {
                new
                {
                    Type = "mrkdwn",
                    Text = $"<{Escaped(url)}>",
                    Verbatim = true,
                },
            },
        };

    private static string Escaped(string text) =>
        text.Replace("&", "&amp;", StringComparison.Ordinal)
            .Replace("<", "&lt;", StringComparison.Ordinal)
            .Replace(">", "&gt;", StringComparison.Ordinal);
}
