using System.Text;
using AssetMonitor.Server.Features.Forecasts;
using Ical.Net.CalendarComponents;
using Ical.Net.DataTypes;
using Ical.Net.Serialization;

namespace AssetMonitor.Server.Features.Alerts;

/// <summary>
/// Repair deadlines as a calendar. The secret in its address stands for a sign-in, which calendar programs cannot make.
/// </summary>
internal sealed class CalendarFeed(AppDb db, PublicAddress address, Text t, TimeProvider clock)
{
    private const int MaxEvents = 2000;
    private const int YearsAhead = 25;
    private const int FeedIdLength = 16;

    // A calendar must have a component (RFC 5545, 3.6), and this one shows nothing.
    private const string Empty = """
        BEGIN:VCALENDAR
        PRODID:-//AssetMonitor//Deadlines//EN
        VERSION:2.0
        X-WR-CALNAME:AssetMonitor
        BEGIN:VTIMEZONE
        TZID:UTC
        BEGIN:STANDARD
        DTSTART:19700101T000000
        TZOFFSETFROM:+0000
        TZOFFSETTO:+0000
        END:STANDARD
        END:VTIMEZONE
        END:VCALENDAR

        """;

    public async Task<Download> ReadAsync(string secret, CancellationToken cancel)
    {
        var feed = await db
            .Subscriptions.AsNoTracking()
            .Include(each => each.User)
            .OneAsync(
                each =>
                    each.Channel == Channel.Calendar && each.Secret == secret && each.IsOn && !each.User!.IsDisabled,
                cancel
            );
        db.Limit(feed.User!.Reach, Role.Viewer);
        Languages.Speak(feed.User.Language);
        var (today, last) = (clock.Today(), clock.Today().AddYears(YearsAhead));
        var elements = await db
            .Elements.AsNoTracking()
            .Include(element => element.Structure)
            .Where(element => feed.SiteId == null || element.Structure.SiteId == feed.SiteId)
            .Where(element => element.RepairDeadline <= last)
            .OrderBy(element => element.Rank)
            .ThenBy(element => element.RepairDeadline)
            .ThenBy(element => element.Id)
            .Take(MaxEvents)
            .ToListAsync(cancel);

        var calendar = new Ical.Net.Calendar();
        calendar.AddProperty("X-WR-CALNAME", "AssetMonitor");

        // Element ids repeat in every installation, and a UID must not.
        var feedId = Secrets.Hash(secret)[..FeedIdLength];
        foreach (
            var element in elements.Where(element =>
                Ladder.UrgencyOf(element.RepairDeadline!.Value.DayNumber - today.DayNumber) >= feed.LeastUrgency
            )
        )
        {
            // What is overdue stands on today, where it will be seen.
            var (link, text) = ($"{address.Root}/elements/{element.Id}", t[Headline.Of(element, today)]);
            calendar.Events.Add(
                Event(
                    $"element-{element.Id}-{feedId}",
                    element.RepairDeadline > today ? element.RepairDeadline.Value : today,
                    $"{element.Structure.Name}, {element.Name}. {text}",
                    link
                )
            );
        }

        if (feed.LastOn >= today.AddDays(-1))
            calendar.Events.Add(Event($"test-{feedId}", today, t[$"A test message from AssetMonitor"], address.Root));
        var content =
            calendar.Events.Count == 0
                ? Empty.ReplaceLineEndings("\r\n")
                : new CalendarSerializer().SerializeToString(calendar)!;
        return new(null, "text/calendar; charset=utf-8", Encoding.UTF8.GetBytes(content));
    }

    private CalendarEvent Event(string id, DateOnly date, string summary, string link) =>
        new()
        {
            Uid = $"{id}@assetmonitor",
            DtStamp = new CalDateTime(clock.UtcNow()),
            Start = new CalDateTime(date),
            Summary = summary.ReplaceLineEndings(" "),
            Description = link,
            Transparency = Ical.Net.TransparencyType.Transparent,
        };
}
