namespace AssetMonitor.Engineering.Budgeting;

/// <summary>The random changes that the search tries on a draft.</summary>
internal sealed class Moves(ChoiceProblem problem, Random random)
{
    private readonly int[][] itemsBySetup =
    [
        .. problem
            .Items.Index()
            .Where(each => problem.SetupCostOf(each.Item) > 0)
            .GroupBy(each => each.Item.Setup, (_, same) => same.Select(each => each.Index).ToArray()),
    ];

    public int SetupCount => itemsBySetup.Length;

    public void TryOne(Draft draft, double reschedulingShare)
    {
        if (random.NextDouble() < reschedulingShare)
            Reschedule(draft);
        else
            Displace(draft);
    }

    /// <summary>Opens, closes or shifts one year of a set-up, and lets its items choose again.</summary>
    private void Reschedule(Draft draft)
    {
        var items = itemsBySetup[random.Next(itemsBySetup.Length)];
        var setup = problem.Items[items[0]].Setup!.Value;
        var years = Varied(draft.RunningTotals.OpenYears(setup));

        // Paid in advance, or the first item would never find it worth opening a year alone.
        draft.RunningTotals.CountUsers(setup, years, +1);
        var first = random.Next(items.Length);
        for (var index = 0; index < items.Length; index++)
            draft.ChooseBest(items[(first + index) % items.Length], years);
        draft.RunningTotals.CountUsers(setup, years, -1);
    }

    /// <summary>Gives one item another option, and lets a rival for the same year's money make way.</summary>
    private void Displace(Draft draft)
    {
        var index = random.Next(problem.Items.Length);
        var (item, was) = (problem.Items[index], draft.Choices[index]);
        var option = item.Options[random.Next(item.Options.Count)];
        for (var tries = 0; tries < 3 && (option.Years & ~draft.RunningTotals.OpenYears(item.Setup)) != 0; tries++)
            option = item.Options[random.Next(item.Options.Count)];
        if (option.Index == was.Index)
        {
            draft.ChooseBest(index, ulong.MaxValue);
            return;
        }

        draft.Choose(index, option);
        for (var rivalCount = random.Next(3); rivalCount > 0; rivalCount--)
            draft.ChooseBest(RivalOf(draft, index, option.Years), ulong.MaxValue);
    }

    private int RivalOf(Draft draft, int item, ulong years)
    {
        var rival = random.Next(problem.Items.Length);
        for (var tries = years == 0 ? 0 : 2 * problem.YearCount; tries > 0; tries--)
        {
            if (rival != item && (draft.Choices[rival].Years & years) != 0)
                break;
            rival = random.Next(problem.Items.Length);
        }
        return rival;
    }

    private ulong Varied(ulong years)
    {
        var year = random.Next(problem.YearCount);
        var isOpen = (years >> year & 1) == 1;
        if (!isOpen && years != 0 && random.Next(2) == 0)
        {
            // Half the openings take the place of the nearest open year on one side.
            var (other, side) = (year, random.Next(2) == 0 ? 1 : problem.YearCount - 1);
            while ((years >> other & 1) == 0)
                other = (other + side) % problem.YearCount;
            years ^= 1UL << other;
        }
        return years ^ 1UL << year;
    }
}
