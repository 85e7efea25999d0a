namespace AssetMonitor.Server.Features.Imports;

/// <summary>Refuses a table that lacks a column or has one twice, and warns of the columns that are not read.</summary>
internal static class HeaderCheck
{
    private const int MostColumnsNamed = 30;
    private const int LongestHeadingNamed = 40;

    /// <returns>Whether the table can be read.</returns>
    public static bool Passes(Header header, ImportProblems problems)
    {
        // Its withdrawn entries and its engineers' decisions would all come back as observations.
        if (
            header.Kind == FileKind.Defects
            && header.Columns.Any(column => column.Heading == DefectColumns.WithdrawnReason)
        )
        {
            problems.Refuse(
                Math.Max(1, header.Row),
                DefectColumns.WithdrawnReason,
                Message.Of(
                    $"This is an export of the history of defects, which cannot be read back. Send the export of the register of defects."
                )
            );
            return false;
        }

        var faults = FaultsOf(header).ToArray();
        problems.NeedsMapping |= faults.Length > 0;
        foreach (var (index, (column, why)) in faults.Index())
            problems.Refuse(
                Math.Max(1, header.Row),
                column,
                index == 0 ? Message.Of($"{Message.Of(why)} {OwnColumns(header)}") : Message.Of(why)
            );
        if (header.Columns.Any(IsRead))
            WarnOfUnread(header, problems);
        return faults.Length == 0;
    }

    private static bool IsRead(Column column) => column.Role is not (null or Roles.Ignore);

    private static Message OwnColumns(Header header)
    {
        var headings = header
            .Columns.Where(column => column.Heading != "")
            .Select(column => $"\"{string.Concat(column.Heading.EnumerateRunes().Take(LongestHeadingNamed))}\"")
            .ToArray();
        var listed =
            string.Join(", ", headings.Take(MostColumnsNamed)) + (headings.Length > MostColumnsNamed ? ", …" : "");
        return Message.Of($"The file's columns are {listed}. Each column can be mapped to what it holds.");
    }

    private static IEnumerable<(string? Column, FormattableString Why)> FaultsOf(Header header)
    {
        if (!header.Columns.Any(IsRead))
        {
            yield return (
                null,
                $"None of the headings is recognised, so this may be the wrong file. A register needs structure, element and commissioned. A survey needs structure, element, date, quantity and value."
            );
            yield break;
        }

        foreach (var role in NeededBy(header).Where(role => !header.Has(role)))
            yield return (
                role,
                $"The file has no {role} column. Add such a column, map an existing column to it, or give the {role} for the whole file."
            );
        if (
            header.Kind == FileKind.Readings
            && !header.Columns.Any(column => column.HoldsReadings || column.Role == Roles.OtherMeasurement)
        )
            yield return (
                Roles.Value,
                $"No column holds values. Give a column the heading \"value\" or the name of its quantity, or map a column to the values."
            );
        foreach (var column in header.Columns.Where(column => IsRead(column) && !MayRepeat(column, header)))
        {
            var first = header.Columns.First(other => other.Role == column.Role && other.Repeat == column.Repeat);
            if (first != column)
                yield return (
                    column.Heading,
                    $"This column and \"{first.Heading}\" both hold \"{RoleLabels.Of(column.Role!)}\". Leave one out."
                );
        }
    }

    private static string[] NeededBy(Header header) =>
        [
            Roles.Structure,
            Roles.Element,
            header.Kind == FileKind.Register ? Roles.Commissioned : Roles.Date,
            .. header.Find(Roles.Value) is null ? [] : new[] { Roles.Quantity },
        ];

    // An area and a point make one location. The same heading twice makes two tables side by side.
    private static bool MayRepeat(Column column, Header header) =>
        header.Kind == FileKind.Defects
            ? column.HoldsReadings
                || column.Role is Roles.Location or Roles.DefectExtent or Roles.Note or Roles.Photo or Roles.Caption
            : header.Kind == FileKind.Readings
                && (
                    column.HoldsReadings
                    || column.Role == Roles.OtherMeasurement
                    || (
                        column.Role == Roles.Location
                        && header.Columns.Count(other => other.Heading == column.Heading) == 1
                    )
                );

    private static void WarnOfUnread(Header header, ImportProblems problems)
    {
        foreach (var column in header.Columns.Where(column => column.Role is null))
        {
            // A hint to read a core's diameter as a bar's would do harm.
            var roles = Roles.Of(header.Kind);
            Message Nearest() =>
                Suggestions.For(
                    column.Words,
                    header.Kind == FileKind.Readings ? Suggestions.Slips(column.Words, roles) : roles
                );
            var why = column.WhyUnread is null
                ? Nearest()
                : Message.Of($" {column.WhyUnread} If that is wrong, map the column to what it holds.");
            problems.WarnOnce(
                "unread " + column.Heading,
                header.Kind == FileKind.Register
                        ? (FormattableString)
                            $"The column \"{column.Heading}\" is kept as a note, and no forecast uses it.{why}"
                    : header.Kind == FileKind.Defects
                        ? (FormattableString)
                            $"The column \"{column.Heading}\" is not known, so its cells are added to the notes of the defects.{why}"
                    : $"The column \"{column.Heading}\" is not read.{why}"
            );
        }
    }
}
