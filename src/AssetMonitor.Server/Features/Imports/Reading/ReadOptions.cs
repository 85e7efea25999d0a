namespace AssetMonitor.Server.Features.Imports;

/// <summary>
/// What a user adds to a file: the things that it lacks, and how to settle its doubts. The page, the route and the
/// commands all take these.
/// </summary>
internal sealed record ReadOptions
{
    [Field("Site")]
    public string? Site { get; init; }

    [Field("Structure")]
    public string? Structure { get; init; }

    [Field("Element")]
    public string? Element { get; init; }

    [Field("Date")]
    public string? Date { get; init; }

    [Field("Quantity")]
    public Quantity? Quantity { get; init; }

    [Field("Unit")]
    public string? Unit { get; init; }

    [Field("Order of day and month")]
    public DateOrder? DateOrder { get; init; }

    [Field("Decimal mark")]
    public DecimalMark? DecimalMark { get; init; }

    [Field("Encoding")]
    public string? Encoding { get; init; }

    [Field("Unit of grades such as M60")]
    public GradeUnit? GradeUnit { get; init; }

    [Field("Scale of severities")]
    public SeverityScale? SeverityScale { get; init; }

    /// <summary>A role for a heading, in place of the one that would be found.</summary>
    public IReadOnlyDictionary<string, string> Mapping { get; init; } = new Dictionary<string, string>();

    /// <summary>A unit for a heading, in place of the one that would be found.</summary>
    public IReadOnlyDictionary<string, string> ColumnUnits { get; init; } = new Dictionary<string, string>();

    /// <summary>The right name for a misspelt structure or element.</summary>
    public IReadOnlyDictionary<string, string> Renames { get; init; } = new Dictionary<string, string>();

    /// <param name="textOf">An option's text by its name in JSON.</param>
    /// <param name="mapping">Each as "heading=role".</param>
    public static ReadOptions From(
        Func<string, string?> textOf,
        IEnumerable<string?> mapping,
        IEnumerable<string?> renames,
        IEnumerable<string?> columnUnits
    )
    {
        var texts = Field.Of(typeof(ReadOptions)).ToDictionary(field => field.Name, field => textOf(field.Name) ?? "");
        texts["quantity"] = Vocabulary.QuantityOf(texts["quantity"]) is { } quantity
            ? FieldText.Format(quantity)
            : texts["quantity"];
        if (SeverityWords.ScaleOf(texts["severityScale"]) is { } scale)
            texts["severityScale"] = FieldText.Format(scale);

        var options = (ReadOptions)new FieldForm(typeof(ReadOptions), texts, []).Read() with
        {
            Mapping = Pairs(mapping, "map"),
            Renames = Pairs(renames, "rename"),
            ColumnUnits = Pairs(columnUnits, "columnUnit"),
        };
        var roles = Enum.GetValues<FileKind>().SelectMany(Roles.Of).ToArray();
        foreach (var role in options.Mapping.Values)
            InputGuard.Require(
                roles.Contains(role),
                "map",
                $"A column cannot be \"{role}\".{Suggestions.For(role, roles)}"
            );
        foreach (var unit in options.ColumnUnits.Values)
            InputGuard.Require(
                Units.IsKnown(unit) || ExtentUnits.Of(unit) is not null,
                "columnUnit",
                $"\"{unit}\" is not a known unit."
            );
        return options;
    }

    public string? RoleOf(string heading) => ChosenFor(heading, Mapping);

    public string? UnitOf(string heading) => ChosenFor(heading, ColumnUnits);

    internal Dictionary<string, string> Given() =>
        new (string Role, string? Text)[]
        {
            (Roles.Site, Site),
            (Roles.Structure, Structure),
            (Roles.Element, Element),
            (Roles.Date, Date),
            (Roles.Quantity, Quantity is null ? null : FieldText.Format(Quantity)),
            (Roles.Unit, Unit),
        }
            .Where(each => each.Text is not null)
            .ToDictionary(each => each.Role, each => each.Text!);

    private static string? ChosenFor(string heading, IReadOnlyDictionary<string, string> choices) =>
        choices.Count == 0
            ? null
            : choices.FirstOrDefault(pair => Lookalikes.Fold(pair.Key) == Lookalikes.Fold(heading)).Value;

    public static Dictionary<string, string> Pairs(IEnumerable<string?> texts, string option) =>
        texts
            .Where(text => !string.IsNullOrEmpty(text))
            .Select(text =>
                text!.LastIndexOf('=') is > 0 and var at
                    ? (text[..at], text[(at + 1)..])
                    : throw new InputException(option, Message.Of($"Write \"{text}\" as one=other."))
            )
            .DistinctBy(pair => pair.Item1)
            .ToDictionary();
}
