namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>A family as it stands in the database.</summary>
/// <param name="members">With their mixes, structures and sites.</param>
internal sealed class FamilyInputs(IReadOnlyList<Element> members, Func<Family> learn)
{
    public IReadOnlyList<Element> Members => members;

    /// <summary>Learnt from all of its members, when it is first asked for. Its inputs are in their order.</summary>
    /// <remarks>Where the readings were too many to keep, those inputs hold only a stand-in for each day's.</remarks>
    public Family Family => field ??= learn();

    /// <param name="elements">Whole families: a member that is left out adds nothing.</param>
    public static async Task<IReadOnlyList<FamilyInputs>> LoadAsync(
        AppDb db,
        IQueryable<Element> elements,
        ForecastSettings settings,
        CancellationToken cancel
    )
    {
        var loader = await FamilyLoader.BeginAsync(db, elements, settings, asOf: null, cancel);
        while (loader.Families is null)
            await loader.LoadMoreAsync(cancel);
        return loader.Families;
    }
}
