using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Budgeting;

/// <summary>Says why no choice fits the budgets, by the simplest reason that holds.</summary>
internal static class Infeasibility
{
    public static InputException Explain(BudgetPlanInput input, ChoiceProblem problem, bool isProven)
    {
        foreach (var (index, item) in problem.Items.Index())
        {
            if (!item.Options.Any(option => problem.FitsAlone(item, option)))
                return new(
                    $"items[{index}].options",
                    Message.Of(
                        $"No option of \"{input.Items[index].Name}\" fits the budgets, even with no other work. Raise the budgets, or add an option with no work."
                    )
                );
        }

        foreach (var (year, least) in problem.UnavoidableSpending().Index())
        {
            if (!ChoiceProblem.IsWithin(least, problem.Limits[year]))
                return new(
                    $"budgets[{year}]",
                    Message.Of(
                        $"Year {year} needs at least {least:N0} whatever is chosen, and its budget is {problem.Limits[year]:N0}."
                    )
                );
        }

        return new(
            "budgets",
            isProven
                ? Message.Of(
                    $"The items do not fit the budgets together, however they are arranged. Raise the budgets, or add options with no work."
                )
                : Message.Of(
                    $"No plan within the budgets was found, though one may exist. Raise the budgets, or add options with no work."
                )
        );
    }
}
