using System.Globalization;
using AssetMonitor.Server.Features.Overview;

namespace AssetMonitor.Server.Pages;

/// <summary>A part of a bar, in percentages of the chart's height as SVG takes them.</summary>
internal sealed record DueBar(DueBasis Basis, string Top, string Height);

/// <summary>Scales the chart of what falls due. Its bars are costs where one currency has any, and else counts.</summary>
internal sealed class DueBars
{
    // Leaves the highest bar and the budget's line clear of the top edge.
    private const double FullPct = 97;
    private const double LeastPct = 1;
    private readonly double greatest;

    public DueBars(DueChart chart)
    {
        Currency = chart.Totals is [var only] ? only.Currency : null;
        var greatestBar = chart.Years.Max(year => IsInMoney ? year.Cost ?? 0 : year.ActionCount);
        greatest = Math.Max(greatestBar, chart.Years.Max(year => year.Budget ?? 0));
        Unit = greatestBar switch
        {
            >= 1e10 => 1e9,
            >= 1e7 => 1e6,
            >= 1e4 => 1e3,
            _ => 1,
        };
    }

    /// <summary>Null where the bars are counts.</summary>
    public string? Currency { get; }
    public bool IsInMoney => Currency is not null;

    /// <summary>What the figures over the bars are multiples of.</summary>
    private double Unit { get; }

    public Message UnitName =>
        (IsInMoney, Unit) switch
        {
            (false, > 1) => Message.Of($"Actions, in units of {Unit:N0}"),
            (false, _) => Message.Of($"Number of actions"),
            (_, >= 1e9) => Message.Of($"Cost in billions {Currency}"),
            (_, >= 1e6) => Message.Of($"Cost in millions {Currency}"),
            (_, >= 1e3) => Message.Of($"Cost in thousands {Currency}"),
            _ => Message.Of($"Cost {Currency}"),
        };

    /// <summary>A cost that is not known, or not wholly, has a question mark.</summary>
    public string FigureOf(DueYear year) =>
        year switch
        {
            { ActionCount: 0 } => "–",
            _ when !IsInMoney => Figure(year.ActionCount),
            { Cost: null } => "?",
            { Cost: { } cost } => Figure(cost) + (year.UncostedCount > 0 ? "+?" : ""),
        };

    public IEnumerable<DueBar> BarsOf(DueYear year)
    {
        var belowPct = 0.0;
        foreach (var part in year.Parts)
        {
            var size = IsInMoney ? part.Cost ?? 0 : part.ActionCount;
            if (size <= 0)
                continue;
            var heightPct = Math.Max(LeastPct, PctOf(size));
            belowPct += heightPct;
            yield return new(part.Basis, Percent(100 - belowPct), Percent(heightPct));
        }
    }

    public string? BudgetTopOf(DueYear year) => year.Budget is { } budget ? Percent(100 - PctOf(budget)) : null;

    private static string Percent(double pct) => pct.ToString("0.#", CultureInfo.InvariantCulture) + "%";

    private double PctOf(double size) => greatest > 0 ? FullPct * size / greatest : 0;

    private string Figure(double size) =>
        (size / Unit) switch
        {
            > 0 and < 0.05 => "<" + 0.1.ToString(CultureInfo.CurrentCulture),
            < 10 and var few => few.ToString("0.#", CultureInfo.CurrentCulture),
            var many => many.ToString("N0", CultureInfo.CurrentCulture),
        };
}
