using System.Diagnostics.CodeAnalysis;

namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>The surveys whose forecasts rested on one kind of evidence.</summary>
internal sealed record EvidenceRecord : ScoreTally
{
    [SetsRequiredMembers]
    public EvidenceRecord(Evidence evidence, ScoreTally tally)
        : base(tally) => Evidence = evidence;

    public Evidence Evidence { get; }
}

/// <summary>All the surveys of one quantity. Its verdict is "worse" if that of any kind of evidence is.</summary>
internal sealed record QuantityRecord : ScoreTally
{
    private const int MostCharted = 600;

    [SetsRequiredMembers]
    public QuantityRecord(IReadOnlyList<SurveyScore> scores)
        : base(Of(scores))
    {
        (Quantity, Bias) = (scores[0].Quantity, UnsafeBias.Of(scores));
        ByEvidence =
        [
            .. scores
                .GroupBy(score => score.Evidence!.Value)
                .OrderByDescending(kind => kind.Key)
                .Select(kind => new EvidenceRecord(kind.Key, Of([.. kind]))),
        ];
        if (Bias is not null)
            Verdict = TrackVerdict.Worse;

        var step = (scores.Count + MostCharted - 1) / MostCharted;
        Charted = [.. scores.Where((_, index) => index % step == 0)];
    }

    public Quantity Quantity { get; }

    public IReadOnlyList<EvidenceRecord> ByEvidence { get; }

    internal UnsafeBias? Bias { get; }

    /// <summary>All its surveys, or an even sample of very many.</summary>
    internal IReadOnlyList<SurveyScore> Charted { get; }

    public static QuantityRecord[] AllOf(IEnumerable<SurveyScore> scores)
    {
        var byQuantity = scores.Where(score => score.Evidence is not null).ToLookup(score => score.Quantity);
        return
        [
            .. ScoredQuantities
                .All.Where(byQuantity.Contains)
                .Select(each => new QuantityRecord([.. byQuantity[each]])),
        ];
    }
}

internal sealed record BiasedSite(int SiteId, string Site);

internal sealed record SiteRecord(int SiteId, string Site, IReadOnlyList<QuantityRecord> Items)
{
    /// <summary>Where its readings keep falling on the unsafe side, with the input to check.</summary>
    public IReadOnlyList<Message> Warnings =>
        [.. Items.Select(item => item.Bias).OfType<UnsafeBias>().Select(bias => TrackRecordWords.OfSite(Site, bias))];
}

/// <summary>Later readings against the forecast that stood before them: the JSON of the route and of the command.</summary>
/// <param name="Items">All the sites together.</param>
/// <param name="UnscoredCount">The surveys that had no forecast to be compared with, such as a crack's first.</param>
internal record TrackRecordView(IReadOnlyList<QuantityRecord> Items, IReadOnlyList<SiteRecord> Sites, int UnscoredCount)
{
    /// <summary>The elements whose latest changes are not scored yet.</summary>
    public int WaitingElementCount { get; init; }

    /// <summary>Those whose scoring failed. The server's log has the cause.</summary>
    public int FailedElementCount { get; init; }

    public static TrackRecordView Of(IReadOnlyCollection<StoredScore> scores, IEnumerable<(int Id, string Name)> sites)
    {
        var bySite = scores.ToLookup(score => score.SiteId);
        return new(
            QuantityRecord.AllOf(scores),
            [
                .. sites
                    .Select(site => new SiteRecord(site.Id, site.Name, QuantityRecord.AllOf(bySite[site.Id])))
                    .Where(site => site.Items.Count > 0),
            ],
            scores.Count(score => score.Evidence is null)
        );
    }
}

/// <summary>One survey against its forecast. The values are geometric means of its readings, with chloride in % of cement.</summary>
/// <param name="Low">With <paramref name="High"/>, the 90% band of one reading.</param>
internal sealed record ScoredSurveyView(
    int ElementId,
    string Structure,
    string Element,
    Quantity Quantity,
    DateOnly Date,
    Evidence Evidence,
    int ReadingCount,
    int InsideCount,
    double Measured,
    double Forecast,
    double Low,
    double High
)
{
    public static ScoredSurveyView Of(StoredScore score, string structure, string element) =>
        new(
            score.ElementId,
            structure,
            element,
            score.Quantity,
            score.Date,
            score.Evidence!.Value,
            score.ReadingCount,
            score.InsideCount,
            Math.Round(score.Measured, 3),
            Math.Round(score.Median, 3),
            Math.Round(score.Low, 3),
            Math.Round(score.High, 3)
        );
}
