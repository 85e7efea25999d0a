namespace AssetMonitor.Server.Features.Repairs;

/// <summary>An open work that a repair of one kind would fulfil.</summary>
/// <param name="IsUsual">That kind is all that the work asks for. A patch may close a repair, but seldom does.</param>
internal sealed record FulfilledWork(
    int WorkId,
    string Reference,
    PlanAction Action,
    DateOnly Date,
    RepairKind Kind,
    bool IsUsual
);

/// <summary>Repairs know no more of works than this. Changes are made in the caller's transaction.</summary>
internal interface IRepairFollower
{
    /// <summary>The earliest first.</summary>
    Task<IReadOnlyList<FulfilledWork>> OpenWorksAsync(int elementId, CancellationToken cancel);

    /// <summary>Closes the element's part of a work by a repair that has been saved.</summary>
    Task CloseAsync(int workId, StoredRepair repair, CancellationToken cancel);

    /// <summary>Reopens the works of these repairs. Call it while they are still stored.</summary>
    Task WithdrawnAsync(IReadOnlyCollection<int> repairIds, CancellationToken cancel);
}
