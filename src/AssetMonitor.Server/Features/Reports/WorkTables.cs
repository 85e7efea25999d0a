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
                (t[$"Action"], 1.4),
                (t[$"Elements"], 1.1),
                (t[$"Owner"], 2.6),
                (t[$"State"], 1.3),
                (t[$"Planned cost"], 1.3),
                (t[$"Real cost"], 1.3),
                (t[$"Note"], 0),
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
                        ]
                ),
            ]
        );
}
