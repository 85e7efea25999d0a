namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>One thing that falls due on an element.</summary>
/// <param name="Date">The day by which to do it. It is past for what is overdue.</param>
/// <param name="IsDue">It is near enough to act on now.</param>
/// <param name="IsRoutine">It comes round whatever state the element is in, and changes no status.</param>
/// <param name="ReachedOn">When its limit state is reached. An inspection that is to confirm this comes before it.</param>
/// <param name="SettledBy">The kinds of work that would settle it or put it off.</param>
/// <param name="IncludedIn">The action of another item that settles this one too.</param>
internal sealed record DueItemView(
    NextAction Action,
    DateOnly Date,
    bool IsDue,
    bool IsRoutine,
    Evidence? Evidence,
    LimitStateId? State,
    Cause? Cause,
    DateOnly? ReachedOn,
    DateRange? Range,
    IReadOnlyList<PlanAction> SettledBy,
    NextAction? IncludedIn,
    Message Summary
)
{
    internal Message When { get; private init; } = new("");
    internal Message What { get; private init; } = new("");
    internal Message Why { get; private init; } = new("");
    internal Message? Note { get; private init; }
    internal Message? Test { get; private init; }

    public static DueItemView Of(DueList due, DueItem item)
    {
        var why = DueWords.Why(due, item);
        var isDateToConfirm = item.Kind is DueKind.UnconfirmedDeadline or DueKind.UnconfirmedProtection;
        return new(
            item.Action,
            item.Date,
            item.IsDue,
            item.IsRoutine,
            item.Evidence,
            item.State,
            item.Cause,
            item.ReachedOn,
            item.Range,
            [.. item.Settlements.Select(settlement => settlement.Action)],
            item.IncludedIn,
            DueWords.Sentence(due, item)
        )
        {
            When = WhenOf(item, due.Today),
            What = WhatOf(due, item),
            Why = isDateToConfirm ? ToLearn(due, item, why) : why,
            Note = DueWords.Note(item),
            Test = DueWords.TestFor(due, item),
        };
    }

    private static Message WhatOf(DueList due, DueItem item)
    {
        if (item.Kind == DueKind.Unsafe && due.MadeSafe is not null)
            return Message.Of($"Review the safety measure");
        return item.Kind == DueKind.Remark ? Message.Of($"Review a remark") : Labels.Of(item.Action);
    }

    private static Message WhenOf(DueItem item, DateOnly today)
    {
        if (item.Action == NextAction.Inspect)
            return DateWords.IsFar(item.Date, today) ? DateWords.Far : DateWords.Month(item.Date, today);
        return item.IsDue || item.Action == NextAction.Protect
            ? WorkWords.By(item, today)
            : Likely.Date(item.Date, item.Range, today);
    }

    private static Message ToLearn(DueList due, DueItem item, Message why)
    {
        var reachedOn = item.ReachedOn!.Value;
        return Likely.IsNamed(reachedOn, item.Range, due.Today)
            ? Message.Of($"to learn whether {why} by {Likely.Calculated(reachedOn, item.Range, due.Today)}")
            : Message.Of($"to check the forecast that {DueWords.Outcome(due, item)}");
    }
}
