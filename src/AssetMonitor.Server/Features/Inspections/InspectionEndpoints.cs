using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Inspections;

/// <param name="RawValue">As it came, in <paramref name="RawUnit"/>.</param>
/// <param name="AtLeast">Set for a bound: the truth is this or more, and the value only stands in for it.</param>
/// <param name="AtMost">The same, where the truth is this or less.</param>
internal sealed record ReadingView(
    long Id,
    Quantity Quantity,
    double Value,
    ChlorideBase? ChlorideOf,
    double? DepthMm,
    string? Location,
    string? Note,
    string RawValue,
    string? RawUnit,
    int? ImportId,
    string? ExcludedReason,
    double? XM,
    double? YM,
    double? AtLeast,
    double? AtMost,
    Specimen? Specimen,
    double? LengthToDiameter
)
{
    internal Reading On(DateOnly date) =>
        new(date, Quantity, Value, Location, DepthMm, ChlorideOf)
        {
            XM = XM,
            YM = YM,
            AtLeast = AtLeast,
            AtMost = AtMost,
            Specimen = Specimen,
            LengthToDiameter = LengthToDiameter,
        };
}

internal sealed record PhotoView(int Id, string FileName);

internal sealed record InspectionView(
    int Id,
    int SiteId,
    int ElementId,
    string Element,
    string? StructureExternalId,
    string? ElementExternalId,
    DateOnly Date,
    string? Inspector,
    string? Instrument,
    int Revision,
    bool Archived,
    IReadOnlyList<ReadingView> Readings,
    IReadOnlyList<PhotoView> Photos
)
{
    /// <summary>The latest first, archived ones included.</summary>
    public static IQueryable<InspectionView> Query(AppDb db, IQueryable<Inspection> inspections) =>
        inspections
            .WithArchived()
            .Where(each => each.Element.ArchivedUtc == null)
            .OrderByDescending(each => each.Date)
            .ThenBy(each => each.Id)
            .AsSplitQuery()
            .Select(each => new InspectionView(
                each.Id,
                each.Element.Structure.SiteId,
                each.ElementId,
                each.Element.Name,
                each.Element.Structure.ExternalId,
                each.Element.ExternalId,
                each.Date,
                each.Inspector,
                each.Instrument,
                each.Revision,
                each.ArchivedUtc != null,
                each.Readings.OrderBy(row => row.Id)
                    .Select(row => new ReadingView(
                        row.Id,
                        row.Quantity,
                        row.Value,
                        row.ChlorideOf,
                        row.DepthMm,
                        row.Location,
                        row.Note,
                        row.RawValue,
                        row.RawUnit,
                        row.ImportId,
                        // The stored reason names the file, which may be one that this user cannot reach.
                        row.ReplacedByImportId == null
                        || db.Imports.Any(import => import.Id == row.ReplacedByImportId)
                            ? row.ExcludedReason
                            : "Replaced by a file of several sites",
                        row.XM,
                        row.YM,
                        row.AtLeast,
                        row.AtMost,
                        row.Specimen,
                        row.LengthToDiameter
                    ))
                    .ToList(),
                each.Photos.Select(photo => new PhotoView(photo.Id, photo.FileName)).ToList()
            ));
}

internal sealed record Exclusion(string Reason);

internal static class InspectionEndpoints
{
    public static void AddInspections(this WebApplicationBuilder builder) =>
        builder
            .Services.AddScoped<InspectionEditor>()
            .AddScoped<WalkRounds>()
            .AddScoped<RoundEditor>()
            .AddScoped<ReadingCorrections>()
            .AddScoped<Photographs>();

    internal static void MapInspections(this RouteGroupBuilder api)
    {
        var reads = api.MapGroup("").WithTags("Inspections").RequireAuthorization(Policies.Viewer);
        reads
            .MapGet(
                "/elements/{elementId:int}/inspections",
                async (
                    int elementId,
                    int? page,
                    int? pageSize,
                    AppDb db,
                    LargeElementTurn largeElements,
                    CancellationToken cancel
                ) =>
                {
                    await largeElements.TakeAsync(elementId, cancel);
                    return await InspectionView
                        .Query(db, db.Inspections.Where(each => each.ElementId == elementId))
                        .PageAsync(page, pageSize, cancel);
                }
            )
            .WithSummary("An element's inspections, with their readings");
        reads
            .MapGet(
                "/inspections/{inspectionId:int}/photos/{photoId:int}",
                (int inspectionId, int photoId, Photographs photos, CancellationToken cancel) =>
                    photos.OriginalAsync(inspectionId, photoId, cancel)
            )
            .WithSummary("A photograph");
        reads
            .MapGet(
                "/inspections/{inspectionId:int}/photos/{photoId:int}/thumbnail",
                (int inspectionId, int photoId, Photographs photos, CancellationToken cancel) =>
                    photos.ThumbnailAsync(inspectionId, photoId, cancel)
            )
            .WithSummary("A photograph, upright and small");

        var edits = api.MapGroup("").WithTags("Inspections").RequireAuthorization(Policies.Inspector);
        edits
            .MapPost(
                "/elements/{elementId:int}/inspections",
                async (int elementId, InspectionEdit edit, InspectionEditor editor, CancellationToken cancel) =>
                    Of(await editor.SaveAsync(elementId, null, edit, cancel))
            )
            .WithSummary("Add an inspection");
        edits
            .MapPost(
                "/structures/{structureId:int}/walk-rounds",
                (int structureId, WalkRound round, WalkRounds rounds, CancellationToken cancel) =>
                    rounds.SaveAsync(structureId, round, cancel)
            )
            .WithSummary("Add the damage seen on some of a structure's elements; sending it again adds nothing");
        var one = edits.MapGroup("/inspections/{inspectionId:int}");
        one.MapPut(
                "",
                async (int inspectionId, InspectionEdit edit, InspectionEditor editor, CancellationToken cancel) =>
                    Of(await editor.SaveAsync(null, inspectionId, edit, cancel))
            )
            .WithSummary("Change an inspection, and add readings to it");
        one.MapDelete("", (int inspectionId, InspectionEditor editor, CancellationToken cancel) =>
                editor.SetArchivedAsync(inspectionId, true, cancel)
            )
            .WithSummary("Archive the inspection");
        one.MapPost("/restore", (int inspectionId, InspectionEditor editor, CancellationToken cancel) =>
                editor.SetArchivedAsync(inspectionId, false, cancel)
            )
            .WithSummary("Restore the archived inspection");
        one.MapPut(
                "/readings/{readingId:long}/exclusion",
                (
                    int inspectionId,
                    long readingId,
                    Exclusion exclusion,
                    InspectionEditor editor,
                    CancellationToken cancel
                ) => editor.ExcludeAsync(inspectionId, readingId, exclusion.Reason, cancel)
            )
            .WithSummary("Exclude a reading, with a reason");
        one.MapDelete(
                "/readings/{readingId:long}/exclusion",
                (int inspectionId, long readingId, InspectionEditor editor, CancellationToken cancel) =>
                    editor.ExcludeAsync(inspectionId, readingId, null, cancel)
            )
            .WithSummary("Make a reading count again");
        one.MapPost(
                "/photos",
                async (int inspectionId, HttpRequest request, Photographs photos, CancellationToken cancel) =>
                {
                    var (name, content) = await UploadedFile.OfAsync(request, cancel);
                    return new PhotoView(
                        await photos.AddAsync(inspectionId, UploadedFile.NameOf(name), content, cancel),
                        UploadedFile.NameOf(name)
                    );
                }
            )
            .WithSummary("Add a photograph, sent as the body or as the form field \"file\"");
    }

    private static Saved Of(Inspection inspection) => new(inspection.Id, inspection.Revision);
}
