using MathNet.Numerics.Statistics;

namespace AssetMonitor.Benchmarks;

/// <summary>
/// Sets an assumed deadline beside the years in which Nebraska's salted bridge decks were first repaired. The records
/// are not shipped, and give neither a cover nor a mix.
/// </summary>
internal static class NebraskaDecks
{
    private const string Interstate80 = "S080";
    private const int FirstYear = 1955;
    private const int LastYear = 1974;
    private const int ProgrammeYears = 5;

    private static readonly double[] AssumedCoversMm = [38, 50, 64];

    public static void Run(string worksPath)
    {
        var decks = CsvRow
            .AllOf(worksPath)
            .Where(work => work["bridge"].StartsWith(Interstate80, StringComparison.Ordinal))
            .GroupBy(work => work["bridge"])
            .Select(DeckOf)
            .Where(deck => deck.Built is >= FirstYear and <= LastYear)
            .ToArray();
        var repaired = decks.Where(deck => deck.Repaired is not null).ToArray();
        double[] ages = [.. repaired.Select(deck => deck.Repaired!.Value - deck.Built!.Value)];
        var busiest = repaired
            .Select(first =>
                (
                    Year: first.Repaired,
                    Count: repaired.Count(deck => deck.Repaired - first.Repaired is >= 0 and < ProgrammeYears)
                )
            )
            .MaxBy(span => span.Count);
        Console.WriteLine(
            $"Decks of {FirstYear} to {LastYear} on Interstate 80: {decks.Length}. Overlaid or replaced: {repaired.Length}."
        );
        Console.WriteLine(
            $"Age at that: median {ages.Median():0}, 5% to 95% {ages.Quantile(0.05):0} to {ages.Quantile(0.95):0} years."
        );
        Console.WriteLine($"In the {ProgrammeYears} years from {busiest.Year}: {busiest.Count}.");

        Console.WriteLine(
            "\n| Assumed cover | Our deadline, years | Its 90% range | Repaired before the deadline |\n|---|---|---|---|"
        );
        foreach (var coverMm in AssumedCoversMm)
        {
            var input = Assumed(coverMm);
            var outlook = Forecaster.Run(input, new()).Outlook;
            double Age(DateOnly? day) => day is { } known ? input.AgeYearsOn(known) : double.PositiveInfinity;
            var latest = outlook.Range?.Latest is { } last ? $"{Age(last):0}" : "beyond the horizon";
            var deadline = Age(outlook.RepairDeadline);
            Console.WriteLine(
                $"| {coverMm} mm | {deadline:0} | {Age(outlook.Range?.Earliest):0} to {latest} "
                    + $"| {ages.Count(age => age < deadline) / (double)ages.Length:0%} |"
            );
        }
    }

    private static Deck DeckOf(IGrouping<string, CsvRow> works)
    {
        IEnumerable<double?> YearsOf(params string[] kinds) =>
            works.Where(work => kinds.Contains(work["work"])).Select(work => (double?)work.Number("year"));
        var built = YearsOf("built").Min();
        return new(built, YearsOf("overlay", "redeck").Where(year => year > built).Min());
    }

    private static ForecastInput Assumed(double coverMm) =>
        new()
        {
            Commissioned = new((FirstYear + LastYear) / 2, 7, 1),
            Element = new()
            {
                Exposure = Exposure.Parse("XD3"),
                CoverMm = coverMm,
                TemperatureC = 10,
            },
            Mix = new() { Binder = Binder.Portland, WaterCement = 0.45 },
        };

    private sealed record Deck(double? Built, double? Repaired);
}
