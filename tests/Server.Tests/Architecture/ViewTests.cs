using Mono.Cecil;

namespace AssetMonitor.Server.Tests.Architecture;

/// <summary>A view shows what its page has loaded.</summary>
[Trait("Runs", "once")]
public sealed class ViewTests
{
    private static IEnumerable<TypeDefinition> Views => CompiledCode.Server.GetTypes().Where(IsView);

    /// <summary>Razor names a view's class after its path. Its lambdas are classes inside that one.</summary>
    internal static bool IsView(TypeReference type) =>
        type.DeclaringType is { } outer ? IsView(outer) : type.Name.StartsWith("Pages_", StringComparison.Ordinal);

    [Fact]
    public void Views_are_given_only_the_texts_the_clock_and_the_settings()
    {
        var injected = Views
            .SelectMany(view => view.Properties)
            .Where(property => property.CustomAttributes.Any(each => each.AttributeType.Name == "RazorInjectAttribute"))
            .Select(property => property.PropertyType)
            .Where(type => !type.Namespace.StartsWith("Microsoft.AspNetCore.Mvc", StringComparison.Ordinal));

        Assert.Equal(
            ["ForecastSettings", "Text", "TimeProvider"],
            injected.Select(type => type.Name).Distinct().Order()
        );
    }

    [Fact]
    public void No_view_holds_a_database_a_query_or_the_services()
    {
        var faults =
            from view in Views
            from used in Uses.TypesOf(view)
            where
                used.Name is nameof(AppDb) or "IQueryable`1" or nameof(IServiceProvider)
                || used.Namespace.StartsWith("Microsoft.EntityFrameworkCore", StringComparison.Ordinal)
            select $"{view.FullName} uses {used.Name}";

        Assert.Empty(faults.Distinct());
    }

    // Whatever reads the database is asynchronous, so this finds a query behind a method of a page.
    [Fact]
    public void No_view_awaits_the_product()
    {
        var faults =
            from view in Views
            from called in Uses.StepsOf(view).Select(step => step.Operand).OfType<MethodReference>()
            where
                CompiledCode.NamespaceOf(called.DeclaringType).StartsWith("AssetMonitor.", StringComparison.Ordinal)
                && !IsView(called.DeclaringType)
                && called.ReturnType.Namespace == typeof(Task).Namespace
            select $"{view.FullName} calls {called.Name}";

        Assert.Empty(faults);
    }
}
