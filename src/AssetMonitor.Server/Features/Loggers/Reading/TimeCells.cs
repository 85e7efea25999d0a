using System.Globalization;
using System.Text.RegularExpressions;
using AssetMonitor.Server.Features.Imports;

namespace AssetMonitor.Server.Features.Loggers;

/// <summary>A row's time under each order of day and month. It is local, unless its kind is UTC.</summary>
internal readonly record struct RowTime(DateTime? DayFirst, DateTime? MonthFirst, bool HasShortYear = false)
{
    public bool IsOne => DayFirst is not null || MonthFirst is not null;

    public DateTime? Under(DateOrder? order) => order == DateOrder.MonthFirst ? MonthFirst : DayFirst;
}

/// <summary>Reads the cells that give a row's time: a date with a time of day, or each in its own column.</summary>
internal sealed partial class TimeCells(Sheet sheet, int latestYear)
{
    // The years 2001 to 2100.
    private const double LeastUnixSeconds = 978_307_200;
    private const double MostUnixSeconds = 4_102_444_800;
    private const double LeastSerialDay = 35_000;
    private const double MostSerialDay = 73_000;

    // A workbook stores a time of day as one on its first day.
    private const int LatestYearOfBareTime = 1904;

    private (string Text, DateText Date) lastDate = ("", default);

    /// <param name="offset">From UTC, if the heading states one.</param>
    /// <param name="takesNumbers">Whether a plain number may be a Unix time or a spreadsheet's count of days.</param>
    public RowTime Read(object? dateCell, object? timeCell, TimeSpan? offset = null, bool takesNumbers = false)
    {
        var (date, clock) = Split(dateCell, takesNumbers);
        if (timeCell is not null)
            clock = ClockOf(timeCell);
        if (clock is not var (timeOfDay, ownOffset))
            return default;

        DateTime? On(DateOnly? day) =>
            day is not { Year: > 1900 and < 3000 } ? null
            : (ownOffset ?? offset) is { } ahead ? day.Value.ToDateTime(default, DateTimeKind.Utc) + timeOfDay - ahead
            : day.Value.ToDateTime(default) + timeOfDay;
        return new(On(date.DayFirst), On(date.MonthFirst), date.HasShortYear);
    }

    public static bool IsTimeOfDay(object? cell) => ClockOf(cell) is not null;

    public static bool HasTimeOfDay(object? cell) =>
        cell is DateTime { TimeOfDay.Ticks: > 0 } || (cell is string text && DateAndClock().IsMatch(text));

    /// <summary>From a heading such as "Time (UTC)" or "Date Time, GMT+02:00".</summary>
    public static TimeSpan? OffsetIn(string heading) =>
        StatedZone().Match(heading) is { Success: true } match ? OffsetOf(match) : null;

    private (DateText Date, (TimeSpan TimeOfDay, TimeSpan? Offset)? Clock) Split(object? cell, bool takesNumbers)
    {
        if (takesNumbers && ValueCells.Read(cell).Value is { } number && TimeOf(number) is { } counted)
            cell = counted;
        if (cell is DateTime { Year: > LatestYearOfBareTime } time)
        {
            var (day, offset) = (
                DateOnly.FromDateTime(time),
                time.Kind == DateTimeKind.Utc ? TimeSpan.Zero : (TimeSpan?)null
            );
            return (new(day, day), (time.TimeOfDay, offset));
        }
        if (cell is not string text)
            return default;

        var match = DateAndClock().Match(text);
        var dateText = match.Success ? match.Groups["date"].Value : text;
        if (dateText != lastDate.Text)
            lastDate = (dateText, dateText.Contains(':') ? default : DateText.Parse(dateText, latestYear));
        return (lastDate.Date, match.Success ? ClockOf(match.Groups["clock"].Value) : (TimeSpan.Zero, null));
    }

    private DateTime? TimeOf(double number) =>
        number switch
        {
            >= LeastSerialDay and <= MostSerialDay => sheet
                .Epoch.ToDateTime(default)
                .AddSeconds(Math.Round(number * 86_400)),
            >= LeastUnixSeconds and <= MostUnixSeconds => DateTime.UnixEpoch.AddSeconds(number),
            >= LeastUnixSeconds * 1000 and <= MostUnixSeconds * 1000 => DateTime.UnixEpoch.AddMilliseconds(number),
            _ => null,
        };

    private static (TimeSpan TimeOfDay, TimeSpan? Offset)? ClockOf(object? cell)
    {
        if (cell is TimeSpan { TotalHours: >= 0 and <= 24 } span)
            return (span, null);
        if (cell is DateTime { Year: <= LatestYearOfBareTime } bare)
            return (bare.TimeOfDay + TimeSpan.FromDays(bare == new DateTime(1900, 1, 1) ? 1 : 0), null);
        if (cell is not string text || Clock().Match(text) is not { Success: true } match)
            return null;

        var (hours, half) = (NumberIn(match, "hours"), match.Groups["half"].Value.ToUpperInvariant());
        if (half != "" && hours is < 1 or > 12)
            return null;
        hours = half == "" ? hours : hours % 12 + (half == "P" ? 12 : 0);
        var milliseconds = Math.Round(
            ((hours * 60 + NumberIn(match, "minutes")) * 60 + NumberIn(match, "seconds")) * 1000
        );
        var timeOfDay = TimeSpan.FromMilliseconds(milliseconds);
        return timeOfDay.TotalHours > 24 ? null : (timeOfDay, match.Groups["zone"].Length > 0 ? OffsetOf(match) : null);
    }

    private static TimeSpan OffsetOf(Match match) =>
        TimeSpan.FromMinutes(NumberIn(match, "zoneHours") * 60 + NumberIn(match, "zoneMinutes"))
        * (match.Groups["sign"].Value == "-" ? -1 : 1);

    private static double NumberIn(Match match, string group) =>
        match.Groups[group].Success
            ? double.Parse(match.Groups[group].Value.Replace(',', '.'), CultureInfo.InvariantCulture)
            : 0;

    private const string Offset = "((?<sign>[+-])(?<zoneHours>[01]?[0-9])(:?(?<zoneMinutes>[0-5][0-9]))?)?";

    [GeneratedRegex(@"^(?<date>[^:]{6,40}?)(T|,?\s+)(?<clock>[0-9]{1,2}:[0-9]{2}.*)$")]
    private static partial Regex DateAndClock();

    [GeneratedRegex(
        @"^(?<hours>[0-9]{1,2}):(?<minutes>[0-5][0-9])(:(?<seconds>[0-5][0-9]([.,][0-9]{1,9})?))?\s?((?<half>[ap])\.?m\.?)?\s?(?<zone>(Z|UTC|GMT)?"
            + Offset
            + ")$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Clock();

    [GeneratedRegex(
        @"(?<!\p{L})(UTC|GMT)(?!\p{L})\s?" + Offset,
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex StatedZone();
}
