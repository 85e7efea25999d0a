namespace AssetMonitor.Server.Features.Defects;

internal static class DefectEndpoints
{
    public static void AddDefects(this WebApplicationBuilder builder) =>
        builder
            .Services.AddScoped<DefectEditor>()
            .AddScoped<DefectPhotographs>()
            .AddScoped<RemarkReviews>()
            .AddScoped<SafetyMeasures>();

    public static void MapDefects(this RouteGroupBuilder api)
    {
        MapReads(api.MapGroup("/defects").WithTags("Defects").RequireAuthorization(Policies.Viewer));
        MapEdits(api.MapGroup("").WithTags("Defects").RequireAuthorization(Policies.Inspector));
    }

    private static void MapReads(RouteGroupBuilder defects)
    {
        defects
            .MapGet(
                "",
                ([AsParameters] DefectFilter filter, int? page, int? pageSize, AppDb db, CancellationToken cancel) =>
                    filter.ToQuery().PageAsync(db, page, pageSize, cancel)
            )
            .WithSummary("The register of defects, recorded and derived");
        defects
            .MapGet("/{defectId:int}", (int defectId, AppDb db, ForecastSettings settings, CancellationToken cancel) =>
                DefectDetails.LoadAsync(db, defectId, settings, cancel)
            )
            .WithSummary("A defect with its history");
        defects
            .MapGet(
                "/{defectId:int}/photos/{photoId:int}",
                (int defectId, int photoId, DefectPhotographs photos, CancellationToken cancel) =>
                    photos.OriginalAsync(defectId, photoId, cancel)
            )
            .WithSummary("A photograph of a defect");
        defects
            .MapGet(
                "/{defectId:int}/photos/{photoId:int}/thumbnail",
                (int defectId, int photoId, DefectPhotographs photos, CancellationToken cancel) =>
                    photos.ThumbnailAsync(defectId, photoId, cancel)
            )
            .WithSummary("That photograph, upright and small");
    }

    private static void MapEdits(RouteGroupBuilder edits)
    {
        edits
            .MapPost(
                "/elements/{elementId:int}/defects",
                (
                    int elementId,
                    DefectObservation seen,
                    HttpContext http,
                    DefectEditor editor,
                    CancellationToken cancel
                ) => editor.RecordAsync(elementId, seen, http.User.Name(), cancel)
            )
            .WithSummary("Record a defect, or continue the one with its reference, or its kind and location");

        var one = edits.MapGroup("/defects/{defectId:int}");
        one.MapPost(
                "/observations",
                (
                    int defectId,
                    DefectObservation seen,
                    HttpContext http,
                    DefectEditor editor,
                    CancellationToken cancel
                ) => editor.ObserveAsync(defectId, seen, http.User.Name(), cancel)
            )
            .WithSummary("Add what was seen of a defect");
        one.MapPost(
                "/regrade",
                (
                    int defectId,
                    DefectRegrade regrade,
                    HttpContext http,
                    DefectEditor editor,
                    CancellationToken cancel
                ) => editor.RegradeAsync(defectId, regrade, http.User.Name(), cancel)
            )
            .WithSummary("Regrade or clear a defect; needs the engineer's permission");
        one.MapPost(
                "/accept",
                (
                    int defectId,
                    DefectAcceptance acceptance,
                    HttpContext http,
                    DefectEditor editor,
                    CancellationToken cancel
                ) => editor.AcceptAsync(defectId, acceptance, http.User.Name(), cancel)
            )
            .WithSummary("Accept a defect until a review date; needs the engineer's permission");
        one.MapPost(
                "/entries/{entryId:int}/withdraw",
                (
                    int defectId,
                    int entryId,
                    Withdrawal withdrawal,
                    HttpContext http,
                    DefectEditor editor,
                    CancellationToken cancel
                ) => editor.WithdrawAsync(defectId, entryId, withdrawal, http.User.Name(), cancel)
            )
            .WithSummary("Withdraw an entry that was made by mistake");
        one.MapPost(
                "/entries/{entryId:int}/photos",
                async (
                    int defectId,
                    int entryId,
                    string? caption,
                    HttpRequest request,
                    DefectPhotographs photos,
                    CancellationToken cancel
                ) =>
                {
                    var (name, content) = await UploadedFile.OfAsync(request, cancel);
                    return await photos.AddAsync(
                        defectId,
                        entryId,
                        UploadedFile.NameOf(name),
                        content,
                        caption,
                        cancel
                    );
                }
            )
            .WithSummary("Add a photograph, sent as the body or as the form field \"file\"");
        one.MapPut(
                "/photos/{photoId:int}/caption",
                (int defectId, int photoId, PhotoCaption text, DefectPhotographs photos, CancellationToken cancel) =>
                    photos.SetCaptionAsync(defectId, photoId, text.Caption, cancel)
            )
            .WithSummary("Change a photograph's caption");
    }
}
