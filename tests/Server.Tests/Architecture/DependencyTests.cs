using Mono.Cecil;

namespace AssetMonitor.Server.Tests.Architecture;

[Trait("Runs", "once")]
public sealed class DependencyTests
{
    private const string Engineering = "AssetMonitor.Engineering.";

    [Fact]
    public void The_projects_refer_only_inwards()
    {
        static string[] Ours(ModuleDefinition module) =>
            [
                .. module
                    .AssemblyReferences.Select(each => each.Name)
                    .Where(name => name.StartsWith("AssetMonitor", StringComparison.OrdinalIgnoreCase)),
            ];

        Assert.Empty(Ours(CompiledCode.Engineering));
        Assert.Equal(["AssetMonitor.Engineering"], Ours(CompiledCode.Data));
        Assert.DoesNotContain(CompiledCode.Data.AssemblyReferences, each =>
            each.Name.Contains("Sqlite") || each.Name.Contains("Npgsql") || each.Name.Contains("Mvc")
        );
    }

    [Fact]
    public void The_engineering_has_no_files_network_clock_logging_or_database()
    {
        Assert.Equal(
            ["MathNet.Numerics"],
            CompiledCode
                .Engineering.AssemblyReferences.Select(each => each.Name)
                .Where(name => !name.StartsWith("System", StringComparison.Ordinal))
        );
        Assert.DoesNotContain(CompiledCode.Engineering.GetTypeReferences(), type =>
            type.Namespace is "System.IO" or "System.Net" or "System.Net.Http" or "System.Data"
            || type.Name is "Console" or "TimeProvider" or "Stopwatch"
        );
        Assert.DoesNotContain(CompiledCode.Engineering.GetMemberReferences(), member =>
            member.Name is "get_Now" or "get_UtcNow" or "get_Today"
        );
    }

    [Fact]
    public void Reliability_knows_nothing_of_concrete_and_no_method_knows_the_forecast()
    {
        var uses = (
            from type in CompiledCode.Engineering.GetTypes()
            from used in Uses.TypesOf(type)
            let use = (User: CompiledCode.NamespaceOf(type), Used: CompiledCode.NamespaceOf(used))
            where
                use.User != use.Used
                && use.User.StartsWith(Engineering, StringComparison.Ordinal)
                && use.Used.StartsWith(Engineering, StringComparison.Ordinal)
            select (User: use.User[Engineering.Length..], Used: use.Used[Engineering.Length..])
        )
            .Distinct()
            .ToArray();

        Assert.Contains(("Forecasting", "Sections"), uses);
        Assert.DoesNotContain(uses, use => use is { Used: "Forecasting", User: not "Planning" });
        Assert.DoesNotContain(uses, use =>
            use is { User: "Reliability" or "Numerics" or "Declarations", Used: not ("Numerics" or "Declarations") }
        );
        Assert.DoesNotContain(uses, use => uses.Contains((use.Used, use.User)));
    }
}
