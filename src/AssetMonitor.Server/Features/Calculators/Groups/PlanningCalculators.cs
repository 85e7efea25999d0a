using AssetMonitor.Engineering.Budgeting;
using AssetMonitor.Server.Features.Charts;

namespace AssetMonitor.Server.Features.Calculators;

internal static class PlanningCalculators
{
    public static CalculatorGroup Group { get; } = new(Message.Of($"Planning"), [BudgetPlanCalculator]);

    private static Calculator<BudgetPlanInput, BudgetPlanResult> BudgetPlanCalculator =>
        new(
            "budget-plan",
            $"The best choice of works within a budget",
            $"Geoffrion 1974; Barahona and Anbil 2000; Kirkpatrick, Gelatt and Vecchi 1983"
        )
        {
            Method = (input, run) => BudgetPlan.Calculate(input, run.Cancel),
            Example = """
                {"budgets": [100, 100, 100], "setups": [{"name": "Silo", "cost": 20}], "items": [
                 {"name": "Wall", "setup": "Silo", "options": [{"work": [{"year": 0, "cost": 50}]}, {"work": [{"year": 1, "cost": 55}], "penalty": 15}, {"penalty": 120}]},
                 {"name": "Roof", "setup": "Silo", "options": [{"work": [{"year": 0, "cost": 30}]}, {"work": [{"year": 2, "cost": 30}]}, {"penalty": 60}]},
                 {"name": "Pier", "options": [{"work": [{"year": 0, "cost": 70}]}, {"work": [{"year": 1, "cost": 70}], "penalty": 10}, {"penalty": 150}]}]}
                """,
            Charts = plot => [SpendingChart(plot)],
        };

    private static Chart SpendingChart(Plotter<BudgetPlanInput, BudgetPlanResult> plot)
    {
        double[] years = [.. plot.Input.Budgets.Select((_, year) => (double)year)];
        var spending = plot.ResultHeading(result => result.Spent);
        return new(
            spending,
            "",
            new(plot.T[$"Year, counted from 0"], IsYear: true) { IsCentred = true },
            new(plot.T[$"Cost"], 0),
            [
                new(spending, SeriesStyle.Bars, Tone.Blue, years, plot.Result.Spent),
                Series.Stepped(plot.T[$"Budget"], SeriesStyle.Line, Tone.Grey, years, plot.Input.Budgets),
            ]
        );
    }
}
