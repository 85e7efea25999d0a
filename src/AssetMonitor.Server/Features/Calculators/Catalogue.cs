namespace AssetMonitor.Server.Features.Calculators;

internal static class Catalogue
{
    public static IReadOnlyList<CalculatorGroup> Groups { get; } =
    [
        DeteriorationCalculators.Group,
        InspectionCalculators.Group,
        MemberCalculators.Group,
        FractureCalculators.Group,
        MonitoringCalculators.Group,
        PlanningCalculators.Group,
    ];

    public static IReadOnlyList<Calculator> All { get; } = [.. Groups.SelectMany(group => group.Calculators)];

    public static Calculator? Find(string id) => All.FirstOrDefault(calculator => calculator.Id == id);

    public static Calculator One(string id) => Find(id) ?? throw new NotFoundException(nameof(Calculator));

    public static Message Unknown(string id) =>
        Message.Of($"There is no calculator \"{id}\".{Suggestions.For(id, All.Select(calculator => calculator.Id))}");
}
