using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Assets;

internal sealed record Saved(int Id, int Revision)
{
    public static Saved Of(NamedAsset asset) => new(asset.Id, asset.Revision);
}

internal sealed record SiteView(int Id, SiteEdit Site, IReadOnlyList<StructureView> Structures)
{
    public static async Task<IReadOnlyList<SiteView>> AllAsync(AppDb db, CancellationToken cancel)
    {
        var structures = (
            await db
                .Structures.OrderBy(each => each.SortKey)
                .Select(each => new StructureView(
                    each.Id,
                    each.SiteId,
                    each.Name,
                    each.ExternalId,
                    each.Revision,
                    each.Elements.Count,
                    each.Elements.Min(element => element.Status),
                    each.Setup
                ))
                .ToListAsync(cancel)
        ).ToLookup(each => each.SiteId);
        return
        [
            .. (await db.Sites.AsNoTracking().OrderBy(site => site.SortKey).ToListAsync(cancel)).Select(
                site => new SiteView(site.Id, SiteEdit.Of(site), [.. structures[site.Id]])
            ),
        ];
    }
}

/// <param name="Status">That of its most urgent element.</param>
internal sealed record StructureView(
    int Id,
    int SiteId,
    string Name,
    string? ExternalId,
    int Revision,
    int ElementCount,
    Status? Status,
    StructureSetup Setup
);

internal static class EditEndpoints
{
    public static void AddAssets(this WebApplicationBuilder builder) =>
        builder
            .Services.AddScoped<AssetEditor>()
            .AddScoped<Archive>()
            .AddScoped<ElementTallies>()
            .AddScoped<ElementPages>();

    public static void MapAssetEdits(this RouteGroupBuilder api)
    {
        var reads = api.MapGroup("").WithTags("Assets").RequireAuthorization(Policies.Viewer);
        reads.MapGet("/sites", SiteView.AllAsync).WithSummary("List the sites with their structures");
        reads
            .MapGet("/archive", (Archive archive, CancellationToken cancel) => archive.ListAsync(cancel))
            .WithSummary("List what is archived");
        reads
            .MapGet("/elements/{elementId:int}", async (int elementId, AppDb db, CancellationToken cancel) =>
                ElementEdit.Of(
                    await db.Elements.AsNoTracking().ForForecast().OneAsync(each => each.Id == elementId, cancel)
                )
            )
            .WithSummary("An element as registered");

        var edits = api.MapGroup("").WithTags("Assets").RequireAuthorization(Policies.Manager);
        edits
            .MapPost("/sites", async (SiteEdit edit, AssetEditor editor, CancellationToken cancel) =>
                Saved.Of(await editor.SaveSiteAsync(null, edit, cancel))
            )
            .WithSummary("Add a site");
        edits
            .MapPut(
                "/sites/{siteId:int}",
                async (int siteId, SiteEdit edit, AssetEditor editor, CancellationToken cancel) =>
                    Saved.Of(await editor.SaveSiteAsync(siteId, edit, cancel))
            )
            .WithSummary("Change a site");
        edits
            .MapPost(
                "/sites/{siteId:int}/structures",
                async (int siteId, StructureEdit edit, AssetEditor editor, CancellationToken cancel) =>
                    Saved.Of(await editor.SaveStructureAsync(siteId, null, edit, cancel))
            )
            .WithSummary("Add a structure");
        edits
            .MapPut(
                "/structures/{structureId:int}",
                async (int structureId, StructureEdit edit, AssetEditor editor, CancellationToken cancel) =>
                    Saved.Of(await editor.SaveStructureAsync(null, structureId, edit, cancel))
            )
            .WithSummary("Rename a structure, or change its set-up cost and closed years");
        edits
            .MapPost(
                "/structures/{structureId:int}/elements",
                async (
                    int structureId,
                    ElementEdit edit,
                    HttpContext http,
                    AssetEditor editor,
                    CancellationToken cancel
                ) => Saved.Of(await editor.SaveElementAsync(structureId, null, edit, http.User.Name(), cancel))
            )
            .WithSummary("Add an element");
        edits
            .MapPut(
                "/elements/{elementId:int}",
                async (
                    int elementId,
                    ElementEdit edit,
                    HttpContext http,
                    AssetEditor editor,
                    CancellationToken cancel
                ) => Saved.Of(await editor.SaveElementAsync(null, elementId, edit, http.User.Name(), cancel))
            )
            .WithSummary("Change an element");
        edits
            .MapPut(
                "/structures/{structureId:int}/family-name",
                (
                    int structureId,
                    FamilyNaming naming,
                    HttpContext http,
                    AssetEditor editor,
                    CancellationToken cancel
                ) => editor.NameFamilyAsync(structureId, naming, http.User.Name(), cancel)
            )
            .WithSummary("Give some elements a family name of their own, or clear it");

        foreach (var kind in Enum.GetValues<AssetKind>())
        {
            var name = ApiJson.NameOf(kind);
            Task SetAsync(HttpRequest request, Archive archive, bool archived) =>
                archive.SetAsync(
                    kind,
                    Convert.ToInt32(request.RouteValues[name + "Id"], null),
                    archived,
                    request.HttpContext.RequestAborted
                );
            edits
                .MapDelete($"/{name}s/{{{name}Id:int}}", (HttpRequest request, Archive archive) =>
                    SetAsync(request, archive, true)
                )
                .WithSummary($"Archive the {name}");
            edits
                .MapPost($"/{name}s/{{{name}Id:int}}/restore", (HttpRequest request, Archive archive) =>
                    SetAsync(request, archive, false)
                )
                .WithSummary($"Restore the archived {name}");
        }
    }
}
