using System.Runtime.InteropServices;

namespace AssetMonitor.Engineering.Budgeting;

/// <summary>What an option spends in a year. It is packed into 12 bytes, since a large plan has millions.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal readonly struct Outlay(int year, double cost)
{
    private readonly short year = (short)year;

    public int Year => year;

    /// <summary>It can be made without its item's set-up.</summary>
    public bool SkipsSetup { get; init; }

    public double Cost { get; } = cost;

    public void Deconstruct(out int year, out double cost) => (year, cost) = (Year, Cost);
}

/// <summary>One way to deal with an item.</summary>
/// <param name="Index">Its place in the list that it came from, which tells it from its item's others.</param>
/// <param name="Value">Its penalty and its discounted outlays, without set-ups.</param>
/// <param name="Years">A bit for each year in which it needs its item's set-up.</param>
/// <param name="Stored">Where its outlays lie.</param>
[StructLayout(LayoutKind.Auto)]
internal readonly record struct Option(int Index, double Value, ulong Years, ArraySegment<Outlay> Stored)
{
    /// <summary>At most one a year, the earliest first.</summary>
    public ReadOnlySpan<Outlay> Outlays => Stored;

    /// <summary>Undiscounted, and without set-ups.</summary>
    public double Cost
    {
        get
        {
            var sum = 0.0;
            foreach (var outlay in Outlays)
                sum += outlay.Cost;
            return sum;
        }
    }

    public static Option Of(int index, IEnumerable<Outlay> outlays, double penalty, double[] discounts)
    {
        Span<double> costs = stackalloc double[discounts.Length];
        costs.Clear();
        var (value, paidYears, setupYears) = (penalty, 0UL, 0UL);
        foreach (var outlay in outlays)
        {
            costs[outlay.Year] += outlay.Cost;
            value += outlay.Cost * discounts[outlay.Year];
            paidYears |= 1UL << outlay.Year;
            setupYears |= outlay.SkipsSetup ? 0 : 1UL << outlay.Year;
        }

        var byYear = new Outlay[ulong.PopCount(paidYears)];
        for (var (year, count) = (0, 0); count < byYear.Length; year++)
        {
            if (paidYears.Has(year))
                byYear[count++] = new(year, costs[year]) { SkipsSetup = !setupYears.Has(year) };
        }
        return new(index, value, setupYears, byYear);
    }

    public double CostIn(int year) => Stored.FirstOrDefault(outlay => outlay.Year == year).Cost;
}

internal static class YearBits
{
    public static bool Has(this ulong years, int year) => (years >> year & 1) == 1;
}
