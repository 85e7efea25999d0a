using System.ComponentModel.DataAnnotations;
using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Data;

/// <summary>What the server leans on, and can work without for a while.</summary>
internal enum Part
{
    [Label("Mail")]
    Mail,

    [Label("Backup")]
    Backup,

    [Label("Redis")]
    Redis,

    /// <summary>Where a subscription's messages go. Its failure is kept on the subscription.</summary>
    [Label("Receivers of alerts")]
    Receiver,

    [Label("MQTT broker")]
    Mqtt,

    /// <summary>
    /// The mail server lets us in, but takes no message. It is shown as <see cref="Mail"/>, and kept apart because only
    /// a sent message ends it.
    /// </summary>
    [Label("Mail")]
    MailSending,
}

/// <summary>A part that does not work. The row goes when it works again.</summary>
internal sealed class PartFailure
{
    [Key]
    public Part Part { get; init; }

    public DateTime SinceUtc { get; init; }

    public DateTime LatestUtc { get; set; }

    public required Message Cause { get; set; }
}
