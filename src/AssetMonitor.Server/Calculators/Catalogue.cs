namespace AssetMonitor.Server.Calculators;

public static class Catalogue
{
    public static IReadOnlyList<CalculatorGroup> Groups { get; } = [DeteriorationCalculators.Group, InspectionCalculators.Group, MemberCalculators.Group];

    public static IReadOnlyList<Calculator> All { get; } = [.. Groups.SelectMany(group => group.Calculators)];

    public static Calculator? Find(string id) => All.FirstOrDefault(calculator => calculator.Id == id);

    public static Message Unknown(string id) => Message.Of($"There is no calculator \"{id}\".{Suggestions.For(id, All.Select(calculator => calculator.Id))}");
}
