using System.Text.RegularExpressions;
using AssetMonitor.Engineering.Forecasting;
using AssetMonitor.Server.Tests.Docs;
using Mono.Cecil;

namespace AssetMonitor.Server.Tests.Architecture;

/// <summary>The folders of Forecasting share one public namespace, so a type's layer is told by its source file.</summary>
[Trait("Runs", "once")]
public sealed partial class ForecastingLayerTests
{
    private const string Forecasting = "AssetMonitor.Engineering.Forecasting";
    private const string Top = "(top)";

    // Each may refer only to those before it.
    private static readonly List<string> Layers =
    [
        "Inputs",
        "Results",
        "Facts",
        "Checks",
        "Estimates",
        "Agents",
        "Model",
        "States",
        "Corrosion",
        "Capacity",
        "Families",
        "Verdict",
        "Scoring",
        Top,
    ];

    private static readonly Dictionary<string, string> LayerByType = ReadSources();

    private static IEnumerable<TypeDefinition> Types =>
        CompiledCode.Engineering.GetTypes().Where(type => CompiledCode.NamespaceOf(type) == Forecasting);

    [Fact]
    public void Each_folder_has_its_place_among_the_layers() =>
        Assert.Equal(Layers.Order(), Types.Select(LayerOf).Distinct().Order());

    [Fact]
    public void A_folder_refers_only_to_those_before_it()
    {
        var uses = (
            from type in Types
            from used in Uses.TypesOf(type)
            where CompiledCode.NamespaceOf(used) == Forecasting
            select (User: LayerOf(type), Used: LayerOf(used), Text: $"{type.FullName} uses {used.FullName}")
        ).ToArray();

        var breaches = uses.Where(use => Layers.IndexOf(use.Used) > Layers.IndexOf(use.User))
            .Select(use => use.Text)
            .ToHashSet();

        Assert.Contains(uses, use => use is { User: "Corrosion", Used: "Model" });
        Assert.True(breaches.Count == 0, string.Join('\n', breaches));
    }

    // The order of the folders keeps the element's own model from them. This closes the two other ways to a model.
    [Fact]
    public void A_check_uses_nothing_that_a_family_or_an_estimator_has_inferred()
    {
        string[] inferred =
        [
            nameof(FamilyPrior),
            nameof(Engineering.Inspections.Estimator),
            nameof(Engineering.Inspections.Estimate),
        ];
        var used = Types.Where(type => LayerOf(type) == "Checks").SelectMany(Uses.TypesOf).Select(type => type.Name);

        Assert.Contains(nameof(ElementFacts), used);
        Assert.Empty(used.Intersect(inferred));
    }

    [Fact]
    public void Notes_never_leave_the_class_that_made_them()
    {
        static bool Names(params IEnumerable<TypeReference> types) =>
            types.SelectMany(Uses.PartsOf).Any(type => type.Name == nameof(Notes));

        var written = Types.Where(type => !type.FullName.Contains('<')).ToArray();
        var methods = written
            .SelectMany(type => type.Methods)
            .Where(method => Names([method.ReturnType, .. method.Parameters.Select(each => each.ParameterType)]))
            .Where(method => !method.Name.Contains('<'))
            .ToArray();

        Assert.NotEmpty(methods);
        Assert.Empty(methods.Where(method => !method.IsPrivate).Select(method => method.FullName));
        Assert.Empty(
            written
                .SelectMany(type => type.Fields)
                .Where(field => Names(field.FieldType))
                .Select(field => field.FullName)
        );
    }

    private static string LayerOf(TypeReference type) =>
        type.DeclaringType is { } outer ? LayerOf(outer) : LayerByType[type.Name.Split('`')[0]];

    private static Dictionary<string, string> ReadSources()
    {
        var root = Path.Combine(Repository.Root, "src", "AssetMonitor.Engineering", "Forecasting");
        var declared =
            from file in Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories)
            let path = Path.GetRelativePath(root, file).Split(Path.DirectorySeparatorChar)
            from declaration in Declaration().Matches(File.ReadAllText(file))
            select (Type: declaration.Groups["name"].Value, Layer: path.Length > 1 ? path[0] : Top);
        return declared.ToDictionary(each => each.Type, each => each.Layer);
    }

    [GeneratedRegex(
        @"^(public|internal)[a-z ]* ((class|record|struct|enum|interface)|delegate \S+) (?<name>[A-Z]\w*)",
        RegexOptions.Multiline
    )]
    private static partial Regex Declaration();
}
