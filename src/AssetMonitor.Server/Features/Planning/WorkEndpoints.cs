namespace AssetMonitor.Server.Features.Planning;

internal static class WorkEndpoints
{
    public static void AddWorks(this IServiceCollection services) => services.AddScoped<WorkService>();

    public static void Map(RouteGroupBuilder viewers, RouteGroupBuilder managers)
    {
        viewers
            .MapGet(
                "/works",
                (int? siteId, string? state, int? page, int? pageSize, AppDb db, CancellationToken cancel) =>
                    WorkView.Query(db, siteId, Choice<WorkState>(state)).PageAsync(page, pageSize, cancel)
            )
            .WithSummary("The approved works");
        viewers
            .MapGet("/works/{workId:int}", (int workId, AppDb db, CancellationToken cancel) =>
                WorkDetails.OfAsync(db, workId, cancel)
            )
            .WithSummary("An approved work, with its elements");
        managers
            .MapPut(
                "/works/{workId:int}",
                async (int workId, WorkEdit edit, WorkService workService, AppDb db, CancellationToken cancel) =>
                {
                    await workService.ChangeAsync(workId, edit, cancel);
                    return await WorkDetails.OfAsync(db, workId, cancel);
                }
            )
            .WithSummary("Change a work's owner, date or state");
        managers
            .MapPost(
                "/works/{workId:int}/close",
                async (
                    int workId,
                    WorkClosing closing,
                    HttpContext http,
                    WorkService workService,
                    AppDb db,
                    CancellationToken cancel
                ) =>
                {
                    await workService.CloseAsync(workId, closing, http.User.Name(), cancel);
                    return await WorkDetails.OfAsync(db, workId, cancel);
                }
            )
            .WithSummary("Close a work, which records its repair on each of its elements");
    }

    private static T? Choice<T>(string? text)
        where T : struct, Enum => text is null ? null : (T)FieldText.ParseChoice(typeof(T), text);
}
