namespace AssetMonitor.Engineering.Planning;

/// <summary>The ways to spread one decision's leading work over consecutive years.</summary>
/// <param name="rooms">What each year has for works, once its routine inspections are paid.</param>
internal sealed class PhaseShapes(Decision decision, double[] rooms, int mostPhases)
{
    /// <summary>A smaller phase is not worth a crew's coming.</summary>
    private const double LeastShare = 0.05;

    private readonly double setupCost = decision.WorkItem.Subject.Structure.SetupCost ?? 0;

    /// <summary>For each year of finishing, the fewest phases that share the work evenly, and one more.</summary>
    public IEnumerable<StrategyKey> Even() =>
        Spans()
            .GroupBy(span => (span.Lead, span.EndYear))
            .SelectMany(same => same.Select(EvenOver).OfType<StrategyKey>().Take(2));

    /// <summary>Phases that each take all of a year's free money, but for the last or the first.</summary>
    /// <param name="freeIn">What a year has left for this work, once its set-up is paid.</param>
    public IEnumerable<StrategyKey> Filling(Func<int, double> freeIn, bool fillsFromEnd) =>
        Spans().Select(span => FillingOver(span, freeIn, fillsFromEnd)).OfType<StrategyKey>();

    /// <summary>Whether a work fits whole in none of the years that it runs over.</summary>
    public bool IsTooLarge(int lead, int startYear, int endYear) =>
        Enumerable
            .Range(startYear, endYear - startYear + 1)
            .All(year => decision.Maker.WholeCostOf(lead, year, year) + setupCost > rooms[year]);

    private IEnumerable<Span> Spans()
    {
        for (var lead = 0; lead < decision.WorkItem.LeadCount; lead++)
        {
            var (need, endYears) = (decision.WorkItem.LeadAt(lead), decision.Years.EndYearsFor(lead).ToHashSet());
            for (var endYear = 1; endYear < rooms.Length && endYears.Count > 0; endYear++)
            {
                for (var length = 2; length <= mostPhases && decision.Years.IsOpen(need, endYear, length); length++)
                {
                    var span = new Span(lead, endYear, length);
                    var isTimely =
                        endYears.Contains(endYear)
                        || (lead == 0 && span.Years.Any(year => decision.Years.IsFixed(need, year)));
                    if (isTimely && IsTooLarge(lead, span.StartYear, endYear))
                        yield return span;
                }
            }
        }
    }

    // Each year gives the same part of what it has.
    private StrategyKey? EvenOver(Span span)
    {
        var most = MostSharesOf(span, year => rooms[year] - setupCost);
        var sum = most.Sum();
        return sum < 1 ? null : KeyOf(span, Array.ConvertAll(most, share => share / sum));
    }

    private StrategyKey? FillingOver(Span span, Func<int, double> freeIn, bool fillsFromEnd)
    {
        var shares = MostSharesOf(span, freeIn);
        var partial = fillsFromEnd ? 0 : shares.Length - 1;
        var rest = 1 - (shares.Sum() - shares[partial]);
        if (rest > shares[partial] + 1e-12 || rest <= 0)
            return null;

        // Too small a rest is made up from its neighbour.
        var lacking = Math.Max(0, Math.Min(LeastShare, shares[partial]) - rest);
        shares[fillsFromEnd ? 1 : ^2] -= lacking;
        shares[partial] = rest + lacking;
        return KeyOf(span, shares);
    }

    private double[] MostSharesOf(Span span, Func<int, double> freeIn) =>
        [
            .. span.Years.Select(year =>
                Math.Max(0, Math.Floor(freeIn(year)))
                / Math.Max(1, decision.Maker.WholeCostOf(span.Lead, year, span.EndYear))
            ),
        ];

    private static StrategyKey? KeyOf(Span span, double[] shares) =>
        shares.Min() < LeastShare - 1e-12 ? null : new(span.Lead, span.EndYear) { Shares = shares };

    private readonly record struct Span(int Lead, int EndYear, int Length)
    {
        public int StartYear => EndYear - Length + 1;

        public IEnumerable<int> Years => Enumerable.Range(StartYear, Length);
    }
}
