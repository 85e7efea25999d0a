using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>
/// Each survey moves the whole of its family a little. A move that nobody would act on stores no row.
/// </summary>
internal static class SmallChange
{
    // A date may move by this share of its distance from today, or by these days.
    private const double MostShare = 0.02;
    private const int MostDays = 45;

    /// <summary>
    /// For two forecasts of the same readings and register, which differ only in what the family says.
    /// </summary>
    public static bool IsBetween(Outlook stored, Outlook fresh, DateOnly today, ForecastSettings settings)
    {
        var (was, now) = (DueList.Of(stored, today, settings), DueList.Of(fresh, today, settings));
        var isSameToday =
            was.Status == now.Status
            && stored.ConditionOn(today) == fresh.ConditionOn(today)
            && was.Items.Select(StandingOf).SequenceEqual(now.Items.Select(StandingOf));

        // Compared as JSON, so that no part of an outlook, present or future, is left out. Only the count may differ.
        var recounted = fresh with { InferredFrom = stored.InferredFrom };
        return isSameToday
            && AreNear(JsonSerializer.SerializeToNode(stored), JsonSerializer.SerializeToNode(recounted), today);
    }

    private static (DueKind, NextAction, bool, NextAction?) StandingOf(DueItem item) =>
        (item.Kind, item.Action, item.IsDue, item.IncludedIn);

    private static bool AreNear(JsonNode? stored, JsonNode? fresh, DateOnly today) =>
        (stored, fresh) switch
        {
            (JsonObject was, JsonObject now) => was.All(field => AreNear(field.Value, now[field.Key], today)),
            (JsonArray was, JsonArray now) => was.Count == now.Count
                && was.Zip(now).All(pair => AreNear(pair.First, pair.Second, today)),
            _ when (DayOf(stored), DayOf(fresh)) is ({ } was, { } now) => Math.Abs(was - now)
                <= Math.Max(MostDays, MostShare * Math.Abs(was - today.DayNumber)),
            _ => JsonNode.DeepEquals(stored, fresh),
        };

    private static int? DayOf(JsonNode? value) =>
        DateOnly.TryParseExact($"{value}", "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
            ? day.DayNumber
            : null;
}
