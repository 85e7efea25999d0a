using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Platform.Storage;

namespace AssetMonitor.Server.Features.Families;

/// <param name="NarrowsYears">The years by which ranges are expected to shrink, summed over the family.</param>
/// <param name="ElementCount">How many elements' ranges it narrows.</param>
internal sealed record SuggestedTest(
    int ElementId,
    string Element,
    string? ElementExternalId,
    Message Family,
    Quantity Quantity,
    double NarrowsYears,
    int ElementCount
);

/// <param name="TestCount">How many were asked for.</param>
/// <param name="Tests">The best first. Fewer than asked for when more would narrow no range that matters.</param>
internal sealed record NextSurvey(
    string Site,
    int StructureId,
    string Structure,
    string? StructureExternalId,
    DateOnly AsOf,
    int TestCount,
    int PlanningYears,
    IReadOnlyList<SuggestedTest> Tests
);

/// <summary>Says what to survey next in a structure.</summary>
internal sealed class SurveyPlanner(AppDb db, ReadCache cache, ForecastSettings settings, TimeProvider clock)
{
    public const int MostTests = 200;
    public const int MostYears = 50;

    private const int DefaultTests = 10;
    private const int DefaultYears = 15;

    public async Task<NextSurvey> PlanAsync(int structureId, int? tests, int? years, CancellationToken cancel)
    {
        var structure = await db
            .Structures.AsNoTracking()
            .Include(each => each.Site)
            .OneAsync(each => each.Id == structureId, cancel);
        var (testCount, planningYears) = (tests ?? DefaultTests, years ?? DefaultYears);
        InputGuard.Require(testCount is >= 1 and <= MostTests, "tests", $"Ask for 1 to {MostTests} tests.");
        InputGuard.Require(planningYears is >= 1 and <= MostYears, "years", $"Plan for 1 to {MostYears} years.");

        var today = clock.TodayAt(structure.Site);
        var chosen = await cache.GetAsync(
            db,
            (structureId, testCount, planningYears, today),
            () => ChooseAsync(structureId, testCount, planningYears, today),
            cancel
        );
        return new(
            structure.Site.Name,
            structureId,
            structure.Name,
            structure.ExternalId,
            today,
            testCount,
            planningYears,
            chosen
        );
    }

    private async Task<SuggestedTest[]> ChooseAsync(int structureId, int testCount, int planningYears, DateOnly today)
    {
        var elements = db.Elements.Where(element => element.StructureId == structureId);
        var families = await FamilyInputs.LoadAsync(db, elements, settings, CancellationToken.None);
        return
        [
            .. from test in SurveyPlan.For(
                [.. families.AsParallel().AsOrdered().Select(each => each.Family)],
                testCount,
                today,
                planningYears,
                settings
            )
            let element = families[test.FamilyIndex].Members[test.MemberIndex]
            select new SuggestedTest(
                element.Id,
                element.Name,
                element.ExternalId,
                FamilyTitle.Of(element),
                test.Quantity,
                test.NarrowsYears,
                test.ElementCount
            ),
        ];
    }
}
