using System.Diagnostics;

namespace AssetMonitor.Server.Features.Alerts;

/// <summary>How many elements a family has.</summary>
/// <param name="Kind">Null unless all of them are of one kind.</param>
internal sealed record FamilyCount(int Size, ElementKind? Kind)
{
    public static async Task<Dictionary<string, FamilyCount>> OfAsync(
        AppDb db,
        string[] familyKeys,
        CancellationToken cancel
    )
    {
        // The kind is read from the stored text, since loading each element of a large family would take too long.
        var column = AsStored(ElementKind.Column);
        var beam = AsStored(ElementKind.Beam);
        var slab = AsStored(ElementKind.Slab);
        var wall = AsStored(ElementKind.Wall);
        var counts = await db
            .Elements.Where(element => familyKeys.Contains(element.FamilyKey))
            .Select(element => new { element.FamilyKey, Spec = (string)(object)element.Spec })
            .GroupBy(row => new
            {
                row.FamilyKey,
                Kind = row.Spec.Contains(column) ? (int)ElementKind.Column
                : row.Spec.Contains(beam) ? (int)ElementKind.Beam
                : row.Spec.Contains(slab) ? (int)ElementKind.Slab
                : row.Spec.Contains(wall) ? (int?)ElementKind.Wall
                : null,
            })
            .Select(same => new
            {
                same.Key.FamilyKey,
                same.Key.Kind,
                Count = same.Count(),
            })
            .ToListAsync(cancel);
        return counts
            .GroupBy(each => each.FamilyKey!)
            .ToDictionary(
                kinds => kinds.Key,
                kinds => new FamilyCount(
                    kinds.Sum(each => each.Count),
                    kinds.Count() == 1 ? (ElementKind?)kinds.First().Kind : null
                )
            );
    }

    public Message Share(int count, string structure) =>
        Kind switch
        {
            ElementKind.Column => Message.Of($"{count:N0} of {Size:N0} columns in {structure}"),
            ElementKind.Beam => Message.Of($"{count:N0} of {Size:N0} beams in {structure}"),
            ElementKind.Slab => Message.Of($"{count:N0} of {Size:N0} slabs in {structure}"),
            ElementKind.Wall => Message.Of($"{count:N0} of {Size:N0} walls in {structure}"),
            null => Message.Of($"{count:N0} of {Size:N0} elements in {structure}"),
            _ => throw new UnreachableException(),
        };

    private static string AsStored(ElementKind kind) =>
        StoredJson.Write(new ElementSpec { Kind = kind }).Trim('{', '}');
}
