namespace AssetMonitor.Server.Features.Imports;

/// <summary>What a text such as "Core strength, psi" says of its values.</summary>
internal readonly record struct NamedQuantity(Quantity? Quantity, string? Unit, Specimen? Specimen = null)
{
    /// <summary>The name of a quantity that we do not keep, and that someone must review.</summary>
    public string? Other { get; init; }
}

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
    private readonly HashSet<string> told = [];

    /// <returns>No quantity for something that we do not keep, such as the air's temperature.</returns>
    /// <exception cref="InputException">When the text looks like one of our quantities, misspelt.</exception>
    public NamedQuantity Of(object cell, int row, Func<string?> unitOfValue)
    {
        var text = TableRow.TextOf(cell);
        if (!known.TryGetValue(text, out var named))
            named = known[text] = Understand(text, row);

        if (named is { Quantity: Quantity.Damage, Other: { } words })
            named = OtherQuantities.IsDamage(words, unitOfValue() ?? named.Unit)
                ? named with
                {
                    Other = null,
                }
                : named with
                {
                    Quantity = null,
                };

        if (named.Other is not null && told.Add(text))
            problems.QueryOften(
                "unknown quantity",
                $"Row {row}: \"{text}\" is not a quantity that the forecast uses. Its rows are kept as a remark, which someone must review. Is that right?"
            );

        return named;
    }

    private NamedQuantity Understand(string text, int row)
    {
        var (words, unit) = Column.SplitUnit(text, FileKind.Readings);
        if (OtherQuantities.MayBeDamage(words))
            return new(Quantity.Damage, unit) { Other = words };

        if (Vocabulary.QuantityOf(words) is { } quantity)
            return new(quantity, unit, SpecimenWords.In(text));

        if (OtherQuantities.IsExempt(words.Replace('_', ' ')))
        {
            problems.WarnOften(
                "other quantity",
                $"Row {row}: \"{text}\" is not a quantity that can be stored, so its rows are not read."
            );
            return default;
        }

        // A slip seldom changes the first letter, where another word does: "scour" is not "cover".
        var alike = Names.Where(name => Vocabulary.Key(words).StartsWith(Vocabulary.Key(name)[0]));
        var isMisspelt = !Vocabulary.NamesOtherMeasure(words) && Suggestions.Slips(words, alike).Any();
        return isMisspelt || !words.Any(char.IsLetter)
            ? new((Quantity)FieldText.ParseChoice(typeof(Quantity), text), unit)
            : new(null, unit) { Other = words };
    }
}
