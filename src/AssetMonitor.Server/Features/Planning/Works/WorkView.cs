using System.Globalization;

namespace AssetMonitor.Server.Features.Planning;

/// <param name="PlanId">0 for a work that no plan made. Programs of earlier releases expect a number.</param>
/// <param name="PlannedCost">Of its costed elements, without the set-up; null when none is costed.</param>
internal sealed record WorkView(
    int Id,
    int PlanId,
    int SiteId,
    int StructureId,
    string Structure,
    PlanAction Action,
    int ElementCount,
    string Owner,
    DateOnly Date,
    WorkState State,
    double? PlannedCost,
    double? RealCost,
    string? Note,
    int Revision
)
{
    public const string What = "Work";

    public string Reference => ReferenceOf(Id);
    public string? StructureExternalId { get; init; }
    public WorkSource Source { get; init; }
    public string? Contractor { get; init; }
    public string? OrderNumber { get; init; }
    public string? Specification { get; init; }

    /// <summary>The work that it was first part of.</summary>
    public int? SplitFromId { get; init; }

    /// <summary>The latest among its elements. Null when none of them is phased.</summary>
    public int? Phase { get; init; }
    public int? PhaseCount { get; init; }

    /// <summary>Its plan made the repair of one of its elements depend on an inspection.</summary>
    public bool IsProvisional { get; init; }

    /// <summary>It is open and provisional, and the readings of that inspection have not come in.</summary>
    public bool AwaitsLook { get; init; }

    /// <summary>What inspections since say of a closed work.</summary>
    public WorkCheck? Check { get; init; }

    /// <summary>It is open, though a repair that may be it was recorded by hand or by a file.</summary>
    public bool HasRepairOnRecord { get; init; }

    internal bool IsOpen => State is WorkState.Approved or WorkState.Started;

    public static string ReferenceOf(int workId) => "W-" + workId.ToString(CultureInfo.InvariantCulture);

    /// <summary>The open ones first, and then by date. <see cref="WorkQuery"/> adds what follows from other records.</summary>
    public static IQueryable<WorkView> Query(IQueryable<PlannedWork> works) =>
        works
            .OrderBy(work => work.State != WorkState.Approved && work.State != WorkState.Started)
            .ThenBy(work => work.Date)
            .ThenBy(work => work.Id)
            .Select(work => new WorkView(
                work.Id,
                work.PlanId ?? 0,
                work.Structure.SiteId,
                work.StructureId,
                work.Structure.Name,
                work.Action,
                work.Elements.Count,
                work.Owner,
                work.Date,
                work.State,
                work.Elements.Any(row => row.Cost != null) ? work.Elements.Sum(row => row.Cost) : null,
                work.RealCost,
                work.Note,
                work.Revision
            )
            {
                StructureExternalId = work.Structure.ExternalId,
                Source = work.Source,
                Contractor = work.Contractor,
                OrderNumber = work.OrderNumber,
                Specification = work.Specification,
                SplitFromId = work.SplitFromId,
                Phase = work.Elements.Max(row => row.Phase),
                PhaseCount = work.Elements.Max(row => row.PhaseCount),
                IsProvisional = work.Elements.Any(row => row.IsProvisional),
            });
}
