using System.Diagnostics;
using System.Linq.Expressions;
using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Assets;

internal enum AssetKind
{
    Site,
    Structure,
    Element,
}

/// <summary>
/// Deleting archives. What is inside is archived with the same time, and that time tells a restore what to bring back.
/// </summary>
internal sealed class Archive(AppDb db, ForecastInvalidator invalidator, TimeProvider clock)
{
    public async Task SetAsync(AssetKind kind, int id, bool archived, CancellationToken cancel)
    {
        await using var write = await WriteTransaction.BeginAsync(db, cancel);
        var (asset, parent, siteId) = await FindAsync(kind, id, cancel);
        InputGuard.Require(
            parent?.ArchivedUtc is null,
            "",
            $"{parent?.Name} is archived. Restore it first, on the Assets page."
        );
        var (was, now) = (asset.ArchivedUtc, archived ? clock.UtcNow() : (DateTime?)null);
        if (was is not null == archived)
            return;

        var elements = db.Elements.WithArchived().Where(element => element.ArchivedUtc == was).Where(IsIn(kind, id));
        var elementIds = await elements.Select(element => element.Id).ToListAsync(cancel);
        var reason = new StaleReason(Message.Of($"Archiving or restoring {asset.Name}"));

        // Marked while they can be seen, since their cores may calibrate the elements that stay.
        await invalidator.MarkStaleAsync(archived ? elementIds : [], reason, cancel);
        await db
            .Alerts.WithArchived()
            .Where(alert => alert.ResolvedUtc == null && elements.Contains(alert.Element))
            .ExecuteUpdateAsync(set => set.SetProperty(alert => alert.ResolvedUtc, now), cancel);
        await db
            .Gauges.WithArchived()
            .Where(gauge => gauge.ArchivedUtc == was && elements.Contains(gauge.Element))
            .ExecuteUpdateAsync(
                set =>
                    set.SetProperty(gauge => gauge.ArchivedUtc, now)
                        .SetProperty(gauge => gauge.NextTrendUtc, (DateTime?)null),
                cancel
            );
        await elements.ExecuteUpdateAsync(set => set.SetProperty(element => element.ArchivedUtc, now), cancel);
        await db
            .Structures.WithArchived()
            .Where(structure => kind == AssetKind.Site && structure.SiteId == id && structure.ArchivedUtc == was)
            .ExecuteUpdateAsync(set => set.SetProperty(structure => structure.ArchivedUtc, now), cancel);
        asset.ArchivedUtc = now;
        await db.SaveChangesAsync(cancel);
        await invalidator.MarkStaleAsync(archived ? [] : elementIds, reason, cancel);
        await write.CommitAsync(cancel);
        invalidator.Announce([siteId]);
    }

    /// <summary>What was archived by itself, and not along with something larger.</summary>
    public async Task<IReadOnlyList<ArchivedAsset>> ListAsync(CancellationToken cancel) =>
        [
            .. await db
                .Sites.WithArchived()
                .Where(site => site.ArchivedUtc != null)
                .Select(site => new ArchivedAsset(AssetKind.Site, site.Id, site.Id, site.Name, null))
                .ToListAsync(cancel),
            .. await db
                .Structures.WithArchived()
                .Where(each => each.ArchivedUtc != null && each.Site.ArchivedUtc == null)
                .Select(each => new ArchivedAsset(
                    AssetKind.Structure,
                    each.Id,
                    each.SiteId,
                    each.Name,
                    each.ExternalId
                ))
                .ToListAsync(cancel),
            .. await db
                .Elements.WithArchived()
                .Where(each => each.ArchivedUtc != null && each.Structure.ArchivedUtc == null)
                .Select(each => new ArchivedAsset(
                    AssetKind.Element,
                    each.Id,
                    each.Structure.SiteId,
                    each.Structure.Name + ", " + each.Name,
                    each.ExternalId
                ))
                .ToListAsync(cancel),
        ];

    private static Expression<Func<Element, bool>> IsIn(AssetKind kind, int id) =>
        kind switch
        {
            AssetKind.Site => element => element.Structure.SiteId == id,
            AssetKind.Structure => element => element.StructureId == id,
            AssetKind.Element => element => element.Id == id,
            _ => throw new UnreachableException(),
        };

    private async Task<(NamedAsset Asset, NamedAsset? Parent, int SiteId)> FindAsync(
        AssetKind kind,
        int id,
        CancellationToken cancel
    )
    {
        var (sites, structures) = (db.Sites.WithArchived(), db.Structures.WithArchived().Include(each => each.Site));
        var elements = db.Elements.WithArchived().Include(each => each.Structure);
        return kind switch
        {
            AssetKind.Site => (await sites.OneAsync(each => each.Id == id, cancel), null, id),
            AssetKind.Structure => InSite(await structures.OneAsync(each => each.Id == id, cancel)),
            AssetKind.Element => InStructure(await elements.OneAsync(each => each.Id == id, cancel)),
            _ => throw new UnreachableException(),
        };

        static (NamedAsset, NamedAsset?, int) InSite(Structure structure) =>
            (structure, structure.Site, structure.SiteId);
        static (NamedAsset, NamedAsset?, int) InStructure(Element element) =>
            (element, element.Structure, element.Structure.SiteId);
    }
}

internal sealed record ArchivedAsset(AssetKind Kind, int Id, int SiteId, string Name, string? ExternalId);
