namespace AssetMonitor.Server.Features.Overview;

/// <param name="Cost">Of its costed actions. Null where none is costed, or the currencies differ.</param>
internal sealed record DuePart(DueBasis Basis, int ActionCount, double? Cost);

/// <param name="ActionCount">One for each element and kind of action.</param>
/// <param name="UncostedCount">Those of them that are in no cost. They are never counted as free.</param>
/// <param name="Budget">Null where the approved plans set none for this year.</param>
internal sealed record DueYear(
    int Year,
    int ActionCount,
    double? Cost,
    int UncostedCount,
    double? Budget,
    IReadOnlyList<DuePart> Parts
);

internal sealed record DueSum(string Currency, double Cost);

/// <summary>The list of all that falls due, summed by year.</summary>
/// <param name="Totals">One for each currency. The years have costs only where there is exactly one.</param>
internal sealed record DueChart(IReadOnlyList<DueYear> Years, IReadOnlyList<DueSum> Totals, BudgetCoverage Budget)
{
    public const int YearCount = 10;

    /// <summary>Those that have elements.</summary>
    public required int SiteCount { get; init; }

    /// <summary>Those of them that the budget pays for.</summary>
    public required int BudgetedSiteCount { get; init; }

    /// <returns>Null while a structure has never been counted, since a part of the sum would look like the whole.</returns>
    public static DueChart? Of(PlantFigures plant, ApprovedBudget budget, int firstYear)
    {
        var (costs, sums) = (new Dictionary<string, double>(), new Dictionary<(int, DueBasis), DueTally>());
        foreach (var structure in plant.Structures.Where(each => each.ElementCount > 0))
        {
            if (plant.Of(structure)?.Due is not { } tallies)
                return null;

            var currency = structure.Site.Costs.Currency ?? "";
            foreach (var tally in tallies)
            {
                // On New Year's Day, last year's figures stand until they are counted again.
                var key = (Math.Max(firstYear, tally.Year), tally.Basis);
                sums[key] = tally.Plus(sums.GetValueOrDefault(key));
                if (tally.UncostedCount < tally.Count)
                    costs[currency] = costs.GetValueOrDefault(currency) + tally.Cost;
            }
        }

        var isInMoney = costs.Count == 1;
        var isComparable = isInMoney && costs.ContainsKey(budget.Currency);
        DueYear YearOf(int year)
        {
            DueTally[] tallies =
            [
                .. Enum.GetValues<DueBasis>()
                    .Select(basis => sums.GetValueOrDefault((year, basis)))
                    .Where(tally => tally.Count > 0),
            ];
            double? CostOf(DueTally tally) => isInMoney && tally.UncostedCount < tally.Count ? tally.Cost : null;
            var all = tallies.Aggregate(default(DueTally), (sum, tally) => sum.Plus(tally));
            return new(
                year,
                all.Count,
                CostOf(all),
                all.UncostedCount,
                isComparable ? budget.ByYear.GetValueOrDefault(year) : null,
                [.. tallies.Select(tally => new DuePart(tally.Basis, tally.Count, CostOf(tally)))]
            );
        }

        return new(
            [.. Enumerable.Range(firstYear, YearCount).Select(YearOf)],
            [.. costs.OrderBy(sum => sum.Key, StringComparer.Ordinal).Select(sum => new DueSum(sum.Key, sum.Value))],
            budget.Coverage != BudgetCoverage.None && !isComparable ? BudgetCoverage.NotComparable : budget.Coverage
        )
        {
            SiteCount = plant.SiteIds.Length,
            BudgetedSiteCount = isComparable ? budget.SiteCount : 0,
        };
    }
}
