using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Steel that corrodes is not protected, so an active rate ends the cathodic protection that it was read under.</summary>
internal static class StoppedProtection
{
    /// <summary>The first active rate that was read under a repair; null unless that is a cathodic protection.</summary>
    public static Reading? ShownBy(Repair repair, ForecastInput input, ForecastSettings settings)
    {
        if (repair.Kind != RepairKind.CathodicProtection)
            return null;

        var until = Years.After(repair.Date, repair.ServiceYears ?? settings.Remedies.CathodicYears);
        return input
            .ReadingsOf(Quantity.CorrosionRate)
            .FirstOrDefault(rate =>
                rate.Date > repair.Date && rate.Date <= until && rate.Value > settings.Surveys.ActiveAboveUmPerYear
            );
    }

    /// <summary>The repairs, with each such protection ended on the day before that reading's survey.</summary>
    public static IReadOnlyList<Repair> Ended(ForecastInput input, ForecastSettings settings) =>
        [
            .. input.Repairs.Select(repair =>
                ShownBy(repair, input, settings) is { } active
                    ? repair with
                    {
                        ServiceYears = Years.Between(
                            repair.Date,
                            FirstDayOfSurvey(active, repair, input, settings).AddDays(-1)
                        ),
                    }
                    : repair
            ),
        ];

    private static DateOnly FirstDayOfSurvey(
        Reading reading,
        Repair protection,
        ForecastInput input,
        ForecastSettings settings
    ) => new Campaigns(input.Readings, [protection.Date], settings.Judgement.CampaignDays).FirstDayOf(reading.Date);
}
