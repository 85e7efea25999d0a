using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>Makes remarks of what a row holds beside its readings: other quantities, and words of alarm that no reading carries.</summary>
internal sealed class OtherCells(RowCells cells)
{
    private const int MaxRemembered = 50_000;

    private readonly Column[] measurements =
    [
        .. cells.Header.Columns.Where(column => column.Role == Roles.OtherMeasurement),
    ];
    private readonly Column[] locations = [.. cells.Header.Columns.Where(column => column.Role == Roles.Location)];
    private readonly Column[] texts = [.. cells.Header.Columns.Where(column => column.Role is null or Roles.Note)];
    private readonly Dictionary<string, bool> alarms = [];

    private TableRow Row => cells.Row;

    public static void QueryUnplacedAlarm(int row, string text, ImportProblems problems) =>
        problems.QueryOften(
            "unplaced alarm",
            $"Row {row}: \"{text}\" contains words of alarm, but has no element and date of its own, so it is not stored. Has someone dealt with it?"
        );

    /// <summary>Call once the row's readings and defects have been read.</summary>
    /// <param name="isNoteKept">One of them carries the row's note.</param>
    public void Parse(List<FileRow> into, bool isNoteKept)
    {
        foreach (var column in measurements.Where(column => !TypedValue.IsNoReading(Row[column.Index])))
        {
            if (OtherQuantities.NamesDefects(column) && DefectKindWords.Read(Row.Text(column.Index)).IsNone)
                continue;

            cells.Repeat = column.Repeat;
            AddValue(column, column.Words, column.ChosenUnit ?? column.Unit, into);
            cells.Problems.WarnOnce(
                "other column " + column.Words,
                $"\"{column.Words}\" is not a quantity that the forecast uses. Its values are kept as a remark, which someone must review. If they need no review, map the column to \"Do not read\"."
            );
        }

        foreach (var column in texts)
        {
            var isKept =
                isNoteKept
                && (
                    column.Role == Roles.Note
                        ? cells.Uses.ElementAtOrDefault(column.Index) != CellUse.Empty
                        : cells.Header.Kind == FileKind.Defects
                );
            if (!isKept && Row[column.Index] is string text && IsAlarm(text))
                AddAlarm(column, text, into);
        }
    }

    public void AddValue(Column column, string quantity, string? unit, List<FileRow> into)
    {
        // So that the remark is the same under either decimal mark.
        var shown = TableRow.TextOf(Row[column.Index]);
        var value = NumberText.Parse(shown) is { IsAmbiguous: false, IsBelowLimit: false, Unit: null } number
            ? TableRow.TextOf(number.Value)
            : shown;
        cells.Mark(column, CellUse.GuessedValue);
        var (name, date) = (
            cells.Name(column.Element),
            column.Date is null
                ? cells.Date(Roles.Date)
                : cells.Attempt(column, () => cells.Values.Date(column.Date, cells.Header.Row))
        );
        into.Add(
            RemarkOf(name, date, RemarkKind.UnknownQuantity, value) with
            {
                Quantity = cells.Checked(unit is null ? quantity : $"{quantity}, {unit}", Roles.Note),
                Note = cells.Text(Roles.Note),
            }
        );
    }

    private void AddAlarm(Column column, string text, List<FileRow> into)
    {
        cells.Repeat = column.Repeat;
        cells.Mark(column, CellUse.GuessedValue);
        if (cells.Cell(Roles.Structure) is null || cells.Cell(Roles.Element) is null || cells.Cell(Roles.Date) is null)
        {
            QueryUnplacedAlarm(Row.Number, text, cells.Problems);
            return;
        }

        into.Add(RemarkOf(cells.Name(), cells.Date(Roles.Date), RemarkKind.AlarmNote, text));
        cells.Problems.WarnOften(
            "alarm",
            $"Row {Row.Number}: \"{text}\" has words of alarm. It is kept as a remark, which someone must review."
        );
    }

    private RemarkRow RemarkOf(ElementName name, DateOnly date, RemarkKind kind, string text)
    {
        var spots = locations
            .Where(column => FormRepeats.IsWithin(cells.Repeat, column.Repeat))
            .Select(cells.OwnCell)
            .OfType<object>()
            .Select(TableRow.ShownOf);
        var location = string.Join(' ', spots.Prepend(cells.Header.Area).OfType<string>());
        return new(Row.Number, name, date, kind, cells.Checked(text, Roles.Note))
        {
            Location = location == "" ? null : cells.Checked(location, Roles.Location),
            Inspector = cells.Text(Roles.Inspector),
            Sheet = cells.SheetName,
        };
    }

    private bool IsAlarm(string text)
    {
        if (alarms.TryGetValue(text, out var known))
            return known;

        var isAlarm = text.Any(char.IsLetter) && AlarmWords.AreIn(text);
        return alarms.Count < MaxRemembered ? alarms[text] = isAlarm : isAlarm;
    }
}
