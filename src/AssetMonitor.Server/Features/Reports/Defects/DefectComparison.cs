namespace AssetMonitor.Server.Features.Reports;

/// <summary>What has become of a defect since an earlier report.</summary>
internal enum DefectChange
{
    [Label("New")]
    New,

    [Label("Worse")]
    Worse,

    [Label("Unchanged")]
    Unchanged,

    /// <summary>Its record is the same only because nobody has looked.</summary>
    [Label("Not inspected since")]
    NotInspected,

    [Label("Better")]
    Better,

    /// <summary>It differs in a way that is neither better nor worse for certain.</summary>
    [Label("Cannot be compared")]
    Unclear,

    [Label("Gone")]
    Gone,

    /// <summary>It was withdrawn, or went with its file or its element. Nothing says that it was mended.</summary>
    [Label("No longer on record")]
    Removed,
}

/// <param name="Defect">As it is now or, where its record is gone, as it was.</param>
/// <param name="Change">Null with no earlier report.</param>
/// <param name="Before">As the earlier report had it, if it did.</param>
internal sealed record ComparedDefect(ReportedDefect Defect, DefectChange? Change, ReportedDefect? Before = null);

/// <param name="Defects">Null where an older release prepared it, which kept no list.</param>
internal sealed record EarlierReport(int Id, DateOnly PreparedOn, IReadOnlyList<ReportedDefect>? Defects);

/// <summary>A structure's defects beside those of its last approved report.</summary>
/// <param name="Current">The gravest first.</param>
/// <param name="Closed">Those that have left the list since that report.</param>
internal sealed record DefectComparison(
    EarlierReport? Earlier,
    IReadOnlyList<ComparedDefect> Current,
    IReadOnlyList<ComparedDefect> Closed
)
{
    public static async Task<EarlierReport?> LastApprovedAsync(AppDb db, int structureId, CancellationToken cancel)
    {
        var last = await db
            .ReportFiles.Where(file => file.Report.StructureId == structureId && file.Report.ApprovedOn != null)
            .OrderByDescending(file => file.ReportId)
            .Select(file => new
            {
                file.ReportId,
                file.Report.PreparedOn,
                file.PackedDefects,
            })
            .FirstOrDefaultAsync(cancel);
        return last is null
            ? null
            : new(
                last.ReportId,
                last.PreparedOn,
                last.PackedDefects is null ? null : StoredJson.Unpack<DefectSnapshot>(last.PackedDefects).Defects
            );
    }

    /// <param name="defects">All that are on record, open or closed.</param>
    public static DefectComparison Of(IReadOnlyList<ReportedDefect> defects, EarlierReport? earlier)
    {
        var before = Matched(defects, earlier?.Defects ?? []);
        var matchedIds = before.Values.Select(defect => defect.Id).ToHashSet();
        ComparedDefect[] compared =
        [
            .. from defect in defects
            let was = before.GetValueOrDefault(defect.Id)
            where defect.IsCurrent || was is not null || defect.ClosedOn > earlier?.PreparedOn
            select new ComparedDefect(defect, earlier is null ? null : ChangeOf(defect, was, earlier), was),
        ];
        var lost = (earlier?.Defects ?? [])
            .Where(was => !matchedIds.Contains(was.Id))
            .Select(was => new ComparedDefect(was, DefectChange.Removed, was));
        return new(
            earlier,
            [.. compared.Where(each => each.Defect.IsCurrent)],
            [.. compared.Where(each => !each.Defect.IsCurrent), .. lost]
        );
    }

    public int Count(DefectChange change) => Current.Concat(Closed).Count(each => each.Change == change);

    // A schedule that was undone and sent again gives its defects new ids.
    private static Dictionary<int, ReportedDefect> Matched(
        IReadOnlyList<ReportedDefect> defects,
        IReadOnlyList<ReportedDefect> earlier
    )
    {
        var ids = defects.Select(defect => defect.Id).ToHashSet();
        var matched = earlier.Where(was => ids.Contains(was.Id)).ToDictionary(was => was.Id);
        var lost = earlier
            .Where(was => !ids.Contains(was.Id))
            .GroupBy(KeyOf)
            .ToDictionary(same => same.Key, same => new Queue<ReportedDefect>(same));
        foreach (var defect in defects.Where(defect => !matched.ContainsKey(defect.Id)))
        {
            if (lost.GetValueOrDefault(KeyOf(defect)) is { Count: > 0 } alike)
                matched[defect.Id] = alike.Dequeue();
        }

        return matched;
    }

    private static (int, string, DefectKind?, bool) KeyOf(ReportedDefect defect) =>
        defect.Reference == StoredDefect.OwnPrefix + FieldText.Format(defect.Id)
            ? (defect.ElementId, Spots.KeyOf(defect.Location), defect.Kind, defect.Derived is null)
            : (defect.ElementId, FieldText.Key(defect.Reference), null, true);

    private static DefectChange ChangeOf(ReportedDefect now, ReportedDefect? was, EarlierReport earlier)
    {
        if (!now.IsCurrent)
            return now.State == DefectState.Withdrawn ? DefectChange.Removed : DefectChange.Gone;
        if (was is null)
            return earlier.Defects is null && now.Since <= earlier.PreparedOn ? DefectChange.Unclear : DefectChange.New;

        var (isMended, wasMended) = (now.State == DefectState.AwaitsCheck, was.State == DefectState.AwaitsCheck);
        if (isMended != wasMended)
            return isMended ? DefectChange.Better : DefectChange.Worse;

        // An assumed grade was seen by nobody, and extents in two units do not compare.
        var (hasGrades, hasExtents) = (
            !now.IsSeverityAssumed && !was.IsSeverityAssumed,
            now.ExtentUnit == was.ExtentUnit
        );
        if (
            (hasGrades && now.Severity > was.Severity)
            || (now.MakesUnsafe && !was.MakesUnsafe)
            || (hasExtents && now.Extent > was.Extent)
            || now.WidthMm > was.WidthMm
        )
            return DefectChange.Worse;

        var differsOtherwise =
            (!hasGrades && now.Severity != was.Severity)
            || (!hasExtents && was.ExtentUnit is not null)
            || now.Kind != was.Kind
            || !Equals(now.Derived?.What, was.Derived?.What);
        if (differsOtherwise)
            return DefectChange.Unclear;
        if (now.Severity < was.Severity || now.Extent < was.Extent || now.WidthMm < was.WidthMm)
            return DefectChange.Better;

        if (now.LastSeenOn <= was.LastSeenOn)
            return DefectChange.NotInspected;

        return now.IsUngraded || was.IsSeverityAssumed ? DefectChange.Unclear : DefectChange.Unchanged;
    }
}
