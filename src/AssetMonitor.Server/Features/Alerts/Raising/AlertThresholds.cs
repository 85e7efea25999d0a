using System.Globalization;

namespace AssetMonitor.Server.Features.Alerts;

/// <summary>The thresholds at which a nearing deadline raises an alert, in days before it. Threshold 0 is overdue.</summary>
internal sealed class AlertThresholds
{
    public const int Overdue = 0;

    private const int HalfYearDays = 183;
    private const int TwoYearsDays = 731;
    private const int LongestThresholdDays = 36_500;
    private const int LeastSlackDays = 30;
    private const int ThresholdPerSlack = 5;

    private readonly int[] thresholdsDays;

    private AlertThresholds(IEnumerable<int> thresholdsDays) =>
        this.thresholdsDays = [.. thresholdsDays.Append(Overdue).Distinct().Order()];

    /// <summary>The threshold that a deadline reaches first.</summary>
    public int FirstThresholdDays => thresholdsDays[^1];

    /// <exception cref="InputException">When a threshold is no number of days.</exception>
    public static AlertThresholds Of(AlertSettings settings) =>
        new(settings.LadderDays.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries).Select(ParseThreshold));

    public static Urgency UrgencyOf(int daysLeft) =>
        daysLeft switch
        {
            <= Overdue => Urgency.Overdue,
            <= HalfYearDays => Urgency.Urgent,
            <= TwoYearsDays => Urgency.Warning,
            _ => Urgency.Notice,
        };

    /// <summary>A threshold is left only once the deadline is clearly beyond it, so that a wobble raises nothing.</summary>
    public static bool StaysOn(int thresholdDays, int? daysLeft) =>
        daysLeft <= thresholdDays + Math.Max(LeastSlackDays, thresholdDays / ThresholdPerSlack);

    /// <summary>The most urgent threshold that a deadline has reached, if any.</summary>
    public int? ThresholdOf(int? daysLeft) =>
        thresholdsDays.Cast<int?>().FirstOrDefault(thresholdDays => daysLeft <= thresholdDays);

    private static int ParseThreshold(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out var days) && days is >= 0 and <= LongestThresholdDays
            ? days
            : throw new InputException("Alerts:LadderDays", Message.Of($"Give a whole number, not {text}."));
}
