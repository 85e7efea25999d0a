namespace AssetMonitor.Server.Features.Assets;

/// <summary>
/// The assets that a file may refer to, found by name. It works the same with and without a database behind it.
/// </summary>
internal sealed class Plant
{
    private readonly Dictionary<string, Site> sites = [];
    private readonly Dictionary<string, List<Structure>> structures = [];
    private readonly Dictionary<(Structure, string), Element> elements = [];
    private readonly Dictionary<(Site, string), Mix> namedMixes = [];
    private readonly Dictionary<(Site, MixSpec), Mix> unnamedMixes = [];
    private bool mayAddSites = true;

    /// <summary>
    /// The elements that were created here, in order. Through them, all else that is new can be reached.
    /// </summary>
    public List<Element> NewElements { get; } = [];

    /// <summary>The sites of the elements that have been asked for.</summary>
    public HashSet<Site> NamedSites { get; } = [];

    /// <summary>
    /// Loads, tracked, every site, structure and mix, and the elements of the structures that are named. Archived ones
    /// too: their names are still taken.
    /// </summary>
    public static async Task<Plant> LoadAsync(AppDb db, IEnumerable<ElementName> names, CancellationToken cancel)
    {
        var plant = new Plant { mayAddSites = db.AccessScope.AtEverySite >= Role.Inspector };
        foreach (var site in await db.Sites.WithArchived().ToListAsync(cancel))
            plant.sites[site.NameKey] = site;
        foreach (var structure in await db.Structures.WithArchived().ToListAsync(cancel))
            plant.Named(structure.NameKey).Add(structure);
        foreach (var mix in await db.Mixes.WithArchived().Include(mix => mix.Site).ToListAsync(cancel))
            plant.Index(mix);

        var named = names
            .Select(name => name.Structure)
            .Distinct()
            .SelectMany(name => plant.Named(Lookalikes.Fold(name)))
            .Select(structure => structure.Id)
            .Distinct();
        foreach (var ids in named.Chunk(500))
        {
            foreach (
                var element in await db
                    .Elements.WithArchived()
                    .Where(each => ids.Contains(each.StructureId))
                    .ToListAsync(cancel)
            )
                plant.elements[(element.Structure, element.NameKey)] = element;
        }

        return plant;
    }

    /// <summary>Finds the element that a row names, or says why there is none.</summary>
    /// <param name="suggest">Words a hint from a misspelt name and the known ones.</param>
    internal Element? Find(
        ElementName name,
        Func<string, IEnumerable<string>, Message> suggest,
        out (string Column, Message Why) miss
    )
    {
        var candidates = StructuresOf(name);
        var found = ElementsOf(candidates, name);
        miss = default;
        if (found is [{ ArchivedUtc: null } only])
        {
            NamedSites.Add(only.Structure.Site);
            return only;
        }

        Message Nearest(string misspelt, IEnumerable<NamedAsset> known) =>
            suggest(misspelt, known.Where(each => each.ArchivedUtc is null).Select(each => each.Name));

        miss = (found, candidates) switch
        {
            ([var archived], _) => ("element", IsArchived(archived)),
            ([_, ..], _) => ("site", SeveralSites(name)),
            (_, [_, ..]) => (
                "element",
                Message.Of(
                    $"{name.Structure} has no element \"{name.Element}\".{Nearest(name.Element, candidates.SelectMany(each => each.Elements))} A new element must be in the register first."
                )
            ),
            _ when name.Site is not null && !sites.ContainsKey(Lookalikes.Fold(name.Site)) => (
                "site",
                Message.Of($"There is no site \"{name.Site}\".{Nearest(name.Site, sites.Values)}")
            ),
            _ => (
                "structure",
                Message.Of(
                    $"There is no structure \"{name.Structure}\".{Nearest(name.Structure, structures.Values.SelectMany(each => each))} A new structure must be in the register first."
                )
            ),
        };
        return null;
    }

    /// <summary>Finds a register row's element, creating it and its structure and site as needed.</summary>
    /// <exception cref="InputException">When the row names no site, and several would fit.</exception>
    public Element FindOrAdd(ElementName name, out bool isNew)
    {
        var candidates = StructuresOf(name);
        var found = ElementsOf(candidates, name);
        isNew = found.Length == 0;
        if (found.Length != 1 && candidates.Length > 1)
            throw new InputException("site", SeveralSites(name));

        var structure = found.FirstOrDefault()?.Structure ?? candidates.FirstOrDefault() ?? AddStructure(name);
        if (
            new NamedAsset?[] { structure.Site, structure, found.FirstOrDefault() }.FirstOrDefault(asset =>
                asset?.ArchivedUtc is not null
            ) is
            { } archived
        )
            throw new InputException("element", IsArchived(archived));
        NamedSites.Add(structure.Site);
        if (found is [var only])
            return only;

        var element = new Element { Name = name.Element, Structure = structure };
        structure.Elements.Add(element);
        NewElements.Add(element);
        return elements[(structure, element.NameKey)] = element;
    }

    public Mix? FindMix(Site site, string name) => namedMixes.GetValueOrDefault((site, Lookalikes.Fold(name)));

    public Mix NamedMix(Site site, string name, out bool isNew)
    {
        isNew = !namedMixes.TryGetValue((site, Lookalikes.Fold(name)), out var mix);
        return mix ?? Index(new() { Name = name, Site = site });
    }

    public Mix? UnnamedMix(Site site, MixSpec spec) =>
        spec == new MixSpec()
            ? null
            : unnamedMixes.GetValueOrDefault((site, spec))
                ?? Index(
                    new()
                    {
                        Name = "",
                        Site = site,
                        Spec = spec,
                    }
                );

    private static Message IsArchived(NamedAsset asset) =>
        Message.Of($"{asset.Name} is archived. Restore it first, on the Assets page.");

    private static Message SeveralSites(ElementName name) =>
        Message.Of($"Several sites have a structure \"{name.Structure}\". Add a site column to say which.");

    private Structure[] StructuresOf(ElementName name) =>
        [
            .. Named(Lookalikes.Fold(name.Structure))
                .Where(structure => name.Site is null || structure.Site.NameKey == Lookalikes.Fold(name.Site)),
        ];

    private Element[] ElementsOf(Structure[] candidates, ElementName name) =>
        [
            .. candidates
                .Select(structure => elements.GetValueOrDefault((structure, Lookalikes.Fold(name.Element))))
                .OfType<Element>(),
        ];

    private Structure AddStructure(ElementName name)
    {
        // Where one site is stored, a row that names none means that one.
        var site = new Site
        {
            Name = name.Site
                ?? (
                    sites.Values.Where(each => each is { Id: > 0, ArchivedUtc: null }).ToArray() is [var only]
                        ? only.Name
                        : Site.DefaultName
                ),
        };
        InputGuard.Require(
            mayAddSites || sites.ContainsKey(site.NameKey),
            "site",
            $"Name one of your sites: {string.Join(", ", sites.Values.Select(each => each.Name))}."
        );
        var structure = new Structure
        {
            Name = name.Structure,
            Site = sites[site.NameKey] = sites.GetValueOrDefault(site.NameKey, site),
        };
        Named(structure.NameKey).Add(structure);
        return structure;
    }

    private List<Structure> Named(string key) =>
        structures.TryGetValue(key, out var list) ? list : structures[key] = [];

    private Mix Index(Mix mix) =>
        mix.Name == "" ? unnamedMixes[(mix.Site, mix.Spec)] = mix : namedMixes[(mix.Site, mix.NameKey)] = mix;
}
