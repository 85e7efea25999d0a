namespace AssetMonitor.Server.Features.Imports;

/// <summary>What a text such as "Core strength, psi" says of its values.</summary>
internal readonly record struct NamedQuantity(Quantity? Quantity, string? Unit, Specimen? Specimen = null);

/// <summary>Reads the column that names each row's quantity.</summary>
internal sealed class RowQuantities(ImportProblems problems)
{
    private static readonly string[] Names =
    [
        .. Synonyms
            .Headings.Select(line => line.Split('|'))
            .Where(words => Vocabulary.QuantityOfRole(words[0]) is not null)
            .SelectMany(words => words)
            .Where(word => word.Length > 4),
    ];

    private readonly Dictionary<string, NamedQuantity> known = [];

    /// <returns>No quantity for something that we do not keep, such as the air's temperature.</returns>
    /// <exception cref="InputException">When the text looks like one of our quantities, misspelt.</exception>
    public NamedQuantity Of(object cell, int row)
    {
        var text = TableRow.TextOf(cell);
        if (known.TryGetValue(text, out var found))
            return found;

        var (words, unit) = Column.SplitUnit(text, FileKind.Readings);
        if (Vocabulary.QuantityOf(words) is { } quantity)
            return known[text] = new(quantity, unit, SpecimenWords.In(text));

        if (Vocabulary.NamesOtherMeasure(words))
            problems.WarnOften(
                "other quantity",
                $"Row {row}: \"{text}\" is no quantity that is kept, so its rows are not read."
            );
        else if (!words.Any(char.IsLetter) || Suggestions.Slips(words, Names).Any())
            return known[text] = new((Quantity)FieldText.ParseChoice(typeof(Quantity), text), unit);
        else
            problems.QueryOften(
                "unknown quantity",
                $"Row {row}: \"{text}\" is no quantity that is known, so its rows are not read. Is no value lost by that?"
            );
        return known[text] = default;
    }
}
