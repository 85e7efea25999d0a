namespace AssetMonitor.Engineering.Forecasting;

/// <summary>An element is not OK while something that an inspector wrote of it awaits review.</summary>
internal static class RemarksCheck
{
    private const int MostNamed = 5;
    private const int MostQuotedLength = 300;

    public static Assessment Of(ElementFacts facts)
    {
        var notes = new Notes();
        foreach (var remark in GravestFirst(facts).Take(MostNamed))
            notes.Unassessed(
                Hazard.Remark,
                $"A remark of {remark.Date} awaits review: \"{remark.Text}\". Turn it into a defect, or dismiss it with a reason."
            );
        return notes.ToAssessment();
    }

    public static OpenRemarks? SummaryOf(ElementFacts facts) =>
        GravestFirst(facts).FirstOrDefault() is not { } leading
            ? null
            : new()
            {
                Count = facts.Original.Remarks.Count,
                AlarmCount = facts.Original.Remarks.Count(remark => remark.Kind == RemarkKind.AlarmNote),
                Leading = leading,
            };

    private static IEnumerable<Remark> GravestFirst(ElementFacts facts) =>
        facts
            .Original.Remarks.OrderByDescending(remark => (remark.Kind == RemarkKind.AlarmNote, remark.Date))
            .ThenBy(remark => remark.Text, StringComparer.Ordinal)
            .Select(remark => remark with { Text = Shortened(remark.Text) });

    private static string Shortened(string text) =>
        text.Length <= MostQuotedLength
            ? text
            : text[..(MostQuotedLength - (char.IsHighSurrogate(text[MostQuotedLength - 1]) ? 1 : 0))] + "…";
}
