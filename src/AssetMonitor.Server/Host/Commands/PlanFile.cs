using AssetMonitor.Engineering.Planning;
using AssetMonitor.Server.Features.Planning;
using AssetMonitor.Server.Features.Repairs;

namespace AssetMonitor.Server.Host.Commands;

internal sealed record SiteTerms
{
    [Field("Name")]
    public required string Name { get; init; }

    /// <summary>They take the place of the file's own costs, all but the currency.</summary>
    [Field("Costs")]
    public required UnitCosts Costs { get; init; }
}

internal sealed record StructureTerms
{
    /// <summary>Null is every site that has a structure of this name.</summary>
    [Field("Site")]
    public string? Site { get; init; }

    [Field("Name")]
    public required string Name { get; init; }

    [Field("Set-up")]
    public required StructureSetup Setup { get; init; }
}

internal sealed record EstimateTerms
{
    [Field("Site")]
    public string? Site { get; init; }

    [Field("Structure")]
    public required string Structure { get; init; }

    [Field("Element")]
    public required string Element { get; init; }

    [Field("Action")]
    public required PlanAction Action { get; init; }

    [Field("Cost", "", 0, 1e15)]
    public required double Cost { get; init; }
}

/// <summary>What the server keeps for a plan, and a register does not hold.</summary>
internal sealed record PlanFile
{
    [Field("Costs")]
    public UnitCosts Costs { get; init; } = new();

    [Field("Sites")]
    public IReadOnlyList<SiteTerms> Sites { get; init; } = [];

    [Field("Structures")]
    public IReadOnlyList<StructureTerms> Structures { get; init; } = [];

    [Field("Estimates")]
    public IReadOnlyList<EstimateTerms> Estimates { get; init; } = [];

    [Field("Terms")]
    public PlanTerms Terms { get; init; } = new();

    /// <summary>The elements, the structures and the sites are numbered from 1, in the register's order.</summary>
    public PlanInput InputOf(
        IReadOnlyList<OfflineForecast> forecasts,
        DateOnly day,
        PlanTerms terms,
        ForecastSettings settings
    )
    {
        Structure[] registered = [.. forecasts.Select(each => each.Element.Structure).Distinct()];
        var currency = SharedCurrency();
        var sites = SitesOf([.. registered.Select(structure => structure.Site).Distinct()]);
        var structures = StructuresOf(registered, sites);
        var subjects = forecasts.Select(
            (each, index) =>
            {
                var (element, forecast) = (each.Element, each.Forecast);
                var subject = new PlanSubject(
                    index + 1,
                    element.Name,
                    structures[element.Structure],
                    element.Commissioned,
                    forecast.Outlook
                )
                {
                    PatchExtent = PatchExtent.Of(
                        OpenDefect.AllOf(each.Input.KnownOn(day), settings),
                        element.Spec.AreaM2
                    ),
                };
                return PlanInputs.WithForecast(
                    subject,
                    element.Spec,
                    RepairOutline.Of(forecast),
                    PlanCalendar.Of(terms),
                    settings
                );
            }
        );
        return new(day, terms, Costs with { Currency = currency }, [.. subjects])
        {
            Sites = [.. sites.Values.OrderBy(site => site.Id)],
            Estimates = [.. EstimatesOf([.. forecasts.Select(each => each.Element)])],
            Settings = settings,
        };
    }

    private static bool Names(string? name, NamedAsset asset) =>
        name is null || Lookalikes.Fold(name.Trim()) == asset.NameKey;

    private static bool Names(StructureTerms named, Structure structure) =>
        Names(named.Name, structure) && Names(named.Site, structure.Site);

    private static void RequireSite(string? name, IEnumerable<Site> registered, string field) =>
        InputGuard.Require(
            name is null || registered.Any(site => Names(name, site)),
            field,
            $"The register has no site \"{name}\".{Suggestions.For(name ?? "", registered.Select(site => site.Name))}"
        );

    private string? SharedCurrency()
    {
        string[] named =
        [
            .. Sites
                .Select(site => site.Costs)
                .Prepend(Costs)
                .Select(costs => costs.Currency?.Trim() ?? "")
                .Where(currency => currency != "")
                .Distinct(StringComparer.OrdinalIgnoreCase),
        ];
        InputGuard.Require(
            named.Length <= 1,
            "sites",
            $"The sites of one plan must share a currency, and these have {string.Join(", ", named)}."
        );
        return named.SingleOrDefault();
    }

    private Dictionary<Site, PricedSite> SitesOf(Site[] registered)
    {
        foreach (var (index, named) in Sites.Index())
            RequireSite(named.Name, registered, $"sites[{index}].name");
        UnitCosts CostsOf(Site site) => Sites.LastOrDefault(named => Names(named.Name, site))?.Costs ?? Costs;
        return registered
            .Index()
            .ToDictionary(
                each => each.Item,
                each => new PricedSite(each.Index + 1, each.Item.Name, CostsOf(each.Item))
            );
    }

    private Dictionary<Structure, PlanStructure> StructuresOf(
        Structure[] registered,
        Dictionary<Site, PricedSite> sites
    )
    {
        foreach (var (index, named) in Structures.Index())
        {
            RequireSite(named.Site, sites.Keys, $"structures[{index}].site");
            var ofSite = registered.Where(structure => Names(named.Site, structure.Site));
            var hint = Suggestions.For(named.Name, ofSite.Select(structure => structure.Name));
            InputGuard.Require(
                registered.Any(structure => Names(named, structure)),
                $"structures[{index}].name",
                $"The register has no structure \"{named.Name}\".{hint}"
            );
        }
        StructureSetup SetupOf(Structure structure) =>
            Structures.LastOrDefault(named => Names(named, structure))?.Setup ?? new();
        return registered
            .Index()
            .ToDictionary(
                each => each.Item,
                each => SetupOf(each.Item).For(each.Index + 1, each.Item.Name, sites[each.Item.Site])
            );
    }

    private IEnumerable<WorkEstimate> EstimatesOf(Element[] registered)
    {
        var seen = new HashSet<(int, PlanAction)>();
        foreach (var (index, named) in Estimates.Index())
        {
            var found = registered
                .Index()
                .Where(each => Names(named.Element, each.Item) && Names(named.Structure, each.Item.Structure))
                .Where(each => Names(named.Site, each.Item.Structure.Site))
                .ToArray();
            var (field, name) = ($"estimates[{index}]", $"{named.Structure}, {named.Element}");
            InputGuard.Require(found.Length > 0, field, $"The register has no element \"{name}\".");
            InputGuard.Require(found.Length == 1, field, $"Several sites have \"{name}\". Name the site too.");
            InputGuard.Require(
                seen.Add((found[0].Index, named.Action)),
                field,
                $"\"{name}\" has two estimates for this work."
            );
            yield return new(found[0].Index + 1, named.Action, named.Cost);
        }
    }
}
