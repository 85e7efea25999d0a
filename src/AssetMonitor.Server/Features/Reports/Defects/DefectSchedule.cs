namespace AssetMonitor.Server.Features.Reports;

/// <summary>A report's list of the current defects, recorded and derived, and of those closed since the last one.</summary>
internal sealed class DefectSchedule(PdfPages pdf, Text t, DateOnly today)
{
    // About twenty-five pages. Nobody reads more, and the export has them all.
    private const int MostListed = 500;
    private const int MostClosedListed = 200;

    // A shorter list is taken in at a glance.
    private const int LeastCounted = 20;

    private readonly ScheduleWords words = new(t, today);

    /// <returns>The current defects that it lists.</returns>
    public IReadOnlyList<ReportedDefect> Write(DefectComparison defects, bool isUpdating)
    {
        pdf.MakeRoom(defects.Current.Count == 0 ? 0 : 170);
        pdf.Chapter(t[$"Schedule of defects"]);
        if (isUpdating)
            pdf.Paragraph(t[$"Forecasts are being updated, so this list may lack the latest changes."], bold: true);
        if (defects.Current.Count == 0)
            pdf.Paragraph(t[$"No open defect is on record."]);
        else if (defects.Earlier is null)
            pdf.Paragraph(t[$"No earlier report has been approved, so there is none to compare with."]);
        if (ScheduleWords.Counts(defects).Select(sentence => t[sentence]).ToArray() is [_, ..] counts)
            pdf.Paragraph(string.Join(' ', counts));
        if (defects.Current.Count >= LeastCounted)
            CountsByKind([.. defects.Current.Select(each => each.Defect)]);

        var listed = Chosen(defects.Current);
        if (listed.Length < defects.Current.Count)
            pdf.Paragraph(
                t[
                    $"The most severe {listed.Length:N0} of {defects.Current.Count:N0} are listed. The export of the register of defects has them all."
                ],
                bold: true
            );
        if (listed.Length > 0)
            Current(listed, isCompared: defects.Earlier is not null);
        if (defects.Closed.Count > 0)
            Closed(defects.Closed);

        return [.. listed.Select(each => each.Defect)];
    }

    // Of one grade, what is worse or new is kept first. What makes an element unsafe is never cut.
    private static ComparedDefect[] Chosen(IReadOnlyList<ComparedDefect> current) =>
        [
            .. current
                .OrderByDescending(each => (each.Defect.MakesUnsafe, each.Defect.Severity ?? DefectSeverity.Moderate))
                .ThenByDescending(each => (each.Change == DefectChange.Worse, each.Change == DefectChange.New))
                .Where((each, index) => index < MostListed || each.Defect.MakesUnsafe),
        ];

    private void CountsByKind(ReportedDefect[] defects)
    {
        var grades = defects
            .GroupBy(defect => (defect.Severity, defect.IsSeverityAssumed))
            .OrderByDescending(same => (same.Key.Severity, !same.Key.IsSeverityAssumed))
            .ToArray();
        string KindOf(ReportedDefect defect) => defect.Derived is null ? t[defect.Kind] : t[$"From readings"];
        pdf.Table(
            [0.16, .. grades.Select(_ => 0.84 / grades.Length)],
            [
                t[$"Defect"],
                .. grades.Select(same => same.Key.Severity is null ? t[$"Not graded"] : words.Severity(same.First())),
            ],
            defects
                .CountBy(KindOf)
                .OrderByDescending(kind => kind.Value)
                .Select(
                    string[] (kind) =>
                        [kind.Key, .. grades.Select(same => t[$"{same.Count(each => KindOf(each) == kind.Key):N0}"])]
                )
        );
    }

    private void Current(ComparedDefect[] listed, bool isCompared)
    {
        var remedies = listed.Select(each => each.Defect.Derived?.ClosedBy).OfType<Message>().Distinct().ToList();
        string[] Row(ComparedDefect each) =>
            [
                each.Defect.Reference,
                each.Defect.Element,
                words.What(each.Defect),
                words.Severity(each.Defect),
                each.Defect.Derived is { } derived
                    ? t[$"Open. See the advised work, and remedy {remedies.IndexOf(derived.ClosedBy) + 1}."]
                    : words.Standing(each.Defect),
                .. isCompared ? [words.Change(each)] : Array.Empty<string>(),
            ];
        string[] heading = [t[$"Reference"], t[$"Element"], t[$"Defect"], t[$"Severity"], t[$"State and work"]];
        pdf.Table(
            isCompared ? [0.11, 0.13, 0.26, 0.15, 0.18, 0.17] : [0.11, 0.15, 0.37, 0.15, 0.22],
            isCompared ? [.. heading, t[$"Since the last report"]] : heading,
            listed.Select(Row)
        );
        foreach (var (index, remedy) in remedies.Index())
            pdf.Paragraph(t[$"Remedy {index + 1}: {remedy}"], 7.5);
        if (listed.Any(each => each.Defect.IsSeverityAssumed))
            pdf.Paragraph(
                t[
                    $"An assumed severity was not given by an inspector. The uploaded file had no severity that could be read."
                ],
                7.5
            );
    }

    private void Closed(IReadOnlyList<ComparedDefect> closed)
    {
        pdf.Heading(t[$"Closed since the last approved report"], 10);
        if (closed.Count > MostClosedListed)
            pdf.Paragraph(t[$"The first {MostClosedListed:N0} of {closed.Count:N0} are listed."], bold: true);

        pdf.Table(
            [0.11, 0.15, 0.44, 0.3],
            [t[$"Reference"], t[$"Element"], t[$"Defect"], t[$"What became of it"]],
            closed
                .Take(MostClosedListed)
                .Select(each =>
                    new[]
                    {
                        each.Defect.Reference,
                        each.Defect.Element,
                        each.Defect.Derived is { } derived ? t[derived.What] : words.Name(each.Defect),
                        words.Closing(each),
                    }
                )
        );
    }
}
