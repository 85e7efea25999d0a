namespace AssetMonitor.Server.Features.Alerts;

/// <summary>What a webhook or a chat said to a message.</summary>
/// <param name="Reason">The start of its body.</param>
internal sealed record ReceiverAnswer(int Status, string Reason, TimeSpan? RetryAfter)
{
    private const int MaxReasonLength = 300;

    /// <summary>The chat that has taken the place of the one that was addressed.</summary>
    public long? NewChatId { get; init; }

    /// <param name="isFinal">Whether this status would come again, however often the message were sent.</param>
    /// <exception cref="DeliveryException">Unless it was accepted.</exception>
    public void ThrowIfRefused(bool isFinal)
    {
        if (Status is >= 200 and < 300)
            return;
        if (Status is >= 300 and < 400)
            throw new DeliveryException(Message.Of($"The receiver answered with a redirect, which is not followed."));

        var reason = Excerpt.Of(Reason.Trim(), MaxReasonLength);
        var cause =
            reason == ""
                ? Message.Of($"The receiver answered {Status}.")
                : Message.Of($"The receiver answered {Status}: {reason}");
        var isGone = Status == StatusCodes.Status410Gone;
        throw new DeliveryException(
            isGone ? Message.Of($"Switched off, because the receiver's address no longer exists. {cause}") : cause
        )
        {
            IsFinal = isFinal || isGone,
            EndsSubscription = isGone,
            RetryAfter = RetryAfter,
        };
    }
}
