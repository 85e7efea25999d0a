using System.Numerics;
using System.Runtime.InteropServices;

namespace AssetMonitor.Engineering.Budgeting;

/// <summary>
/// Chooses the years in which one set-up is paid, at given prices of money. That is a problem of facility location,
/// and is solved by opening, closing and exchanging years for as long as that pays.
/// </summary>
internal sealed class CampaignYears(ChoiceProblem problem)
{
    private readonly List<PricedOption> options = [];
    private readonly List<int> starts = [];
    private readonly double[] setupPrices = new double[problem.YearCount];
    private readonly double[] gains = new double[problem.YearCount];
    private readonly double[] itemGains = new double[problem.YearCount];

    /// <summary>Stands for the value of an item that has no option in the open years.</summary>
    private double unserved;

    /// <param name="open">The years to start from.</param>
    public ulong Best(Campaign campaign, double[] moneyPrices, ulong open)
    {
        Price(campaign, moneyPrices);
        if (campaign.Setup is null)
            return ulong.MaxValue;

        // A move's value is an estimate with rounding in it, so only the value of the years themselves may go on.
        var (reached, least) = (open, double.PositiveInfinity);
        for (var years = open; Explore(years) is var (value, best) && value < least; years = best.Years)
        {
            (reached, least) = (years, value);
            for (var left = years; left != 0; left &= left - 1)
            {
                var without = Explore(years & ~(1UL << BitOperations.TrailingZeroCount(left))).Best;
                best = without.Value < best.Value ? without : best;
            }
            if (best.Years == years)
                break;
        }
        return reached;
    }

    /// <summary>For an item of the campaign that was priced last, by its place in it; -1 if no option will do.</summary>
    public int CheapestIndexOf(int place, ulong years)
    {
        var (index, least) = (-1, double.PositiveInfinity);
        foreach (ref readonly var option in OptionsAt(place))
        {
            if ((option.Years & ~years) == 0 && option.Value < least)
                (index, least) = (option.Index, option.Value);
        }
        return index;
    }

    private ReadOnlySpan<PricedOption> OptionsAt(int place) =>
        CollectionsMarshal.AsSpan(options)[starts[place]..starts[place + 1]];

    private void Price(Campaign campaign, double[] moneyPrices)
    {
        options.Clear();
        starts.Clear();
        var setupCost = campaign.Setup is { } setup ? problem.SetupCosts[setup] : 0;
        for (var year = 0; year < setupPrices.Length; year++)
            setupPrices[year] = setupCost * (problem.Discounts[year] + moneyPrices[year]);

        var greatest = 0.0;
        foreach (var item in campaign.Items)
        {
            starts.Add(options.Count);

            // Nothing is worth keeping that is dearer than some option with all its set-ups paid alone.
            var ceiling = double.PositiveInfinity;
            var own = problem.Items[item].Options;
            for (var place = 0; place < own.Count; place++)
            {
                var option = own[place];
                if (option.Value >= ceiling)
                    break;
                var (value, ownSetups) = (option.Value, 0.0);
                foreach (ref readonly var outlay in option.Outlays)
                {
                    value += moneyPrices[outlay.Year] * outlay.Cost;
                    ownSetups += outlay.SkipsSetup ? 0 : setupPrices[outlay.Year];
                }
                if (value >= ceiling)
                    continue;
                options.Add(new(value, option.Years, option.Index));
                ceiling = Math.Min(ceiling, value + ownSetups);
            }
            greatest = Math.Max(greatest, Math.Abs(ceiling));
        }
        starts.Add(options.Count);
        unserved = 2 * (greatest + setupPrices.Sum());
    }

    /// <returns>The value with these years open, and the best of it and of those with more years open.</returns>
    private (double Value, (ulong Years, double Value) Best) Explore(ulong open)
    {
        var value = ValueOf(open, out var wanted);
        var best = (Years: open, Value: value);
        for (var year = 0; year < gains.Length; year++)
        {
            var opened = value + setupPrices[year] - gains[year];
            if (opened < best.Value)
                best = (open | 1UL << year, opened);
        }

        // A work of several years gains nothing from any one of them alone.
        if (wanted != 0 && ValueOf(open | wanted, out _) is var widened && widened < best.Value)
            best = (open | wanted, widened);
        return (value, best);
    }

    /// <summary>Also sets what the items would gain by each further year.</summary>
    /// <param name="wanted">Several years that one item would gladly pay for, or none.</param>
    private double ValueOf(ulong open, out ulong wanted)
    {
        Array.Clear(gains);
        var (value, greatestGain) = (PriceOf(open), 0.0);
        wanted = 0;
        for (var place = 0; place < starts.Count - 1; place++)
        {
            var own = OptionsAt(place);
            var least = unserved;
            foreach (ref readonly var option in own)
            {
                if ((option.Years & ~open) == 0 && option.Value < least)
                    least = option.Value;
            }
            value += least;

            var gainedYears = 0UL;
            foreach (ref readonly var option in own)
            {
                var (gain, lacking) = (least - option.Value, option.Years & ~open);
                if (gain <= 0)
                    continue;
                if (BitOperations.IsPow2(lacking))
                {
                    var year = BitOperations.TrailingZeroCount(lacking);
                    var counted = (gainedYears & lacking) == 0 ? 0 : itemGains[year];
                    if (gain > counted)
                        (gains[year], itemGains[year]) = (gains[year] + gain - counted, gain);
                    gainedYears |= lacking;
                }
                else if (gain > greatestGain && gain - PriceOf(lacking) is var net && net > greatestGain)
                    (wanted, greatestGain) = (lacking, net);
            }
        }
        return value;
    }

    private double PriceOf(ulong years)
    {
        var price = 0.0;
        for (var left = years; left != 0; left &= left - 1)
            price += setupPrices[BitOperations.TrailingZeroCount(left)];
        return price;
    }

    private readonly record struct PricedOption(double Value, ulong Years, int Index);
}
