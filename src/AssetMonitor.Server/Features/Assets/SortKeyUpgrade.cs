namespace AssetMonitor.Server.Features.Assets;

/// <summary>Gives a sort key to each name that was stored before there were any.</summary>
internal static class SortKeyUpgrade
{
    /// <summary>The migration leaves this step, where there are sites.</summary>
    private const string Step = "SortKeys";

    public static Task RunAsync(AppDb db, CancellationToken cancel) =>
        UpgradeStep.RunOnceAsync(db, Step, () => FillAllAsync(db, cancel), cancel);

    private static async Task FillAllAsync(AppDb db, CancellationToken cancel)
    {
        await FillAsync(db.Sites, cancel);
        await FillAsync(db.Structures, cancel);
        await FillAsync(db.Mixes, cancel);
        await FillAsync(db.Elements, cancel);
    }

    private static async Task FillAsync<T>(DbSet<T> table, CancellationToken cancel)
        where T : NamedAsset
    {
        var all = table.IgnoreQueryFilters();
        var names = await all.Select(asset => new { asset.Id, asset.Name }).ToListAsync(cancel);
        foreach (var same in names.GroupBy(asset => asset.Name, asset => asset.Id))
        {
            var (ids, key) = (same.ToList(), NaturalOrder.KeyOf(same.Key));
            await all.Where(asset => ids.Contains(asset.Id))
                .ExecuteUpdateAsync(set => set.SetProperty(asset => asset.SortKey, key), cancel);
        }
    }
}
