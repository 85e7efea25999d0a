namespace AssetMonitor.Server.Features.Charts;

/// <param name="Level">From 0 for the best to 3 for the worst. Each has a pattern as well as a colour.</param>
internal sealed record MapBand(string Label, int Level);

/// <summary>The thresholds that part a map's values into four bands.</summary>
/// <param name="Edges">From the best end to the worst. A value on an edge is in the better band.</param>
/// <param name="Meanings">One for each band, or none.</param>
internal sealed record MapScale(Quantity Quantity, double[] Edges, Message[] Meanings, Message Source)
{
    /// <param name="values">Those of every date, so that all dates share the scale.</param>
    public static MapScale Of(
        Quantity quantity,
        ElementSpec element,
        IReadOnlyList<double> values,
        ForecastSettings settings
    )
    {
        // Our own step past the threshold, which sets apart the spots to open first.
        const double StronglyActiveMv = 100;
        var surveys = settings.Surveys;
        var crackMm = element.CrackLimitMm ?? settings.For(element).CrackLimitMm;
        return (quantity, element.CoverMm) switch
        {
            (Quantity.Potential, _) => new(
                quantity,
                [surveys.PassiveAboveMv, surveys.ActiveBelowMv, surveys.ActiveBelowMv - StronglyActiveMv],
                Worded($"passive", $"uncertain", $"active", $"strongly active"),
                Message.Of($"The first two thresholds are those of ASTM C876.")
            ),
            (Quantity.CorrosionRate, _) => new(
                quantity,
                [surveys.ActiveAboveUmPerYear, 5.8, 11.6],
                Worded($"passive", $"low", $"moderate", $"high"),
                Message.Of($"The thresholds are those of Andrade and Alonso 2004.")
            ),
            (Quantity.Resistivity, _) => new(
                quantity,
                [1000, 500, 100],
                Worded($"negligible risk", $"low risk", $"moderate risk", $"high risk"),
                Message.Of($"The thresholds are those of Polder 2001.")
            ),
            (Quantity.PulseVelocity, _) => new(
                quantity,
                [4500, 3500, surveys.DoubtfulVelocityMS],
                Worded($"excellent", $"good", $"medium", $"doubtful"),
                Message.Of($"The thresholds are those of IS 13311.")
            ),
            (Quantity.Cover, { } coverMm) => new(
                quantity,
                [coverMm, 0.75 * coverMm, 0.5 * coverMm],
                [],
                Message.Of($"The thresholds are shares of the nominal cover, {coverMm:0.#} mm.")
            ),
            (Quantity.Carbonation or Quantity.AttackDepth or Quantity.Scaling, { } coverMm) => new(
                quantity,
                [0.5 * coverMm, 0.75 * coverMm, coverMm],
                [],
                Message.Of($"The thresholds are shares of the nominal cover, {coverMm:0.#} mm.")
            ),
            (Quantity.CrackWidth, _) => new(
                quantity,
                [crackMm / 2, crackMm, settings.Judgement.GraveCrackFactor * crackMm],
                [],
                Message.Of($"The thresholds follow from the crack width limit, {crackMm} mm.")
            ),
            _ => Even(quantity, values),
        };
    }

    /// <summary>+1 when a higher value is worse, and −1 when a lower one is.</summary>
    public int WorseSign => Quantity.Info.HigherIsWorse ? 1 : -1;

    public int LevelOf(double value) => Edges.Count(edge => WorseSign * (value - edge) > 0);

    public IEnumerable<MapBand> Bands(Text t) =>
        Enumerable
            .Range(0, Edges.Length + 1)
            .Select(level => new MapBand(
                Meanings.Length == 0 ? RangeOf(t, level) : $"{RangeOf(t, level)}: {t[Meanings[level]]}",
                level
            ));

    private static Message[] Worded(params FormattableString[] meanings) => Array.ConvertAll(meanings, Message.Of);

    private static MapScale Even(Quantity quantity, IReadOnlyList<double> values)
    {
        var (best, worst) = quantity.Info.HigherIsWorse ? (values.Min(), values.Max()) : (values.Max(), values.Min());
        return new(
            quantity,
            [.. Enumerable.Range(1, 3).Select(step => double.Lerp(best, worst, step / 4.0))],
            [],
            Message.Of($"The bands are equal steps from the best reading to the worst, and are not limits.")
        );
    }

    private string RangeOf(Text t, int level)
    {
        string Edge(int index) => Text.Number(Edges[index], 4);
        if (level == 0)
            return (WorseSign > 0 ? "≤ " : "≥ ") + Edge(0);
        return level == Edges.Length
            ? (WorseSign > 0 ? "> " : "< ") + Edge(level - 1)
            : t[$"{Edge(level - 1)} to {Edge(level)}"];
    }
}
