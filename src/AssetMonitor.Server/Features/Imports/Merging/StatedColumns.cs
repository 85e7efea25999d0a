using AssetMonitor.Server.Features.Assets;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>Names what a register's row states and what a change altered in the same words, so that they can be compared.</summary>
internal static class StatedColumns
{
    public static string[] OfElement(RegisterRow row) =>
        [
            Roles.Commissioned,
            .. row.MixName is null ? [] : new[] { Roles.Mix },
            .. row.ExternalId is null ? [] : new[] { Roles.ExternalId },
            .. row.Cells.Keys.Select(column => column.Name),
            .. row.OwnCells.Keys.Select(OfNote),
        ];

    public static string[] OfMix(IEnumerable<RegisterRow> rows) =>
        [
            Roles.Mix,
            .. rows.SelectMany(row => row.Cells)
                .Where(cell => cell.Key.IsOfMix && cell.Value is not null)
                .Select(cell => cell.Key.Name)
                .Distinct(),
        ];

    public static IEnumerable<string> Altered(Change<MixSpec> change) =>
        Differing(change.Before ?? new(), change.After).Concat(change.Before is null ? [Roles.Mix] : []);

    public static IEnumerable<string> Altered(Change<ElementState> change, IReadOnlyDictionary<int, Mix> mixes)
    {
        var (before, after) = (
            change.Before ?? new(default, new(), null, new Dictionary<string, string>()),
            change.After
        );
        var (oldMix, newMix) = (mixes.GetValueOrDefault(before.MixId ?? 0), mixes.GetValueOrDefault(after.MixId ?? 0));
        var notes = before.OwnColumns.Except(after.OwnColumns).Concat(after.OwnColumns.Except(before.OwnColumns));
        return Differing(before.Spec, after.Spec)
            .Concat(before.Commissioned == after.Commissioned ? [] : [Roles.Commissioned])
            .Concat(before.ExternalId == after.ExternalId ? [] : [Roles.ExternalId])
            .Concat(notes.Select(note => OfNote(note.Key)))
            .Concat(
                oldMix == newMix ? []
                : newMix is { Name: not "" } ? [Roles.Mix]
                : Differing(oldMix?.Spec ?? new(), newMix?.Spec ?? new())
            );
    }

    private static string OfNote(string heading) => "note " + heading;

    private static IEnumerable<string> Differing(object before, object after) =>
        RegisterColumn
            .All.Where(column =>
                column.IsOfMix == before is MixSpec && !Equals(column.ValueIn(before), column.ValueIn(after))
            )
            .Select(column => column.Name);
}
