using System.Text.RegularExpressions;
using AssetMonitor.Server.Features.Assets;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>A name that the register does not have.</summary>
/// <param name="Key">What <see cref="ReadOptions.Renames"/> mends it by, here and nowhere else.</param>
/// <param name="Choices">The names that it could be.</param>
internal sealed record UnknownName(string Key, string? Nearest, IReadOnlyList<string> Choices);

/// <summary>
/// Mends a file's names in one place each, by a path: "Silo/C-9" for an element, "Silo/" for a structure and "North//"
/// for a site. Where the file names a site, the first two may begin with it. A slash within a name is written "\/".
/// </summary>
internal static partial class Renaming
{
    public static ElementName Mended(ElementName name, IReadOnlyDictionary<string, string> renames)
    {
        if (renames.Count == 0)
            return name;

        string? Right(string role) =>
            renames.GetValueOrDefault(KeyOf(name, role))
            ?? renames.GetValueOrDefault(KeyOf(name with { Site = null }, role));
        name = name with { Site = name.Site is null ? null : Right(Roles.Site) ?? name.Site };
        name = name with { Structure = Right(Roles.Structure) ?? name.Structure };
        return name with { Element = Right(Roles.Element) ?? name.Element };
    }

    public static string KeyOf(ElementName name, string role)
    {
        string?[] steps = role switch
        {
            Roles.Site => [name.Site, "", ""],
            Roles.Structure => [name.Site, name.Structure, ""],
            _ => [name.Site, name.Structure, name.Element],
        };
        return string.Join(
            '/',
            steps.OfType<string>().Select(step => step.Replace("/", @"\/", StringComparison.Ordinal))
        );
    }

    /// <summary>A key's own name and what it lies in, for a label.</summary>
    public static (string Name, string? Parent) Parts(string key) =>
        Separator()
            .Split(key)
            .Where(step => step != "")
            .Select(step => step.Replace(@"\/", "/", StringComparison.Ordinal))
            .ToArray() switch
        {
            [var only] => (only, null),
            [.. var parents, var name] => (name, string.Join(", ", parents)),
            _ => (key, null),
        };

    [GeneratedRegex(@"(?<!\\)/")]
    private static partial Regex Separator();
}
