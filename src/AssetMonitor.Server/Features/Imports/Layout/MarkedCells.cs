using System.Diagnostics;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>Warns of what a workbook hides, strikes out or fails to calculate.</summary>
internal static class MarkedCells
{
    public static void Report(TableRow row, ImportProblems problems)
    {
        if (row.IsHidden)
            problems.WarnOften(
                "hidden",
                $"Row {row.Number} is hidden, and is read like any other. Delete it if it should not count."
            );
        if (!row.HasLapses)
            return;

        foreach (var same in row.Cells.OfType<Lapse>().GroupBy(lapse => lapse.Kind))
        {
            var text = string.Join(", ", same.Select(lapse => lapse.Text).Take(10));
            problems.QueryOften(
                same.Key.ToString(),
                same.Key switch
                {
                    LapseKind.StruckOut => (FormattableString)
                        $"Row {row.Number}: \"{text}\" is struck out, and is not read. Is that right?",
                    LapseKind.FormulaError =>
                        $"Row {row.Number}: a formula gives the error {text}, and is read as empty. Is it right to leave that out?",
                    LapseKind.FormulaWithoutValue =>
                        $"Row {row.Number}: a formula has no stored value, and is read as empty. To get its value, open the workbook and save it again.",
                    _ => throw new UnreachableException(),
                }
            );
        }
    }

    public static void ReportHiddenColumns(Sheet sheet, Header header, ImportProblems problems)
    {
        foreach (
            var column in header.Columns.Where(column =>
                column.Role is not (null or Roles.Ignore) && sheet.HiddenColumns.Contains(column.Index)
            )
        )
            problems.WarnOnce(
                "hidden " + column.Heading,
                $"The column \"{column.Heading}\" is hidden, and is read like any other."
            );
    }
}
