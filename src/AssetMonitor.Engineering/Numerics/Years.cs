namespace AssetMonitor.Engineering.Numerics;

/// <summary>A year is 365.25 days everywhere in this library.</summary>
public static class Years
{
    public const double Days = 365.25;
    public const double Hours = Days * 24;
    public const double Seconds = Hours * 3600;

    public static double Between(DateOnly start, DateOnly end) => (end.DayNumber - start.DayNumber) / Days;

    public static DateOnly After(DateOnly start, double years) => start.AddDays((int)Math.Round(years * Days));
}
