using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Drawings;

/// <summary>What a mark does to a defect: its standing without that entry, and with it.</summary>
internal sealed class MarkOutcome
{
    private readonly FieldMark mark;
    private readonly DefectStanding? before;
    private readonly DefectStanding? after;
    private readonly bool isProposal;
    private readonly bool isWithdrawn;

    /// <param name="entry">About to be stored, or stored by an earlier try whose answer was lost.</param>
    public MarkOutcome(FieldMark mark, StoredDefectEntry entry, ElementFacts facts)
    {
        var counting = DefectEntries.Counting(entry.Defect);
        var others = counting.FindAll(each => each != entry);
        var all = entry.Id == 0 ? [.. others, entry] : counting;
        DefectHistory? Follow(List<StoredDefectEntry> entries) =>
            entries is []
                ? null
                : new(
                    new()
                    {
                        Reference = entry.Defect.Reference,
                        OtherReference = entry.Defect.OwnReference,
                        History = [.. entries.Select(each => each.ToEntry())],
                    },
                    facts
                );

        var history = Follow(all);
        (this.mark, before, after) = (mark, Follow(others)?.Now, history?.Now);
        isProposal = history?.ProposalIndexes.Contains(all.IndexOf(entry)) == true && after!.Proposal is not null;
        isWithdrawn = entry.WithdrawnUtc is not null;
    }

    private bool HasChangedMeanwhile => GradeOf(before) != mark.ShownGrade;

    /// <summary>
    /// Null unless the mark would overturn a change that the inspector has not seen. One who found a defect worse is
    /// never held up.
    /// </summary>
    public Message? Question()
    {
        var raisesOnPurpose =
            mark.Mark != MarkKind.Same && mark.Severity > mark.ShownGrade && GradeOf(after) > GradeOf(before);
        if (before is null || !HasChangedMeanwhile || GradeOf(after) == GradeOf(before) || raisesOnPurpose)
            return null;
        if (before.ClosedOn is { } closedOn)
            return Message.Of(
                $"This defect was closed on {closedOn}, which this device did not know. Your grade, \"{Labels.Of(mark.Severity)}\", would open it again."
            );
        return Message.Of(
            $"This defect is now graded \"{Labels.Of(before.Severity)}\", which this device did not know. Your mark would change that to \"{Labels.Of(mark.Severity)}\"."
        );
    }

    public IEnumerable<Message> Notices()
    {
        if (isWithdrawn || after is null)
        {
            yield return Message.Of($"Your mark was stored, and has since been withdrawn.");
            yield break;
        }

        if (isProposal)
            yield return Message.Of(
                $"Your grade, \"{Labels.Of(mark.Severity)}\", is kept only as a proposal. The defect stays critical, and its element stays unsafe, until an engineer decides."
            );
        else if (after is { IsOpen: true, IsGraveCrack: true } && mark.Severity != DefectSeverity.Critical)
            yield return Message.Of($"Its width makes this crack critical, whatever its grade.");
        else if (GradeOf(after) != mark.Severity)
            yield return after.ClosedOn is { } closedOn
                ? Message.Of(
                    $"Your mark is stored in the defect's history, but the defect counts as closed on {closedOn}. If it is still there, mark it with a later date."
                )
                : Message.Of(
                    $"Your mark is stored in the defect's history, but a later entry grades the defect \"{Labels.Of(after.Severity)}\", and the later grade applies."
                );
        else if (HasChangedMeanwhile && before?.ClosedOn is { } wasClosedOn && after.IsOpen)
            yield return Message.Of($"This defect had been closed on {wasClosedOn}. Your mark has opened it again.");

        var wasWarned = mark is { Severity: DefectSeverity.Critical, Kind.IsStructural: true };
        if (after.MakesUnsafe && before?.MakesUnsafe != true && !wasWarned)
            yield return Message.Of($"This defect makes its element unsafe.");
    }

    private static DefectSeverity GradeOf(DefectStanding? standing) =>
        standing is { IsOpen: true } ? standing.Severity : DefectSeverity.Gone;
}
