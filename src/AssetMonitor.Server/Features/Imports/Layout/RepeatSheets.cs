namespace AssetMonitor.Server.Features.Imports;

/// <summary>
/// A form app's workbook has a sheet for each repeat, whose rows point to their submission. Each gets that one's names
/// and date.
/// </summary>
internal static class RepeatSheets
{
    // As KoboToolbox, ODK Central and Survey123 write them.
    private static readonly (string ToParent, string Own)[] Keys =
    [
        ("_parent_index", "_index"),
        ("PARENT_KEY", "KEY"),
        ("ParentGlobalID", "GlobalID"),
    ];

    private static readonly string[] HandedDown =
    [
        Roles.Site,
        Roles.Structure,
        Roles.Element,
        Roles.Date,
        Roles.Location,
        Roles.Inspector,
        Roles.Instrument,
    ];

    public static IReadOnlyList<Sheet> Joined(IReadOnlyList<Sheet> sheets, ReadOptions options, ImportProblems problems)
    {
        if (sheets.Count < 2)
            return sheets;

        var (joined, parents) = (sheets.ToArray(), new HashSet<int>());
        for (var index = 1; index < joined.Length; index++)
        {
            var headings = HeadingsOf(joined[index]);
            if (Array.Find(Keys, key => headings.Contains(key.ToParent)) is not ({ } toParent, var own))
                continue;

            var parent = ParentOf(joined, index, toParent, own);
            joined[index] = WithNames(joined[index], toParent, joined[parent], own, options);
            parents.Add(parent);
            problems.Warn(
                $"The rows of the sheet \"{joined[index].Name}\" take their names and dates from their rows in \"{joined[parent].Name}\"."
            );
        }

        // A sheet that only names the submissions has nothing more to give.
        foreach (var parent in parents.Where(parent => !HoldsReadings(joined[parent], options)).ToArray())
            joined[parent] = Emptied(joined[parent], options, problems);

        return joined;
    }

    private static string[] HeadingsOf(Sheet sheet) =>
        sheet.Rows.FirstOrDefault() is { } first ? Headings.Of(first) : [];

    private static Column[] ColumnsOf(Sheet sheet, ReadOptions options) =>
        Headings.ColumnsAs(FileKind.Readings, HeadingsOf(sheet), options);

    private static bool HoldsReadings(Sheet sheet, ReadOptions options) =>
        ColumnsOf(sheet, options).Any(column => column.HoldsReadings);

    private static Sheet Emptied(Sheet sheet, ReadOptions options, ImportProblems problems)
    {
        var unread = ColumnsOf(sheet, options)
            .Where(column => column.Role != Roles.Ignore && !HandedDown.Contains(column.Role));
        foreach (var column in unread)
            problems.Warn($"{sheet.Name}: {Message.Of($"The column \"{column.Heading}\" is not read.{""}")}");

        return sheet with
        {
            Rows = [],
        };
    }

    // Rows are counted anew on each sheet, so those keys come with the name of their sheet.
    private static int ParentOf(Sheet[] sheets, int child, string toParent, string own)
    {
        var (headings, first) = (HeadingsOf(sheets[child]), sheets[child].Rows.ElementAtOrDefault(1));
        var (name, key) = (
            first?.Text(Array.IndexOf(headings, "_parent_table_name")),
            first?.Text(Array.IndexOf(headings, toParent))
        );
        bool HasKey(Sheet sheet) =>
            Array.IndexOf(HeadingsOf(sheet), own) is >= 0 and var column
            && sheet.Rows.Any(row => row.Text(column) == key);

        var named = Array.FindIndex(sheets, 0, child, sheet => sheet.Name == name);
        return named >= 0 ? named : Math.Max(0, Array.FindIndex(sheets, 0, child, HasKey));
    }

    private static Sheet WithNames(Sheet child, string toParent, Sheet parent, string own, ReadOptions options)
    {
        var headings = HeadingsOf(child);
        var roles = ColumnsOf(child, options).Select(column => column.Role).Where(role => role != Roles.Location);
        var handed = ColumnsOf(parent, options)
            .Where(column => HandedDown.Except(roles).Contains(column.Role))
            .ToArray();
        var (pointer, key) = (Array.IndexOf(headings, toParent), Array.IndexOf(HeadingsOf(parent), own));
        var byKey = parent.Rows.Skip(1).DistinctBy(row => row.Text(key)).ToDictionary(row => row.Text(key));

        // They are added on the right, so that every cell keeps its column.
        TableRow Extended(TableRow row, int index)
        {
            if (row.IsBlank)
                return row;

            var above =
                index == 0 ? null : byKey.GetValueOrDefault(row.Text(pointer)) ?? throw Orphan(child, row, toParent);

            // An empty name must not be taken from the row above, which may be of another submission.
            var names = handed.Select(column => above is null ? column.Heading : above[column.Index] ?? "-");
            var gap = new object?[Math.Max(0, headings.Length - row.Cells.Length)];
            return row with
            {
                Cells = [.. row.Cells.Take(headings.Length), .. gap, .. names, .. row.Cells.Skip(headings.Length)],
            };
        }

        return child with
        {
            Rows = child.Rows.Select(Extended),
        };
    }

    private static ImportRefusedException Orphan(Sheet sheet, TableRow row, string heading) =>
        new(
            [
                new(
                    row.Number,
                    heading,
                    Message.Of($"The submission that this row belongs to is not in the workbook."),
                    sheet.Name
                ),
            ],
            1
        );
}
