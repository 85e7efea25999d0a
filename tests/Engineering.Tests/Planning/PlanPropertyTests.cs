using AssetMonitor.Engineering.Budgeting;
using AssetMonitor.Engineering.Planning;
using static AssetMonitor.Engineering.Tests.Planning.Plant;

namespace AssetMonitor.Engineering.Tests.Planning;

/// <summary>What must hold of the plan of any invented company.</summary>
public sealed class PlanPropertyTests
{
    private const double Cent = 0.01;

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 5)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_small_company_keeps_its_budgets_and_its_sums_add_up(int seed)
    {
        var input = Company(new(seed), elementCount: 6, structureCount: 3);

        AssertSound(input, input.Plan());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_search_by_prices_keeps_its_budgets_and_its_bound_lies_under_what_annealing_finds(
        bool carriesForward
    )
    {
        var input = Company(new(1), elementCount: 400, structureCount: 80)
            .With(terms => terms with { CarryForward = carriesForward });
        var problem = new PlanProblem(new(input, TestContext.Current.CancellationToken), input.Terms.BudgetIn);
        var options = new SolverOptions { Effort = 0.01, BoundEffort = 0.02 };

        var annealed = problem.Solve(PlanAim.LeastCost, options);
        var priced = problem.Solve(
            PlanAim.LeastCost,
            options with
            {
                Effort = 0.2,
                LeastItemsForPrices = 1,
                AcceptedGap = 1,
            }
        );

        var hopeless = options with { LeastItemsForPrices = 1, NeedsBound = false };
        Assert.Null(problem.Solve(PlanAim.NothingOverdue, hopeless).Best);
        Assert.True(problem.Fits(priced.Best!));
        Assert.InRange(priced.LowerBound, 0.97 * priced.Best!.Total, annealed.Best!.Total);
        Assert.InRange(priced.Best.Total, annealed.LowerBound, 1.01 * annealed.Best.Total);
    }

    private static void AssertSound(PlanInput input, PlanResult plan)
    {
        var (summary, details) = plan;
        var leftOver = 0.0;
        foreach (var (index, year) in summary.Years.Index())
        {
            var worksCost = details.Works.Where(work => work.Year == year.Year).Sum(work => work.Cost!.Value);
            var setupCost = details.Setups.Where(setup => setup.Year == year.Year).Sum(setup => setup.Cost);
            Assert.Equal(worksCost + setupCost + year.RoutineCost, year.Spent, Cent);
            Assert.Equal(year.Spent, summary.Sites.Sum(site => site.SpentByYear[index]), Cent);
            Assert.Equal(input.Terms.CarryForward ? leftOver : 0, year.CarriedIn, Cent);
            Assert.InRange(year.Spent, 0, year.Budget!.Value + year.CarriedIn + Cent);
            leftOver += year.Budget.Value - year.Spent;
        }

        Assert.Equal(details.Deferred.Sum(work => work.Cost!.Value), summary.LeftUndone!.Value, Cent);
        Assert.Equal(summary.LeftUndone.Value, summary.Sites.Sum(site => site.LeftUndone), Cent);
        Assert.Equal(summary.Years[^1].Backlog.ElementCount, summary.Sites.Sum(site => site.OverdueAtEnd));
        Assert.InRange(summary.LifeCycleCost, summary.LowerBound, summary.LifeCycleCostDoingNothing + Cent);
        Assert.InRange(summary.LatenessIndex!.Value, 0, 100 + 1e-9);
        Assert.All(input.Subjects, subject =>
            AssertSound(input, subject, [.. details.Works.Where(work => work.ElementId == subject.Id)])
        );
    }

    private static void AssertSound(PlanInput input, PlanSubject subject, PlanEntry[] works)
    {
        var lookYear = works.FirstOrDefault(work => work.Timing == Timing.LookFirst)?.Year;
        Assert.All(works.Where(work => work.IsProvisional), work => Assert.True(lookYear <= work.Year));
        Assert.DoesNotContain(works, work =>
            work.Action != PlanAction.Inspect && subject.Structure.ClosedYears.Contains(work.Year!.Value)
        );
        if (
            Array.FindAll(works, work => work is { Action: PlanAction.Repair, Phase: not null })
            is not [var first, ..] phases
        )
            return;

        var wholeCost = subject.AreaM2!.Value * input.CostsOf(subject.Structure).RepairPerM2!.Value;
        Assert.InRange(phases.Length, 2, 5);
        Assert.Equal(
            Enumerable
                .Range(0, phases.Length)
                .Select(place => (first.Year + place, (int?)place + 1, (int?)phases.Length)),
            phases.Select(phase => (phase.Year, phase.Phase, phase.PhaseCount))
        );
        Assert.Equal(1, phases.Sum(phase => phase.Share!.Value), 1e-9);
        Assert.Equal(wholeCost, phases.Sum(phase => phase.Cost!.Value), Cent);
    }

    // The budget pays for about half of the repairs, so that a small company has works that do not fit in a year.
    private static PlanInput Company(Random random, int elementCount, int structureCount)
    {
        PricedSite[] sites =
        [
            .. Enumerable
                .Range(1, 2)
                .Select(id => new PricedSite(
                    id,
                    $"Site {id}",
                    Costs with
                    {
                        RepairEach = null,
                        RepairPerM2 = random.Next(80, 120),
                    }
                )),
        ];
        PlanStructure[] structures =
        [
            .. Enumerable
                .Range(1, structureCount)
                .Select(id => new PlanStructure(id, $"S{id}", 100 * random.Next(4), [random.Next(2027, 2045)])
                {
                    Site = sites[id % 2],
                }),
        ];
        PlanSubject ElementOf(int id)
        {
            var repair = Due(NextAction.Repair, random.Next(2020, 2036)) with { IsUnchecked = random.Next(2) == 0 };
            DueWork[] works = random.Next(3) == 0 ? [repair, Due(NextAction.Patch, random.Next(2027, 2031))] : [repair];
            return Element(id, works) with { Structure = structures[id % structureCount], AreaM2 = random.Next(3, 60) };
        }
        PlanSubject[] subjects = [.. Enumerable.Range(1, elementCount).Select(ElementOf)];
        return Input(elementCount * random.Next(150, 450), subjects)
            .With(terms => terms with { Years = random.Next(4, 10), CarryForward = random.Next(3) == 0 }) with
        {
            Sites = sites,
            RoutineInspections =
            [
                .. from structure in structures
                let ids = subjects.Where(subject => subject.Structure == structure).Select(subject => subject.Id)
                select new RoutineInspection(structure, random.Next(2027, 2031), random.Next(5, 90), ids.ToHashSet()),
            ],
        };
    }
}
