namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>A family as it stands in the database.</summary>
/// <param name="Members">With their mixes, structures and sites.</param>
/// <param name="OwnInputs">In the order of the members, before the family has added to them.</param>
internal sealed record FamilyInputs(
    IReadOnlyList<Element> Members,
    IReadOnlyList<ForecastInput> OwnInputs,
    ForecastSettings Settings
)
{
    /// <summary>Learnt from all of its members, when it is first asked for.</summary>
    public Family Family => field ??= Family.Learn(OwnInputs, Settings);

    /// <param name="elements">Whole families: a member that is left out adds nothing.</param>
    public static async Task<IReadOnlyList<FamilyInputs>> LoadAsync(
        AppDb db,
        IQueryable<Element> elements,
        ForecastSettings settings,
        CancellationToken cancel
    )
    {
        // The versions are read before the inputs, so a change in between can only make a result look older than it is.
        var members = await elements
            .AsNoTrackingWithIdentityResolution()
            .ForForecast()
            .OrderBy(element => element.Id)
            .ToListAsync(cancel);
        var inputs = await ForecastInputs.LoadAsync(db, members, settings, cancel);
        return
        [
            .. members
                .GroupBy(element => element.FamilyKey ?? $"{element.Id}")
                .Select(family => new FamilyInputs(
                    [.. family],
                    [.. family.Select(element => inputs[element.Id])],
                    settings
                )),
        ];
    }
}
