using AssetMonitor.Server.Forecasts;
using AssetMonitor.Server.Hosting;

namespace AssetMonitor.Server.Imports;

/// <param name="By">The user or token that sent the file.</param>
public sealed record ImportRequest(string FileName, byte[] Content, string By)
{
    public bool DryRun { get; init; }

    public ConflictChoice Conflicts { get; init; }
}

/// <param name="Id">Null for a dry run.</param>
/// <param name="Skipped">Rows that were stored already.</param>
public sealed record ImportResult(int? Id, FileKind Kind, int Added, int Updated, int Skipped, IReadOnlyList<Message> Warnings);

/// <summary>Stores a file whole, with its elements' stale marks, or stores nothing.</summary>
public sealed class Importer(AppDb db, ForecastLedger ledger, TimeProvider clock)
{
    /// <exception cref="ImportRefusedException">With every error of the file.</exception>
    public async Task<ImportResult> ImportAsync(ImportRequest request, CancellationToken cancel)
    {
        var file = FileReader.Read(request.Content, clock.LatestToday());
        var import = new Import { Kind = file.Kind, FileName = request.FileName, By = request.By, CreatedUtc = clock.UtcNow() };
        try
        {
            await using var write = await WriteTransaction.BeginAsync(db, cancel);
            var plant = await Plant.LoadAsync(db, file.Rows, cancel);
            IImportStep step = file.Kind == FileKind.Register ? new RegisterImport(db, plant, file) : new ReadingsImport(db, plant, file, request.Conflicts);
            await step.PlanAsync(import, cancel);
            file.Problems.ThrowIfAny();
            if (request.DryRun)
                return ResultOf(null, import, file);

            db.Imports.Add(import);
            if (import.Added + import.Updated > 0)
                db.ImportFiles.Add(new() { Import = import, Content = request.Content });
            var siteIds = db.Sites.Local.Select(site => site.Id).ToArray();
            var changedIds = await step.StoreAsync(import, cancel);
            await ledger.MarkStaleAsync(changedIds, Message.Of($"{Words.Of(file.Kind)} from {request.FileName}"), cancel);
            await write.CommitAsync(cancel);
            ledger.Announce(siteIds);
            return ResultOf(import.Id, import, file);
        }
        finally
        {
            // A plan changes tracked entities, and no later save may pick those up.
            db.ChangeTracker.Clear();
        }
    }

    private static ImportResult ResultOf(int? id, Import import, ReadFile file) => new(id, file.Kind, import.Added, import.Updated, import.Skipped, file.Problems.Warnings);
}

/// <summary>The part of an import that depends on the kind of file.</summary>
internal interface IImportStep
{
    /// <summary>Works out the counts and the errors, and writes nothing.</summary>
    Task PlanAsync(Import import, CancellationToken cancel);

    /// <returns>The elements whose forecasts are now out of date.</returns>
    Task<IEnumerable<int>> StoreAsync(Import import, CancellationToken cancel);
}
