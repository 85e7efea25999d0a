using Microsoft.AspNetCore.Mvc.RazorPages;

namespace AssetMonitor.Server.Pages;

/// <summary>Says what became of the record that an address names. It tells nothing of sites that are not the user's.</summary>
internal static class MissingRecords
{
    public static async Task ExplainAsync(HttpContext context, RequestDelegate next)
    {
        try
        {
            await next(context);
        }
        catch (NotFoundException) when (IsPage(context) && !context.Response.HasStarted)
        {
            context.Response.StatusCode = StatusCodes.Status404NotFound;
        }

        if (context.Response is { StatusCode: StatusCodes.Status404NotFound, HasStarted: false } && IsPage(context))
            (await ArchivedAsync(context) ?? Removed(context))?.NoteIn(context);
    }

    private static bool IsPage(HttpContext context) => PageOf(context) is not (null or "/Error");

    private static string? PageOf(HttpContext context) =>
        context.GetEndpoint()?.Metadata.GetMetadata<PageActionDescriptor>()?.ViewEnginePath;

    private static long? IdOf(HttpContext context, string name) =>
        long.TryParse(context.GetRouteValue(name) as string ?? context.Request.Query[name], out var id) ? id : null;

    private static async Task<ErrorCause?> ArchivedAsync(HttpContext context)
    {
        var db = context.RequestServices.GetRequiredService<AppDb>();
        (string Name, Func<long, IQueryable<NamedAsset>> OwnerOf)[] ids =
        [
            ("elementId", id => db.Elements.WithArchived().Where(each => each.Id == id)),
            ("inspectionId", id =>
                db.Inspections.WithArchived().Where(each => each.Id == id).Select(each => each.Element)
            ),
            ("alertId", id => db.Alerts.WithArchived().Where(each => each.Id == id).Select(each => each.Element)),
            ("defectId", id => db.Defects.WithArchived().Where(each => each.Id == id).Select(each => each.Element)),
            ("gaugeId", id => db.Gauges.WithArchived().Where(each => each.Id == id).Select(each => each.Element)),
            ("remarkId", id => db.Remarks.WithArchived().Where(each => each.Id == id).Select(each => each.Element)),
            ("structureId", id => db.Structures.WithArchived().Where(each => each.Id == id)),
            ("workId", id =>
                db.PlannedWorks.WithArchived().Where(each => each.Id == id).Select(each => each.Structure)
            ),
            ("siteId", id => db.Sites.WithArchived().Where(each => each.Id == id)),
            ("mixId", id => db.Mixes.WithArchived().Where(each => each.Id == id).Select(each => each.Site)),
            ("planId", id => db.Plans.WithArchived().Where(each => each.Id == id).Select(each => each.Site)),
        ];
        foreach (var (name, ownerOf) in ids)
        {
            if (
                IdOf(context, name) is { } id
                && await ownerOf(id).AsNoTracking().FirstOrDefaultAsync(context.RequestAborted)
                    is { ArchivedUtc: { } archivedUtc } owner
            )
                return new(
                    Message.Of(
                        $"{owner.Name} was archived on {DateOnly.FromDateTime(archivedUtc)}, and nothing in it is lost. A manager can restore it on the Assets page."
                    )
                )
                {
                    Next = ("/Assets/Sites", Message.Of($"Assets")),
                };
        }

        return null;
    }

    // These leave no record to look up, so the words say only what may have happened.
    private static ErrorCause? Removed(HttpContext context)
    {
        if (PageOf(context) == "/Imports/Preview")
            return new(
                Message.Of(
                    $"This file is no longer waiting to be imported. Either it was imported already, or its preview has expired. The list of past imports shows whether it was imported."
                )
            )
            {
                Next = ("/Imports/History", Message.Of($"Past imports")),
            };
        if (IdOf(context, "reportId") is not null)
            return new(Message.Of($"This report was not found. Its draft may have been discarded."));
        if (IdOf(context, "planId") is not null)
            return new(Message.Of($"This plan was not found. Its draft may have been deleted."))
            {
                Next = ("/Planning/Scenarios", Message.Of($"Scenarios")),
            };
        return HttpMethods.IsPost(context.Request.Method)
            ? new(
                Message.Of(
                    $"The record that this form belongs to was not found. It may have been removed since the page was opened."
                )
            )
            : null;
    }
}
