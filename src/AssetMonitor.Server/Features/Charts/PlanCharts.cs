using AssetMonitor.Engineering.Planning;
using AssetMonitor.Server.Features.Planning;

namespace AssetMonitor.Server.Features.Charts;

/// <summary>A plan's figures, drawn the same on its page and in its PDF.</summary>
internal sealed class PlanCharts(Text t, PlanSummary summary)
{
    private readonly double[] years = [.. summary.Years.Select(year => (double)year.Year)];

    private Axis YearAxis => new(t[$"Year"], years[0] - 0.6, years[^1] + 0.6, IsYear: true) { IsCentred = true };

    /// <summary>Each scenario's backlog, as one line.</summary>
    public static Chart BacklogsOf(Text t, IEnumerable<(string Name, PlanSummary Summary)> scenarios)
    {
        Series[] lines =
        [
            .. scenarios.Select(
                (each, index) =>
                    new Series(
                        each.Name,
                        index % 2 == 0 ? SeriesStyle.Line : SeriesStyle.Dashed,
                        Chart.ToneOf(index),
                        [.. each.Summary.Years.Select(year => (double)year.Year)],
                        [.. each.Summary.Years.Select(year => (double)year.Backlog.ElementCount)]
                    )
            ),
        ];
        return new(
            t[$"Overdue at the end of each year"],
            "",
            new(t[$"Year"], IsYear: true) { IsCentred = true },
            CountAxis(t, lines),
            lines
        );
    }

    public Chart Spending()
    {
        var (unit, axis) = MoneyAxis(summary.Years.Max(year => year.Spent));
        (string Label, Tone Tone, Func<PlanYear, double> Of)[] layers =
        [
            (t[$"Make safe and strengthen"], Tone.Red, SpentOn(PlanAction.Secure, PlanAction.Strengthen)),
            (t[PlanAction.Repair], Tone.Orange, SpentOn(PlanAction.Repair)),
            (t[PlanAction.Patch], Tone.Purple, SpentOn(PlanAction.Patch)),
            (t[$"Coatings and cathodic protection"], Tone.Green, SpentOn(PlanAction.Protect, PlanAction.Cathodic)),
            (t[PlanAction.Inspect], Tone.Blue, year =>
                year.SpentByAction.GetValueOrDefault(PlanAction.Inspect) + year.RoutineCost
            ),
            (t[$"Set-up"], Tone.Grey, year => year.SetupCost),
        ];
        var (series, feet) = (new List<Series>(), new double[years.Length]);
        foreach (var (label, tone, of) in layers.Where(layer => summary.Years.Any(year => layer.Of(year) > 0)))
        {
            var heights = ByYear(year => of(year) / unit);
            series.Add(new(label, SeriesStyle.Bars, tone, years, heights) { Feet = feet });
            feet = [.. feet.Zip(heights, (foot, height) => foot + height)];
        }
        if (series.Count == 0)
            series.Add(new("", SeriesStyle.Bars, Tone.Grey, years, feet));
        return new(t[$"Spending against the budget"], "", YearAxis, axis, [.. series, .. BudgetLine(unit)]);
    }

    public Chart Backlog()
    {
        Series[] lines =
        [
            Line(t[$"Doing nothing"], SeriesStyle.Line, Tone.Red, year => year.BacklogDoingNothing.ElementCount),
            Line(t[$"This plan, if the dates come early"], SeriesStyle.Dashed, Tone.Orange, year =>
                year.BacklogIfEarly.ElementCount
            ),
            Line(t[$"This plan"], SeriesStyle.Line, Tone.Blue, year => year.Backlog.ElementCount),
        ];
        return new(
            t[$"Overdue at the end of each year"],
            "",
            YearAxis,
            CountAxis(t, lines),
            [.. lines, lines[^1] with { Label = "", Style = SeriesStyle.Points }]
        );
    }

    public Chart SpendingIfEarly()
    {
        var (unit, axis) = MoneyAxis(summary.Years.Max(year => Math.Max(year.SpentIfEarly, year.Spent + year.Reserve)));
        var planned = ByYear(year => year.Spent / unit);
        return new(
            t[$"Possible cost if the dates come early"],
            t[PlanWords.IfEarly(summary)],
            YearAxis,
            axis,
            [
                new(t[$"This plan"], SeriesStyle.Bars, Tone.Blue, years, planned),
                new(
                    t[$"Reserve for dates that are not measured"],
                    SeriesStyle.Bars,
                    Tone.Grey,
                    years,
                    ByYear(year => year.Reserve / unit)
                )
                {
                    Feet = planned,
                },
                Series.Stepped(
                    t[$"This plan, if the dates come early"],
                    SeriesStyle.Dashed,
                    Tone.Orange,
                    years,
                    ByYear(year => year.SpentIfEarly / unit)
                ),
                .. BudgetLine(unit),
            ]
        );
    }

    /// <param name="budget">This plan's, which is marked.</param>
    public IEnumerable<Chart> AgainstBudget(double? budget)
    {
        if (summary.Curve.Count < 2)
            yield break;
        var (budgetUnit, budgetAxis) = MoneyAxis(summary.Curve[^1].Budget);
        var x = budgetAxis with { Label = t[$"Budget for each year, {budgetAxis.Label}"] };
        double[] budgets = [.. summary.Curve.Select(point => point.Budget / budgetUnit)];
        Mark[] marks =
            budget <= summary.Curve[^1].Budget ? [new(t[$"This plan"], Tone.Grey, budget.Value / budgetUnit)] : [];
        Series[] Through(string label, Tone tone, Func<CurvePoint, double> of)
        {
            var line = new Series(label, SeriesStyle.Line, tone, budgets, [.. summary.Curve.Select(of)]);
            return [line, line with { Label = "", Style = SeriesStyle.Points }];
        }

        Series[] backlogs =
        [
            .. Through(t[$"In the last year"], Tone.Red, point => point.BacklogAtEnd.ElementCount),
            .. Through(t[$"In an average year"], Tone.Blue, point => (double)point.YearsOverdue / years.Length),
        ];
        yield return new(
            t[$"Overdue elements against the budget"],
            t[PlanWords.LeastBudgets(summary)],
            x,
            CountAxis(t, backlogs),
            backlogs
        )
        {
            Marks = marks,
        };

        if (summary.Curve[0].Spent is null)
            yield break;
        var (costUnit, costAxis) = MoneyAxis(
            summary.Curve.Max(point => Math.Max(point.Spent ?? 0, point.LeftUndone ?? 0))
        );
        yield return new(
            t[$"Spent and left undone, against the budget"],
            t[$"Both are sums over all the plan's years, in today's prices."],
            x,
            costAxis,
            [
                .. Through(t[$"Spending in all"], Tone.Blue, point => (point.Spent ?? 0) / costUnit),
                .. Through(t[$"Left undone"], Tone.Red, point => (point.LeftUndone ?? 0) / costUnit),
            ]
        )
        {
            Marks = marks,
        };
    }

    private static Func<PlanYear, double> SpentOn(params PlanAction[] actions) =>
        year => actions.Sum(action => year.SpentByAction.GetValueOrDefault(action));

    // With room for whole numbers, and under a line that runs along zero.
    private static Axis CountAxis(Text t, Series[] lines)
    {
        var top = Math.Max(5, 1.08 * lines.SelectMany(line => line.Y).Max());
        return new(t[$"Elements"], -0.03 * top, top);
    }

    private (double Unit, Axis Axis) MoneyAxis(double greatest) =>
        greatest >= 1e7 ? (1e6, new(t[$"millions {summary.Currency}"].Trim(), 0))
        : greatest >= 1e4 ? (1e3, new(t[$"thousands {summary.Currency}"].Trim(), 0))
        : (1, new(summary.Currency == "" ? t[$"Cost"] : summary.Currency, 0));

    // A budget far above all spending would flatten the bars, and tells nothing.
    private Series[] BudgetLine(double unit)
    {
        var dearest = summary.Years.Max(year => year.Spent);
        var limited = summary.Years.Where(year => year.Budget is not null).ToArray();
        return limited.Length == 0 || (dearest > 0 && limited.All(year => year.Budget > 5 * dearest))
            ? []
            :
            [
                Series.Stepped(
                    t[$"Budget"],
                    SeriesStyle.Line,
                    Tone.Grey,
                    limited.Select(year => (double)year.Year),
                    limited.Select(year => year.Budget!.Value / unit)
                ),
            ];
    }

    private Series Line(string label, SeriesStyle style, Tone tone, Func<PlanYear, double> of) =>
        new(label, style, tone, years, ByYear(of));

    private double[] ByYear(Func<PlanYear, double> of) => [.. summary.Years.Select(of)];
}
