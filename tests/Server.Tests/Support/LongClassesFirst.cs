using AssetMonitor.Server.Tests.Accounts;
using AssetMonitor.Server.Tests.Browser;
using AssetMonitor.Server.Tests.Calculators;
using AssetMonitor.Server.Tests.Operation;
using AssetMonitor.Server.Tests.Recovery;
using Xunit.Sdk;
using Xunit.v3;

namespace AssetMonitor.Server.Tests.Support;

/// <summary>The tests of a class run in turn, so a long class that started last would end the run alone.</summary>
public sealed class LongClassesFirst : ITestCollectionOrderer
{
    private static readonly Type[] LongClasses =
    [
        typeof(Browser.Forms.EveryFormTests),
        typeof(EveryPageTests),
        typeof(TwoNodeTests),
        typeof(CatalogueTests),
        typeof(KillTests),
        typeof(RandomKillTests),
        typeof(OwnerJourneyTests),
        typeof(OfflineJourneyTests),
        typeof(EndpointWalkTests),
        typeof(CatalogueProperties),
        typeof(BackupTests),
    ];

    public IReadOnlyCollection<T> OrderTestCollections<T>(IReadOnlyCollection<T> testCollections)
        where T : ITestCollection => [.. testCollections.OrderByDescending(collection => IsLong(collection))];

    // A class's own collection has the class's full name among the words of its title.
    private static bool IsLong(ITestCollection collection) =>
        LongClasses.Any(type => collection.TestCollectionDisplayName.Split(' ').Contains(type.FullName));
}
