using System.Reflection;
using System.Runtime.CompilerServices;
using System.Security.Cryptography;

namespace AssetMonitor.Engineering.Tests.Compatibility;

/// <summary>
/// The build holds the library to PublicAPI.Shipped.txt. These tests close the ways around that file, and see the
/// breaks that it does not record.
/// </summary>
public sealed class PublicApiTests
{
    private static readonly string[] Shipped = File.ReadAllLines(Checkout.LibraryFile("PublicAPI.Shipped.txt"));
    private static readonly string[] ReleasedShapes = File.ReadAllLines(Checkout.RecordFile("ReleasedShapes.txt"));

    private static readonly ILookup<bool, Type> TypesByRelease = typeof(Forecaster)
        .Assembly.GetExportedTypes()
        .ToLookup(type => Shipped.Contains(Shapes.NameOf(type)));

    private static IEnumerable<Type> ReleasedTypes => TypesByRelease[true];

    private static IEnumerable<Type> NewTypes => TypesByRelease[false];

    [Fact]
    public void The_shipped_file_is_that_of_the_release()
    {
        var hash = SHA256.HashData(File.ReadAllBytes(Checkout.LibraryFile("PublicAPI.Shipped.txt")));
        var released = File.ReadAllText(Checkout.RecordFile("ShippedNames.sha256")).Trim();

        Assert.Equal(released, Convert.ToHexStringLower(hash));
    }

    [Fact]
    public void Nothing_is_declared_removed_but_the_old_value_of_the_engine_version()
    {
        var removed = File.ReadLines(Checkout.LibraryFile("PublicAPI.Unshipped.txt"))
            .Where(line => line.Contains("*REMOVED*"))
            .Where(line => !line.Contains($"const {typeof(Forecaster)}.{nameof(Forecaster.EngineVersion)} = "));

        Assert.Empty(removed);
    }

    [Fact]
    public void No_new_public_record_is_positional()
    {
        Assert.Contains(typeof(Reading), ReleasedTypes.Where(IsPositional));

        Assert.DoesNotContain(NewTypes, IsPositional);
    }

    [Fact]
    public void Every_released_record_has_its_shape_on_file()
    {
        var described = ReleasedShapes.Select(line => line.Split(" is ")[0]);
        var records = ReleasedTypes.Where(type => type.GetMethod("<Clone>$") is not null);

        Assert.Empty(records.Select(Shapes.NameOf).Except(described));
    }

    [Fact]
    public void A_released_type_keeps_its_bases_and_its_kind()
    {
        var promised = ReleasedShapes.Where(line => line.Contains(" is "));

        Assert.Empty(promised.Except(ReleasedTypes.SelectMany(Shapes.PromisesOf)));
    }

    [Fact]
    public void A_released_type_demands_no_new_required_or_abstract_member()
    {
        var demanded = ReleasedShapes.Where(line => line.Contains(" demands "));

        Assert.Empty(ReleasedTypes.SelectMany(Shapes.DemandsOf).Except(demanded));
    }

    private static bool IsPositional(Type type) =>
        type.GetMethods(Shapes.Declared)
            .Any(method => method.Name == "Deconstruct" && method.IsDefined(typeof(CompilerGeneratedAttribute)));
}
