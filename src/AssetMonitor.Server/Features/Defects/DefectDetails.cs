using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Defects;

/// <summary>A line of a defect's history.</summary>
/// <param name="By">The user or token that entered it.</param>
/// <param name="IsProposal">It would have lifted "unsafe" and no engineer signed it, so it changed no grade.</param>
internal sealed record DefectEntryView(
    int Id,
    DefectEntry Entry,
    string? Author,
    string? Note,
    string By,
    bool IsProposal,
    IReadOnlyList<DefectPhotoView> Photos
)
{
    /// <summary>A file's own words, where we did not know them.</summary>
    public string? KindText { get; init; }
    public string? SeverityText { get; init; }

    /// <summary>Its row gave no severity that we know, so it was taken as moderate.</summary>
    public bool IsSeverityAssumed { get; init; }
    public bool IsImported { get; init; }
    public string? WithdrawnBy { get; init; }
    public string? WithdrawnReason { get; init; }
}

/// <summary>A repair that closed a defect.</summary>
internal sealed record ClosingRepair(int Id, DateOnly Date, RepairKind Kind, string By, string? Note);

/// <summary>A defect with its whole history, oldest first.</summary>
/// <param name="ClosedBy">What would close it.</param>
internal sealed record DefectDetails(
    DefectView Defect,
    IReadOnlyList<DefectEntryView> Entries,
    IReadOnlyList<ClosingRepair> Repairs,
    Message ClosedBy
)
{
    /// <summary>It is critical for its measured width, whatever grade the inspector gave.</summary>
    public bool IsGraveCrack { get; init; }

    /// <summary>For its forms: see <see cref="DefectRevision"/>.</summary>
    internal string? Revision { get; init; }

    /// <summary>The times in which it made its element unsafe. The last has no end while it still does.</summary>
    internal IReadOnlyList<(DateOnly From, DateOnly? To)> UnsafeSpans { get; init; } = [];

    public static async Task<DefectDetails> LoadAsync(
        AppDb db,
        int defectId,
        ForecastSettings settings,
        CancellationToken cancel
    )
    {
        var view = await DefectView.Query(db.Defects).OneAsync(each => each.Id == defectId, cancel, "defect");
        if (view.Derived is { } derived)
            return new(view, [], [], derived.ClosedBy);

        var row = await db
            .Defects.AsNoTracking()
            .Include(each => each.Entries)
                .ThenInclude(entry => entry.Photos)
            .AsSplitQuery()
            .OneAsync(each => each.Id == defectId, cancel, "defect");
        var history = (await DefectStates.FollowAsync(db, [row], settings, cancel))[0].History;
        var counting = DefectEntries.Counting(row);
        var proposals = history?.ProposalIndexes.Select(index => counting[index]).ToHashSet() ?? [];
        var entries = counting.Concat(row.Entries.Except(counting)).OrderBy(entry => entry.Date);
        return new(
            view,
            [.. entries.Select(entry => ViewOf(entry, proposals.Contains(entry)))],
            await RepairsOfAsync(db, row, history, cancel),
            DefectRepairs.WhatCloses(view.Kind)
        )
        {
            IsGraveCrack = history?.Now is { IsGraveCrack: true, IsOpen: true },
            Revision = DefectRevision.Of(row),
            UnsafeSpans = history is null ? [] : [.. UnsafeSpansOf(history.Steps)],
        };
    }

    private static IEnumerable<(DateOnly, DateOnly?)> UnsafeSpansOf(
        IReadOnlyList<(DateOnly Date, DefectStanding Standing)> steps
    ) =>
        from step in steps.Index()
        where step.Item.Standing.MakesUnsafe
        select (step.Item.Date, step.Index + 1 < steps.Count ? steps[step.Index + 1].Date : (DateOnly?)null);

    private static async Task<ClosingRepair[]> RepairsOfAsync(
        AppDb db,
        StoredDefect row,
        DefectHistory? history,
        CancellationToken cancel
    )
    {
        var closings = history
            ?.Steps.Select(step => step.Standing)
            .Where(standing => standing.ClosedBy is not null)
            .Select(standing => (standing.ClosedOn, standing.ClosedBy))
            .Distinct()
            .ToArray()
            ?? [];
        if (closings.Length == 0)
            return [];
        var repairs = await db
            .Repairs.AsNoTracking()
            .Where(repair => repair.ElementId == row.ElementId)
            .ToListAsync(cancel);

        // A cover replacement of a part counts as a patch, so its kind may differ from the one that closed the defect.
        return
        [
            .. from closing in closings
            let repair = repairs
                .Where(each => each.Date == closing.ClosedOn)
                .MaxBy(each => each.Kind == closing.ClosedBy)
            where repair is not null
            select new ClosingRepair(repair.Id, repair.Date, repair.Kind, repair.By, repair.Note),
        ];
    }

    private static DefectEntryView ViewOf(StoredDefectEntry entry, bool isProposal) =>
        new(
            entry.Id,
            entry.ToEntry(),
            entry.Author,
            entry.Note,
            entry.By,
            isProposal,
            [
                .. entry
                    .Photos.OrderBy(photo => photo.Id)
                    .Select(photo => new DefectPhotoView(photo.Id, photo.FileName, photo.Caption)),
            ]
        )
        {
            KindText = entry.KindText,
            SeverityText = entry.SeverityText,
            IsSeverityAssumed = entry.IsSeverityAssumed,
            IsImported = entry.IsImported,
            WithdrawnBy = entry.WithdrawnBy,
            WithdrawnReason = entry.WithdrawnReason,
        };
}
