using AssetMonitor.Server.Features.Defects;

namespace AssetMonitor.Server.Features.Reports;

/// <summary>The sentences and the cells of a report's schedule of defects.</summary>
internal sealed class ScheduleWords(Text t, DateOnly today)
{
    /// <summary>How many defects there are, and what has become of them since the last approved report.</summary>
    public static IEnumerable<Message> Counts(DefectComparison defects)
    {
        var open = defects
            .Current.Select(each => each.Defect)
            .Where(each => each.State != DefectState.AwaitsCheck)
            .ToArray();
        if (open.Length > 0)
            yield return Message.Of(
                $"Open defects: {open.Length:N0}. Elements that have them: {open.DistinctBy(each => each.ElementId).Count():N0}."
            );
        if (defects.Current.Count - open.Length is > 0 and var mendedCount)
            yield return Message.Of(
                $"Repairs of defects that made an element unsafe, still to be checked: {mendedCount:N0}."
            );
        if (defects.Earlier is not { } earlier || defects.Current.Count + defects.Closed.Count == 0)
            yield break;

        var (newCount, goneCount) = (defects.Count(DefectChange.New), defects.Count(DefectChange.Gone));
        if (earlier.Defects is null)
        {
            yield return Message.Of(
                $"The last approved report, {earlier.Id:0} of {earlier.PreparedOn}, has no list of defects to compare with, so it is not known which defects are worse. First seen since that day: {newCount:N0}. Closed since: {goneCount:N0}."
            );
            yield break;
        }

        var changes = Message.Of(
            $"Defects since the approved report {earlier.Id:0} of {earlier.PreparedOn}: {newCount:N0} new, {defects.Count(DefectChange.Worse):N0} worse, {defects.Count(DefectChange.Unchanged):N0} unchanged, {defects.Count(DefectChange.Better):N0} better and {goneCount:N0} gone."
        );
        DefectChange[] others = [DefectChange.NotInspected, DefectChange.Unclear, DefectChange.Removed];
        yield return others
            .Where(change => defects.Count(change) > 0)
            .Aggregate(changes, (told, change) =>
                Message.Of($"{told} {Labels.Of(change)}: {defects.Count(change):N0}.")
            );
    }

    public string Name(ReportedDefect defect)
    {
        var kind = defect.KindText is null ? t[defect.Kind] : $"{t[defect.Kind]} ({defect.KindText})";
        return defect.Location is null ? kind : $"{kind}, {defect.Location}";
    }

    public string What(ReportedDefect defect)
    {
        if (defect.Derived is { } derived)
            return derived.WhyOpen is { } whyOpen ? $"{t[derived.What]} {t[whyOpen]}" : t[derived.What];

        var seen =
            defect.Since == defect.LastSeenOn
                ? t[$"Seen on {defect.Since}."]
                : t[$"First seen on {defect.Since}, last on {defect.LastSeenOn}."];
        return Size(defect) is { } size ? $"{Name(defect)}: {size}. {seen}" : $"{Name(defect)}. {seen}";
    }

    public string Severity(ReportedDefect defect) =>
        defect.Severity is not { } severity ? t[$"Not graded: derived from readings"]
        : defect.IsSeverityAssumed ? t[$"{Labels.Of(severity)} (assumed)"]
        : t[severity];

    /// <summary>Of a recorded defect that is current: its state, and its work with the date.</summary>
    public string Standing(ReportedDefect defect)
    {
        Message?[] sentences =
        [
            defect switch
            {
                { AcceptedUntil: { } until } when until <= today => Message.Of(
                    $"Accepted, and due for review since {until}."
                ),
                { AcceptedUntil: { } until } => Message.Of($"Accepted until {until}."),
                { MakesUnsafe: true } => Message.Of($"It makes the element unsafe."),
                { State: DefectState.Open, Kind.Group: DefectGroup.UnmodelledHazard } => Message.Of(
                    $"An engineer must assess it."
                ),
                { State: DefectState.Open, Work: null } => Message.Of($"Open, with no work due."),
                _ => Message.Of($"{Labels.Of(defect.State)}."),
            },
            defect is not { Work: { } work, DueOn: { } dueOn } ? null
            : dueOn <= today ? Message.Of($"{Labels.Of(work)}: due since {dueOn}.")
            : Message.Of($"{Labels.Of(work)}: by {dueOn}."),
            defect.HasProposal ? Message.Of($"A milder grade is proposed, and waits for an engineer.") : null,
        ];
        return string.Join(' ', sentences.OfType<Message>().Select(sentence => t[sentence]));
    }

    public string Change(ComparedDefect compared)
    {
        var change = t[compared.Change!.Value];
        if (
            compared
            is not { Change: DefectChange.Worse or DefectChange.Better or DefectChange.Unclear, Before: { } was }
        )
            return change;
        if (was.Derived is { } derived)
            return $"{change}. {t[$"It was: {derived.What}"]}";

        string?[] then =
        [
            was.State == DefectState.AwaitsCheck ? t[was.State] : null,
            was.Kind == compared.Defect.Kind ? null : t[was.Kind],
            Severity(was),
            Size(was),
        ];
        return $"{change}. {t[$"It was: {string.Join(", ", then.OfType<string>())}"]}";
    }

    /// <summary>How a defect left the list.</summary>
    public string Closing(ComparedDefect compared)
    {
        if (compared.Change == DefectChange.Removed)
            return compared.Defect.State == DefectState.Withdrawn
                ? t[$"All its entries were withdrawn."]
                : t[$"No longer on record: its import was undone, or its element was archived or moved."];

        return compared.Defect.ClosedOn is { } day ? $"{t[compared.Defect.State]}, {t[day]}" : t[compared.Defect.State];
    }

    private string? Size(ReportedDefect defect) =>
        DefectWords.Size(defect.Extent, defect.ExtentUnit, defect.WidthMm) is { } size ? t[size] : null;
}
