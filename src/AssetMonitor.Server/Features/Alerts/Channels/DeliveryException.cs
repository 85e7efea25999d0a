namespace AssetMonitor.Server.Features.Alerts;

/// <summary>A message did not reach its recipient.</summary>
internal sealed class DeliveryException(Message cause) : Exception(cause.ToString())
{
    public Message Cause { get; } = cause;

    /// <summary>Whether trying again is of no use until someone acts.</summary>
    public bool IsFinal { get; init; }

    /// <summary>False when the fault lies with the mail server, which others share.</summary>
    public bool IsOfReceiver { get; init; } = true;

    /// <summary>Whether the receiver has said that it wants no more messages.</summary>
    public bool EndsSubscription { get; init; }

    /// <summary>How long the receiver has asked to be left alone.</summary>
    public TimeSpan? RetryAfter { get; init; }
}
