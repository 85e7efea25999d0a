using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>Plans and stores the rows of a defect schedule.</summary>
/// <param name="correctedId">The import of the same file that is being read again.</param>
internal sealed class DefectsImport(AppDb db, Plant plant, ReadFile file, ForecastSettings settings, int? correctedId)
{
    private const int ElementsPerStep = 200;

    private readonly List<PlannedDefects> planned = [];

    /// <summary>Works out the counts and the errors, and writes nothing.</summary>
    public async Task<ImportCounts> PlanAsync(CancellationToken cancel)
    {
        var byElement = RowElements.Of(plant, file.Rows.OfType<DefectRow>(), row => row.Date, file.Problems);
        foreach (var step in byElement.Chunk(ElementsPerStep))
        {
            int[] ids = [.. step.Select(each => each.Key.Id)];
            var stored = (
                await db
                    .Defects.AsNoTracking()
                    .AsSplitQuery()
                    .Include(defect => defect.Entries)
                        .ThenInclude(entry => entry.Sources)
                    .Include(defect => defect.Entries)
                        .ThenInclude(entry => entry.Photos)
                    .Where(defect => ids.Contains(defect.ElementId) && defect.Derived == null)
                    .OrderBy(defect => defect.Id)
                    .ToListAsync(cancel)
            ).ToLookup(defect => defect.ElementId);
            PlannedDefects[] ofStep = [.. step.Select(each => Plan(each.Key, each.Value, stored[each.Key.Id]))];
            await WarnOfProposalsAsync(ofStep, cancel);
            planned.AddRange(ofStep);
        }

        var added = planned.Sum(each => each.Rows.Count(row => row.IsNew));
        var illustrated = planned.Sum(each => each.IllustratedCount);
        await CheckCorrectionAsync(added, cancel);
        return new(added, illustrated, byElement.Values.Sum(rows => rows.Count) - added - illustrated);
    }

    /// <returns>The elements whose forecasts are now out of date.</returns>
    public async Task<IEnumerable<int>> StoreAsync(Import import, CancellationToken cancel)
    {
        if (planned.Count > 0)
            await new DefectsWriter(db, import, file.Zip, settings).WriteAsync(planned, cancel);

        return planned
            .Where(each => each.Named.Count > 0 || each.Rows.Exists(row => row.IsNew))
            .Select(each => each.Element.Id);
    }

    private PlannedDefects Plan(Element element, List<DefectRow> rows, IEnumerable<StoredDefect> stored)
    {
        var isEngineer = db.AccessScope.IsEngineerAt(element.Structure.Site.Id);
        var merge = new DefectsMerge([.. stored], isEngineer, file.Problems);
        var merged = merge.Merge(rows);
        foreach (var (_, entry, _) in merged)
            entry.Defect.ElementId = element.Id;

        return new(element, merged, merge.Named, isEngineer);
    }

    private async Task WarnOfProposalsAsync(PlannedDefects[] step, CancellationToken cancel)
    {
        var followed = step.SelectMany(each => each.Rows, (each, row) => (each.Element, Merged: row))
            .Where(each => each.Merged.IsNew && each.Merged.Entry.Defect.Entries.Count > 1)
            .ToLookup(each => (each.Element, each.Merged.Entry.Defect), each => each.Merged);
        StoredDefect[] ofStored = [.. followed.Where(each => each.Key.Element.Id > 0).Select(each => each.Key.Defect)];
        var histories = (await DefectStates.FollowAsync(db, ofStored, settings, cancel)).ToDictionary(
            each => each.Row,
            each => each.History
        );
        foreach (var rows in followed)
        {
            // An element that this same file registers has no repairs on record yet.
            var (element, defect) = rows.Key;
            var history = histories.GetValueOrDefault(defect)
                ?? new DefectHistory(
                    DefectEntries.RecordedOf(defect)!,
                    new(ForecastInputs.Of(element, [], [], () => []), settings)
                );
            var counting = DefectEntries.Counting(defect);
            foreach (
                var (row, _, _) in rows.Where(each =>
                    each.Row.Severity is not null && history.ProposalIndexes.Contains(counting.IndexOf(each.Entry))
                )
            )
                Proposals.Warn(row, file.Problems);
        }
    }

    // Its entries may have been built on since, so they cannot be swapped for others as readings are.
    private async Task CheckCorrectionAsync(int added, CancellationToken cancel)
    {
        if (
            correctedId is not null
            && added > 0
            && await db.DefectEntrySources.AnyAsync(link => link.ImportId == correctedId, cancel)
        )
            file.Problems.Refuse(
                null,
                null,
                $"The defects in this file are now read differently, and would be stored twice. Undo the import, and then send the file again."
            );
    }
}
