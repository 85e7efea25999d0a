using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Budgeting;

public sealed record BudgetPlanResult : CalculationResult
{
    [Field("The option of each item, counted from 0")]
    public required IReadOnlyList<long> Choices { get; init; }

    /// <summary>The penalties and the discounted spending.</summary>
    [Field("Total")]
    public required double Total { get; init; }

    /// <summary>Proven: no choice within the budgets has a lower total.</summary>
    [Field("No plan totals less than")]
    public required double LowerBound { get; init; }

    [Field("Spending in each year")]
    public required IReadOnlyList<double> Spent { get; init; }
}

/// <summary>Chooses one option for each item, at the least total that keeps every year within its budget.</summary>
public static class BudgetPlan
{
    /// <summary>Equal inputs give equal plans.</summary>
    /// <exception cref="InputException">Also when no choice fits the budgets, saying why.</exception>
    public static BudgetPlanResult Calculate(BudgetPlanInput input, CancellationToken cancel = default)
    {
        InputGuard.Check(input);
        var problem = ProblemOf(input);
        var solution = BudgetSolver.Solve(problem, new() { Cancel = cancel });
        var best = solution.Best ?? throw Infeasibility.Explain(input, problem, solution.IsProven);
        return new()
        {
            Choices = [.. best.Choices.Select(option => (long)option.Index)],
            Total = best.Total,
            LowerBound = solution.LowerBound,
            Spent = best.Spent,
        };
    }

    internal static ChoiceProblem ProblemOf(BudgetPlanInput input)
    {
        var setupIndexes = new Dictionary<string, int>();
        foreach (var (index, setup) in input.Setups.Index())
            InputGuard.Require(
                setupIndexes.TryAdd(setup.Name, index),
                $"setups[{index}].name",
                $"Two set-ups are named \"{setup.Name}\"."
            );

        var discounts = ChoiceProblem.DiscountsOf(input.DiscountRate, input.Budgets.Count);
        var items = input.Items.Select(
            (item, index) =>
            {
                InputGuard.Require(
                    item.Setup is null || setupIndexes.ContainsKey(item.Setup),
                    $"items[{index}].setup",
                    $"There is no set-up named \"{item.Setup}\"."
                );
                var lastYear = item.Options.SelectMany(option => option.Work).Max(work => (long?)work.Year);
                InputGuard.Require(
                    !(lastYear >= input.Budgets.Count),
                    $"items[{index}].options",
                    $"\"{item.Name}\" has work in year {lastYear}, and the budgets end with year {input.Budgets.Count - 1}."
                );
                var options = item.Options.Select(
                    (option, place) =>
                        Option.Of(
                            place,
                            option.Work.Select(work => new Outlay((int)work.Year, work.Cost)),
                            option.Penalty,
                            discounts
                        )
                );
                return new Item(item.Setup is null ? null : setupIndexes[item.Setup], options);
            }
        );
        return new([.. input.Budgets], discounts, [.. input.Setups.Select(setup => setup.Cost)], [.. items]);
    }
}
