using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Reports;

/// <summary>A report's list of the elements whose readings disagree with their forecast.</summary>
internal static class ReportDisagreements
{
    /// <returns>By the element's id: the sentences, followed by the values that the model moved.</returns>
    public static async Task<ILookup<int, Message>> LoadAsync(
        AppDb db,
        Text t,
        IEnumerable<Element> elements,
        CancellationToken cancel
    )
    {
        var found = new List<(int ElementId, Message Sentence)>();
        foreach (var ids in elements.Select(element => element.ForecastId).OfType<long>().Chunk(200))
        {
            var rows = await db
                .Forecasts.Where(row => ids.Contains(row.Id))
                .Select(row => new { row.ElementId, row.PackedResult })
                .ToListAsync(cancel);
            foreach (var row in rows)
            {
                var forecast = StoredJson.Unpack<Forecast>(row.PackedResult);
                if (forecast.Disagreements.Count == 0)
                    continue;

                var moved = forecast.Inputs.Where(input => input.StatedValue is not null);
                var sentences = forecast.Disagreements.Concat(moved.Select(input => InputWords.Moved(t, input)));
                found.AddRange(sentences.Select(sentence => (row.ElementId, sentence)));
            }
        }

        return found.ToLookup(each => each.ElementId, each => each.Sentence);
    }

    public static void Write(PdfPages pdf, Text t, List<Element> elements, ILookup<int, Message> disagreements)
    {
        if (disagreements.Count == 0)
            return;

        pdf.Heading(t[$"The readings and the forecast disagree"], 10);
        pdf.Table(
            [0.22, 0.78],
            [t[$"Element"], t[$"What was measured, what was expected, and how to find out which is right"]],
            elements.SelectMany(element =>
                disagreements[element.Id].Select(sentence => new[] { element.Name, t[sentence] })
            )
        );
    }
}
