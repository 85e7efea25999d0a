using AssetMonitor.Server.Features.Assets;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>Plans and stores a file's remarks. One that is known, reviewed or not, only gets another source.</summary>
internal sealed class RemarksImport(AppDb db, Plant plant, ReadFile file)
{
    private const int PerStep = 500;

    private readonly List<(Element Element, RemarkRow Row)> fresh = [];
    private readonly HashSet<int> repeatedIds = [];

    /// <summary>Works out the counts and the errors, and writes nothing.</summary>
    public async Task<ImportCounts> PlanAsync(CancellationToken cancel)
    {
        var byElement = RowElements.Of(plant, file.Rows.OfType<RemarkRow>(), row => row.Date, file.Problems);
        foreach (var step in byElement.Chunk(PerStep))
        {
            int[] ids = [.. step.Select(each => each.Key.Id)];
            var stored = (
                await db.Remarks.AsNoTracking().Where(remark => ids.Contains(remark.ElementId)).ToListAsync(cancel)
            ).ToLookup(remark => (remark.ElementId, remark.Date, Lookalikes.Fold(remark.Text)), remark => remark.Id);
            foreach (var (element, rows) in step)
            {
                foreach (var row in rows.DistinctBy(row => (row.Date, Lookalikes.Fold(row.Text))))
                {
                    if (stored[(element.Id, row.Date, Lookalikes.Fold(row.Text))].FirstOrDefault() is > 0 and var id)
                        repeatedIds.Add(id);
                    else
                        fresh.Add((element, row));
                }
            }
        }

        return new(fresh.Count, 0, byElement.Values.Sum(rows => rows.Count) - fresh.Count);
    }

    /// <returns>The elements whose forecasts are now out of date.</returns>
    public async Task<IEnumerable<int>> StoreAsync(Import import, CancellationToken cancel)
    {
        foreach (var ids in repeatedIds.Chunk(PerStep))
        {
            // One that was found in a note must now outlast that note.
            await db
                .Remarks.Where(remark => ids.Contains(remark.Id))
                .ExecuteUpdateAsync(set => set.SetProperty(remark => remark.IsOfNote, false), cancel);
            db.RemarkSources.AddRange(ids.Select(id => new RemarkSource { RemarkId = id, ImportId = import.Id }));
        }

        foreach (var step in fresh.Chunk(PerStep))
        {
            db.RemarkSources.AddRange(
                step.Select(each => new RemarkSource
                {
                    Remark = RemarkOf(each.Element, each.Row),
                    ImportId = import.Id,
                })
            );
            await db.SaveChangesAsync(cancel);
            db.ChangeTracker.Clear();
        }

        return fresh.Select(each => each.Element.Id);
    }

    private static StoredRemark RemarkOf(Element element, RemarkRow row) =>
        new()
        {
            ElementId = element.Id,
            Date = row.Date,
            Kind = row.Kind,
            Text = row.Text,
            Location = row.Location,
            Inspector = row.Inspector,
        };
}
