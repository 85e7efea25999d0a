namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>A date in words, no more precise than its distance allows.</summary>
internal static class DateWords
{
    /// <summary>Nobody can believe, or plan for, a date further ahead than this.</summary>
    public const int FarYears = 50;

    public static Message Far => Message.Of($"not within {FarYears} years");

    public static bool IsFar(DateOnly date, DateOnly today) => date > today.AddYears(FarYears);

    /// <summary>
    /// The day while it is near or past, then the month, then the year: more would be false precision.
    /// </summary>
    public static Message Day(DateOnly date, DateOnly today)
    {
        if (IsFar(date, today))
            return Far;
        return date <= today.AddYears(2) ? Message.Of($"{date}") : Month(date, today);
    }

    public static Message Month(DateOnly date, DateOnly today) =>
        date > today.AddYears(20) ? Message.Of($"{date.Year:0}") : Message.Of($"{MonthName(date.Month)} {date.Year:0}");

    // Names of their own, because a language may decline the month inside a sentence.
    private static Message MonthName(int month) =>
        Message.Of(
            new FormattableString[]
            {
                $"January",
                $"February",
                $"March",
                $"April",
                $"May",
                $"June",
                $"July",
                $"August",
                $"September",
                $"October",
                $"November",
                $"December",
            }[month - 1]
        );
}
