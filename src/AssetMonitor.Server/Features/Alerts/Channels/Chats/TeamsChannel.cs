using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using AssetMonitor.Server.Platform.Mailing;

namespace AssetMonitor.Server.Features.Alerts;

/// <summary>Posts an Adaptive Card to a webhook of Teams' Workflows.</summary>
internal sealed partial class TeamsChannel(WebhookSender sender, AlertSettings settings, Text t)
    : ChatChannel(sender, settings, t)
{
    // Teams takes 28 KB, with what it adds itself.
    private const int MaxBytes = 24_000;

    public override Channel Id => Channel.Teams;

    public override TimeSpan LeastPause => TimeSpan.FromSeconds(0.5);

    // Its documents count a message in UTF-16, and it is sent in UTF-8.
    protected override bool Fits(Mail message)
    {
        var json = JsonOf(CardOf(message));
        return Math.Max(Encoding.Unicode.GetByteCount(json), Encoding.UTF8.GetByteCount(json)) <= MaxBytes;
    }

    protected override object BodyOf(Mail message, Uri address) =>
        new
        {
            Type = "message",
            Attachments = new[]
            {
                new { ContentType = "application/vnd.microsoft.card.adaptive", Content = CardOf(message) },
            },
        };

    // The older connectors answer 200 even when Teams has refused.
    protected override ReceiverAnswer Understood(ReceiverAnswer answer) =>
        RelayedStatus().Match(answer.Reason) is { Success: true } relayed
            ? answer with
            {
                Status = int.Parse(relayed.Groups[1].Value, CultureInfo.InvariantCulture),
            }
            : answer;

    private static Dictionary<string, object> CardOf(Mail message) =>
        new()
        {
            ["$schema"] = "http://adaptivecards.io/schemas/adaptive-card.json",
            ["type"] = "AdaptiveCard",
            ["version"] = "1.2",
            ["body"] = message.Parts.SelectMany(BlocksOf).Prepend(Block(message.Subject, weight: "bolder")),
        };

    private static IEnumerable<object> BlocksOf(MailPart part)
    {
        yield return Block(part.Title, link: part.Link);
        if (part.Text != "")
            yield return Block(part.Text, spacing: "none");
    }

    // A TextRun reads no Markdown, as a TextBlock would. It does read {{DATE(…)}}, which a word joiner breaks up.
    private static object Block(string text, string? weight = null, string? link = null, string? spacing = null)
    {
        var run = new
        {
            Type = "TextRun",
            Text = text.Replace("{", "{\u2060", StringComparison.Ordinal),
            Weight = weight,
            SelectAction = link is null ? null : new { Type = "Action.OpenUrl", Url = link },
        };
        return new
        {
            Type = "RichTextBlock",
            Spacing = spacing,
            Inlines = new[] { run },
        };
    }

    [GeneratedRegex("returned HTTP error ([45][0-9][0-9])")]
    private static partial Regex RelayedStatus();
}
