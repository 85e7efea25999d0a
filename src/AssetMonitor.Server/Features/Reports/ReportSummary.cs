using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Reports;

/// <param name="IsTested">It has readings other than a visual inspection.</param>
internal sealed record Surveyed(DateOnly Last, bool IsTested);

/// <summary>A report's first page: what the owner must do, and how much is known.</summary>
internal sealed class ReportSummary(PdfPages pdf, Text t, ForecastSettings settings, DateOnly today)
{
    private const int MostUrgent = 5;

    /// <param name="elements">The most urgent first.</param>
    /// <param name="ofInspectors">The counts of defects, movements and remarks.</param>
    public void Write(
        List<Element> elements,
        ReportUnsafe unsafeElements,
        IEnumerable<Message> ofInspectors,
        Dictionary<int, Surveyed> surveyed,
        int disagreeingCount,
        string? conclusion
    )
    {
        pdf.Chapter(t[$"Summary for the owner"]);
        unsafeElements.Write(pdf, t);
        foreach (var sentence in Findings(elements, ofInspectors, surveyed))
            pdf.Paragraph(t[sentence], 10);
        if (disagreeingCount > 0)
            pdf.Paragraph(
                t[$"Elements whose readings disagree with their forecast, listed below: {disagreeingCount:N0}."],
                10,
                bold: true
            );

        if (conclusion is not null)
        {
            pdf.Heading(t[$"The author's conclusion"], 10);
            foreach (var paragraph in conclusion.Split('\n'))
                pdf.Paragraph(paragraph);
        }

        if (elements.Count == 0)
            return;

        pdf.Heading(t[$"Most urgent"], 10);
        pdf.Table(
            [0.22, 0.78],
            [t[$"Element"], t[$"What to do, and why"]],
            elements
                .Take(MostUrgent)
                .Select(element => new[] { element.Name, t[Headline.Of(element.DueOn(today, settings))] })
        );
        pdf.Heading(t[$"Statuses and conditions"], 10);
        var conditions = elements.Select(element => element.Condition).Distinct().Order().ToArray();
        pdf.Table(
            [0.25, .. conditions.Select(_ => 0.75 / conditions.Length)],
            [
                t[$"Status"],
                .. conditions.Select(condition => condition is null ? t[$"Condition not known"] : t[condition]),
            ],
            elements
                .GroupBy(element => element.Status)
                .Select(
                    string[] (same) =>
                        [
                            same.Key is null ? t[$"Calculating"] : t[same.Key],
                            .. conditions.Select(condition =>
                                Text.Number(same.Count(element => element.Condition == condition), 6)
                            ),
                        ]
                )
        );
    }

    private static IEnumerable<Message> Findings(
        List<Element> elements,
        IEnumerable<Message> ofInspectors,
        Dictionary<int, Surveyed> surveyed
    )
    {
        int Count(params Status?[] statuses) => elements.Count(element => statuses.Contains(element.Status));
        yield return Message.Of(
            $"Elements whose repair is overdue: {Count(Status.Overdue):N0}. Falling due: {Count(Status.Due):N0}. To be inspected before they can be judged: {Count(Status.Inspect):N0}. With nothing due: {Count(Status.Ok):N0}."
        );
        if (Count(Status.Failed, Status.Incomplete, null) is > 0 and var unknown)
            yield return Message.Of($"Elements with no forecast, whose condition is not known: {unknown:N0}.");

        foreach (var sentence in ofInspectors)
            yield return sentence;

        if (surveyed.Count == 0)
        {
            yield return Message.Of($"Nothing has been surveyed, so every date is based on assumptions.");
            yield break;
        }

        var (testedCount, days) = (
            surveyed.Values.Count(each => each.IsTested),
            surveyed.Values.Select(each => each.Last)
        );
        yield return Message.Of(
            $"Tested: {testedCount:N0}. Only inspected by eye: {surveyed.Count - testedCount:N0}. Not seen: {elements.Count - surveyed.Count:N0}. The dates of an untested element are inferred or assumed, unless damage was seen on it."
        );
        yield return days.Min() == days.Max()
            ? Message.Of($"The last survey was on {days.Max()}.")
            : Message.Of($"The elements were last surveyed between {days.Min()} and {days.Max()}.");
    }
}
