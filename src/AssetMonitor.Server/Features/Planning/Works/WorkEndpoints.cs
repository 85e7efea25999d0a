using AssetMonitor.Server.Features.Repairs;

namespace AssetMonitor.Server.Features.Planning;

internal static class WorkEndpoints
{
    public static void AddWorks(this IServiceCollection services) =>
        services
            .AddScoped<WorkStore>()
            .AddScoped<WorkReader>()
            .AddScoped<OpenWorks>()
            .AddScoped<WorkDrafts>()
            .AddScoped<WorkOverlaps>()
            .AddScoped<WorkService>()
            .AddScoped<WorkSafety>()
            .AddScoped<WorkCloser>()
            .AddScoped<ClosingAdvisor>()
            .AddScoped<WorkCorrector>()
            .AddScoped<WorkReopener>()
            .AddScoped<WorkAttachments>()
            .AddScoped<IRepairFollower, RepairFollower>();

    public static void Map(RouteGroupBuilder viewers, RouteGroupBuilder managers)
    {
        MapReads(viewers);
        MapOrders(managers);
        var work = managers.MapGroup("/works/{workId:int}");
        MapClosing(work);
        MapAttachments(work);
    }

    private static void MapReads(RouteGroupBuilder api)
    {
        api.MapGet(
                "/works",
                (
                    int? siteId,
                    int? structureId,
                    int? elementId,
                    string? state,
                    string? check,
                    int? page,
                    int? pageSize,
                    AppDb db,
                    TimeProvider clock,
                    CancellationToken cancel
                ) =>
                    (
                        WorkQuery.Parse(siteId, state, check) with
                        {
                            StructureId = structureId,
                            ElementId = elementId,
                        }
                    ).PageAsync(db, page, pageSize, clock.Today(), cancel)
            )
            .WithSummary("The works, whatever they were raised from");
        api.MapGet("/works/{workId:int}", (int workId, WorkReader works, CancellationToken cancel) =>
                works.OneAsync(workId, cancel)
            )
            .WithSummary("A work, with its elements, defects, repairs and attachments");
        api.MapGet("/defects/{defectId:int}/works", (int defectId, OpenWorks works, CancellationToken cancel) =>
                works.ForDefectAsync(defectId, cancel)
            )
            .WithSummary("The open works for a defect");
        api.MapGet(
                "/works/{workId:int}/attachments/{attachmentId:int}",
                (int workId, int attachmentId, WorkAttachments attachments, CancellationToken cancel) =>
                    attachments.FileAsync(workId, attachmentId, cancel)
            )
            .WithSummary("A work's attachment, as a download");
    }

    private static void MapOrders(RouteGroupBuilder api)
    {
        api.MapPost(
                "/works",
                async (
                    NewWork asked,
                    HttpContext http,
                    WorkService workService,
                    WorkReader works,
                    CancellationToken cancel
                ) =>
                {
                    var (workId, notes) = await workService.RaiseAsync(asked, http.User.Name(), cancel);
                    return await works.WithAsync(workId, notes, cancel);
                }
            )
            .WithSummary("Raise a work for elements, defects, an alert or a finding");
        api.MapPut(
                "/works/{workId:int}",
                async (
                    int workId,
                    WorkEdit edit,
                    WorkService workService,
                    WorkReader works,
                    CancellationToken cancel
                ) =>
                {
                    await workService.ChangeAsync(workId, edit, cancel);
                    return await works.OneAsync(workId, cancel);
                }
            )
            .WithSummary("Change an open or cancelled work's owner, date, state or order");
    }

    private static void MapClosing(RouteGroupBuilder work)
    {
        work.MapPost(
                "/close/preview",
                (int workId, WorkClosing closing, ClosingAdvisor advisor, CancellationToken cancel) =>
                    advisor.OfAsync(workId, closing, cancel)
            )
            .WithSummary("What is doubtful about closing a work in this way. It stores nothing");
        work.MapPost(
                "/close",
                async (
                    int workId,
                    WorkClosing closing,
                    HttpContext http,
                    ClosingAdvisor advisor,
                    WorkCloser closer,
                    WorkReader works,
                    CancellationToken cancel
                ) =>
                {
                    var advice = await advisor.OfAsync(workId, closing, cancel);
                    var notes = await closer.CloseAsync(workId, closing, http.User.Name(), cancel);
                    return await works.WithAsync(workId, [.. advice.Warnings, .. notes], cancel);
                }
            )
            .WithSummary("Close a work, which records its repair on each of its elements");
        work.MapPost(
                "/correct",
                async (
                    int workId,
                    WorkCorrection correction,
                    WorkCorrector corrector,
                    WorkReader works,
                    CancellationToken cancel
                ) =>
                {
                    var query = await corrector.QueryAsync(workId, correction, cancel);
                    await corrector.CorrectAsync(workId, correction, cancel);
                    return await works.WithAsync(workId, query is null ? [] : [query], cancel);
                }
            )
            .WithSummary("Correct a closed work, and with it its repairs");
        work.MapPost(
                "/reopen",
                async (
                    int workId,
                    WorkReopening reopening,
                    HttpContext http,
                    WorkReopener reopener,
                    WorkReader works,
                    CancellationToken cancel
                ) =>
                    await works.WithAsync(
                        workId,
                        await reopener.ReopenAsync(workId, reopening, http.User.Name(), cancel),
                        cancel
                    )
            )
            .WithSummary("Reopen a cancelled work, or a closed one, which withdraws its repairs");
    }

    private static void MapAttachments(RouteGroupBuilder work)
    {
        work.MapPost(
                "/attachments",
                async (
                    int workId,
                    string? fileName,
                    HttpRequest request,
                    WorkAttachments attachments,
                    WorkReader works,
                    CancellationToken cancel
                ) =>
                {
                    var (name, content) = await UploadedFile.OfAsync(request, cancel);
                    await attachments.AddAsync(
                        workId,
                        fileName ?? name,
                        content,
                        request.HttpContext.User.Name(),
                        cancel
                    );
                    return await works.OneAsync(workId, cancel);
                }
            )
            .WithSummary("Attach a file, sent as the body or as the form field \"file\"");
        work.MapDelete(
                "/attachments/{attachmentId:int}",
                (int workId, int attachmentId, WorkAttachments attachments, CancellationToken cancel) =>
                    attachments.RemoveAsync(workId, attachmentId, cancel)
            )
            .WithSummary("Remove an attachment");
    }

    private static async Task<WorkDetails> WithAsync(
        this WorkReader works,
        int workId,
        IReadOnlyList<Message> warnings,
        CancellationToken cancel
    ) => await works.OneAsync(workId, cancel) with { Warnings = warnings };
}
