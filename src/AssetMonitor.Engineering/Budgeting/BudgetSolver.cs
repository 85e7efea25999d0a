namespace AssetMonitor.Engineering.Budgeting;

internal sealed record SolverOptions
{
    /// <summary>The share of the full search that is made.</summary>
    public double Effort { get; init; } = 1;

    /// <summary>The same for the raising of the bound, whose prices steer the search too.</summary>
    public double BoundEffort { get; init; } = 1;

    /// <summary>A plan of the same items. If it fits, the answer is no worse.</summary>
    public Selection? Start { get; init; }

    /// <summary>Any plan that fits will do.</summary>
    public bool StopsAtFirstFit { get; init; }

    /// <summary>From this many items on, each is so small a part that prices steer the search better than chance.</summary>
    public int LeastItemsForPrices { get; init; } = 2000;

    /// <summary>The search is no longer than for a problem with this many options.</summary>
    public int MostOptionsCounted { get; init; } = int.MaxValue;

    /// <summary>A large problem that is solved by prices to within this share of its bound is searched no further.</summary>
    public double AcceptedGap { get; init; }

    /// <summary>Without it, a large problem's lower bound is not sought, and is given as minus infinity.</summary>
    public bool NeedsBound { get; init; } = true;

    public CancellationToken Cancel { get; init; }
}

/// <param name="Best">Null when no plan within the budgets was found.</param>
/// <param name="IsProven">No plan is better or, with none, that none fits.</param>
internal sealed record Solution(Selection? Best, double LowerBound, bool IsProven);

/// <summary>Bounds the total from below, searches for a plan near that bound, and closes the gap where it can.</summary>
internal static class BudgetSolver
{
    // A step is about one look at one option. These take a few seconds.
    private const double MostSearchSteps = 1.2e9;
    private const double MostBoundSteps = 6e8;
    private const double MostExactSteps = 3e7;

    /// <summary>Nearer to the bound than this share of the total, more search is not worth its time.</summary>
    private const double CloseEnough = 1e-4;

    private const int LeastSweepCount = 8;

    /// <summary>With more, the steps that annealing is allowed would not improve on the prices.</summary>
    private const int MostOptionsToAnneal = 1_000_000;

    private const int MostSweepCount = 200;

    private static readonly Solution NoneFits = new(null, double.PositiveInfinity, IsProven: true);

    public static Solution Solve(ChoiceProblem whole, SolverOptions options)
    {
        var problem = whole.Keeping((item, option) => whole.FitsAlone(whole.Items[item], option));
        if (problem.Items.Any(item => item.Options.Count == 0))
            return NoneFits;

        var best = Selection.Thriftiest(problem).Or(options.Start?.Or(null, problem), problem);
        var moneyScale = problem.MoneyScale();
        if (problem.Items.Length < options.LeastItemsForPrices)
            return ByAnnealing(problem, best, moneyScale, options);

        var priced = ByPrices(problem, best, moneyScale, options);
        var isGoodEnough =
            priced.Best is { } found && found.Total - priced.LowerBound <= options.AcceptedGap * Math.Abs(found.Total);
        if (isGoodEnough || !options.NeedsBound || problem.Items.Sum(item => item.Options.Count) > MostOptionsToAnneal)
            return priced;
        var annealed = ByAnnealing(problem, priced.Best, moneyScale, options);
        return annealed with
        {
            LowerBound = Math.Max(
                annealed.LowerBound,
                Math.Min(priced.LowerBound, annealed.Best?.Total ?? priced.LowerBound)
            ),
        };
    }

    private static Solution ByPrices(ChoiceProblem problem, Selection? best, double moneyScale, SolverOptions options)
    {
        var search = new PriceSearch(problem, moneyScale, options.Cancel);
        var sweepCount = (int)Math.Clamp(options.Effort * MostSweepCount, LeastSweepCount, MostSweepCount);
        best = search.Run(sweepCount)?.Or(best, problem) ?? best;
        var bound = options.NeedsBound
            ? CampaignBound.At(problem, search.LimitPrices, moneyScale, options.Cancel)
            : double.NegativeInfinity;
        return new(best, Math.Min(bound, best?.Total ?? bound), IsProven: false);
    }

    private static Solution ByAnnealing(
        ChoiceProblem problem,
        Selection? best,
        double moneyScale,
        SolverOptions options
    )
    {
        var optionCount = Math.Max(1, problem.Items.Sum(item => item.Options.Count + problem.YearCount));
        var dearest = DearestTotal(problem) + moneyScale;
        var boundSteps = (int)Math.Clamp(options.BoundEffort * MostBoundSteps / optionCount, 60, 4000);
        var bound = LowerBound.Find(problem, moneyScale, best?.Total ?? dearest, boundSteps, options.Cancel);
        if (best is null && bound.Value >= dearest)
            return NoneFits;

        // A small problem is often solved outright, and a good plan makes the second try far shorter.
        var quick = Exactly(problem, bound, best, MostExactSteps / 300);
        if (quick.IsProven)
            return quick;
        best = Anneal(problem, bound, quick.Best, moneyScale, optionCount, options);
        return Exactly(problem, bound, best, options.Effort * MostExactSteps);
    }

    private static Selection? Anneal(
        ChoiceProblem problem,
        LowerBound bound,
        Selection? best,
        double moneyScale,
        int optionCount,
        SolverOptions options
    )
    {
        var annealer = new Annealer(problem, bound.Prices, moneyScale, options.Cancel) { Best = best };
        Option[] byPrices = [.. problem.Items.Select((_, item) => bound.Prices.CheapestFor(item, out var _))];

        // A small problem gets many short runs, and a large one a single long one.
        var allSteps =
            options.Effort * Math.Min(MostSearchSteps, 1e6 * Math.Min(optionCount, options.MostOptionsCounted));
        var runCount = (int)Math.Clamp(allSteps / (2e4 * optionCount), 1, 200);
        for (var run = 0; run < runCount; run++)
        {
            if (
                annealer.Best is { } found
                && (options.StopsAtFirstFit || found.Total - bound.Value <= CloseEnough * Math.Abs(found.Total))
            )
                break;
            var refinesBest = run % 2 == 1 && annealer.Best is not null;
            annealer.Run(
                refinesBest ? annealer.Best!.Choices : byPrices,
                refinesBest ? 0.3 : 1,
                (long)(allSteps / runCount)
            );
        }
        return annealer.Best;
    }

    private static Solution Exactly(ChoiceProblem problem, LowerBound bound, Selection? best, double stepCount)
    {
        if (problem.Items.Length <= ExactSearch.MaxItems)
        {
            var search = new ExactSearch(problem, bound, best);
            if (search.Run((long)stepCount))
                return search.Best is { } proven ? new(proven, proven.Total, IsProven: true) : NoneFits;
            best = search.Best;
        }
        return new(best, Math.Min(bound.Value, best?.Total ?? bound.Value), IsProven: bound.Value >= best?.Total);
    }

    // A bound above every plan's total proves that none fits.
    private static double DearestTotal(ChoiceProblem problem) =>
        problem.Items.Sum(item => item.Options[^1].Value) + problem.SetupCosts.Sum() * problem.Discounts.Sum();
}
