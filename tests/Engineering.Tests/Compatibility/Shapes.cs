using System.Reflection;
using System.Runtime.CompilerServices;

namespace AssetMonitor.Engineering.Tests.Compatibility;

/// <summary>The lines of ReleasedShapes.txt. <c>.ci/cut-release</c> compiles this file too, to write them.</summary>
internal static class Shapes
{
    public const BindingFlags Declared =
        BindingFlags.Public
        | BindingFlags.NonPublic
        | BindingFlags.Instance
        | BindingFlags.Static
        | BindingFlags.DeclaredOnly;

    public static IEnumerable<string> PromisesOf(Type type)
    {
        if (!type.IsSealed)
            yield return $"{NameOf(type)} is unsealed";
        for (var parent = type.BaseType; parent is not null && parent != typeof(object); parent = parent.BaseType)
            yield return $"{NameOf(type)} is {NameOf(parent)}";

        // An enum's interfaces come from the runtime.
        var interfaces = type.IsEnum ? [] : type.GetInterfaces();
        foreach (var each in interfaces.Where(each => each.IsVisible))
            yield return $"{NameOf(type)} is {NameOf(each)}";
    }

    // What a caller must set, or an implementer must write.
    public static IEnumerable<string> DemandsOf(Type type) =>
        type.GetMembers(Declared)
            .Where(member => member is not Type)
            .Where(member =>
                member is MethodInfo { IsAbstract: true } || member.IsDefined(typeof(RequiredMemberAttribute))
            )
            .Select(member => $"{NameOf(type)} demands {member.Name}");

    // As the shipped file writes it.
    public static string NameOf(Type type)
    {
        if (type.IsGenericParameter)
            return type.Name;

        var owner = type.DeclaringType is { } outer ? NameOf(outer) : type.Namespace;
        var name = $"{owner}.{type.Name.Split('`')[0]}";
        return type.IsGenericType ? $"{name}<{string.Join(", ", type.GetGenericArguments().Select(NameOf))}>" : name;
    }
}
