using Mono.Cecil;

namespace AssetMonitor.Server.Tests.Architecture;

[Trait("Runs", "once")]
public sealed class LayerTests
{
    private const string Server = "AssetMonitor.Server";
    private const string Views = "(views)";

    // Each may refer only to those before it.
    private static readonly List<string> Layers =
    [
        "Common",
        "Platform.Metrics",
        "Platform.Storage",
        "Platform.Jobs",
        "Platform.Live",
        "Platform.Mailing",
        "Platform.Pictures",
        "Features.Operation",
        "Features.Accounts",
        "Features.Regimes",
        "Features.Forecasts",
        "Features.Alerts",
        "Features.Assets",
        "Features.Inspections",
        "Features.Defects",
        "Features.Gauges",
        "Features.Mqtt",
        "Features.Drawings",
        "Features.Repairs",
        "Features.Planning",
        "Features.Imports",
        "Features.Loggers",
        "Features.Charts",
        "Features.Families",
        "Features.Calculators",
        "Features.Exports",
        "Features.Reports",
        "Features.Programme",
        "Features.Overview",
        "Pages",
        "Pages.Account",
        "Pages.Alerts",
        "Pages.Assets",
        "Pages.Defects",
        "Pages.Drawings",
        "Pages.Gauges",
        "Pages.Imports",
        "Pages.Inspections",
        "Pages.Loggers",
        "Pages.Planning",
        "Pages.Programme",
        "Pages.Repairs",
        "Pages.Settings",
        Views,
        "Host.Scheduling",
        "Host.Demo",
        "Host.Startup",
        "Host.Commands",
    ];

    [Fact]
    public void Each_namespace_of_the_server_has_its_place_among_the_layers()
    {
        var found = CompiledCode.Server.GetTypes().Select(LayerOf).OfType<string>().Distinct();

        Assert.Equal(Layers.Order(), found.Order());
    }

    [Fact]
    public void A_layer_refers_only_to_those_before_it()
    {
        var uses = (
            from type in CompiledCode.Server.GetTypes()
            from used in Uses.TypesOf(type)
            let layers = (User: LayerOf(type), Used: LayerOf(used))
            where layers is (not null, not null)
            select (layers.User, layers.Used, Text: $"{type.FullName} uses {used.FullName}")
        ).ToArray();

        var breaches = uses.Where(use => Layers.IndexOf(use.Used) > Layers.IndexOf(use.User))
            .Select(use => use.Text)
            .ToHashSet();

        Assert.Contains(uses, use => use is { User: "Features.Alerts", Used: "Features.Forecasts" });
        Assert.True(breaches.Count == 0, string.Join('\n', breaches));
    }

    // Null for other projects, and for what the compiler and the generators add.
    private static string? LayerOf(TypeReference type) =>
        CompiledCode.NamespaceOf(type) switch
        {
            _ when ViewTests.IsView(type) => Views,
            var name when name.StartsWith(Server, StringComparison.Ordinal) => name[Server.Length..].TrimStart('.'),
            _ => null,
        };
}
