using AssetMonitor.Server.Features.Charts;
using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Reports;

/// <summary>The unsafe elements with which a report opens: first those that nothing has made safe yet.</summary>
internal sealed class ReportUnsafe(
    List<Element> elements,
    ILookup<int, Message> proposals,
    ForecastSettings settings,
    DateOnly today
)
{
    public static async Task<ReportUnsafe> LoadAsync(
        AppDb db,
        List<Element> all,
        DefectComparison defects,
        ForecastSettings settings,
        DateOnly today,
        CancellationToken cancel
    )
    {
        var elements = all.FindAll(element => element.Condition == Condition.Unsafe);
        var proposals = (
            from each in defects.Current
            where each.Defect.HasProposal
            select (
                each.Defect.ElementId,
                Sentence: Message.Of(
                    $"A milder grade was proposed for the defect {each.Defect.Reference}. The element stays unsafe until an engineer signs the proposal."
                )
            )
        ).ToList();
        foreach (var element in elements)
        {
            var stored = await db.Forecasts.AsNoTracking().SingleAsync(row => row.Id == element.ForecastId, cancel);
            if (stored.ReadResult().ProposedVerdict is { } verdict)
                proposals.Add(
                    (
                        element.Id,
                        Message.Of(
                            $"The verdict \"{Labels.Of(verdict.Condition)}\" was proposed on {verdict.Date}. The element stays unsafe until an engineer signs the proposal."
                        )
                    )
                );
        }

        return new(elements, proposals.ToLookup(each => each.ElementId, each => each.Sentence), settings, today);
    }

    public void Write(PdfPages pdf, Text t)
    {
        void Line(Element element, Tone tone, params Message[] more) =>
            pdf.Paragraph(
                $"• {element.Name}: {t[element.Conditions[^1].Why]}. "
                    + string.Join(' ', more.Concat(proposals[element.Id]).Select(sentence => t[sentence])),
                10,
                tone: tone
            );

        var measures = elements.ToDictionary(element => element, element => element.DueOn(today, settings)?.MadeSafe);
        var (unsecured, secured) = (
            elements.FindAll(element => measures[element] is null),
            elements.FindAll(element => measures[element] is not null)
        );
        if (unsecured.Count > 0)
            pdf.Paragraph(
                $"{t[$"Unsafe elements: {unsecured.Count:N0}"]}. {t[UnsafeElements.Advice]}",
                10,
                bold: true,
                Tone.Red
            );
        foreach (var element in unsecured)
            Line(element, Tone.Red);

        if (secured.Count > 0)
            pdf.Paragraph(
                t[$"Elements that are still unsafe, and have been made safe for the time being: {secured.Count:N0}."],
                10,
                bold: true,
                Tone.Orange
            );
        foreach (var element in secured)
        {
            var measure = measures[element]!;
            Line(element, measure.ReviewOn <= today ? Tone.Red : Tone.Orange, DueWords.OfMeasure(measure, today));
        }
    }
}
