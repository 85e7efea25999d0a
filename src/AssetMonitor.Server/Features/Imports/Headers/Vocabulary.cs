using System.Collections.Concurrent;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using AssetMonitor.Server.Features.Assets;

namespace AssetMonitor.Server.Features.Imports;

internal enum SummaryWord
{
    None,

    /// <summary>It starts like a total, as "Mean of the three" does.</summary>
    Opening,

    /// <summary>Such as Max or SD, which could also be a name.</summary>
    Statistic,
    Total,
}

/// <summary>Matches the words of a file to ours, whatever their case, spacing and punctuation.</summary>
internal static partial class Vocabulary
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly ConcurrentDictionary<
        FileKind,
        Dictionary<string, (string Role, bool IsSecond)>
    > RolesByKind = new();
    private static readonly Dictionary<string, Quantity> QuantitiesByRole = Enum.GetValues<Quantity>()
        .ToDictionary(quantity => ApiJson.NameOf(quantity));
    private static readonly (Quantity Quantity, Regex Stem)[][] Stems =
    [
        .. new[] { Synonyms.Stems, Synonyms.LooseStems }.Select(stems =>
            stems.Select(each => (each.Quantity, new Regex(each.Pattern, AnyCase))).ToArray()
        ),
    ];
    private static readonly ILookup<string, string> Choices = Synonyms
        .Choices.SelectMany(Pairs)
        .ToLookup(pair => pair.Key, pair => pair.Name);

    private static readonly HashSet<string> Totals = Keys(
        "mean|average|avg|median|total|totals|subtotal|grand total|sum|mean value|итого|итог|всего|среднее|среднее значение|сред|медиана|сумма|Mittelwert|Summe|promedio|moyenne"
    );
    private static readonly HashSet<string> Statistics = Keys(
        "min|max|minimum|maximum|sd|std|stdev|std dev|standard deviation|cov|count|range|мин|макс|минимум|максимум|ско|ср|количество|st dev|s.d.|cv|variance|sigma|σ|coefficient of variation|min value|max value|lowest|highest|characteristic|стандартное отклонение|коэффициент вариации|Mittel|Standardabweichung|media|mínimo|máximo|desviación típica|desviación estándar|écart-type|desvio padrão|required|specified|nominal|limit|fractile|5% fractile|no of|number of|no of readings|number of readings|standardabw|Sollwert|Kleinstwert|Größtwert|средняя|средний|минимальная|максимальная|минимальное|максимальное|коэф вариации|требуемая|норма"
    );
    private static readonly HashSet<string> Fillers = Keys(
        "value|values|reading|readings|result|results|measured|measurement|measurements|overall|depth|значение|значения|показания"
    );
    private static readonly HashSet<string> Dittos = new(
        "ditto|do.|idem|id.|dto.|\"|''|″|”|„|»|〃|-\"-|-//-|—//—|то же".Split('|'),
        StringComparer.OrdinalIgnoreCase
    );
    private static readonly HashSet<string> Counters = Keys(
        "no|nr|n|№|№ п/п|п/п|row|index|id|номер|time|время|nº|num|number|seq|item|reading no|test no|lfd nr|Zeit|Uhrzeit|hora|heure"
    );

    /// <summary>How surely a text names a figure that was worked out from readings, or required of them.</summary>
    public static SummaryWord SummaryOf(string text)
    {
        var (key, words) = (Key(text), text.Split([' ', ',', '('], StringSplitOptions.RemoveEmptyEntries));
        if (Totals.Contains(key))
            return SummaryWord.Total;

        // "Mean cover" and "Minimum value" are such figures, but "Mean sea level" is a place.
        var bare = string.Concat(words.Where(word => !IsAboutValues(word)).Select(Key)).TrimEnd('%');
        if (
            Statistics.Contains(key)
            || Statistics.Contains(bare)
            || Totals.Contains(bare)
            || text.TrimEnd(' ', '=', ':') == "n"
        )
            return SummaryWord.Statistic;
        return words is [var first, ..] && Totals.Contains(Key(first)) ? SummaryWord.Opening : SummaryWord.None;
    }

    public static bool IsSummary(string text) => SummaryOf(text) != SummaryWord.None;

    /// <summary>A word that adds nothing to a quantity's name, as in "Rebound readings".</summary>
    public static bool IsFiller(string word) => Fillers.Contains(Key(word));

    /// <summary>"Ditto", or a mark that means it.</summary>
    public static bool IsDitto(object? cell) =>
        cell is string { Length: <= 7 } text && !char.IsAsciiDigit(text[^1]) && Dittos.Contains(text);

    /// <summary>A column of row numbers or times of day, which no one will miss.</summary>
    public static bool IsCounter(string heading) => heading == "#" || Counters.Contains(Key(heading));

    public static int? YearOf(string text) =>
        Year().Match(text) is { Success: true } match
            ? int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)
            : null;

    public static string? RoleOf(FileKind kind, string words) => MeaningOf(kind, words).Role;

    /// <summary>Whether the words are among <see cref="SecondSynonyms"/> alone.</summary>
    public static bool IsSecondChoice(FileKind kind, string words) => MeaningOf(kind, words).IsSecond;

    public static Quantity? QuantityOf(string? words) =>
        words is null ? null : QuantityOfRole(RoleOf(FileKind.Readings, words));

    public static Quantity? QuantityOfRole(string? role) =>
        role is not null && QuantitiesByRole.TryGetValue(role, out var quantity) ? quantity : null;

    /// <summary>The quantities that a title speaks of.</summary>
    public static Quantity[] QuantitiesIn(string title) =>
        Stems
            .Select(stems => stems.Where(each => each.Stem.IsMatch(title)).Select(each => each.Quantity).ToArray())
            .FirstOrDefault(found => found.Length > 0)
        ?? (
            QuantityOf(Column.SplitUnit(title, FileKind.Readings).Words) is { } named and not Quantity.Condition
            && title.Length > 2
                ? [named]
                : []
        );

    public static bool NamesOtherMeasure(string text) => OtherMeasure().IsMatch(text);

    public static bool NamesOtherNumber(string heading) => OtherNumber().IsMatch(heading);

    /// <summary>Whether an unknown heading could be the name of a core, a point or an element.</summary>
    public static bool MayBeName(string heading) =>
        !NamesOtherMeasure(heading)
        && !OtherNumber().IsMatch(heading)
        && !IsSummary(heading)
        && !IsSummary(heading.Split(' ')[^1]);

    /// <summary>A word without its case, spacing, punctuation and accents.</summary>
    public static string Key(string text) =>
        FieldText.Key(text) is var key && Ascii.IsValid(key)
            ? key
            : string.Concat(
                key.Normalize(NormalizationForm.FormD).Where(letter => letter == '%' || char.IsLetterOrDigit(letter))
            );

    /// <summary>Our name for a choice, such as "column" for "колонна"; else the text as it is.</summary>
    public static string ChoiceOf(Type type, string text) =>
        Choices[Key(text)]
            .FirstOrDefault(name =>
                type == typeof(bool)
                    ? name is "yes" or "no"
                    : type.IsEnum && FieldText.ChoicesOf(type).Any(choice => FieldText.Format(choice) == name)
            )
        ?? text;

    public static HashSet<string> Keys(string words) => [.. words.Split('|').Select(Key)];

    private static bool IsAboutValues(string word) =>
        IsFiller(word) || (word.Length > 2 && QuantityOf(word) is not null) || (word.Length > 1 && Units.IsKnown(word));

    private static (string? Role, bool IsSecond) MeaningOf(FileKind kind, string words) =>
        RolesByKind.GetOrAdd(kind, Build).GetValueOrDefault(Key(words));

    private static IEnumerable<(string Key, string Name)> Pairs(string line) =>
        line.Split('|').Select(word => (Key(word), line.Split('|')[0]));

    // A register column also goes by its name without the unit, and by its label.
    private static Dictionary<string, (string Role, bool IsSecond)> Build(FileKind kind)
    {
        // "At least" may head what is required, and "Specimen" a location, so their tables settle those.
        var roles = Roles.Of(kind).Except([Roles.Ignore, Roles.AtLeast, Roles.AtMost, Roles.Specimen]).ToHashSet();
        var byColumn = RegisterColumn.All.SelectMany(column =>
            new[] { UnitSuffix().Replace(column.Name, ""), column.Field.Declared.Label }.Select(words =>
                (Key: Key(words), column.Name)
            )
        );
        return roles
            .Select(role => (Key: Key(role), Name: role))
            .Concat((kind == FileKind.Defects ? DefectColumns.Headings : []).SelectMany(Pairs))
            .Concat(Synonyms.Headings.SelectMany(Pairs))
            .Concat(byColumn)
            .Select(pair => (pair.Key, pair.Name, IsSecond: false))
            .Concat(
                SecondSynonyms
                    .Headings.Concat(kind == FileKind.Defects ? DefectColumns.SecondHeadings : [])
                    .SelectMany(Pairs)
                    .Select(pair => (pair.Key, pair.Name, IsSecond: true))
            )
            .Where(word => roles.Contains(word.Name))
            .DistinctBy(word => word.Key)
            .ToDictionary(word => word.Key, word => (word.Name, word.IsSecond));
    }

    [GeneratedRegex("_(mm2?|mpa|knm?|kg_m3|m|pct|c)$")]
    private static partial Regex UnitSuffix();

    [GeneratedRegex(@"^([0-9]{4})(\.0+)?\s*(г\.?|год)?$")]
    private static partial Regex Year();

    [GeneratedRegex(Synonyms.OtherMeasures, AnyCase)]
    private static partial Regex OtherMeasure();

    [GeneratedRegex(Synonyms.OtherNumbers, AnyCase)]
    private static partial Regex OtherNumber();
}
