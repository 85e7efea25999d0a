using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>
/// Gives the readings that were stored before bounds and specimens were kept what their raw text and unit show.
/// It changes no value.
/// </summary>
internal sealed class ReadingRecovery(AppDb db, Engine engine)
{
    /// <summary>The migration leaves this step, where there are readings.</summary>
    private const string Step = "Bounds";

    private const int ChunkSize = 500;

    private IQueryable<StoredReading> Readings => db.Readings.IgnoreQueryFilters();

    public Task RunAsync(CancellationToken cancel) =>
        UpgradeStep.RunOnceAsync(db, Step, () => RecoverAsync(cancel), cancel);

    private async Task RecoverAsync(CancellationToken cancel)
    {
        // Forecasts of another key are run again as part of the upgrade, and so are told in its one message.
        if (await RecoverBoundsAsync(cancel) + await RecoverSpecimensAsync(cancel) > 0)
            await db
                .Elements.IgnoreQueryFilters()
                .Where(element => element.EngineKey == engine.Key)
                .ExecuteUpdateAsync(set => set.SetProperty(element => element.EngineKey, $"before {Step}"), cancel);
    }

    private async Task<int> RecoverBoundsAsync(CancellationToken cancel)
    {
        var texts = await Readings.Select(row => row.RawValue).Distinct().ToListAsync(cancel);
        var count = 0;
        foreach (var some in texts.Where(RawBounds.AreIn).Chunk(ChunkSize))
        {
            var rows = await Readings
                .AsNoTracking()
                .Where(row => some.Contains(row.RawValue) && row.Quantity != Quantity.Condition)
                .OrderBy(row => row.Id)
                .ToListAsync(cancel);
            foreach (var same in RawBounds.Of(rows).GroupBy(each => each.Bound, each => each.Id))
            {
                var (atLeast, atMost) = (same.Key.AtLeast, same.Key.AtMost);
                foreach (var ids in same.Chunk(ChunkSize))
                    count += await Readings
                        .Where(row => ids.Contains(row.Id))
                        .ExecuteUpdateAsync(
                            set => set.SetProperty(row => row.AtLeast, atLeast).SetProperty(row => row.AtMost, atMost),
                            cancel
                        );
            }
        }

        return count;
    }

    private async Task<int> RecoverSpecimensAsync(CancellationToken cancel)
    {
        var strengths = await Readings
            .Where(row => row.Quantity == Quantity.Strength && row.Specimen == null)
            .Select(row => new
            {
                row.Id,
                row.RawValue,
                row.RawUnit,
            })
            .ToListAsync(cancel);
        var shown = strengths
            .GroupBy(row => Specimens.Completed(SpecimenWords.In(row.RawValue), null, row.RawUnit), row => row.Id)
            .Where(same => same.Key.Specimen is not null);
        var count = 0;
        foreach (var same in shown)
        {
            var (specimen, ratio) = same.Key;
            foreach (var ids in same.Chunk(ChunkSize))
                count += await Readings
                    .Where(row => ids.Contains(row.Id))
                    .ExecuteUpdateAsync(
                        set =>
                            set.SetProperty(row => row.Specimen, specimen)
                                .SetProperty(row => row.LengthToDiameter, ratio),
                        cancel
                    );
        }

        return count;
    }
}
