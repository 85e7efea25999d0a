using System.Globalization;
using System.Text.RegularExpressions;
using AssetMonitor.Engineering.Materials;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>Reads a register's classes and choices as owners write them, and says what each unusual one became.</summary>
/// <param name="hasGradeAbove100">Asked only when a grade is in doubt.</param>
internal sealed partial class RegisterWords(ImportProblems problems, GradeUnit? gradeUnit, Func<bool> hasGradeAbove100)
{
    // ASTM A615's grades in ksi, and their metric twins in MPa.
    private static readonly Dictionary<int, int> YieldMPaOfGrade = new()
    {
        [40] = 280,
        [50] = 350,
        [60] = 420,
        [75] = 520,
        [80] = 550,
        [100] = 690,
    };

    // Words that say what kind an element is. Others, such as "footing", only come nearest to one of ours.
    private static readonly HashSet<string> NearKinds = Vocabulary.Keys(
        "pile|свая|Pfahl|pilote|pieu|estaca|deck|floor|roof|footing|foundation|raft|pile cap|фундамент|ростверк|днище|Fundament|zapata|tablier|semelle|sapata|abutment|shell|parapet|устой|оболочка|Widerlager"
    );

    private ConcreteWords? lastConcrete;

    /// <summary>The grades that the last concrete class had beside it, by their columns.</summary>
    public (string Column, object? Grade)[] TakeGrades()
    {
        var concrete = lastConcrete;
        lastConcrete = null;
        return [("waterproof_grade", concrete?.Waterproofing), ("frost_grade", concrete?.Frost)];
    }

    /// <exception cref="InputException">With what would be right.</exception>
    public (object Value, bool IsGuess) Read(Field field, string text, string? unit, int row)
    {
        if (field.Type == typeof(ConcreteClass) && ConcreteWords.Parse(text, unit, UnitOfGrades) is { } concrete)
            return Concrete(concrete, text, row);

        if (field.Type == typeof(BarType) && BarTypeWords.In(text) is { } bars)
            return Bars(bars, text, row);

        var reworded =
            field.Type == typeof(SteelClass) ? SteelIn(text, unit)
            : field.Type == typeof(Exposure) ? ExposureIn(text)
            : field.Type == typeof(Binder) ? BinderIn(text)
            : null;
        var value = FieldText.Parse(field, reworded ?? Vocabulary.ChoiceOf(field.Type, text));
        var isGuess =
            reworded is not null || (field.Type == typeof(ElementKind) && NearKinds.Contains(Vocabulary.Key(text)));
        if (value is Binder.Slag && Cement().Match(Lookalikes.Fold(text)).Groups["variant"].Value is ['A', ..])
            problems.QueryOnce(
                "slag " + text,
                $"Row {row}: \"{text}\" is read as slag cement, though it has less slag than the model assumes, and may let chloride in faster. Is that close enough?"
            );
        else if (isGuess)
            problems.WarnOnce(
                "word " + text,
                $"Row {row}: \"{text}\" is read as \"{(value is Enum choice ? Labels.Of(choice) : (object)FieldText.Format(value))}\"."
            );
        return (value, isGuess);
    }

    private static string? SteelIn(string text, string? unit)
    {
        if (
            NumberText.Parse(text) is { } strength
            && (strength.Unit ?? unit) is { } stated
            && Units.FactorTo("MPa", stated) is { } factor
        )
            return string.Create(
                CultureInfo.InvariantCulture,
                $"S{strength.Value * (strength.IsAmbiguous ? 1000 : 1) * factor:0}"
            );

        var folded = Lookalikes.Fold(text);
        if (
            SteelGrade().Match(folded) is { Success: true } grade
            && int.Parse(grade.Groups["number"].Value, CultureInfo.InvariantCulture) is var number
        )
            return $"S{YieldMPaOfGrade.GetValueOrDefault(number, number)}";
        return BothSteelNames().Match(folded) is { Success: true } both ? both.Groups["class"].Value : null;
    }

    // "XC3/4" is both classes.
    private static string? ExposureIn(string text) =>
        Lookalikes.Fold(text) is var folded && MoreOfClass().IsMatch(folded)
            ? MoreOfClass()
                .Replace(folded, match =>
                    string.Join(
                        ' ',
                        match.Groups["number"].Captures.Select(number => match.Groups["letters"].Value + number.Value)
                    )
                )
            : null;

    // EN 197-1. A cement counts as blended only with a fifth or more of fly ash, or over a third of slag.
    private static string? BinderIn(string text)
    {
        if (
            Vocabulary.ChoiceOf(typeof(Binder), text) != text
            || Cement().Match(Lookalikes.Fold(text)) is not { Success: true } cement
        )
            return null;
        return FieldText.Format(
            (cement.Groups["type"].Value, cement.Groups["variant"].Value) switch
            {
                ("III" or "V", _) => Binder.Slag,
                ("IV", _) or ("II", "B-V" or "B-W" or "B-З") => Binder.FlyAsh,
                _ => Binder.Portland,
            }
        );
    }

    private (object Value, bool IsGuess) Bars(BarType type, string text, int row)
    {
        var isOurName = Vocabulary.Key(text) == Vocabulary.Key(FieldText.Format(type));
        if (BarTypeWords.IsInDoubt(text))
            problems.QueryOnce(
                "plain bars",
                $"Row {row}: \"{text}\" is read as smooth bars of carbon steel. For concrete with no bars, write \"none\". Is that right?"
            );
        else if (!isOurName)
            problems.WarnOnce("word " + text, $"Row {row}: \"{text}\" is read as \"{Labels.Of(type)}\".");
        return (type, !isOurName);
    }

    private GradeUnit? UnitOfGrades() => gradeUnit ?? (hasGradeAbove100() ? GradeUnit.Kgf : null);

    private (object Value, bool IsGuess) Concrete(ConcreteWords words, string text, int row)
    {
        var value = ConcreteClass.Parse(words.Class);
        lastConcrete = words;
        if (words.IsInferred)
            problems.QueryOnce(
                "class " + text,
                $"Row {row}: \"{text}\" is read as the class {$"{value}"}, with a cube strength of {value.CubeMPa:0.#} MPa. Is that right?"
            );
        if (words.Unread != "")
            problems.WarnOnce(
                "marks " + words.Unread,
                $"Row {row}: \"{words.Unread}\" in \"{text}\" is not read, since no forecast uses it there."
            );
        return (value, words.IsInferred || words.Unread != "");
    }

    [GeneratedRegex(@"^(ASTM)?(A615M?|A706M?)?[-,]?(GRADE|GR\.?|FE|HRB|BST)-?(?<number>[0-9]{2,3})[A-Z]?$")]
    private static partial Regex SteelGrade();

    [GeneratedRegex(@"^((?<class>A[0-9]{3,4}C?)\(A-?[IV]+\)|A-?[IV]+\((?<class>A[0-9]{3,4}C?)\))$")]
    private static partial Regex BothSteelNames();

    [GeneratedRegex(@"(?<letters>X[A-Z])(?<number>[1-4])([-/,+&](?<number>[1-4]))+")]
    private static partial Regex MoreOfClass();

    [GeneratedRegex(@"^(CEM|ЦEM)(?<type>III|II|IV|I|V)(/(?<variant>[ABC](-[A-ZА-Я])?))?")]
    private static partial Regex Cement();
}
