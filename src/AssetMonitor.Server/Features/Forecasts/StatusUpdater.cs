namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>Brings statuses into line with forecasts and the sites' dates, inside the caller's transaction.</summary>
internal sealed class StatusUpdater(IForecastFollower follower, Engine engine, TimeProvider clock)
{
    /// <param name="elements">Tracked, with their structures and sites.</param>
    /// <param name="earlierDeadlines">For each forecast that has just been replaced, its repair deadline.</param>
    /// <param name="upgradedIds">The elements that were run again only for an upgrade or a setting.</param>
    public Task UpdateAsync(
        IReadOnlyList<Element> elements,
        IReadOnlyDictionary<int, DateOnly?> earlierDeadlines,
        IReadOnlySet<int> upgradedIds,
        CancellationToken cancel
    )
    {
        var updates = new List<StatusUpdate>();
        foreach (var element in elements)
        {
            var today = clock.TodayAt(element.Structure.Site);
            var due = DueList.Of(element.UnderRegime(element.Outlook), today, engine.Settings);
            updates.Add(
                new(element, due)
                {
                    EarlierStatus = element.Status,
                    EarlierAction = element.Action,
                    EarlierDeadline = earlierDeadlines.GetValueOrDefault(element.Id),
                    ImportId = element.StaleImportId,
                    IsUpgrade = upgradedIds.Contains(element.Id),
                }
            );
            element.StaleImportId = null;
            Judge(element, due);
        }

        return follower.FollowAsync(updates, cancel);
    }

    /// <summary>Moves elements on to a new day.</summary>
    public Task UpdateAsync(IReadOnlyList<Element> elements, CancellationToken cancel) =>
        UpdateAsync(elements, new Dictionary<int, DateOnly?>(), new HashSet<int>(), cancel);

    private static void Judge(Element element, DueList due)
    {
        (element.Status, element.Action, element.Condition) = (
            due.Status,
            due.Action,
            due.Outlook.ConditionOn(due.Today)
        );
        element.Rank = Ranks.Of(due.Status, due.Action, element.Condition, element.Spec.ConsequenceClass);
    }
}
