namespace AssetMonitor.Server.Features.Imports;

/// <summary>Only an engineer lifts "unsafe", by name and with a reason. These are the rules for files.</summary>
internal static class Proposals
{
    private const double Unsafe = 4;

    public static void Warn(FileRow row, ImportProblems problems) =>
        problems.QueryOften(
            "proposal",
            $"Row {row.Number} would end the unsafe condition of {row.Name.Element}. That needs a name in the inspector column, a reason in the note column, and an upload by someone with the engineer's permission. The row is therefore kept only as a proposal, and the element stays unsafe. Is that right?"
        );

    /// <summary>Refuses a file that would set a verdict of unsafe aside, and warns of its verdicts that cannot follow one.</summary>
    /// <param name="isCorrection">The verdict was misread, so no other need take its place.</param>
    public static void CheckVerdicts(
        Element element,
        MergedReadings merged,
        IEnumerable<KnownReading> known,
        bool isEngineer,
        bool isCorrection,
        ImportProblems problems
    )
    {
        var verdicts = merged.AddedRows.FindAll(row => row.Setting.Quantity == Quantity.Condition);
        var stored = known.Where(each => each.Counts && each.Reading.Quantity == Quantity.Condition).ToArray();
        bool IsSigned(ReadingRow row) => isEngineer && row.Reading.IsSigned;

        foreach (
            var replaced in stored.Where(each => each.Reading.Value == Unsafe && merged.ReplacedIds.Contains(each.Id))
        )
        {
            var successor = verdicts.Find(row => row.Setting.Date == replaced.Reading.Date);
            var isAllowed = successor is null
                ? isEngineer && isCorrection
                : successor.Value == Unsafe || IsSigned(successor);
            if (!isAllowed)
                problems.Refuse(
                    successor?.Number,
                    Roles.Value,
                    $"This would replace the verdict of unsafe on {element.Name}. That needs a name in the inspector column, a reason in the note column, and an upload by someone with the engineer's permission."
                );
        }

        // Stored verdicts do not tell here who signed them, so only the one just before a row is looked at.
        var all = stored
            .Where(each => !merged.ReplacedIds.Contains(each.Id))
            .Select(each => each.Reading)
            .Concat(verdicts.Select(row => row.Reading))
            .ToArray();
        foreach (var row in verdicts.Where(row => row.Value < Unsafe && !IsSigned(row)))
        {
            if (
                all.Where(other => other.Date < row.Setting.Date).MaxBy(other => (other.Date, other.Value))?.Value
                == Unsafe
            )
                Warn(row, problems);
        }
    }
}
