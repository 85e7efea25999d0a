namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>An element whose status has just been brought up to date.</summary>
/// <param name="Element">Tracked, with its structure and site.</param>
/// <param name="Due">As seen from the date at its site.</param>
internal sealed record StatusUpdate(Element Element, DueList Due)
{
    public DateOnly Today => Due.Today;

    public Status? EarlierStatus { get; init; }

    public NextAction? EarlierAction { get; init; }

    /// <summary>Only an upgrade or a setting had its forecast run again.</summary>
    public bool IsUpgrade { get; init; }

    /// <summary>The repair deadline of the forecast that has just been replaced, if one was.</summary>
    public DateOnly? EarlierDeadline { get; init; }

    /// <summary>The import that caused the update, if one did.</summary>
    public int? ImportId { get; init; }
}

/// <summary>What acts on forecasts, which know nothing else of it.</summary>
internal interface IForecastFollower
{
    /// <summary>It has written something that must not wait for the rest of a change.</summary>
    bool HasUrgentMessages { get; }

    /// <summary>Runs inside the transaction that stores the statuses, so that both are kept or neither.</summary>
    Task FollowAsync(IReadOnlyList<StatusUpdate> updates, CancellationToken cancel);

    /// <summary>Runs after the commit, when some change may have had its last forecast.</summary>
    void AfterChange();
}
