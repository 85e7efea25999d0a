namespace AssetMonitor.Server.Features.Assets;

/// <param name="Name">Null for a composition that the register gave no name.</param>
/// <param name="Implies">What the composition alone says of each mechanism.</param>
internal sealed record MixView(
    int Id,
    string Site,
    string? Name,
    Message Title,
    MixSpec Composition,
    int ElementCount,
    IReadOnlyList<UsedInput> Implies
)
{
    /// <summary>The mixes that some element uses.</summary>
    public static IQueryable<MixInUse> Query(AppDb db, int? id = null) =>
        db
            .Mixes.AsNoTracking()
            .Where(mix => (id == null || mix.Id == id) && db.Elements.Any(element => element.MixId == mix.Id))
            .OrderBy(mix => mix.Site.SortKey)
            .ThenBy(mix => mix.NameKey == "")
            .ThenBy(mix => mix.SortKey)
            .ThenBy(mix => mix.Id)
            .Select(mix => new MixInUse(mix, mix.Site.Name, db.Elements.Count(element => element.MixId == mix.Id)));

    public static MixView Of(MixInUse used, ForecastSettings settings) =>
        new(
            used.Mix.Id,
            used.Site,
            used.Mix.Name == "" ? null : used.Mix.Name,
            TitleOf(used.Mix),
            used.Mix.Spec,
            used.ElementCount,
            MixImplications.Of(used.Mix.Spec, settings)
        );

    public static Message TitleOf(Mix? mix) =>
        mix switch
        {
            null => Message.Of($"Unknown mix"),
            { Name: not "" } => Message.Of($"{mix.Name}"),
            { Spec.ConcreteClass: { } concrete } => Message.Of($"{concrete.ToString()}, unnamed mix {mix.Id}"),
            _ => Message.Of($"Unnamed mix {mix.Id}"),
        };
}

internal sealed record MixInUse(Mix Mix, string Site, int ElementCount);
