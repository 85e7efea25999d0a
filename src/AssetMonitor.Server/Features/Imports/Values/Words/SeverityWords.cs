using System.Text.RegularExpressions;

namespace AssetMonitor.Server.Features.Imports;

internal enum SeverityScale
{
    [Label("1–4, with 4 the worst")]
    OneToFour,

    [Label("1–5, with 5 the worst")]
    OneToFive,
}

/// <summary>A defect's severity, in the words and the numbers that inspectors use.</summary>
internal static partial class SeverityWords
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const int LongestText = 80;

    // It closes a defect, so it is known only where it is all that the cell says.
    private static readonly HashSet<string> Gone = Vocabulary.Keys(
        "gone|closed|repaired|resolved|fixed|rectified|no longer present|no longer visible|устранён|устранена|устранено|устранены|отремонтирован|отремонтировано|закрыт|исчез"
    );

    /// <summary>The gravest first.</summary>
    private static readonly (DefectSeverity Severity, Regex Words)[] Grades =
    [
        (
            DefectSeverity.Critical,
            Words(
                @"critical|unsafe|dangerous|emergency|extreme|very (severe|high|serious)|критич\w+|аварийн\w+|опасн(ый|ая|ое|о)|недопустим\w+|kritisch|cr[ií]tic[oa]|critique"
            )
        ),
        (
            DefectSeverity.Severe,
            Words(
                @"severe|major|serious|high|heavy|significant|urgent|poor|значительн\w+|серь[её]зн\w+|сильн\w+|высок\w+|тяж[её]л\w+|существенн\w+|schwer|grave|sever[oa]"
            )
        ),
        (
            DefectSeverity.Moderate,
            Words(@"moderate|medium|med|mod|average|fair|умеренн\w+|средн\w+|mittel|moderad[oa]|modéré|moyen")
        ),
        (
            DefectSeverity.Minor,
            Words(
                @"minor|slight|low|light|small|cosmetic|negligible|insignificant|незначительн\w+|малозначительн\w+|несущественн\w+|слаб\w+|низк\w+|л[её]гк\w+|мал(ый|ая|ое)|gering|leicht|leve|mineur"
            )
        ),
    ];

    /// <returns>Null when the text names no severity, or denies one. Of several, the worst.</returns>
    public static DefectSeverity? Read(string text)
    {
        if (text.Length > LongestText)
            return null;

        if (Gone.Contains(Vocabulary.Key(text)) && !text.Contains('?'))
            return DefectSeverity.Gone;

        var spaced = text.Replace('_', ' ');
        return Denial().IsMatch(spaced)
            ? null
            : Grades
                .Where(grade => grade.Words.IsMatch(spaced))
                .Select(grade => (DefectSeverity?)grade.Severity)
                .FirstOrDefault();
    }

    /// <summary>Whether the text says more than a grade, as "moderate to severe" does.</summary>
    public static bool SaysMore(string text, DefectSeverity severity) =>
        severity != DefectSeverity.Gone
        && Array.Find(Grades, grade => grade.Severity == severity).Words.Replace(text, "").Any(char.IsLetter);

    /// <summary>From "1-5" or "5". Any further words may turn the scale round, so they leave it unknown.</summary>
    public static SeverityScale? ScaleOf(string? text) =>
        Scale().Match(text ?? "").Groups["top"].Value switch
        {
            "4" => SeverityScale.OneToFour,
            "5" => SeverityScale.OneToFive,
            _ => null,
        };

    /// <summary>Of "3", "3 of 5", or the worse end of "2-3". Null when the text is no such number.</summary>
    public static (int Grade, SeverityScale? Scale)? NumberIn(string text) =>
        Number().Match(text) is { Success: true } number
            ? (number.Groups["grade"].Captures.Max(digit => digit.Value[0] - '0'), ScaleOf(number.Groups["top"].Value))
            : null;

    /// <returns>Null when the grade is not on the scale.</returns>
    public static DefectSeverity? OnScale(int grade, SeverityScale scale) =>
        (scale == SeverityScale.OneToFive && grade > 1 ? grade - 1 : grade) switch
        {
            1 => DefectSeverity.Minor,
            2 => DefectSeverity.Moderate,
            3 => DefectSeverity.Severe,
            4 => DefectSeverity.Critical,
            _ => null,
        };

    private static Regex Words(string pattern) => new($@"\b({pattern})\b", AnyCase);

    [GeneratedRegex(@"\b(not?|non|не|нет)\b", AnyCase)]
    private static partial Regex Denial();

    [GeneratedRegex(
        @"^\s*(1\s*([-–—…]|\.\.|to|до)\s*)?(?<top>[45])([\s,;]+\k<top>[\s=–—-]*(is )?(the )?(worst|critical|худш\w+))?\s*$",
        AnyCase
    )]
    private static partial Regex Scale();

    [GeneratedRegex(@"^(?<grade>[0-9])([.,]0+)?(\s*[-–]\s*(?<grade>[0-9]))?(\s*(/|of|из)\s*(?<top>[45]))?$", AnyCase)]
    private static partial Regex Number();
}
