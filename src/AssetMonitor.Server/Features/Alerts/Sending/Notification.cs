using System.Diagnostics;
using AssetMonitor.Server.Platform.Mailing;

namespace AssetMonitor.Server.Features.Alerts;

/// <summary>A message's content, in no language yet.</summary>
/// <param name="Alerts">The most urgent of them, for a channel that lists each alert.</param>
/// <param name="Total">How many there are in all.</param>
internal sealed record Notification(Guid Id, DeliveryKind Kind, string Root, IReadOnlyList<AlertView> Alerts, int Total)
{
    /// <summary>Null unless it sums up an upgrade.</summary>
    public UpgradeTally? Upgrade { get; init; }

    /// <summary>The same alerts as people read them: the most urgent findings, and how many there are.</summary>
    public required Paged<FindingView> Findings { get; init; }

    public required int ElementCount { get; init; }

    public Message Subject => SubjectAround(GistOfFindings);

    /// <summary>For scripts, which read it beside <see cref="Total"/> and <see cref="Alerts"/>.</summary>
    public Message SubjectByAlerts => SubjectAround(GistOfAlerts);

    private Message GistOfFindings =>
        Findings.Items switch
        {
            [] => Message.Of($"Resolved: the cause of the alert is gone."),
            [var only] when Findings.Total == 1 => Message.Of($"{only.Title}. {only.Message}"),
            _ => Message.Of(
                $"Findings: {Findings.Total:N0}; elements: {ElementCount:N0}. The most urgent: {Findings.Items[0].Title}. {Findings.Items[0].Message}"
            ),
        };

    private Message GistOfAlerts =>
        Alerts switch
        {
            [] => Message.Of($"Resolved: the cause of the alert is gone."),
            [var only] when Total == 1 => Message.Of($"{only.Structure}, {only.Element}. {only.Message}"),
            _ => Message.Of(
                $"Alerts: {Total}. The most urgent: {Alerts[0].Structure}, {Alerts[0].Element}. {Alerts[0].Message}"
            ),
        };

    public string LinkTo(AlertView alert) =>
        alert.GaugeId is { } gaugeId ? $"{Root}/gauges/{gaugeId}" : $"{Root}/elements/{alert.ElementId}";

    public string LinkTo(FindingView finding) =>
        finding.Count == 1 ? LinkTo(finding.MostUrgent) : $"{Root}/findings/{finding.Id}";

    public Mail ToMail(Text t) =>
        new(t[Subject], [.. Parts(t), new(t[$"Change what you are sent"], $"{Root}/settings/notifications", "")]);

    /// <summary>Its paragraphs, the last of which counts the findings that it leaves out.</summary>
    public IReadOnlyList<MailPart> Parts(Text t) =>
        [
            .. UpgradeParts(t),
            .. Findings.Items.Select(finding => PartOf(finding, t)),
            new(
                t[$"Open alerts"],
                $"{Root}/alerts",
                Findings.Total > Findings.Items.Count
                        ? t[$"More findings, not listed here: {Findings.Total - Findings.Items.Count:N0}."]
                    : Kind == DeliveryKind.Test ? t[$"This channel works."]
                    : ""
            ),
        ];

    // The text of an emergency has stronger words than any urgency.
    private static string UrgencyOf(AlertView alert, Text t) => alert.Kind.IsEmergency ? "" : $"{t[alert.Urgency]}. ";

    private Message SubjectAround(Message gist) =>
        Kind switch
        {
            DeliveryKind.Test => Message.Of($"A test message from AssetMonitor"),
            DeliveryKind.Digest => Message.Of(
                $"Weekly digest. Findings: {Findings.Total:N0}; elements: {ElementCount:N0}"
            ),
            DeliveryKind.Reminder => Message.Of($"Reminder: {gist}"),
            DeliveryKind.Escalation => Message.Of($"Escalated, as nobody has acknowledged it: {gist}"),
            DeliveryKind.Assignment => Message.Of($"Assigned to you: {gist}"),
            DeliveryKind.Alerts when Upgrade is { } tally => Message.Of(
                $"After an upgrade or a change of settings, every forecast was run again. Elements that are now judged worse: {tally.Worse}; better: {tally.Better}."
            ),
            DeliveryKind.Alerts => gist,
            _ => throw new UnreachableException(),
        };

    private MailPart PartOf(FindingView finding, Text t)
    {
        var first = finding.MostUrgent;
        var text =
            finding.Count == 1
                ? t[first.Message]
                : $"{t[finding.Family]}. {t[$"The most urgent is {first.Element}."]} {t[first.Message]}";
        return new($"{first.Site}, {t[finding.Title]}", LinkTo(finding), UrgencyOf(first, t) + text);
    }

    private MailPart[] UpgradeParts(Text t) =>
        Upgrade is not { } tally
            ? []
            :
            [
                new(
                    t[$"Overview"],
                    $"{Root}/",
                    t[
                        $"Newly unsafe: {tally.Unsafe}. Newly overdue: {tally.Overdue}. Newly due: {tally.Due}. Newly to inspect: {tally.Inspect}. No reading has changed, only how readings are judged."
                    ]
                ),
            ];
}
