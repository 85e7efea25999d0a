using System.Text.RegularExpressions;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>What a row's texts mean as headings, each by itself.</summary>
internal static partial class Headings
{
    private const int MostCellsScored = 100;
    private const int LongestKnown = 120;
    private const int LongestColumnNumber = 3;

    private static readonly ReadOptions NoOptions = new();

    /// <summary>The first headings of our exports, by which the reader knows one.</summary>
    public static readonly string[] RegisterExport =
    [
        Roles.Site,
        Roles.Structure,
        Roles.Element,
        Roles.Commissioned,
        Roles.Mix,
    ];
    public static readonly string[] ReadingsExport =
    [
        Roles.Site,
        Roles.Structure,
        Roles.Element,
        Roles.Date,
        Roles.Quantity,
        Roles.Value,
        Roles.Unit,
        Roles.Depth,
        Roles.Location,
        Roles.Inspector,
        Roles.Instrument,
        Roles.Note,
    ];

    public static string[] Of(TableRow row) =>
        [.. row.Cells.Select((_, column) => Spaces().Replace(row.Text(column), " "))];

    public static bool AreOfExport(string[] headings) =>
        headings.AsSpan().StartsWith(RegisterExport) || headings.AsSpan().StartsWith(ReadingsExport);

    /// <summary>Whether a text is one of the headings that we know. One of a series, such as R1, could as well be a name.</summary>
    public static bool IsKnown(string text, ReadOptions? options = null) =>
        MayBeKnown(text)
        && Enum.GetValues<FileKind>()
            .Where(kind => kind != FileKind.Defects || !Vocabulary.IsSecondChoice(kind, text))
            .Select(kind => Column.Of(0, text, kind, options ?? NoOptions))
            .Any(column => column.Role is not null && (!column.IsNumbered || text.Length > 4));

    /// <summary>How many different things a row names, if it is a heading.</summary>
    public static int Score(TableRow row, ReadOptions? options = null)
    {
        var headings = row
            .Cells.Take(MostCellsScored)
            .Select((_, column) => row.Text(column))
            .Select(text => MayBeKnown(text) || IsMappedByName(text, options) ? Spaces().Replace(text, " ") : "")
            .ToArray();
        if (Array.TrueForAll(headings, heading => heading == ""))
            return 0;
        return ColumnsAs(KindOf(headings, options ?? NoOptions), headings, options ?? NoOptions)
            .Where(column => column.Role is not (null or Roles.Ignore))
            .DistinctBy(column => column.Role)
            .Count();
    }

    public static Column[] ColumnsAs(FileKind kind, string[] headings, ReadOptions options)
    {
        var columns = EachAs(kind, headings, options);
        bool IsSecond(Column column) =>
            column is { Role: not null, IsMapped: false } && Vocabulary.IsSecondChoice(kind, column.Words);

        // An export's other columns are the owner's notes, whatever they are called.
        var isExport = AreOfExport(headings);
        bool GivesWay(Column column) =>
            isExport
            || (
                !column.HoldsReadings
                && columns.Any(other =>
                    other.Role == column.Role
                    && other.Repeat == column.Repeat
                    && (!IsSecond(other) || other.Index < column.Index)
                )
            );
        return
        [
            .. columns.Select(column => IsSecond(column) && GivesWay(column) ? column with { Role = null } : column),
        ];
    }

    public static FileKind KindOf(string[] headings, ReadOptions options)
    {
        var byKind = Enum.GetValues<FileKind>().ToDictionary(kind => kind, kind => EachAs(kind, headings, options));
        bool Has(FileKind kind, string role) => Array.Exists(byKind[kind], column => column.Role == role);

        var hasValues = Has(FileKind.Readings, Roles.Quantity) && Has(FileKind.Readings, Roles.Value);
        var isSchedule = DefectColumns.AreOfSchedule(byKind[FileKind.Defects], byKind[FileKind.Readings]);
        var isUndatedRegister = Has(FileKind.Register, Roles.Commissioned) && !Has(FileKind.Defects, Roles.Date);

        // A schedule may recommend repairs, and say when its elements were built.
        if (
            isSchedule
            && Has(FileKind.Defects, Roles.Severity)
            && !hasValues
            && !isUndatedRegister
            && !AreOfExport(headings)
        )
            return FileKind.Defects;

        var hasDatedRepairs = Has(FileKind.Repairs, Roles.Repair) && Has(FileKind.Repairs, Roles.Date);
        if (hasDatedRepairs && !Has(FileKind.Readings, Roles.Value) && !AreOfExport(headings))
            return FileKind.Repairs;
        if (hasValues && !headings.AsSpan().StartsWith(RegisterExport))
            return FileKind.Readings;
        if (Has(FileKind.Register, Roles.Commissioned))
            return FileKind.Register;
        var hasUndatedExposure = Has(FileKind.Register, "exposure") && !Has(FileKind.Readings, Roles.Date);
        return hasUndatedExposure ? FileKind.Register
            : isSchedule ? FileKind.Defects
            : FileKind.Readings;
    }

    private static Column[] EachAs(FileKind kind, string[] headings, ReadOptions options)
    {
        var columns = headings
            .Index()
            .Where(heading => heading.Item != "")
            .Select(heading => Column.Of(heading.Index, heading.Item, kind, options))
            .ToArray();
        return AreOfExport(headings) ? columns : FormColumns.Resolved(columns, kind);
    }

    // A reading such as -410 or >20 would pass for one of a series. A form app may number its questions, as in "3_Cover".
    private static bool MayBeKnown(string text) =>
        text.Length is > 0 and <= LongestKnown
        && (char.IsAsciiDigit(text[0]) ? text.Contains('_') : char.IsLetter(text[0]) || TypedValue.AllIn(text) is null);

    // A table with no heading is mapped by the numbers of its columns, which its values may equal.
    private static bool IsMappedByName(string text, ReadOptions? options) =>
        options?.RoleOf(text) is not null && (text.Length > LongestColumnNumber || !text.All(char.IsAsciiDigit));

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
