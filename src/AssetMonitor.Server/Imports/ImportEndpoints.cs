using AssetMonitor.Server.Accounts;

namespace AssetMonitor.Server.Imports;

internal static class ImportEndpoints
{
    public static void AddImports(this WebApplicationBuilder builder) => builder.Services.AddScoped<Importer>();

    public static void MapImports(this RouteGroupBuilder api) =>
        api.MapPost("/imports", ImportAsync).WithTags("Imports").WithSummary("Import a file, sent as the body or as the form field \"file\"")
            .Accepts<Stream>("application/octet-stream", "*/*").ProducesProblem(StatusCodes.Status422UnprocessableEntity).RequireAuthorization(Policies.Inspector);

    private static async Task<ImportResult> ImportAsync(HttpRequest request, bool? dryRun, string? conflicts, string? fileName, Importer importer, CancellationToken cancel)
    {
        var (name, content) = await UploadedFile.OfAsync(request, cancel);
        return await importer.ImportAsync(
            new(UploadedFile.NameOf(fileName ?? name), content, request.HttpContext.User.Name())
            {
                DryRun = dryRun == true,
                Conflicts = conflicts is null ? default : (ConflictChoice)FieldText.ParseChoice(typeof(ConflictChoice), conflicts),
            },
            cancel);
    }
}
