namespace AssetMonitor.Server.Common;

internal static class Clock
{
    public static DateTime UtcNow(this TimeProvider clock) => clock.GetUtcNow().UtcDateTime;

    public static DateOnly Today(this TimeProvider clock) => DateOnly.FromDateTime(clock.UtcNow());

    /// <summary>The time on a site's own clock; with no site, UTC.</summary>
    public static DateTime LocalTimeAt(this TimeProvider clock, Site? site) => site.LocalTimeOf(clock.UtcNow());

    public static DateTime LocalTimeOf(this Site? site, DateTime timeUtc) =>
        TimeZoneInfo.ConvertTimeFromUtc(timeUtc, ZoneOf(site));

    /// <summary>A time that someone typed by the site's clock. In an hour that is repeated, it is the later one.</summary>
    public static DateTimeOffset? InstantOf(this Site site, DateTime? typed)
    {
        if (typed is null)
            return null;
        var (local, zone) = (DateTime.SpecifyKind(typed.Value, DateTimeKind.Unspecified), ZoneOf(site));
        InputGuard.Require(local.Year is >= 1970 and < 9999, "", $"Give a time between 1970 and now.");
        InputGuard.Require(
            !zone.IsInvalidTime(local),
            "",
            $"The site's clocks skipped that time when they went forward."
        );
        return new(local, zone.GetUtcOffset(local));
    }

    public static DateOnly TodayAt(this TimeProvider clock, Site site) =>
        DateOnly.FromDateTime(clock.LocalTimeAt(site));

    /// <summary>
    /// The latest date that it is anywhere on Earth. A later one is in the future for every inspector.
    /// </summary>
    public static DateOnly LatestToday(this TimeProvider clock) => DateOnly.FromDateTime(clock.UtcNow().AddHours(14));

    private static TimeZoneInfo ZoneOf(Site? site) =>
        TimeZoneInfo.TryFindSystemTimeZoneById(site?.TimeZone ?? "UTC", out var zone) ? zone : TimeZoneInfo.Utc;
}
