using System.Runtime.InteropServices;
using AssetMonitor.Server.Features.Assets;

namespace AssetMonitor.Server.Features.Imports;

internal static class RowElements
{
    private const int MostUnknownNames = 50;

    /// <summary>Groups the rows by their elements, and refuses those that have none or are older than theirs.</summary>
    public static Dictionary<Element, List<TRow>> Of<TRow>(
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
                found[row.Name] = match = Find(plant, row.Name, problems);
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

    private static (Element?, string?, Message?) Find(Plant plant, ElementName name, ImportProblems problems)
    {
        (string? Nearest, IEnumerable<string> Known)? hint = null;
        Message Suggest(string misspelt, IEnumerable<string> known)
        {
            var nearest = problems.IsFull ? null : Suggestions.Nearest(misspelt, known);
            hint = (nearest == misspelt ? null : nearest, known);
            return Suggestions.For(misspelt, hint.Value.Nearest is { } right ? [right] : []);
        }

        var element = plant.Find(name, Suggest, out var miss);
        if (hint is var (near, choices) && problems.UnknownNames.Count < MostUnknownNames)
        {
            var key = Renaming.KeyOf(name, miss.Column);
            if (!problems.UnknownNames.Exists(each => each.Key == key))
                problems.UnknownNames.Add(
                    new(key, near, [.. choices.Distinct().Order(StringComparer.InvariantCulture)])
                );
        }

        return (element, miss.Column, miss.Why);
    }
}
