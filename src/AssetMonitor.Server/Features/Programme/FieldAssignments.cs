namespace AssetMonitor.Server.Features.Programme;

/// <summary>An open inspection as the field app keeps it, in the reader's language.</summary>
/// <param name="Lines">What to do, and how far it has got.</param>
/// <param name="RemainingIds">The elements that are still to be inspected.</param>
/// <param name="Tests">What to measure, by element.</param>
internal sealed record FieldAssignment(
    int Id,
    int StructureId,
    string Structure,
    string Title,
    DateOnly Date,
    IReadOnlyList<string> Lines,
    IReadOnlyList<int> RemainingIds,
    IReadOnlyDictionary<int, string> Tests
);

internal sealed class FieldAssignments(AppDb db, AssignmentReader reader, Text t)
{
    public async Task<FieldAssignment[]> OfAsync(string userId, CancellationToken cancel)
    {
        var own = db.AssignedInspections.Where(each => each.AssigneeId == userId && each.ClosedOn == null);
        return [.. (await reader.ReadAsync(own, cancel)).Where(each => each.IsOpen).Select(Of)];
    }

    private FieldAssignment Of(AssignmentView assigned) =>
        new(
            assigned.Id,
            assigned.StructureId,
            assigned.Structure,
            t[$"{Labels.Of(assigned.Kind)}, by {assigned.Date}"],
            assigned.Date,
            [
                t[ProgrammeWords.Progress(assigned)],
                t[ProgrammeWords.WhatCounts(assigned.Kind)],
                .. ProgrammeWords.Tests(assigned).Select(test => t[test]),
                .. assigned.Note is null ? [] : new[] { assigned.Note },
            ],
            [.. assigned.RemainingIds],
            assigned
                .Elements.Where(element => element.Tests.Count > 0)
                .ToDictionary(
                    element => element.Id,
                    element => string.Join(", ", element.Tests.Select(test => t[test]))
                )
        );
}
