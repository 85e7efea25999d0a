using AssetMonitor.Engineering.Numerics;
using AssetMonitor.Engineering.Planning;
using AssetMonitor.Simulation;

namespace AssetMonitor.Benchmarks;

/// <summary>An element of the simulated plant, with an invented size and consequence class.</summary>
internal sealed record Wall(
    string Structure,
    string Name,
    SimulatedElement Simulated,
    double AreaM2,
    ConsequenceClass Class
)
{
    public DateOnly TrueDeadline => Years.After(Simulated.Registered.Commissioned, Simulated.TrueAgeYears);

    public static Wall[] AllOf(SimulatedPlant plant)
    {
        var random = new Random(1);
        return
        [
            .. from family in plant.Families.Index()
            let grade = random.GetItems(
                [ConsequenceClass.CC1, ConsequenceClass.CC2, ConsequenceClass.CC2, ConsequenceClass.CC3],
                1
            )[0]
            from element in family.Item.Index()
            select new Wall(
                $"S{family.Index}",
                $"E{family.Index}-{element.Index}",
                element.Item,
                random.Next(10, 60),
                grade
            ),
        ];
    }
}

/// <param name="Year">Counted from 0.</param>
internal sealed record Chore(string Element, PlanAction Action, int Year);

/// <summary>Scores any list of chores against any dates, by the manual's formulas and apart from the planner's code.</summary>
internal sealed class PlanJudge(PlanCalendar calendar, Wall[] walls)
{
    public static readonly UnitCosts Costs = new()
    {
        InspectEach = 300,
        ProtectPerM2 = 35,
        RepairEach = 1000,
        RepairPerM2 = 220,
        PatchEach = 900,
        SetupEach = 20_000,
    };

    private const double Rate = 0.03;

    public PlanCalendar Calendar => calendar;

    /// <summary>Each year, repairs what is due or overdue, by the earliest deadline, and passes over what no longer fits.</summary>
    public List<Chore> WorstFirst(double budget, Func<Wall, DateOnly?> deadlineOf)
    {
        var (chores, waiting) = (
            new List<Chore>(),
            walls.Where(wall => deadlineOf(wall) is not null).OrderBy(deadlineOf).ToList()
        );
        foreach (var year in calendar.Indexes)
        {
            var (left, opened) = (budget, new HashSet<string>());
            foreach (var wall in waiting.Where(wall => calendar.DueIndexOf(deadlineOf(wall)!.Value) <= year).ToArray())
            {
                var cost =
                    CostOf(wall, PlanAction.Repair) + (opened.Contains(wall.Structure) ? 0 : Costs.SetupEach!.Value);
                if (cost > left)
                    continue;
                left -= cost;
                opened.Add(wall.Structure);
                waiting.Remove(wall);
                chores.Add(new(wall.Name, PlanAction.Repair, year));
            }
        }
        return chores;
    }

    public void Report(
        string dates,
        IReadOnlyList<Chore> planned,
        IReadOnlyList<Chore> worstFirst,
        Func<Wall, DateOnly?> deadlineOf
    )
    {
        var (ours, theirs) = (ScoreOf(planned, deadlineOf), ScoreOf(worstFirst, deadlineOf));
        Console.WriteLine(
            $"  On the {dates}: life-cycle cost {ours.LifeCycle:N0} against {theirs.LifeCycle:N0}, saving {1 - ours.LifeCycle / theirs.LifeCycle:P1}; "
                + $"spending {ours.Spent:N0} against {theirs.Spent:N0}; years overdue {ours.YearsOverdue:N0} against {theirs.YearsOverdue:N0}"
        );
    }

    private static double CostOf(Wall wall, PlanAction action) => Costs.Of(action, wall.AreaM2)!.Value;

    private static double Discount(int year) => Math.Pow(1 + Rate, -year);

    private (double LifeCycle, double Spent, int YearsOverdue) ScoreOf(
        IReadOnlyList<Chore> chores,
        Func<Wall, DateOnly?> deadlineOf
    )
    {
        var (byElement, setups) = (
            chores.ToLookup(chore => chore.Element),
            new HashSet<(string Structure, int Year)>()
        );
        var (spent, penalty, yearsOverdue) = (0.0, 0.0, 0);
        foreach (var wall in walls)
        {
            spent += byElement[wall.Name].Sum(chore => CostOf(wall, chore.Action) * Discount(chore.Year));
            setups.UnionWith(
                byElement[wall.Name]
                    .Where(chore => chore.Action != PlanAction.Inspect)
                    .Select(chore => (wall.Structure, chore.Year))
            );
            if (deadlineOf(wall) is not { } deadline)
                continue;

            int? YearOf(PlanAction action) =>
                byElement[wall.Name].Where(chore => chore.Action == action).Min(chore => (int?)chore.Year);
            var (due, repaired) = (calendar.DueIndexOf(deadline), YearOf(PlanAction.Repair));
            due += YearOf(PlanAction.Protect) < due ? 10 : 0;
            var lifeYears = Math.Clamp(
                (int)Math.Round(Years.Between(wall.Simulated.Registered.Commissioned, deadline)),
                15,
                50
            );
            var (cost, weight) = (CostOf(wall, PlanAction.Repair), Math.Pow(3, (int)wall.Class - 1));
            for (var year = due; year < (repaired ?? calendar.YearCount); year++, yearsOverdue++)
                penalty += cost * (Rate + 1.0 / lifeYears + 0.25 * weight) * Discount(year);
            var yearsLeft = (repaired + lifeYears ?? due) - calendar.YearCount;
            penalty += cost * Math.Clamp(1 - (double)yearsLeft / lifeYears, 0, 1) * Discount(calendar.YearCount);
        }
        spent += setups.Sum(setup => Costs.SetupEach!.Value * Discount(setup.Year));
        return (spent + penalty, spent, yearsOverdue);
    }
}
