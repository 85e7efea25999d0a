using System.Runtime.InteropServices;
using AssetMonitor.Server.Features.Assets;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>
/// What to do with a value that differs from the stored one for the same quantity, day, named location and depth.
/// </summary>
internal enum ConflictChoice
{
    [Label("Stop and show me")]
    Ask,

    [Label("Keep the stored value")]
    KeepStored,

    [Label("Replace it")]
    Replace,

    [Label("Keep both")]
    KeepBoth,
}

/// <param name="IsExcluded">
/// An excluded reading is still known, so that sending its file again does not bring it back.
/// </param>
internal sealed record KnownReading(long Id, Reading Reading, bool IsExcluded = false, int? ImportId = null);

/// <summary>Sorts a file's readings into new, known and conflicting ones.</summary>
internal sealed class ReadingsMerge(ConflictChoice choice, ImportProblems problems)
{
    public int Added { get; private set; }

    public int Conflicts { get; private set; }

    /// <summary>The stored readings that the file replaces.</summary>
    public List<long> ReplacedIds { get; } = [];

    /// <summary>Groups the rows by their elements, and refuses those that have none or are older than theirs.</summary>
    public static Dictionary<Element, List<TRow>> ByElement<TRow>(
        Plant plant,
        IEnumerable<TRow> rows,
        Func<TRow, DateOnly> dateOf,
        ImportProblems problems
    )
        where TRow : FileRow
    {
        var byElement = new Dictionary<Element, List<TRow>>();
        var found = new Dictionary<ElementName, (Element? Element, string? Column, Message? Why)>();
        foreach (var row in rows)
        {
            if (!found.TryGetValue(row.Name, out var match))
                found[row.Name] = match = (plant.Find(row.Name, problems.Suggest, out var miss), miss.Column, miss.Why);
            if (match.Element is not { } element)
            {
                problems.Refuse(row, match.Column, match.Why!);
                continue;
            }

            if (dateOf(row) < element.Commissioned)
                problems.Refuse(
                    row,
                    "date",
                    Message.Of($"{dateOf(row)} is before {element.Name} was commissioned, on {element.Commissioned}.")
                );
            (CollectionsMarshal.GetValueRefOrAddDefault(byElement, element, out _) ??= []).Add(row);
        }

        return byElement;
    }

    /// <summary>The rows of one element that should be stored.</summary>
    public List<ReadingRow> NewOf(List<ReadingRow> rows, IEnumerable<KnownReading> known)
    {
        // A file that was imported before coordinates were kept must not add its readings again.
        if (rows.Exists(row => row.Setting.At is not null))
            rows =
            [
                .. rows.Where(row => row.Setting.At is null),
                .. Unpaired(rows.Where(row => row.Setting.At is not null), known.Where(IsUnplaced), UnplacedKeyOf).Rows,
            ];
        if (rows.Exists(HasSpecimenAlone))
            rows =
            [
                .. rows.Where(row => !HasSpecimenAlone(row)),
                .. Unpaired(rows.Where(HasSpecimenAlone), known.Where(IsLocatedBySpecimen), UnlocatedKeyOf).Rows,
            ];
        var stored = known.ToLookup(each => SpotOf(each.Reading));
        var fresh =
            stored.Count == 0
                ? rows
                : rows.GroupBy(row => SpotOf(row.Reading)).SelectMany(spot => NewAt(spot, stored[spot.Key])).ToList();
        Added += fresh.Count;

        return fresh;
    }

    /// <summary>
    /// Equal readings pair off one to one, so that 38, 38, 40 all count the first time and none the second.
    /// </summary>
    /// <returns>The rows that are left over, and the stored readings that are left over and still count.</returns>
    public static (List<ReadingRow> Rows, KnownReading[] Stored) Unpaired<TKey>(
        IEnumerable<ReadingRow> rows,
        IEnumerable<KnownReading> stored,
        Func<Reading, TKey> keyOf
    )
        where TKey : notnull
    {
        var unmatched = stored
            .GroupBy(each => keyOf(each.Reading))
            .ToDictionary(equal => equal.Key, equal => new Queue<KnownReading>(equal.OrderBy(each => each.IsExcluded)));
        var fresh = rows.Where(row => unmatched.GetValueOrDefault(keyOf(row.Reading))?.TryDequeue(out _) != true)
            .ToList();
        return (fresh, [.. unmatched.Values.SelectMany(left => left).Where(each => !each.IsExcluded)]);
    }

    /// <summary>Rounded, for comparing.</summary>
    public static (double Limit, bool IsUpper)? BoundOf(Reading reading) =>
        Bound.Of(reading) is { } bound ? (Math.Round(bound.Limit, 6), bound.IsUpper) : null;

    /// <summary>A reading's number or its bound, for a message.</summary>
    public static object Worded(Reading reading) =>
        Bound.Of(reading) is { } bound ? Message.Of($"{bound.Sign}{bound.Limit}") : reading.Value;

    private List<ReadingRow> NewAt(IEnumerable<ReadingRow> rows, IEnumerable<KnownReading> stored)
    {
        var isOfOlderExport = rows.First().Setting.IsOfOlderExport;
        var (fresh, contradicted) = Unpaired(rows, stored, reading =>
            (ValueOf(reading), isOfOlderExport ? null : BoundOf(reading))
        );
        if (rows.First().Setting.Quantity == Quantity.Strength && !isOfOlderExport)
            WarnOfOtherSpecimens(rows.Except<ReadingRow>(fresh, ReferenceEqualityComparer.Instance), stored);
        if (fresh.Count == 0 || contradicted.Length == 0 || fresh[0].Reading.Place is null)
            return fresh;

        Conflicts += fresh.Count;
        if (choice == ConflictChoice.Replace)
            ReplacedIds.AddRange(contradicted.Select(each => each.Id));
        foreach (var row in choice == ConflictChoice.Ask ? fresh : [])
        {
            problems.Refuse(
                row,
                "value",
                Message.Of(
                    $"{row.RawValue} conflicts with {Worded(contradicted[0].Reading)}, stored for {row.Reading.Place} on {row.Reading.Date}. Choose whether to keep the stored value, replace it or keep both."
                )
            );
        }

        return choice == ConflictChoice.KeepStored ? [] : fresh;
    }

    // A strength that was stored before its specimen was kept is the same test, and no conflict.
    private void WarnOfOtherSpecimens(IEnumerable<ReadingRow> known, IEnumerable<KnownReading> stored)
    {
        foreach (var row in Unpaired(known, stored, reading => Math.Round(reading.CubeMPa, 6)).Rows)
            problems.WarnOften(
                "other specimen",
                $"Row {row.Number}: this strength is stored already, with another specimen, and stays so. To change it, read its import again or undo it."
            );
    }

    private static (DateOnly, Quantity, string?, double?) SpotOf(Reading reading) =>
        (
            reading.Date,
            reading.Quantity,
            reading.Place is { } place ? Lookalikes.Fold(place) : null,
            reading.DepthMm is { } depth ? Math.Round(depth, 6) : null
        );

    private static bool IsUnplaced(KnownReading known) => known.Reading.XM is null;

    private static object UnplacedKeyOf(Reading reading) =>
        (SpotOf(reading with { XM = null, YM = null }), ValueOf(reading));

    private static bool HasSpecimenAlone(ReadingRow row) => row.Setting is { Specimen: not null, Location: null };

    // A column of specimens was once read as one of locations.
    private static bool IsLocatedBySpecimen(KnownReading known) =>
        known.Reading is { Quantity: Quantity.Strength, Location: { } location } && SpecimenWords.IsKind(location);

    private static object UnlocatedKeyOf(Reading reading) => UnplacedKeyOf(reading with { Location = null });

    private static (double, ChlorideBase?) ValueOf(Reading reading) =>
        (Math.Round(reading.Value, 6), reading.ChlorideOf);
}
