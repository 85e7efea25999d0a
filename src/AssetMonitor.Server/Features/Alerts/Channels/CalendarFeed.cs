using System.Text;
using AssetMonitor.Server.Features.Forecasts;
using Ical.Net.CalendarComponents;
using Ical.Net.DataTypes;
using Ical.Net.Serialization;

namespace AssetMonitor.Server.Features.Alerts;

/// <summary>
/// What falls due, as a calendar. The secret in its address stands for a sign-in, which calendar programs cannot make.
/// </summary>
internal sealed class CalendarFeed(
    AppDb db,
    CalendarVisits visits,
    PublicAddress address,
    Text t,
    ForecastSettings settings,
    TimeProvider clock
)
{
    private const int MaxEvents = 2000;
    private const int MaxVisits = 1000;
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
        db.Limit(feed.User!.AccessScope, Role.Viewer);
        Languages.Speak(feed.User.Language);
        var (today, last) = (clock.Today(), clock.Today().AddYears(YearsAhead));

        // The inspection that is to confirm a deadline comes before it.
        var lastReached = Engineering.Numerics.Years.After(last, settings.DueWithinYears);
        var elements = await db
            .Elements.AsNoTracking()
            .Include(element => element.Structure)
            .Where(element => feed.SiteId == null || element.Structure.SiteId == feed.SiteId)
            .Where(element =>
                element.Action != NextAction.None
                || element.RepairDeadline <= lastReached
                || element.ProtectDeadline <= last
                || element.NextReview != null
            )
            .OrderBy(element => element.Rank)
            .ThenBy(element => element.RepairDeadline)
            .ThenBy(element => element.Id)
            .Take(MaxEvents)
            .ToListAsync(cancel);

        var calendar = new Ical.Net.Calendar();
        calendar.AddProperty("X-WR-CALNAME", "AssetMonitor");

        // Element ids repeat in every installation, and a UID must not.
        var feedId = Secrets.Hash(secret)[..FeedIdLength];
        var events = elements.SelectMany(element => EventsOf(element, feedId, feed.LeastUrgency, today, last));
        calendar.Events.AddRange(events.Take(MaxEvents));
        calendar.Events.AddRange(
            (await visits.ReadAsync(feed.SiteId, cancel))
                .Where(visit => visit.Urgency >= feed.LeastUrgency)
                .Take(MaxVisits)
                .Select(visit =>
                    Event(
                        $"{visit.Key}-{feedId}",
                        visit.Date,
                        t[visit.Summary],
                        $"{address.Root}/programme?structureId={visit.StructureId}"
                    )
                )
        );

        if (feed.LastOn >= today.AddDays(-1))
            calendar.Events.Add(Event($"test-{feedId}", today, t[$"A test message from AssetMonitor"], address.Root));
        var content =
            calendar.Events.Count == 0
                ? Empty.ReplaceLineEndings("\r\n")
                : new CalendarSerializer().SerializeToString(calendar)!;
        return new(null, "text/calendar; charset=utf-8", Encoding.UTF8.GetBytes(content));
    }

    // One event for each action, so that its date and its words are those of the same work.
    private IEnumerable<CalendarEvent> EventsOf(
        Element element,
        string feedId,
        Urgency leastUrgency,
        DateOnly today,
        DateOnly last
    )
    {
        if (element.DueOn(today, settings) is not { } due)
            return [];

        return due
            .Separate.DistinctBy(item => item.Action)
            .Where(item => item.Date <= last && UrgencyOf(item, today) >= leastUrgency)
            .Select(
                (item, index) =>
                    Event(
                        // The gravest keeps its UID when its action changes, so a calendar moves it and adds no other.
                        index == 0
                            ? $"element-{element.Id}-{feedId}"
                            : $"element-{element.Id}-{ApiJson.NameOf(item.Action)}-{feedId}",
                        // What is overdue stands on today, where it will be seen.
                        item.Date > today
                            ? item.Date
                            : today,
                        $"{element.Structure.Name}, {element.Name}. {t[DueWords.Sentence(due, item)]}",
                        $"{address.Root}/elements/{element.Id}"
                    )
            );
    }

    // As in the alerts, only what readings call for is ever urgent.
    private static Urgency UrgencyOf(DueItem item, DateOnly today)
    {
        var urgency = AlertThresholds.UrgencyOf((item.ReachedOn ?? item.Date).DayNumber - today.DayNumber);
        if (item.Kind is DueKind.Unsafe or DueKind.Work)
            return urgency;
        return urgency == Urgency.Overdue ? Urgency.Warning : Urgency.Notice;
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
