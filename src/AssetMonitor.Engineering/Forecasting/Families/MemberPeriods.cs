namespace AssetMonitor.Engineering.Forecasting;

/// <summary>
/// What an element showed before a repair still holds for its family. So its history is cut at each repair that renewed
/// its concrete, and each period speaks for itself.
/// </summary>
internal static class MemberPeriods
{
    /// <returns>Each period's readings, with the repairs that came before the last of them.</returns>
    public static IEnumerable<ForecastInput> Of(ForecastInput member, ForecastSettings settings)
    {
        if (member.Repairs.Count == 0)
            return [member];

        var renewals = RepairEffect
            .ThatCount(member, settings.Remedies)
            .Where(repair => repair.RestartsFronts || repair.RenewsBody)
            .ToArray();
        return from reading in member.Readings
            group reading by renewals.Count(renewal => renewal.Date < reading.Date) into period
            orderby period.Key
            let lastDay = period.Max(reading => reading.Date)
            select member with
            {
                Readings = [.. period],
                Repairs = [.. member.Repairs.Where(repair => repair.Date < lastDay)],
            };
    }
}
