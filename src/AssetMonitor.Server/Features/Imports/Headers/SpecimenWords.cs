using System.Text.RegularExpressions;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>How files name what was crushed.</summary>
internal static partial class SpecimenWords
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const string Start = @"(?<!\p{L})(";
    private const string End = @")(?!\p{L})";
    private const string Cubes = @"cubes?|куб(ы|а|ов|ик\w*)?|würfel\w*|cubos?";
    private const string Cores = @"cores?|керн\w*|bohrkern\w*|testigos?|carottes?|testemunhos?";
    private const string Cylinders = @"cylinders?|cyl|цилиндр\w*|zylinder\w*|cilindros?|cylindres?";
    private const string Size = @"[Ø⌀]?[0-9]+\s*([x×х]\s*[0-9]+\s*(mm|мм|in)?|mm|мм|in)";

    /// <summary>"The cube strength of cores" is a cube's, and "a cylinder from a core" is a core.</summary>
    public static Specimen? In(string text) =>
        Cube().IsMatch(text) ? Specimen.Cube
        : Core().IsMatch(text) ? Specimen.Core
        : Cylinder().IsMatch(text) ? Specimen.Cylinder
        : null;

    /// <summary>A title's cylinder may as well be the shell of a silo, so it must be one that is tested.</summary>
    public static Specimen? InTitle(string title) =>
        In(title) is var specimen && (specimen != Specimen.Cylinder || TestedCylinder().IsMatch(title))
            ? specimen
            : null;

    /// <summary>Whether a text is a kind of specimen, as "150 mm cube" is, and not the name of one, as "Core 2" is.</summary>
    public static bool IsKind(string text) => Kind().IsMatch(text);

    [GeneratedRegex(Start + Cubes + End, AnyCase)]
    private static partial Regex Cube();

    [GeneratedRegex(Start + Cores + End, AnyCase)]
    private static partial Regex Core();

    [GeneratedRegex(Start + Cylinders + End, AnyCase)]
    private static partial Regex Cylinder();

    [GeneratedRegex(
        @"cylinders|cylinder (compressi\w+|crushing|strength|test|break|result|specimen)|(strength|specimens?)\W+cylinder|цилиндрическ\w+ прочност|цилиндр(ы|ов|ах)|образ\w+\W+цилиндр|zylinderdruck",
        AnyCase
    )]
    private static partial Regex TestedCylinder();

    [GeneratedRegex($@"^({Size}\s*)?((drilled|cast|test) )?({Cubes}|{Cores}|{Cylinders})\W*({Size}\W*)?$", AnyCase)]
    private static partial Regex Kind();
}
