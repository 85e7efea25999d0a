using System.Diagnostics;
using AssetMonitor.Server.Features.Assets;

namespace AssetMonitor.Server.Features.Programme;

/// <summary>The site, the structure or the element that a regime is for.</summary>
internal sealed record RegimeScope(Site Site, Structure? Structure, Element? Element)
{
    public int? StructureId => Structure?.Id;
    public int? ElementId => Element?.Id;
    public string Name => Element?.Name ?? Structure?.Name ?? Site.Name;

    /// <summary>Tracked, so that the audit trail can name it.</summary>
    public static async Task<RegimeScope> LoadAsync(AppDb db, AssetKind kind, int id, CancellationToken cancel)
    {
        static RegimeScope OfStructure(Structure structure) => new(structure.Site, structure, null);
        static RegimeScope OfElement(Element element) => new(element.Structure.Site, element.Structure, element);

        var (structures, elements) = (
            db.Structures.Include(each => each.Site),
            db.Elements.Include(each => each.Structure.Site)
        );
        return kind switch
        {
            AssetKind.Site => new(await db.Sites.OneAsync(each => each.Id == id, cancel), null, null),
            AssetKind.Structure => OfStructure(await structures.OneAsync(each => each.Id == id, cancel)),
            AssetKind.Element => OfElement(await elements.OneAsync(each => each.Id == id, cancel)),
            _ => throw new UnreachableException(),
        };
    }

    /// <summary>Its own regimes, past and present.</summary>
    public IQueryable<Regime> Own(AppDb db) =>
        db.Regimes.Where(each =>
            each.SiteId == Site.Id && each.StructureId == StructureId && each.ElementId == ElementId
        );

    /// <summary>Those, and the ones that it would follow if it had none.</summary>
    public IQueryable<Regime> OwnAndInherited(AppDb db) =>
        db.Regimes.Where(each =>
            each.SiteId == Site.Id
            && (each.StructureId == null || each.StructureId == StructureId)
            && (each.ElementId == null || each.ElementId == ElementId)
        );
}
