using AssetMonitor.Engineering.Declarations;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace AssetMonitor.Data;

internal enum Channel
{
    [Label("In the app")]
    App,

    [Label("Mail")]
    Mail,

    [Label("Weekly digest")]
    Digest,

    [Label("Calendar feed")]
    Calendar,

    [Label("Webhook")]
    Webhook,

    [Label("Microsoft Teams")]
    Teams,

    [Label("Slack")]
    Slack,

    [Label("Telegram")]
    Telegram,
}

[Audited(nameof(Channel), nameof(SiteId), nameof(LeastUrgency), nameof(IsOn), nameof(Url), Secret = [nameof(Secret)])]
internal sealed class Subscription
{
    public int Id { get; set; }

    /// <summary>Null for a webhook or a chat, which belongs to the installation.</summary>
    public string? UserId { get; set; }
    public User? User { get; set; }

    public Channel Channel { get; set; }

    /// <summary>Null for every site that its user may see.</summary>
    public int? SiteId { get; set; }
    public Site? Site { get; set; }

    public Urgency LeastUrgency { get; set; }
    public bool IsOn { get; set; } = true;

    public string? Url { get; set; }

    /// <summary>A webhook's signing key, the secret part of a feed's address, or a chat's whole address.</summary>
    public string? Secret { get; set; }

    /// <summary>When a digest was last written, or a feed last tested.</summary>
    public DateOnly? LastOn { get; set; }

    /// <summary>That of a chat's messages.</summary>
    public string? Language { get; set; }

    /// <summary>Why its latest message did not arrive; null when it did.</summary>
    public Message? Failure { get; set; }

    public DateTime? FailingSinceUtc { get; set; }

    /// <summary>Its receiver has asked for no message before this.</summary>
    public DateTime? QuietUntilUtc { get; set; }

    /// <summary>
    /// Everyone starts with messages in the app, and with mail that is on for those who can act on it.
    /// </summary>
    public static Subscription[] DefaultsFor(User user, bool getsMail) =>
        [
            new() { UserId = user.Id, Channel = Channel.App },
            new()
            {
                UserId = user.Id,
                Channel = Channel.Mail,
                IsOn = getsMail,
            },
        ];

    internal sealed class Mapping : IEntityTypeConfiguration<Subscription>
    {
        public void Configure(EntityTypeBuilder<Subscription> builder)
        {
            builder.Property(subscription => subscription.LeastUrgency).HasConversion<int>();
            builder.HasOne(subscription => subscription.User).WithMany().OnDelete(DeleteBehavior.Cascade);
        }
    }
}
