using System.Text.RegularExpressions;
using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>Reads a row of a defect schedule. A cell that has no place of its own is added to the note.</summary>
internal sealed partial class DefectsReader(RowCells cells, ReadOptions options)
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private readonly ILookup<string?, Column> columns = cells.Header.Columns.ToLookup(column => column.Role);
    private readonly DefectSizes sizes = new(cells);
    private readonly Dictionary<string, string> lastTexts = [];

    private ImportProblems Problems => cells.Problems;
    private int Number => cells.Row.Number;

    public void Parse(List<FileRow> into)
    {
        var (kindText, severityText) = (Repeated(Roles.Defect), Repeated(Roles.Severity));
        var named = kindText is null ? new(null) : DefectKindWords.Read(kindText);
        var reference = cells.Text(Roles.Reference);
        if (IsNoObservationOfExport() || IsNoDefect(named, kindText, severityText, reference))
            return;

        var others = new List<string>();
        var (extent, unit) = sizes.Extent(others);
        var widthMm = sizes.WidthMm(named.NamesCrack, others);
        var kind = KindOf(named, kindText, widthMm);
        var (severity, isPlainSeverity) = SeverityOf(severityText);
        var (inspector, note) = (cells.Text(Roles.Inspector), Joined(Roles.Note, ". "));
        if (kind == DefectKind.Crack && severity != DefectSeverity.Gone)
            widthMm ??= WidthGivenElsewhere(kindText, note, unit == ExtentUnit.M ? extent : null);
        others.AddRange(columns[null].Where(column => cells.OwnCell(column) is not null).Select(sizes.Quoted));

        var photos = Photos(others);
        var row = new DefectRow(Number, cells.Name(), cells.Date(Roles.Date))
        {
            Reference = reference,
            Kind = kind,
            KindText = named.IsPlain ? null : kindText,
            Severity = severity,
            SeverityText = isPlainSeverity ? null : severityText,
            Location = Location(),
            Extent = extent,
            ExtentUnit = unit,
            WidthMm = widthMm,
            Inspector = inspector,
            Note =
                others.Count == 0
                    ? note
                    : cells.Checked(string.Join("; ", others.Prepend(note).OfType<string>()), Roles.Note),
            MayBeSigned = inspector is not null && note is not null && severity is not null,
            Photos = photos,
            Sheet = cells.SheetName,
        };
        into.Add(row);
        AddAlarms(row, into);
    }

    // The forecast looks through the note, but not through the words for the kind and the severity.
    private static void AddAlarms(DefectRow row, List<FileRow> into)
    {
        var text = string.Join("; ", new[] { row.KindText, row.SeverityText }.OfType<string>());
        var entry = new DefectEntry
        {
            Date = row.Date,
            Kind = row.Kind ?? DefectKind.Other,
            Severity = row.Severity ?? DefectSeverity.Moderate,
        };
        if (text != "" && AlarmNotes.MayRaise(entry) && AlarmWords.AreIn(text))
            into.Add(
                new RemarkRow(row.Number, row.Name, row.Date, RemarkKind.AlarmNote, text)
                {
                    Location = row.Location,
                    Inspector = row.Inspector,
                    Sheet = row.Sheet,
                }
            );
    }

    private bool IsNoObservationOfExport()
    {
        string CellOf(string heading) =>
            columns[Roles.Ignore].FirstOrDefault(column => column.Heading == heading) is { } column
                ? cells.Row.Text(column.Index)
                : "";
        var isNone =
            CellOf(DefectColumns.FromReadings) != ""
            || CellOf(DefectColumns.State) == FieldText.Format(DefectState.Withdrawn);
        if (isNone)
            Problems.WarnOften(
                "not observed",
                $"Row {Number} is a defect that was derived from readings, or that was withdrawn, and is not read."
            );

        return isNone;
    }

    private bool IsNoDefect(NamedKind named, string? kindText, string? severityText, string? reference)
    {
        // A template's row has only names, and "no defects" beside a grade contradicts itself.
        if (kindText is null)
            return severityText is null
                && reference is null
                && !sizes.AreGiven
                && columns[Roles.Photo].All(column => CellText.IsEmpty(cells.Row[column.Index]));

        var severity = SeverityWords.Read(severityText ?? "");
        var isGraded = severity > DefectSeverity.Minor || SeverityWords.NumberIn(severityText ?? "")?.Grade > 1;
        if (!named.IsNone || isGraded || (severity == DefectSeverity.Gone && reference is not null))
            return false;

        Problems.WarnOften(
            "no defect",
            $"Row {Number}: \"{kindText}\" does not describe a defect, so the row neither adds nor closes one."
        );
        return true;
    }

    private DefectKind? KindOf(NamedKind named, string? text, double? widthMm)
    {
        // Only a crack's width is judged.
        var kind = named.NamesCrack && widthMm is not null ? DefectKind.Crack : named.Kind;
        cells.Mark(cells.ColumnOf(Roles.Defect), named.IsPlain ? CellUse.Value : CellUse.GuessedValue);
        if (text is null)
            Problems.WarnOften(
                "no kind",
                $"Row {Number} names no kind of defect. Unless its reference is known, it is kept as \"{Labels.Of(DefectKind.Other)}\"."
            );
        else if (kind is null)
            Problems.WarnOften(
                "unknown kind",
                $"Row {Number}: \"{text}\" is not a known kind of defect. It is kept with its text, as \"{Labels.Of(DefectKind.Other)}\" unless its reference is known."
            );
        else if (!named.IsPlain)
            Problems.WarnOften("wordy kind", $"Row {Number}: \"{text}\" is read as \"{Labels.Of(kind)}\".");

        return kind;
    }

    // A wide crack can make its element unsafe, so a width outside its column must not pass unseen. A note may tell of
    // another crack or of an earlier year, so it is only asked about.
    private double? WidthGivenElsewhere(string? kindText, string? note, double? lengthM)
    {
        if (CrackWidthInText.Stated(kindText) is { } statedMm)
        {
            Problems.WarnOften(
                "width in text",
                $"Row {Number}: the crack's width is read as {statedMm} mm, from \"{kindText}\"."
            );
            return statedMm;
        }

        var lengthMm = lengthM is { } metres ? RowCells.Converted(metres, 1000) : (double?)null;
        var possibleMm = CrackWidthInText.Possible($"{kindText}; {note}")
            ?? (lengthMm is > 0 and <= CrackWidthInText.WidestMm ? lengthMm : null);
        if (possibleMm is { } sizeMm)
            Problems.QueryOften(
                "width not judged",
                $"Row {Number}: {sizeMm} mm is not read as the crack's width, so no limit is checked. If it is the width, give it in a column \"Crack width\". Is that right?"
            );

        return null;
    }

    private (DefectSeverity? Severity, bool IsPlain) SeverityOf(string? text)
    {
        var column = cells.ColumnOf(Roles.Severity);
        var number = text is null ? null : SeverityWords.NumberIn(text);
        var severity = number is var (grade, ownScale)
            ? OnScale(grade, ownScale, column!)
            : SeverityWords.Read(text ?? "");
        var isPlain = severity is { } known && (number is not null || !SeverityWords.SaysMore(text!, known));
        cells.Mark(column, isPlain ? CellUse.Value : CellUse.GuessedValue);
        if (column is null)
            Problems.QueryOnce(
                "no severities",
                $"The file has no severity column, so each defect is taken as moderate, unless it already has a more severe grade. Is that right?"
            );
        else if (text is null)
            Problems.WarnOften(
                "no severity",
                $"Row {Number} has no severity. The defect is taken as moderate, unless it already has a more severe grade."
            );
        else if (severity is null && !cells.HasFailed)
            Problems.QueryOften(
                "unknown severity",
                $"Row {Number}: \"{text}\" is not a known severity. The defect is taken as moderate, unless it already has a more severe grade. Is that right?"
            );
        else if (severity is not null && !isPlain)
            Problems.WarnOften("wordy severity", $"Row {Number}: \"{text}\" is read as \"{Labels.Of(severity)}\".");

        return (severity, isPlain);
    }

    private DefectSeverity? OnScale(int grade, SeverityScale? own, Column column)
    {
        // A lone number in a heading may count the columns.
        var ofHeading = column.Unit is { Length: > 1 } stated ? SeverityWords.ScaleOf(stated) : null;
        if ((own ?? ofHeading ?? options.SeverityScale) is not { } scale)
        {
            cells.Refuse(
                Roles.Severity,
                Message.Of(
                    $"The severity {grade} cannot be read without its scale. Head the column \"Severity (1-5)\" or \"Severity (1-4)\", or choose the scale (--severity-scale). The highest number must be the worst."
                )
            );
            return null;
        }

        if (options.SeverityScale is { } chosen && chosen != scale)
            Problems.WarnOnce(
                "other scale",
                $"The file states its scale of severities, which is taken in place of the one that you chose."
            );

        return SeverityWords.OnScale(grade, scale);
    }

    private string? Location()
    {
        var text = Joined(Roles.Location, " ");
        return text is null ? null : cells.Checked(Undittoed(Roles.Location, text), Roles.Location);
    }

    private string? Repeated(string role) =>
        cells.Cell(role) is { } cell ? Undittoed(role, cells.Checked(TableRow.ShownOf(cell), Roles.Note)) : null;

    private string Undittoed(string role, string text) =>
        Vocabulary.IsDitto(text) && lastTexts.TryGetValue(role, out var above) ? above : lastTexts[role] = text;

    private string? Joined(string role, string separator) =>
        string.Join(separator, columns[role].Select(cells.OwnCell).OfType<object>().Select(TableRow.ShownOf))
            is { Length: > 0 } text
            ? cells.Checked(text, role)
            : null;

    private NamedPhoto[] Photos(List<string> others)
    {
        string[] Parts(string role, Regex separator) =>
            [
                .. columns[role]
                    .Select(cells.OwnCell)
                    .OfType<object>()
                    .SelectMany(cell => separator.Split(TableRow.ShownOf(cell)))
                    .Select(part => part.Trim())
                    .Where(part => part != ""),
            ];

        var (names, captions) = (Parts(Roles.Photo, BetweenNames()), Parts(Roles.Caption, BetweenCaptions()));
        var shared = captions.Length == 0 ? null : cells.Checked(string.Join("; ", captions), Roles.Note);
        if (names.Length == 0 && shared is not null)
            others.Add(shared);

        return
        [
            .. names.Select(
                (name, index) => new NamedPhoto(name, captions.Length == names.Length ? captions[index] : shared)
            ),
        ];
    }

    // A file's name may hold a comma or a space, so those part names only after an extension, or where there is none.
    [GeneratedRegex(@"[;|\r\n]|(?<=\.(?:jpe?g|png|webp|hei[cf]))[\s,]+|,(?![^.]{0,200}\.)", AnyCase)]
    private static partial Regex BetweenNames();

    [GeneratedRegex(@"[;|\r\n]")]
    private static partial Regex BetweenCaptions();
}
