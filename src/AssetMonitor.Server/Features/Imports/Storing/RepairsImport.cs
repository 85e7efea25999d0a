using AssetMonitor.Server.Features.Assets;

namespace AssetMonitor.Server.Features.Imports;

/// <param name="isCorrection">The file was imported before, so a repair that is missing has been withdrawn since.</param>
internal sealed class RepairsImport(AppDb db, Plant plant, ReadFile file, string by, bool isCorrection)
{
    private readonly List<StoredRepair> fresh = [];

    public List<int> RepeatedIds { get; } = [];

    /// <summary>Works out the counts and the errors, and writes nothing.</summary>
    public async Task<ImportCounts> PlanAsync(CancellationToken cancel)
    {
        var rows = file.Rows.OfType<RepairRow>().ToArray();
        foreach (var step in RowElements.Of(plant, rows, row => row.Date, file.Problems).Chunk(500))
        {
            foreach (
                var row in step.Where(each => !db.AccessScope.Allows(Role.Manager, each.Key.Structure.SiteId))
                    .SelectMany(each => each.Value)
            )
                file.Problems.Refuse(row, "repair", Message.Of($"Only a manager may record or withdraw a repair."));
            var ids = step.Select(each => each.Key.Id).ToArray();
            var stored = (
                await db
                    .Repairs.WithArchived()
                    .AsNoTracking()
                    .Where(repair => ids.Contains(repair.ElementId))
                    .ToListAsync(cancel)
            ).ToLookup(repair => repair.ElementId);
            fresh.AddRange(
                step.SelectMany(each =>
                    RepairsMerge.NewOf(plant, each.Key, each.Value, stored[each.Key.Id], by, file.Problems, RepeatedIds)
                )
            );
        }

        if (isCorrection)
        {
            fresh.Clear();
            RepeatedIds.Clear();
        }

        return new(fresh.Count, 0, rows.Length - fresh.Count);
    }

    /// <returns>The elements whose forecasts are now out of date.</returns>
    public IEnumerable<int> Store(Import import)
    {
        fresh.ForEach(repair => repair.ImportId = import.Id);
        db.Repairs.AddRange(fresh);
        return fresh.Select(repair => repair.Element.Id);
    }
}
