using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Platform.Pictures;

namespace AssetMonitor.Server.Features.Drawings;

internal static class DrawingEndpoints
{
    public static void AddDrawings(this WebApplicationBuilder builder) =>
        builder
            .Services.AddSingleton<PdfPicture>()
            .AddScoped<DrawingService>()
            .AddScoped<PinEditor>()
            .AddScoped<DrawingReader>()
            .AddScoped<FieldPacks>()
            .AddScoped<FieldMarkEditor>();

    internal static void MapDrawings(this RouteGroupBuilder api)
    {
        var all = api.MapGroup("").WithTags("Drawings");
        MapReads(all.MapGroup("").RequireAuthorization(Policies.Viewer));
        MapPinning(all.MapGroup("").RequireAuthorization(Policies.Inspector));
        MapKeeping(all.MapGroup("/drawings/{drawingId:int}").RequireAuthorization(Policies.Manager));
    }

    private static void MapReads(RouteGroupBuilder reads)
    {
        reads
            .MapGet(
                "/structures/{structureId:int}/drawings",
                (int structureId, DrawingReader drawings, CancellationToken cancel) =>
                    drawings.ListAsync(structureId, cancel)
            )
            .WithSummary("A structure's drawings");
        reads
            .MapGet(
                "/structures/{structureId:int}/schematic",
                async (int structureId, DrawingReader drawings, CancellationToken cancel) =>
                    await drawings.SchematicAsync(structureId, cancel) ?? throw new NotFoundException(nameof(Schematic))
            )
            .WithSummary("The elements on the axes that their names or the register give");
        reads
            .MapGet("/drawings/{drawingId:int}", (int drawingId, DrawingReader drawings, CancellationToken cancel) =>
                drawings.OneAsync(drawingId, cancel)
            )
            .WithSummary("A drawing's pins, with their statuses now and in later years");
        reads
            .MapGet(
                "/drawings/{drawingId:int}/picture",
                (int drawingId, DrawingReader drawings, CancellationToken cancel) =>
                    drawings.PictureAsync(drawingId, cancel)
            )
            .WithSummary("A drawing as it is shown");
        reads
            .MapGet(
                "/drawings/{drawingId:int}/file",
                (int drawingId, DrawingReader drawings, CancellationToken cancel) =>
                    drawings.OriginalAsync(drawingId, cancel)
            )
            .WithSummary("A drawing's file as it came");
    }

    private static void MapPinning(RouteGroupBuilder edits)
    {
        edits
            .MapPost(
                "/structures/{structureId:int}/drawings",
                async (
                    int structureId,
                    string? name,
                    int? page,
                    HttpRequest request,
                    DrawingService drawingService,
                    CancellationToken cancel
                ) =>
                {
                    var (fileName, content) = await UploadedFile.OfAsync(request, cancel);
                    var drawing = await drawingService.AddAsync(
                        structureId,
                        name ?? Path.GetFileNameWithoutExtension(fileName),
                        content,
                        page,
                        cancel
                    );
                    return new Saved(drawing.Id, drawing.Revision);
                }
            )
            .WithSummary("Add a PNG, a JPEG or a page of a PDF, sent as the body or as the form field \"file\"");
        edits
            .MapPost(
                "/drawings/{drawingId:int}/pins",
                async (int drawingId, NewPin pin, PinEditor pins, DrawingReader drawings, CancellationToken cancel) =>
                    await drawings.PinAsync(await pins.PinAsync(drawingId, pin, cancel), cancel)
            )
            .WithSummary("Pin an element, a defect, a photograph or a gauge, or move its pin");
        edits
            .MapDelete(
                "/drawings/{drawingId:int}/pins/{pinId:int}",
                (int drawingId, int pinId, PinEditor pins, CancellationToken cancel) =>
                    pins.UnpinAsync(drawingId, pinId, cancel)
            )
            .WithSummary("Remove a pin");
        edits
            .MapGet(
                "/structures/{structureId:int}/field-pack",
                (int structureId, FieldPacks packs, CancellationToken cancel) =>
                    packs.OfStructureAsync(structureId, cancel)
            )
            .WithSummary(
                "What an inspector takes along: the elements, their defects and last readings, and the drawings"
            );
    }

    private static void MapKeeping(RouteGroupBuilder one)
    {
        one.MapPut(
                "",
                async (int drawingId, DrawingEdit edit, DrawingService drawingService, CancellationToken cancel) =>
                    new Saved(drawingId, (await drawingService.RenameAsync(drawingId, edit, cancel)).Revision)
            )
            .WithSummary("Rename the drawing");
        one.MapDelete("", (int drawingId, DrawingService drawingService, CancellationToken cancel) =>
                drawingService.SetArchivedAsync(drawingId, true, cancel)
            )
            .WithSummary("Archive the drawing");
        one.MapPost("/restore", (int drawingId, DrawingService drawingService, CancellationToken cancel) =>
                drawingService.SetArchivedAsync(drawingId, false, cancel)
            )
            .WithSummary("Restore the archived drawing");
    }
}
