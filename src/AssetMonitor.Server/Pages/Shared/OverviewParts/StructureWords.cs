using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Features.Overview;
using AssetMonitor.Server.Features.Planning;

namespace AssetMonitor.Server.Pages;

/// <summary>The few words that a structure's line on the Overview has room for.</summary>
internal static class StructureWords
{
    /// <summary>A forecast date is told by its year, since its range is not shown here.</summary>
    public static Message Of(NextWork work, DateOnly today)
    {
        var action = Labels.Of(work.Action);
        return work switch
        {
            { WorkId: { } id } when work.Date < today => Message.Of($"{action} ({WorkView.ReferenceOf(id)} is late)"),
            { WorkId: { } id } => Message.Of($"{action} planned for {work.Date} ({WorkView.ReferenceOf(id)})"),
            { Action: PlanAction.Secure or PlanAction.Inspect } when work.Date <= today => Message.Of($"{action} now"),
            { Action: PlanAction.Inspect } => Message.Of($"{action} in {DateWords.Month(work.Date, today)}"),
            _ when work.Date <= today => Message.Of($"{action} (overdue)"),
            _ => Message.Of($"{action} by {work.Date.Year:0}"),
        };
    }

    /// <summary>Why the day of its last inspection does not speak for all of a structure.</summary>
    public static Message[] DoubtsOf(StructureEvidence evidence)
    {
        var isOld = evidence is { IsPartlyOutOfDate: true, LastInspected: not null };
        Message?[] doubts = [WeaknessOf(evidence), isOld ? Message.Of($"some out of date") : null];
        return [.. doubts.OfType<Message>()];
    }

    private static Message? WeaknessOf(StructureEvidence evidence) =>
        evidence switch
        {
            { Weakest: null or Evidence.Tested } => null,
            { IsUniform: true, Weakest: { } weakest } => Labels.Of(weakest),
            { Weakest: Evidence.Inferred } => Message.Of($"partly inferred"),
            _ => Message.Of($"partly assumed"),
        };
}
