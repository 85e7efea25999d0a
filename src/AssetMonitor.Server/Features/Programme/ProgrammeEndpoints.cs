using System.Security.Claims;
using AssetMonitor.Server.Features.Assets;

namespace AssetMonitor.Server.Features.Programme;

internal static class ProgrammeEndpoints
{
    public static void AddProgramme(this WebApplicationBuilder builder) =>
        builder
            .Services.AddScoped<RegimeService>()
            .AddScoped<AssignmentReader>()
            .AddScoped<AssignmentService>()
            .AddScoped<FieldAssignments>()
            .AddScoped<ProgrammeReader>()
            .AddScoped<ComplianceReader>()
            .AddScoped<ProgrammeDocuments>();

    public static void MapProgramme(this RouteGroupBuilder api)
    {
        var all = api.MapGroup("").WithTags("Inspection programme");
        var reads = all.MapGroup("").RequireAuthorization(Policies.Viewer);
        var edits = all.MapGroup("").RequireAuthorization(Policies.Manager);
        MapReports(reads.MapGroup("/sites/{siteId:int}"));
        MapRegimes(reads, edits);
        MapAssignments(reads, edits);
    }

    private static void MapReports(RouteGroupBuilder site)
    {
        site.MapGet(
                "/programme",
                (
                    int siteId,
                    int? structureId,
                    int? years,
                    int? year,
                    int? page,
                    int? pageSize,
                    ProgrammeReader reader,
                    CancellationToken cancel
                ) => reader.PageAsync(new(siteId, structureId, years, year), page, pageSize, cancel)
            )
            .WithSummary("The inspections that fall due in each year, with their inspectors and tests");
        site.MapGet(
                "/programme/export",
                (
                    int siteId,
                    int? structureId,
                    int? years,
                    int? year,
                    string? format,
                    ProgrammeDocuments files,
                    CancellationToken cancel
                ) => files.ProgrammeAsync(new(siteId, structureId, years, year), format, cancel)
            )
            .WithSummary("The inspection programme, as xlsx or pdf");
        site.MapGet(
                "/compliance",
                (
                    int siteId,
                    int? structureId,
                    DateOnly? from,
                    DateOnly? to,
                    ComplianceReader reader,
                    CancellationToken cancel
                ) => reader.ReadAsync(new(siteId, structureId, from, to), cancel)
            )
            .WithSummary("The inspections that were due, done, late and missed in a period");
        site.MapGet(
                "/compliance/export",
                (
                    int siteId,
                    int? structureId,
                    DateOnly? from,
                    DateOnly? to,
                    string? format,
                    ProgrammeDocuments files,
                    CancellationToken cancel
                ) => files.ComplianceAsync(new(siteId, structureId, from, to), format, cancel)
            )
            .WithSummary("The compliance report, as xlsx or pdf");
    }

    private static void MapRegimes(RouteGroupBuilder reads, RouteGroupBuilder edits)
    {
        reads
            .MapGet(
                "/sites/{siteId:int}/regimes",
                async (int siteId, int? page, int? pageSize, AppDb db, CancellationToken cancel) =>
                {
                    await db.Sites.AsNoTracking().OneAsync(site => site.Id == siteId, cancel);
                    var regimes = db.Regimes.Where(regime => regime.SiteId == siteId);
                    return await RegimeView.Query(regimes).PageAsync(page, pageSize, cancel);
                }
            )
            .WithSummary("The inspection regimes of a site, its structures and its elements, past and present");

        foreach (var kind in Enum.GetValues<AssetKind>())
        {
            var name = ApiJson.NameOf(kind);
            var path = $"/{name}s/{{{name}Id:int}}/regime";
            int IdIn(HttpRequest request) => Convert.ToInt32(request.RouteValues[name + "Id"], null);
            edits
                .MapPut(path, (RegimeEdit edit, HttpContext http, RegimeService regimes, CancellationToken cancel) =>
                    regimes.SaveAsync(kind, IdIn(http.Request), edit, http.User.Name(), cancel)
                )
                .WithSummary($"Set the {name}'s inspection regime");
            edits
                .MapDelete(
                    path,
                    (int? revision, HttpRequest request, RegimeService regimes, CancellationToken cancel) =>
                        regimes.RemoveAsync(kind, IdIn(request), revision, cancel)
                )
                .WithSummary($"End the {name}'s own inspection regime");
        }
    }

    private static void MapAssignments(RouteGroupBuilder reads, RouteGroupBuilder edits)
    {
        const string One = "/assigned-inspections/{assignmentId:int}";
        reads
            .MapGet(
                "/sites/{siteId:int}/assigned-inspections",
                async (
                    int siteId,
                    int? structureId,
                    string? inspector,
                    bool? isOpen,
                    int? page,
                    int? pageSize,
                    AssignmentReader reader,
                    CancellationToken cancel
                ) =>
                    (await reader.ListAsync(siteId, structureId, inspector, cancel))
                        .FindAll(each => isOpen is null || each.IsOpen == isOpen)
                        .Page(page, pageSize)
            )
            .WithSummary("List a site's assigned inspections");
        reads
            .MapGet(One, async (int assignmentId, AssignmentReader reader, CancellationToken cancel) =>
            {
                var assigned = await reader.OneAsync(assignmentId, cancel);
                return new AssignmentDetails(assigned, assigned.Elements);
            })
            .WithSummary("An assigned inspection, with its elements and their tests");
        edits
            .MapGet(
                "/sites/{siteId:int}/inspectors",
                async (int siteId, AppDb db, AssignmentService service, CancellationToken cancel) =>
                    await service.InspectorsAtAsync(
                        (await db.Sites.OneAsync(site => site.Id == siteId, cancel)).Id,
                        cancel
                    )
            )
            .WithSummary("Those to whom an inspection at this site can be assigned");
        edits
            .MapPost(
                "/structures/{structureId:int}/assigned-inspections",
                (
                    int structureId,
                    NewAssignment order,
                    ClaimsPrincipal user,
                    AssignmentService service,
                    CancellationToken cancel
                ) => service.AssignAsync(structureId, order, user.Name(), cancel)
            )
            .WithSummary("Assign an inspection of a structure");
        edits
            .MapPut(One, (int assignmentId, AssignmentEdit edit, AssignmentService service, CancellationToken cancel) =>
                service.ChangeAsync(assignmentId, edit, cancel)
            )
            .WithSummary("Change an assigned inspection's inspector, date or note");
        edits
            .MapDelete(One, (int assignmentId, AssignmentService service, CancellationToken cancel) =>
                service.CallOffAsync(assignmentId, cancel)
            )
            .WithSummary("Call off what is left of an assigned inspection");
    }
}
