namespace AssetMonitor.Server.Hosting;

public static class Clock
{
    public static DateTime UtcNow(this TimeProvider clock) => clock.GetUtcNow().UtcDateTime;

    public static DateOnly Today(this TimeProvider clock) => DateOnly.FromDateTime(clock.UtcNow());

    /// <summary>The latest date that it is anywhere on Earth. A later one is in the future for every inspector.</summary>
    public static DateOnly LatestToday(this TimeProvider clock) => DateOnly.FromDateTime(clock.UtcNow().AddHours(14));
}
