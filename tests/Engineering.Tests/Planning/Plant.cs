using AssetMonitor.Engineering.Planning;

namespace AssetMonitor.Engineering.Tests.Planning;

/// <summary>Invented elements, given by their deadlines alone. A plan of them starts in 2027.</summary>
internal static class Plant
{
    public static readonly PlanStructure Silo = new(1, "Silo", SetupCost: 0, ClosedYears: []);
    public static readonly UnitCosts Costs = new()
    {
        InspectEach = 10,
        PatchEach = 50,
        RepairEach = 1000,
        StrengthenEach = 5000,
        SecureEach = 200,
    };

    public static DateOnly Mid(int year) => new(year, 7, 1);

    public static DueWork Due(NextAction action, int year, Cause cause = Cause.Carbonation) =>
        new()
        {
            Action = action,
            Deadline = Mid(year),
            State = action == NextAction.Repair ? LimitStateId.Cracking : LimitStateId.Strength,
            Cause = cause,
        };

    public static PlanSubject Element(int id, params DueWork[] works) =>
        new(
            id,
            $"E{id}",
            Silo,
            Mid(1980),
            new()
            {
                Completeness = Completeness.Complete,
                Basis = Basis.Measured,
                Works = works,
                RepairDeadline = works.Min(work => (DateOnly?)work.Deadline),
                MeasuredRepairDeadline = works.Min(work => (DateOnly?)work.Deadline),
            }
        );

    public static PlanSubject Repairable(int id, int year) => Element(id, Due(NextAction.Repair, year));

    public static PlanSubject Changed(this PlanSubject subject, Func<Outlook, Outlook> change) =>
        subject with
        {
            Outlook = change(subject.Outlook!),
        };

    public static PlanSubject Unsafe(int id) =>
        Element(id, Due(NextAction.Strengthen, 2025))
            .Changed(outlook =>
                outlook with
                {
                    Conditions =
                    [
                        new()
                        {
                            Condition = Condition.Unsafe,
                            From = Mid(2025),
                            Why = new("invented"),
                        },
                    ],
                }
            );

    public static PlanInput Input(double? budget, params IEnumerable<PlanSubject> subjects) =>
        new(Invented.Today, new PlanTerms { Budget = budget }.CheckedOn(Invented.Today), Costs, [.. subjects]);

    public static PlanInput With(this PlanInput input, Func<PlanTerms, PlanTerms> change) =>
        input with
        {
            Terms = change(input.Terms),
        };

    public static PlanResult Plan(this PlanInput input) =>
        Planner.Plan(input, report: null, TestContext.Current.CancellationToken);

    /// <summary>Such as "2030 Repair E1", in order.</summary>
    public static string[] Works(this PlanResult plan) =>
        [.. plan.Details.Works.Select(work => $"{work.Year} {work.Action} {work.Element}")];

    public static string Warnings(this PlanResult plan) => string.Join('\n', plan.Summary.Warnings);
}
