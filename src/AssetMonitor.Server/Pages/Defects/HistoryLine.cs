using AssetMonitor.Server.Features.Defects;

namespace AssetMonitor.Server.Pages.Defects;

/// <summary>One step in a defect's history. Exactly one of its three parts is set.</summary>
internal sealed record HistoryLine(
    DateOnly Date,
    DefectEntryView? Entry = null,
    SafetyMeasureView? Measure = null,
    ClosingRepair? Repair = null
)
{
    /// <returns>The latest first.</returns>
    public static HistoryLine[] AllOf(DefectDetails details, IEnumerable<SafetyMeasureView> measures)
    {
        // Within a day, the steps go as work on site does: seen, made safe, repaired, and then found gone.
        var lastOfDay = details
            .Entries.GroupBy(entry => entry.Entry.Date)
            .SelectMany(day => day.Reverse().TakeWhile(entry => entry.Entry.Severity == DefectSeverity.Gone))
            .ToHashSet();
        HistoryLine[] lines =
        [
            .. details.Entries.Except(lastOfDay).Select(LineOf),
            .. measures.Reverse().Select(LineOf).Where(line => WasUnsafeOn(line.Date, details)),
            .. details.Repairs.Select(repair => new HistoryLine(repair.Date, Repair: repair)),
            .. details.Entries.Intersect(lastOfDay).Select(LineOf),
        ];
        return [.. lines.OrderBy(line => line.Date).Reverse()];
    }

    private static HistoryLine LineOf(DefectEntryView entry) => new(entry.Entry.Date, Entry: entry);

    private static HistoryLine LineOf(SafetyMeasureView made) =>
        new(made.Measure.RecordedOn ?? made.Measure.Date, Measure: made);

    // A measure is the element's. It belongs here if it was recorded while this defect made the element unsafe.
    private static bool WasUnsafeOn(DateOnly day, DefectDetails details) =>
        details.UnsafeSpans.Any(span => span.From <= day && !(span.To < day));
}
