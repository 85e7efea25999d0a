using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Assets;

/// <summary>Creates and changes sites, structures and elements. With no id, each method creates.</summary>
internal sealed class AssetEditor(AppDb db, ForecastInvalidator invalidator, TimeProvider clock)
{
    /// <summary>
    /// The date of each element's oldest record, for those that have one. Commissioning cannot be later.
    /// </summary>
    public static Task<Dictionary<int, DateOnly>> FirstRecordsAsync(
        AppDb db,
        int[] elementIds,
        CancellationToken cancel
    ) =>
        db
            .Inspections.WithArchived()
            .Where(inspection => elementIds.Contains(inspection.ElementId))
            .Select(inspection => new { inspection.ElementId, inspection.Date })
            .Concat(
                db.Repairs.Where(repair => elementIds.Contains(repair.ElementId))
                    .Select(repair => new { repair.ElementId, repair.Date })
            )
            .Concat(
                db.DefectEntries.WithArchived()
                    .Where(entry => elementIds.Contains(entry.Defect.ElementId) && entry.WithdrawnUtc == null)
                    .Select(entry => new { entry.Defect.ElementId, entry.Date })
            )
            .Concat(
                db.Remarks.WithArchived()
                    .Where(remark => elementIds.Contains(remark.ElementId) && !remark.IsOfNote)
                    .Select(remark => new { remark.ElementId, remark.Date })
            )
            .Concat(
                db.SafetyMeasures.WithArchived()
                    .Where(measure => elementIds.Contains(measure.ElementId))
                    .Select(measure => new { measure.ElementId, measure.Date })
            )
            .GroupBy(record => record.ElementId)
            .Select(records => new { records.Key, Date = records.Min(record => record.Date) })
            .ToDictionaryAsync(first => first.Key, first => first.Date, cancel);

    /// <summary>The elements with these ids, tracked. An id that is not of this structure is refused.</summary>
    public static async Task<List<Element>> ElementsOfAsync(
        AppDb db,
        int structureId,
        int[] ids,
        string field,
        CancellationToken cancel
    )
    {
        var elements = await db
            .Elements.Where(element => element.StructureId == structureId && ids.Contains(element.Id))
            .ToListAsync(cancel);
        if (ids.Except(elements.Select(element => element.Id)).ToArray() is [var unknown, ..])
            throw new InputException(
                field,
                Message.Of($"This structure has no element with the id {unknown:0}. It may have been archived.")
            );
        return elements;
    }

    public static Message TooYoung(DateOnly commissioned, DateOnly firstRecord) =>
        Message.Of($"{commissioned} is after the element's first stored record, of {firstRecord}.");

    public async Task<Site> SaveSiteAsync(int? id, SiteEdit edit, CancellationToken cancel)
    {
        InputGuard.Require(id is not null || db.SeesAllSites, "", $"Only a manager of all sites can add a site.");
        InputGuard.Check(edit.Climate);
        InputGuard.Check(edit.Costs);
        InputGuard.Require(
            TimeZoneInfo.TryFindSystemTimeZoneById(edit.TimeZone, out _),
            "timeZone",
            $"\"{edit.TimeZone}\" is not a time zone: write it like Europe/Minsk."
        );
        await using var write = await WriteTransaction.BeginAsync(db, cancel);
        var site = id is null
            ? db.Sites.Add(new() { Name = "" }).Entity
            : await db.Sites.OneAsync(each => each.Id == id, cancel);
        await NameAsync(site, edit, edit.Name, db.Sites.IgnoreQueryFilters(), cancel);
        if (site.Climate != edit.Climate && id is not null)
            await invalidator.MarkStaleAsync(
                db.Elements.Where(element => element.Structure.SiteId == id),
                new(Message.Of($"An edit of the site's climate")),
                cancel
            );
        (site.Climate, site.Costs, site.TimeZone) = (edit.Climate, edit.Costs, edit.TimeZone);
        await write.CommitAsync(cancel);
        invalidator.Announce([site.Id]);
        return site;
    }

    public async Task<Structure> SaveStructureAsync(int? siteId, int? id, StructureEdit edit, CancellationToken cancel)
    {
        await using var write = await WriteTransaction.BeginAsync(db, cancel);
        var structure = id is null
            ? db
                .Structures.Add(new() { Name = "", Site = await db.Sites.OneAsync(site => site.Id == siteId, cancel) })
                .Entity
            : await db.Structures.OneAsync(each => each.Id == id, cancel);
        await NameAsync(
            structure,
            edit,
            edit.Name,
            db.Structures.Where(other => other.SiteId == structure.SiteId),
            cancel
        );
        await IdentifyAsync(structure, edit.ExternalId, cancel);
        structure.Setup = edit.Setup ?? structure.Setup;
        InputGuard.Check(structure.Setup);
        await write.CommitAsync(cancel);
        invalidator.Announce([structure.SiteId]);
        return structure;
    }

    public async Task<Element> SaveElementAsync(
        int? structureId,
        int? id,
        ElementEdit edit,
        string by,
        CancellationToken cancel
    )
    {
        await using var write = await WriteTransaction.BeginAsync(db, cancel);
        var element = id is null
            ? db
                .Elements.Add(
                    new()
                    {
                        Name = "",
                        Structure = await db
                            .Structures.Include(each => each.Site)
                            .OneAsync(each => each.Id == structureId, cancel),
                    }
                )
                .Entity
            : await db.Elements.ForForecast().OneAsync(each => each.Id == id, cancel);
        await NameAsync(
            element,
            edit,
            edit.Name,
            db.Elements.Where(other => other.StructureId == element.StructureId),
            cancel
        );
        return await FinishAsync(write, element, edit, by, cancel);
    }

    /// <summary>Adds an element by the names of its site and structure, creating those if need be.</summary>
    public async Task<Element> AddElementAsync(
        string? site,
        string? structure,
        ElementEdit edit,
        string by,
        CancellationToken cancel
    )
    {
        var name = new ElementName(
            string.IsNullOrWhiteSpace(site) ? null : NameGuard.Checked(site, "site"),
            NameGuard.Checked(structure, "structure"),
            NameGuard.Checked(edit.Name)
        );
        await using var write = await WriteTransaction.BeginAsync(db, cancel);
        var element = (await Plant.LoadAsync(db, [name], cancel)).FindOrAdd(name, out var isNew);
        InputGuard.Require(isNew, "name", $"The name \"{name.Element}\" is taken.");
        return await FinishAsync(write, db.Elements.Add(element).Entity, edit, by, cancel);
    }

    /// <summary>Sets the register's family of some of a structure's elements, and nothing else of them.</summary>
    public async Task NameFamilyAsync(int structureId, FamilyNaming naming, string by, CancellationToken cancel)
    {
        await using var write = await db.WriteAtStructureAsync(structureId, cancel);
        var structure = await db.Structures.OneAsync(each => each.Id == structureId, cancel);
        InputGuard.Require(naming.ElementIds.Count > 0, "elementIds", $"Choose at least one element.");
        var name = string.IsNullOrWhiteSpace(naming.Name) ? null : FamilyName.Parse(NameGuard.Checked(naming.Name));
        var chosen = await ElementsOfAsync(db, structureId, [.. naming.ElementIds.Distinct()], "elementIds", cancel);
        var changed = chosen.FindAll(element => element.Spec.Family != name);
        foreach (var element in changed)
            (element.Spec, element.Revision) = (element.Spec with { Family = name }, element.Revision + 1);

        await db.SaveChangesAsync(cancel);
        var reason = new StaleReason(Message.Of($"A change of family by {by}"));
        await invalidator.MarkStaleAsync(changed.Select(element => element.Id), reason, cancel);
        await write.CommitAsync(cancel);
        invalidator.Announce([structure.SiteId]);
    }

    private static async Task NameAsync<T>(
        T asset,
        Edit edit,
        string name,
        IQueryable<T> siblings,
        CancellationToken cancel
    )
        where T : NamedAsset
    {
        if (asset.Id > 0)
            edit.CheckIsOf(asset.Revision++);
        asset.Name = NameGuard.Checked(name);
        var twin = await siblings
            .WithArchived()
            .AsNoTracking()
            .FirstOrDefaultAsync(other => other.NameKey == asset.NameKey && other.Id != asset.Id, cancel);
        InputGuard.Require(
            twin?.ArchivedUtc is null,
            "name",
            $"{asset.Name} is archived. Restore it first, on the Assets page."
        );
        InputGuard.Require(twin is null, "name", $"The name \"{asset.Name}\" is taken.");
    }

    private async Task IdentifyAsync(RegisteredAsset asset, string? externalId, CancellationToken cancel)
    {
        if (externalId is null)
            return;

        asset.ExternalId = ExternalIds.Checked(externalId);
        await ExternalIds.CheckAsync(db, [asset], cancel);
    }

    private async Task<Element> FinishAsync(
        WriteTransaction write,
        Element element,
        ElementEdit edit,
        string by,
        CancellationToken cancel
    )
    {
        await IdentifyAsync(element, edit.ExternalId, cancel);
        RegisterChecks.CheckEntered(edit.Spec);
        RegisterChecks.CheckEntered(edit.Composition);
        InputGuard.Require(
            edit.Commissioned.Year >= 1850 && edit.Commissioned <= clock.LatestToday(),
            "commissioned",
            $"Give a date from 1850 to today."
        );
        if (
            (await FirstRecordsAsync(db, [element.Id], cancel)).TryGetValue(element.Id, out var first)
            && first < edit.Commissioned
        )
            throw new InputException("commissioned", TooYoung(edit.Commissioned, first));

        var (plant, site, reason) = (
            await Plant.LoadAsync(db, Array.Empty<ElementName>(), cancel),
            element.Structure.Site,
            new StaleReason(Message.Of($"An edit by {by}"))
        );
        var mix = string.IsNullOrWhiteSpace(edit.Mix)
            ? plant.UnnamedMix(site, edit.Composition)
            : plant.NamedMix(site, NameGuard.Checked(edit.Mix, "mix"), out _);

        var joinsStoredMix = mix is { Id: > 0 } && mix != element.Mix;
        if (joinsStoredMix)
            SharedMixes.CheckJoining(mix!, edit.Composition, edit.IsOfForm ? new() : element.Mix?.Spec ?? new());

        if (mix is not null && mix.Spec != edit.Composition && !joinsStoredMix)
        {
            mix.Spec = edit.Composition;
            var sharing = db.Elements.Where(other => other.MixId == mix.Id && other.Id != element.Id);
            await sharing.ExecuteUpdateAsync(
                set => set.SetProperty(other => other.Revision, other => other.Revision + 1),
                cancel
            );
            await invalidator.MarkStaleAsync(sharing, reason, cancel);
        }

        (element.Commissioned, element.Spec, element.Mix) = (edit.Commissioned, edit.Spec, mix);
        await db.SaveChangesAsync(cancel);
        await invalidator.MarkStaleAsync([element.Id], reason, cancel);
        await write.CommitAsync(cancel);
        invalidator.Announce([site.Id]);
        return element;
    }
}
