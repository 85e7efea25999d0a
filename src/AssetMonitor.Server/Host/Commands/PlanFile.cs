using AssetMonitor.Engineering.Planning;
using AssetMonitor.Server.Features.Planning;

namespace AssetMonitor.Server.Host.Commands;

internal sealed record StructureTerms
{
    [Field("Name")]
    public required string Name { get; init; }

    [Field("Set-up")]
    public required StructureSetup Setup { get; init; }
}

/// <summary>What the server keeps for a plan, and a register does not hold.</summary>
internal sealed record PlanFile
{
    [Field("Costs")]
    public UnitCosts Costs { get; init; } = new();

    [Field("Structures")]
    public IReadOnlyList<StructureTerms> Structures { get; init; } = [];

    [Field("Terms")]
    public PlanTerms Terms { get; init; } = new();

    /// <summary>The elements and the structures are numbered from 1, in the register's order.</summary>
    public PlanSubject[] SubjectsOf(IReadOnlyList<(Element Element, Forecast Forecast)> forecasts)
    {
        Structure[] registered = [.. forecasts.Select(each => each.Element.Structure).Distinct()];
        foreach (var (index, named) in Structures.Index())
        {
            var hint = Suggestions.For(named.Name, registered.Select(structure => structure.Name));
            InputGuard.Require(
                registered.Any(structure => Names(named, structure)),
                $"structures[{index}].name",
                $"The register has no structure \"{named.Name}\".{hint}"
            );
        }

        var planned = registered
            .Index()
            .ToDictionary(
                each => each.Item,
                each =>
                    (Structures.LastOrDefault(named => Names(named, each.Item))?.Setup ?? new()).For(
                        each.Index + 1,
                        each.Item.Name,
                        Costs
                    )
            );
        return
        [
            .. forecasts.Select(
                (each, index) =>
                    PlanInputs.SubjectOf(
                        index + 1,
                        each.Element,
                        planned[each.Element.Structure],
                        each.Forecast.Outlook,
                        each.Forecast
                    )
            ),
        ];
    }

    private static bool Names(StructureTerms named, Structure structure) =>
        Lookalikes.Fold(named.Name.Trim()) == structure.NameKey;
}
