using Microsoft.AspNetCore.Authorization;

namespace AssetMonitor.Server.Features.Accounts;

/// <summary>
/// Limits each request's database to the sites where its sender has the role that the endpoint needs, and signs its
/// changes with their name.
/// </summary>
internal static class SiteAccess
{
    /// <returns>Null for an endpoint that names no role.</returns>
    public static Role? RoleOf(Endpoint? endpoint) =>
        endpoint
            ?.Metadata.GetOrderedMetadata<IAuthorizeData>()
            .Max(rule => Enum.TryParse<Role>(rule.Policy, out var role) ? role : (Role?)null);

    internal static Task LimitAsync(HttpContext context, RequestDelegate next)
    {
        var (db, role) = (context.RequestServices.GetRequiredService<AppDb>(), RoleOf(context.GetEndpoint()));
        db.Limit(role is null ? AccessScope.Nowhere : context.User.AccessScope(), role ?? Role.Viewer);
        db.Auditor = new(
            role is null ? "sign-in page" : context.User.Name(),
            context.RequestServices.GetRequiredService<TimeProvider>()
        );
        return next(context);
    }

    internal static async ValueTask<object?> RequireRecordsAsync(
        EndpointFilterInvocationContext call,
        EndpointFilterDelegate next
    )
    {
        await RequireRecordsAsync(call.HttpContext);
        return await next(call);
    }

    /// <summary>
    /// An address that names a record which is not there is not found, whatever was sent and though its list would be
    /// empty.
    /// </summary>
    internal static async Task RequireRecordsAsync(HttpContext context)
    {
        var (db, cancel) = (context.RequestServices.GetRequiredService<AppDb>(), context.RequestAborted);
        int? IdOf(string name) => int.TryParse(context.GetRouteValue(name) as string, out var id) ? id : null;
        if (IdOf("elementId") is { } elementId)
            await db
                .Elements.WithArchived()
                .Select(each => new { each.Id })
                .OneAsync(each => each.Id == elementId, cancel, nameof(Element));
        if (IdOf("inspectionId") is { } inspectionId)
            await db
                .Inspections.WithArchived()
                .Select(each => new { each.Id })
                .OneAsync(each => each.Id == inspectionId, cancel, nameof(Inspection));
        if (IdOf("defectId") is { } defectId)
            await db
                .Defects.WithArchived()
                .Select(each => new { each.Id })
                .OneAsync(each => each.Id == defectId, cancel, "defect");
        if (IdOf("gaugeId") is { } gaugeId)
            await db
                .Gauges.WithArchived()
                .Select(each => new { each.Id })
                .OneAsync(each => each.Id == gaugeId, cancel, nameof(Gauge));
        if (IdOf("remarkId") is { } remarkId)
            await db
                .Remarks.WithArchived()
                .Select(each => new { each.Id })
                .OneAsync(each => each.Id == remarkId, cancel, "remark");
        if (IdOf("drawingId") is { } drawingId)
            await db
                .Drawings.WithArchived()
                .Select(each => new { each.Id })
                .OneAsync(each => each.Id == drawingId, cancel, nameof(Drawing));
        if (IdOf("importId") is { } importId)
            await db
                .Imports.Select(each => new { each.Id })
                .OneAsync(each => each.Id == importId, cancel, nameof(Import));
    }
}
