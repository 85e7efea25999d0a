using System.Text.Json.Nodes;

namespace AssetMonitor.Server.Features.Calculators;

/// <summary>Which state of an element a calculator's form holds.</summary>
internal enum FilledState
{
    Present,
    AsBuilt,
    Changed,
}

/// <summary>How an element fills one calculator, and what its forecast says of the same thing.</summary>
/// <param name="Present">As the forecast takes the element to be today.</param>
/// <param name="AsBuilt">By its register and its repairs alone, with a section that has lost nothing.</param>
/// <param name="Forecast">The forecast's own figures for today.</param>
/// <param name="Difference">Why the calculator's result is not the forecast's figure.</param>
internal sealed record Filling(
    IReadOnlyList<FilledField> Present,
    IReadOnlyList<FilledField> AsBuilt,
    IReadOnlyList<ForecastFigure> Forecast,
    Message? Difference
)
{
    public static Filling Of(Calculator calculator, KnownValues known)
    {
        var figures = calculator.Figures(new(known)).OfType<ForecastFigure>().ToArray();
        var difference = figures.Length > 0 && calculator.Difference is { } text ? Message.Of(text) : null;
        return new(calculator.FieldsFrom(known), calculator.FieldsFrom(known.AsBuilt), figures, difference);
    }

    /// <summary>Whether a form's texts hold a filled field as it was filled.</summary>
    public static bool Holds(Type input, IReadOnlyDictionary<string, string> texts, FilledField field)
    {
        static string Plain(string? text) => (text ?? "").ReplaceLineEndings("\n").Trim();
        var filled = FieldForm.TextsOf(input, FilledField.JsonOf([field]));
        return filled
            .Keys.Append(field.Name + ".dist")
            .All(key => Plain(texts.GetValueOrDefault(key)) == Plain(filled.GetValueOrDefault(key)));
    }

    /// <summary>The fields that a form does not hold as they are today.</summary>
    public IEnumerable<Field> ChangedIn(Type input, IReadOnlyDictionary<string, string> texts) =>
        Field.Of(input).Where(field => Present.Any(each => each.Name == field.Name && !Holds(input, texts, each)));

    public FilledState StateOf(Type input, IReadOnlyDictionary<string, string> texts)
    {
        if (!ChangedIn(input, texts).Any())
            return FilledState.Present;
        var isAsBuilt = HasOtherStateAsBuilt() && AsBuilt.All(field => Holds(input, texts, field));
        return isAsBuilt ? FilledState.AsBuilt : FilledState.Changed;
    }

    /// <summary>A calculator that only works on readings has no state as built to offer.</summary>
    public bool HasOtherStateAsBuilt() =>
        Present.All(field => field.Value is not JsonArray) && Present.Any(field => DiffersAsBuilt(field.Name));

    public bool DiffersAsBuilt(string name) =>
        AsBuilt.FirstOrDefault(field => field.Name == name) is { } built
        && !JsonNode.DeepEquals(built.Value, Present.FirstOrDefault(field => field.Name == name)?.Value);
}
