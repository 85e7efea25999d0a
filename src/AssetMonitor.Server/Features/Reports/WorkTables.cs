using AssetMonitor.Server.Features.Planning;

namespace AssetMonitor.Server.Features.Reports;

internal static class WorkTables
{
    public static TitledTable Works(Text t, IEnumerable<WorkView> works) =>
        new(
            t[$"Approved works"],
            [
                (t[$"Date"], 1.3),
                (t[$"Structure"], 1.6),
                (t[$"Action"], 1.6),
                (t[$"Elements"], 0),
                (t[$"Owner"], 2.9),
                (t[$"State"], 1.5),
                (t[$"Planned cost"], 1.3),
                (t[$"Real cost"], 1.6),
                (t[$"Note"], 0),
                (t[$"Work"], 0.9),
                (t[$"Order number"], 0),
                (t[$"Contractor"], 0),
                (t[$"Source"], 0),
                (t[$"Phase"], 0),
                (t[$"Verification"], 0),
                (t[$"Structure's external id"], 0),
                (t[$"Specification"], 0),
            ],
            [
                .. works.Select(
                    object?[] (work) =>
                        [
                            work.Date,
                            work.Structure,
                            t[work.Action],
                            work.ElementCount,
                            work.Owner,
                            t[work.State],
                            work.PlannedCost as object ?? t[$"not costed"],
                            work.RealCost,
                            work.Note,
                            work.Reference,
                            work.OrderNumber,
                            work.Contractor,
                            t[work.Source],
                            work.Phase is { } phase ? t[$"Phase {phase} of {work.PhaseCount}"] : null,
                            work.Check is { } check ? t[check] : null,
                            work.StructureExternalId,
                            work.Specification,
                        ]
                ),
            ]
        );
}
