using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Forecasting;
using AssetMonitor.Server.Common;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace AssetMonitor.Server.Tests.Translation;

/// <summary>Every English text that the product can show, found in its compiled code.</summary>
internal static class VisibleTexts
{
    // Commands and settings speak English alone, as do the server's logs.
    private static readonly string[] ForOperators =
    [
        "AssetMonitor.Server.Host.Commands",
        "AssetMonitor.Server.Platform.Storage",
        "AssetMonitor.Server.Host.Demo",
    ];

    // These word their texts anew for each reader. Host.Scheduling is not among them: it stores why a forecast ran.
    private static readonly string[] StoreNoText =
    [
        "AssetMonitor.Server.Pages",
        "AssetMonitor.Server.Features.Charts",
        "AssetMonitor.Server.Features.Exports",
        "AssetMonitor.Server.Features.Overview",
        "AssetMonitor.Server.Features.Reports",
        "AssetMonitor.Server.Host.Startup",
    ];

    public static IEnumerable<string> All() => Outside(ForOperators);

    /// <summary>Those that may end up in the database, as the template of a message.</summary>
    public static IEnumerable<string> Storable() => Outside([.. ForOperators, .. StoreNoText]);

    private static IEnumerable<string> Outside(string[] namespaces) =>
        CompiledCode
            .Types.Where(type => !namespaces.Any(outer => IsWithin(type, outer)))
            .SelectMany(type =>
                type.Methods.Where(method => method.HasBody)
                    .SelectMany(TemplatesIn)
                    .Concat(FieldsOf(type))
                    .Concat(LabelsOf(type))
            )
            .Concat(UnitsOfReadings())
            .Concat([Text.DateFormat, "sd of ln", "mm/year"])
            .Where(text => Placeholders.Without(text).Any(char.IsAsciiLetter))
            .Distinct();

    private static IEnumerable<string> UnitsOfReadings() =>
        Enum.GetValues<Quantity>()
            .SelectMany(quantity =>
                Enum.GetValues<ChlorideBase>()
                    .Select(mass => Quantities.UnitOf(quantity, mass))
                    .Append(Quantities.UnitOf(quantity, null))
            )
            .Concat(Electrodes.Units)
            .Concat(["µA/cm²", "kΩ·cm"]);

    private static bool IsWithin(TypeDefinition type, string outerNamespace) =>
        $"{CompiledCode.NamespaceOf(type)}.".StartsWith($"{outerNamespace}.", StringComparison.Ordinal);

    // An interpolated template compiles to its text, at once followed by the array of its values.
    private static IEnumerable<string> TemplatesIn(MethodDefinition method)
    {
        var steps = method.Body.Instructions;
        var made = steps.Count(step =>
            step.Operand is MethodReference { DeclaringType.Name: "FormattableStringFactory" }
        );
        string[] templates =
            made == 0
                ? []
                :
                [
                    .. steps
                        .Where(step => step.OpCode == OpCodes.Ldstr && StartsArray(step.Next))
                        .Select(step => (string)step.Operand),
                ];
        Assert.True(
            templates.Length >= made,
            $"A text in {method.FullName} cannot be found. Take any await or switch out of its braces."
        );
        return templates;
    }

    private static bool StartsArray(Instruction step) =>
        step.Operand is GenericInstanceMethod { Name: "Empty" }
        || (
            step.OpCode.Name.StartsWith("ldc.i4", StringComparison.Ordinal)
            && step.Next is { OpCode.Code: Code.Newarr, Operand: TypeReference { Name: "Object" } }
        );

    private static IEnumerable<string> FieldsOf(TypeDefinition type) =>
        type.Name.EndsWith("Settings", StringComparison.Ordinal)
            ? []
            : type
                .Properties.SelectMany(property => property.CustomAttributes)
                .Where(attribute => attribute.AttributeType.Name == nameof(FieldAttribute))
                .SelectMany(field => field.ConstructorArguments.Take(2))
                .Select(argument => (string)argument.Value);

    private static IEnumerable<string> LabelsOf(TypeDefinition type) =>
        type
            .Fields.SelectMany(member => member.CustomAttributes)
            .Where(attribute => attribute.AttributeType.Name == nameof(LabelAttribute))
            .Select(label => (string)label.ConstructorArguments[0].Value);
}
