namespace AssetMonitor.Engineering.Forecasting;

/// <summary>
/// Groups an element's days of inspection into campaigns, each of which is one survey. So it cannot matter which face
/// was read on which day.
/// </summary>
internal sealed class Campaigns
{
    private readonly Dictionary<DateOnly, DateOnly> firstDays = [];

    public Campaigns(IEnumerable<Reading> readings, DateOnly[] repairDays, int longestDays)
    {
        var days = readings.Where(reading => !reading.Quantity.Info.KeepsItsDay).Select(reading => reading.Date);
        DateOnly? first = null;
        foreach (var day in days.Distinct().Order())
        {
            // A reading on the day of a repair was taken before it.
            var isAfterRepair = repairDays.Any(repairDay => first <= repairDay && repairDay < day);
            var isInTime = day.DayNumber - first?.DayNumber <= longestDays;
            first = isInTime && !isAfterRepair ? first : day;
            firstDays[day] = first!.Value;
        }
    }

    public DateOnly FirstDayOf(DateOnly day) => firstDays.GetValueOrDefault(day, day);
}
