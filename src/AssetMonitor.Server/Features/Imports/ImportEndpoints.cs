using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Imports;

internal static class ImportEndpoints
{
    public static void AddImports(this WebApplicationBuilder builder) =>
        builder
            .Services.AddScoped<Importer>()
            .AddScoped<ImportHistory>()
            .AddScoped<ImportUndo>()
            .AddScoped<ReadingReview>()
            .AddScoped<Uploads>()
            .AddSingleton<ImportProgress>();

    public static void MapImports(this RouteGroupBuilder api)
    {
        var imports = api.MapGroup("/imports").WithTags("Imports").RequireAuthorization(Policies.Viewer);
        imports
            .MapPost("", ImportAsync)
            .WithSummary("Import a file, sent as the body or as the form field \"file\"")
            .WithDescription(
                $"For a file that lacks them or leaves them in doubt, the query may also give: {string.Join(", ", Field.Of(typeof(ReadOptions)).Select(field => field.Name))}."
            )
            .Accepts<Stream>("application/octet-stream", "*/*")
            .ProducesProblem(StatusCodes.Status422UnprocessableEntity)
            .RequireAuthorization(Policies.Inspector);
        imports
            .MapGet("", (bool? differing, int? page, int? pageSize, ImportHistory history, CancellationToken cancel) =>
                history.PageAsync(differing == true, page, pageSize, cancel)
            )
            .WithSummary("List the imports, or only those that would be read otherwise today");
        imports
            .MapGet("/{importId:int}/file", (int importId, ImportHistory history, CancellationToken cancel) =>
                history.FileAsync(importId, cancel)
            )
            .WithSummary("An import's original file");
        imports
            .MapGet(
                "/{importId:int}/moves",
                (int importId, int? page, int? pageSize, AppDb db, CancellationToken cancel) =>
                    DeadlineMove.OfImport(db, importId).PageAsync(page, pageSize, cancel)
            )
            .WithSummary("The deadlines that an import moved");
        imports
            .MapPost("/{importId:int}/undo", (int importId, ImportUndo undo, CancellationToken cancel) =>
                undo.RunAsync(importId, cancel)
            )
            .WithSummary("Undo an import")
            .RequireAuthorization(Policies.Inspector);
        imports
            .MapPost("/{importId:int}/read-again", ReadAgainAsync)
            .WithSummary("Read an import's file again, and correct what was misread")
            .WithDescription("Any option of an import may be given. They then replace all those of the first time.")
            .ProducesProblem(StatusCodes.Status422UnprocessableEntity)
            .RequireAuthorization(Policies.Inspector);
        imports
            .MapPost("/{importId:int}/keep", (int importId, ImportHistory history, CancellationToken cancel) =>
                history.KeepAsync(importId, cancel)
            )
            .WithSummary("Keep an import as it was read, and take it off the list of those that differ")
            .RequireAuthorization(Policies.Inspector);
    }

    private static async Task<ImportResult> ImportAsync(
        HttpRequest request,
        bool? dryRun,
        string? conflicts,
        string? fileName,
        Importer importer,
        CancellationToken cancel,
        [Microsoft.AspNetCore.Mvc.FromQuery] string[]? map = null,
        [Microsoft.AspNetCore.Mvc.FromQuery] string[]? rename = null,
        [Microsoft.AspNetCore.Mvc.FromQuery] string[]? columnUnit = null
    )
    {
        var (name, content) = await UploadedFile.OfAsync(request, cancel);
        var asked = new ImportRequest(UploadedFile.NameOf(fileName ?? name), content, request.HttpContext.User.Name())
        {
            Options = ReadOptions.From(option => request.Query[option], map ?? [], rename ?? [], columnUnit ?? []),
            Conflicts = conflicts is null
                ? default
                : (ConflictChoice)FieldText.ParseChoice(typeof(ConflictChoice), conflicts),
        };
        return await RunAsync(asked, dryRun, importer, cancel);
    }

    private static async Task<ImportResult> ReadAgainAsync(
        HttpRequest request,
        int importId,
        bool? dryRun,
        ImportHistory history,
        Importer importer,
        CancellationToken cancel
    )
    {
        var (asked, query) = (
            await history.AgainAsync(importId, request.HttpContext.User.Name(), cancel),
            request.Query
        );
        if (query.Keys.Any(name => name != nameof(dryRun)))
            asked = asked with
            {
                Options = ReadOptions.From(option => query[option], query["map"], query["rename"], query["columnUnit"]),
            };
        return await RunAsync(asked, dryRun, importer, cancel);
    }

    private static async Task<ImportResult> RunAsync(
        ImportRequest asked,
        bool? dryRun,
        Importer importer,
        CancellationToken cancel
    )
    {
        if (dryRun != true)
            return await importer.ImportAsync(asked, cancel);

        var preview = await importer.PreviewAsync(asked, cancel);
        preview.File.Problems.ThrowIfAny();
        return preview.Result;
    }
}
