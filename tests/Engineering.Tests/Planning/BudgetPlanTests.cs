using AssetMonitor.Engineering.Budgeting;

namespace AssetMonitor.Engineering.Tests.Planning;

public sealed class BudgetPlanTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 40)];

    [Fact]
    public void A_set_up_is_paid_once_a_year_and_later_money_is_discounted()
    {
        var plan = Solve(
            new()
            {
                Budgets = [0, 100],
                DiscountRate = 0.25,
                Setups = [new() { Name = "Silo", Cost = 20 }],
                Items = [Item("Silo", Option(0, (1, 50)), Option(500)), Item("Silo", Option(0, (1, 30)), Option(500))],
            }
        );

        Assert.Equal([0, 100], plan.Spent);
        Assert.Equal((80, 80), (plan.Total, plan.LowerBound));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_small_problem_gets_the_plan_that_trying_every_choice_finds(int seed)
    {
        var problem = Invented(seed, itemCount: 6, mayDefer: seed % 2 == 0);
        var best = EveryChoice(problem.Items).Min(choices => TotalOf(problem, choices));
        if (best is null)
        {
            Assert.Throws<InputException>(() => Solve(problem));
            return;
        }

        var plan = Solve(problem);
        Assert.Equal(best.Value, plan.Total, 1e-6);
        Assert.Equal(best.Value, TotalOf(problem, plan.Choices)!.Value, 1e-6);
    }

    // The search proves small problems without the bound, so it is tried by itself here.
    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_bound_is_never_above_the_best_plan(int seed)
    {
        var problem = Invented(seed, itemCount: 6, mayDefer: true);
        var best = EveryChoice(problem.Items).Min(choices => TotalOf(problem, choices))!.Value;

        var bound = LowerBound.Find(
            BudgetPlan.ProblemOf(problem),
            moneyScale: 50,
            double.PositiveInfinity,
            stepCount: 500,
            TestContext.Current.CancellationToken
        );

        Assert.InRange(bound.Value, best / 2, best + 1e-6);
    }

    [Fact]
    public void A_large_problem_keeps_its_budgets_comes_near_its_bound_and_repeats_itself()
    {
        var input = Invented(seed: 1, itemCount: 150, mayDefer: true);
        Solution Search() => BudgetSolver.Solve(BudgetPlan.ProblemOf(input), new() { Effort = 0.03 });
        var (first, second) = (Search(), Search());
        long[] choices = [.. first.Best!.Choices.Select(option => (long)option.Index)];

        Assert.Equal(TotalOf(input, choices)!.Value, first.Best.Total, 1e-6);
        Assert.InRange(first.Best.Total, first.LowerBound, 1.01 * first.LowerBound);
        Assert.Equal(choices, second.Best!.Choices.Select(option => (long)option.Index));
    }

    [Theory]
    [InlineData(10, 10, "No option of \"Beam\" fits")]
    [InlineData(60, 0, "Year 0 needs at least 80")]
    [InlineData(60, 60, "do not fit the budgets together")]
    public void When_nothing_fits_it_says_why(double firstBudget, double secondBudget, string why)
    {
        var item =
            secondBudget == 0 ? Item(null, Option(0, (0, 40))) : Item(null, Option(0, (0, 40)), Option(0, (1, 40)));
        var input = new BudgetPlanInput
        {
            Budgets = [firstBudget, secondBudget],
            Items = [.. Enumerable.Repeat(item, secondBudget == 0 ? 2 : 3)],
        };

        Assert.Contains(why, Assert.Throws<InputException>(() => Solve(input)).Message);
    }

    [Fact]
    public void An_unknown_set_up_and_a_year_past_the_budgets_are_refused_by_name()
    {
        string Refusal(BudgetItem item) =>
            Assert.Throws<InputException>(() => Solve(new() { Budgets = [1], Items = [item] })).Message;

        Assert.Equal("items[0].setup: There is no set-up named \"Silo\".", Refusal(Item("Silo", Option(0))));
        Assert.Contains("has work in year 3, and the budgets end with year 0", Refusal(Item(null, Option(0, (3, 1)))));
    }

    [Fact]
    public void Sums_that_fit_only_but_for_rounding_fit() =>
        Assert.Equal(
            [0, 0],
            Solve(
                new()
                {
                    Budgets = [0.3],
                    Items = [Item(null, Option(0, (0, 0.1)), Option(9)), Item(null, Option(0, (0, 0.2)), Option(9))],
                }
            ).Choices
        );

    private static BudgetPlanResult Solve(BudgetPlanInput input) =>
        BudgetPlan.Calculate(input, TestContext.Current.CancellationToken);

    private static BudgetItem Item(string? setup, params BudgetOption[] options) =>
        new()
        {
            Name = "Beam",
            Setup = setup,
            Options = options,
        };

    private static BudgetOption Option(double penalty, params (int Year, double Cost)[] work) =>
        new()
        {
            Penalty = penalty,
            Work = [.. work.Select(each => new BudgetWork { Year = each.Year, Cost = each.Cost })],
        };

    private static BudgetPlanInput Invented(int seed, int itemCount, bool mayDefer)
    {
        const int YearCount = 4;
        var random = new Random(seed);
        BudgetOption Working() =>
            Option(
                random.Next(60),
                [
                    .. Enumerable
                        .Range(0, random.Next(1, 3))
                        .Select(_ => (random.Next(YearCount), (double)random.Next(10, 70))),
                ]
            );
        return new()
        {
            Budgets = [.. Enumerable.Range(0, YearCount).Select(_ => itemCount * (double)random.Next(6, 25))],
            Setups = [new() { Name = "A", Cost = random.Next(40) }, new() { Name = "B", Cost = random.Next(40) }],
            Items =
            [
                .. Enumerable
                    .Range(0, itemCount)
                    .Select(_ =>
                        Item(
                            random.GetItems(["A", "B", null], 1)[0],
                            Working(),
                            Working(),
                            Working(),
                            mayDefer ? Option(random.Next(80, 250)) : Working()
                        )
                    ),
            ],
        };
    }

    private static IEnumerable<IEnumerable<long>> EveryChoice(IEnumerable<BudgetItem> items) =>
        items.Aggregate<BudgetItem, IEnumerable<IEnumerable<long>>>(
            [
                [],
            ],
            (starts, item) =>
                starts.SelectMany(_ => item.Options.Index(), (start, option) => start.Append(option.Index))
        );

    /// <summary>The definition, word for word. Null when a year is over its budget.</summary>
    private static double? TotalOf(BudgetPlanInput problem, IEnumerable<long> choices)
    {
        var chosen = problem
            .Items.Zip(choices, (item, choice) => (item.Setup, Option: item.Options[(int)choice]))
            .ToArray();
        var total = chosen.Sum(each => each.Option.Penalty);
        foreach (var (year, budget) in problem.Budgets.Index())
        {
            var spent =
                chosen.SelectMany(each => each.Option.Work).Where(work => work.Year == year).Sum(work => work.Cost)
                + problem
                    .Setups.Where(setup =>
                        chosen.Any(each => each.Setup == setup.Name && each.Option.Work.Any(work => work.Year == year))
                    )
                    .Sum(setup => setup.Cost);
            if (spent > budget)
                return null;
            total += spent / Math.Pow(1 + problem.DiscountRate, year);
        }
        return total;
    }
}
