namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>Words for how sure a date is, and for what it rests on.</summary>
internal static class Likely
{
    // A month is given only where the whole range is no longer than this.
    private const int MonthlyRangeDays = 730;

    // What was seen sets no deadline further ahead than this.
    private const int SeenWithinYears = 2;

    private const int NearYears = 5;

    // A range wider than this supports no date.
    private const int WidestRangeYears = 40;

    public static Message Passed => Message.Of($"probably reached by now");

    /// <summary>A range with no late end runs past the horizon.</summary>
    public static bool IsWide(DateRange? range) =>
        range is { Earliest: { } earliest } && !(range.Latest <= earliest.AddYears(WidestRangeYears));

    /// <summary>Whether a calculated date is told by its year, and not in other words.</summary>
    public static bool IsNamed(DateOnly date, DateRange? range, DateOnly today) =>
        date > today && !DateWords.IsFar(date, today) && !IsWide(range);

    /// <summary>For a far date. The early end of its range is told where that is not far.</summary>
    public static Message Far(DateRange? range, DateOnly today) =>
        range?.Earliest is { } earliest && !DateWords.IsFar(earliest, today)
            ? Message.Of($"{DateWords.Far} ({Earliest(earliest, today)})")
            : DateWords.Far;

    public static Message Wide(DateRange range, DateOnly today) =>
        Message.Of($"too uncertain to date ({Earliest(range.Earliest!.Value, today)})");

    /// <summary>A day by which to act. What is due soon needs a year for its budget, however wide its range is.</summary>
    public static Message ActBy(DateOnly date, DateRange? range, DateOnly today) =>
        IsWide(range) && date > today && !DateWords.IsFar(date, today)
            ? Message.Of($"{date.Year:0} to be safe (too uncertain to date; {Earliest(range!.Earliest!.Value, today)})")
            : Date(date, range, today);

    /// <summary>Such as "2046 (likely 2041–2068)". A near date with no range was seen, or follows from what was.</summary>
    public static Message Date(DateOnly date, DateRange? range, DateOnly today) =>
        range?.Earliest is null && date <= today.AddYears(SeenWithinYears)
            ? DateWords.Month(date, today)
            : Calculated(date, range, today);

    /// <summary>The same for a date that was not seen. A method that gives no range supports no month.</summary>
    public static Message Calculated(DateOnly date, DateRange? range, DateOnly today)
    {
        if (date <= today)
            return Passed;
        if (DateWords.IsFar(date, today))
            return Far(range, today);
        if (IsWide(range))
            return Wide(range!, today);
        if (range is not { Earliest: { } earliest, Latest: { } latest })
            return Message.Of($"{date.Year:0} (no range is known)");
        if (latest.DayNumber - earliest.DayNumber > MonthlyRangeDays)
            return Message.Of($"{date.Year:0} (likely {earliest.Year:0}–{latest.Year:0})");

        var (when, from, to) = (
            DateWords.Month(date, today),
            DateWords.Month(earliest, today),
            DateWords.Month(latest, today)
        );
        return from.Equals(to) ? when : Message.Of($"{when} (likely {from} – {to})");
    }

    /// <summary>A date that is near is given its year in a table, as it is in the headline.</summary>
    public static bool IsNearButWide(DateOnly date, DateRange? range, DateOnly today) =>
        IsWide(range) && date > today && date <= today.AddYears(NearYears);

    /// <summary>A limit state's deadline, for a table.</summary>
    public static Message Deadline(DateOnly? deadline, DateRange? range, bool isSeen, DateOnly today) =>
        (deadline, range?.Earliest) switch
        {
            (null, null) => Message.Of($"Not foreseen"),
            (null, { } earliest) when DateWords.IsFar(earliest, today) => Message.Of($"Not foreseen"),
            (null, { } earliest) => Message.Of($"Not foreseen, but possible from {earliest.Year:0}"),
            ({ } day, _) when !isSeen && IsNearButWide(day, range, today) => ActBy(day, range, today),
            ({ } day, _) => isSeen ? DateWords.Day(day, today) : Calculated(day, range, today),
        };

    /// <param name="count">The like elements that it was inferred from.</param>
    public static Message Of(Evidence evidence, int count) =>
        evidence == Evidence.Inferred && count > 1
            ? Message.Of($"inferred from {count} like elements")
            : Labels.Of(evidence);

    /// <summary>A sentence, followed by where its inference comes from.</summary>
    public static Message Inferred(Message sentence, int count) =>
        count switch
        {
            0 => Message.Of($"{sentence} Inferred from a visual inspection that found no damage."),
            1 => Message.Of($"{sentence} Inferred from one like element."),
            _ => Message.Of($"{sentence} Inferred from {count} like elements."),
        };

    private static Message Earliest(DateOnly earliest, DateOnly today) =>
        earliest <= today ? Message.Of($"possibly already") : Message.Of($"{earliest.Year:0} at the earliest");
}
