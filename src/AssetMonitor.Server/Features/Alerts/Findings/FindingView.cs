namespace AssetMonitor.Server.Features.Alerts;

/// <summary>The open alerts of one kind and cause in one family.</summary>
internal sealed record FindingView
{
    /// <summary>That of its most urgent alert. The id of any other of its open alerts names it as well.</summary>
    public long Id => MostUrgent.Id;

    /// <summary>Such as "31 of 40 columns in Silo 2", or the structure and name of its only element.</summary>
    public required Message Title { get; init; }

    public required Message Family { get; init; }
    public AlertKind Kind => MostUrgent.Kind;
    public required Cause? Cause { get; init; }
    public Urgency Urgency => MostUrgent.Urgency;
    public Message Message => MostUrgent.Message;
    public DateOnly? Deadline => MostUrgent.Deadline;

    /// <summary>Its elements, or its gauges, each with one alert.</summary>
    public required int Count { get; init; }

    public required int FamilySize { get; init; }
    public required int AcknowledgedCount { get; init; }
    public required int SnoozedCount { get; init; }

    /// <summary>Those that approved work answers in time.</summary>
    public required int PlannedCount { get; init; }

    public required int EscalatedCount { get; init; }
    public required int AssignedCount { get; init; }

    /// <summary>Null unless all its alerts are assigned to one person.</summary>
    public required string? Assignee { get; init; }

    public required AlertView MostUrgent { get; init; }
}

internal sealed record FindingDetails(FindingView Finding, Paged<AlertView> Alerts);
