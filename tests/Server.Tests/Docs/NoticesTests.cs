using System.Reflection;
using System.Xml.Linq;

namespace AssetMonitor.Server.Tests.Docs;

[Trait("Runs", "once")]
public sealed class NoticesTests
{
    [Fact]
    public void Every_package_that_is_shipped_has_its_notice_and_an_accepted_licence()
    {
        var store = typeof(NoticesTests)
            .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(each => each.Key == "NuGetPackageRoot")
            .Value!;
        var libraries = JsonNode.Parse(
            File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "assetmonitor.deps.json"))
        )!["libraries"]!.AsObject();
        var packages = libraries
            .Where(each => each.Value.Str("type") == "package")
            .Select(each =>
            {
                var facts = XDocument
                    .Load(Directory.GetFiles(Path.Combine(store, each.Value.Str("path")), "*.nuspec").Single())
                    .Root!.Elements()
                    .First()
                    .Elements()
                    .ToLookup(fact => fact.Name.LocalName, fact => fact.Value);
                var name = facts["id"].Single();
                return (
                    Name: name,
                    Licence: name.StartsWith("Hangfire.", StringComparison.Ordinal)
                        ? "LGPL-3.0"
                        : LicenceOf(facts["license"].Single(), Path.Combine(store, each.Value.Str("path"))),
                    Holder: facts["copyright"].Concat(facts["authors"]).First().ReplaceLineEndings(" ").Trim()
                );
            })
            .ToArray();

        Assert.All(packages.Where(each => each.Licence != "LGPL-3.0"), each =>
            Assert.True(
                File.Exists(Path.Combine(Repository.Root, "docs", "licences", each.Licence.Split(" OR ")[^1] + ".txt")),
                $"{each}"
            )
        );
        Repository.AssertEndsWith(
            "docs/licences/README.md",
            "| Packages | Licence | Copyright |\n|---|---|---|\n"
                + string.Join(
                    '\n',
                    packages
                        .GroupBy(each => (each.Licence, each.Holder))
                        .Select(same =>
                            $"| {string.Join(", ", same.Select(each => each.Name))} | {same.Key.Licence} | {same.Key.Holder} |"
                        )
                )
        );
    }

    // A package gives either an SPDX expression, or a file of its own.
    private static string LicenceOf(string stated, string packageFolder) =>
        File.Exists(Path.Combine(packageFolder, stated))
        && File.ReadLines(Path.Combine(packageFolder, stated)).First() is "MIT License" or "The MIT License (MIT)"
            ? "MIT"
            : stated;
}
