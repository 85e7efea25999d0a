using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using AssetMonitor.Engineering.Materials;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>What the number of a grade such as M60 is in.</summary>
internal enum GradeUnit
{
    [Label("kgf/cm², as in Russia")]
    Kgf,

    [Label("MPa, as in India")]
    Mpa,
}

/// <summary>A concrete's designation as owners write it, such as "B25 W6 F150", "M350 (B25)", "C30" or "4000 psi".</summary>
/// <param name="Class">In a form that <see cref="ConcreteClass.Parse"/> takes.</param>
/// <param name="Unread">Marks that no forecast uses, such as S3.</param>
/// <param name="IsInferred">The text does not say whether its strength is a cube's or a cylinder's, or needs converting.</param>
internal sealed partial record ConcreteWords(
    string Class,
    WaterproofGrade? Waterproofing,
    string Unread,
    bool IsInferred
)
{
    private const int HighestIndianGrade = 100;

    // EN 206, table 12.
    private static readonly (double Cylinder, double Cube)[] Classes =
    [
        (8, 10),
        (12, 15),
        (16, 20),
        (20, 25),
        (25, 30),
        (30, 37),
        (35, 45),
        (40, 50),
        (45, 55),
        (50, 60),
        (55, 67),
        (60, 75),
        (70, 85),
        (80, 95),
        (90, 105),
        (100, 115),
    ];

    public FrostGrade? Frost { get; private init; }

    public static bool IsGradeAbove100(string text) =>
        Grade().Match(Folded(text)) is { Success: true } grade && NumberIn(grade) > HighestIndianGrade;

    /// <param name="unit">The heading's, for a bare number.</param>
    /// <param name="gradeUnit">Asked only for a grade that could be in either unit.</param>
    /// <returns>Null when the text names no strength.</returns>
    public static ConcreteWords? Parse(string text, string? unit, Func<GradeUnit?> gradeUnit)
    {
        if (
            NumberText.Parse(text) is { } strength
            && (strength.Unit ?? unit) is { } stated
            && Units.FactorTo("MPa", stated) is { } factor
        )
            return OfStrength(strength, stated, factor);

        var folded = Folded(text);
        var (named, grade, waterproofing) = (
            Named().Matches(folded),
            Grade().Match(folded),
            Waterproof().Match(folded)
        );
        if (named.Count > 1 || (named.Count == 0 && Grade().Count(folded) != 1))
            return null;

        var rest = new[] { Named(), Grade(), Waterproof(), FrostMark() }.Aggregate(folded, (left, mark) =>
            mark.Replace(left, " ")
        );
        var (name, isInferred) =
            named.Count == 1 ? OfClass(named[0]) : OfGrade(text, grade, waterproofing.Success, gradeUnit);
        var highest = Enum.GetValues<WaterproofGrade>()
            .Where(each =>
                waterproofing.Success
                && int.Parse($"{each}"[1..], CultureInfo.InvariantCulture) <= NumberIn(waterproofing)
            );
        var unread = string.Join(
            ' ',
            rest.Split([' ', ',', ';', '(', ')', '/', '-'], StringSplitOptions.RemoveEmptyEntries)
        );

        // A bare number that is left over is part of a class that was not understood, as in "B25-30".
        return
            unread.Split(' ').Any(word => word is [>= '0' and <= '9', ..])
            && !unread.Contains("CEM", StringComparison.Ordinal)
            && !unread.Contains("CL", StringComparison.Ordinal)
            ? null
            : new(name, highest.Cast<WaterproofGrade?>().LastOrDefault(), unread, isInferred)
            {
                Frost = FrostMark().Match(folded) is { Success: true } frost ? FrostGrade.Parse(frost.Value) : null,
            };
    }

    private static string Folded(string text) =>
        string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Select(Lookalikes.Fold));

    private static double NumberIn(Match match) =>
        double.Parse(match.Groups["number"].Value.Replace(',', '.'), CultureInfo.InvariantCulture);

    private static string ClassOfCube(double cubeMPa) =>
        string.Create(CultureInfo.InvariantCulture, $"B{Math.Round(cubeMPa, 1)}");

    private static double CubeOf(double cylinderMPa) =>
        MathNet
            .Numerics.Interpolate.Linear(Classes.Select(each => each.Cylinder), Classes.Select(each => each.Cube))
            .Interpolate(cylinderMPa);

    // Inch units mean a cylinder, and kgf/cm² an old grade. A strength in MPa is taken as a cube's, which is the weaker concrete.
    private static ConcreteWords OfStrength(NumberText strength, string unit, double factor)
    {
        var isPsi = Vocabulary.Key(unit) == "PSI";
        var value = isPsi && strength.IsAmbiguous ? strength.Value * 1000 : strength.Value;
        var name =
            isPsi || Vocabulary.Key(unit) == "KSI" ? ClassOfCube(CubeOf(value * factor))
            : Units.FactorTo("kgf/cm2", unit) == 1 ? string.Create(CultureInfo.InvariantCulture, $"M{value:0}")
            : ClassOfCube(value * factor);
        return new(name, null, "", IsInferred: true);
    }

    private static (string Name, bool IsInferred) OfClass(Match named)
    {
        if (named.Value[0] == 'B' || named.Value.Contains('/'))
            return (named.Value, false);
        var cylinderMPa = NumberIn(named);
        return (
            string.Create(CultureInfo.InvariantCulture, $"C{cylinderMPa}/{Math.Round(CubeOf(cylinderMPa), 1)}"),
            true
        );
    }

    private static (string Name, bool IsInferred) OfGrade(
        string text,
        Match grade,
        bool hasRussianMarks,
        Func<GradeUnit?> gradeUnit
    )
    {
        var number = NumberIn(grade);
        var isRussian =
            number > HighestIndianGrade || hasRussianMarks || text.Any(letter => letter is >= 'А' and <= 'я');
        return (isRussian ? GradeUnit.Kgf : gradeUnit()) switch
        {
            GradeUnit.Kgf => (grade.Value, false),
            GradeUnit.Mpa => (ClassOfCube(number), true),
            null => throw FieldText.Refused(
                $"\"{text}\" is {number} MPa in India, and about a tenth of that in Russia. Choose the unit of such grades."
            ),
            _ => throw new UnreachableException(),
        };
    }

    [GeneratedRegex(
        @"(?<![A-ZА-Я])(B[ -]?(?<number>[0-9]+([.,][0-9]+)?)|C[ -]?(?<number>[0-9]{1,3})( ?/ ?[0-9]+([.,][0-9]+)?)?)"
    )]
    private static partial Regex Named();

    [GeneratedRegex(@"(?<![A-ZА-Я])M[ -]?(?<number>[0-9]{1,4})")]
    private static partial Regex Grade();

    [GeneratedRegex(@"(?<![A-ZА-Я])W[ -]?(?<number>[0-9]{1,2})")]
    private static partial Regex Waterproof();

    [GeneratedRegex(@"(?<![A-ZА-Я])F([12] ?(?=[1-9][05]0))?(25|35|50|75|1000|[1-9][05]0)(?![0-9])")]
    private static partial Regex FrostMark();
}
