namespace AssetMonitor.Server.Features.Imports;

/// <summary>A row with the entry that stands for it.</summary>
/// <param name="IsNew">The entry did not count before.</param>
internal sealed record MergedDefect(DefectRow Row, StoredDefectEntry Entry, bool IsNew)
{
    /// <summary>The entry is a stored one that an undo had withdrawn.</summary>
    public bool IsRevived { get; init; }
}

/// <summary>
/// Adds one element's rows to its defects, in memory. It follows the rule of <see cref="Defects.DefectMatching"/>, but a
/// file's rows of one day are seen together: without references, each is a defect of its own.
/// </summary>
/// <param name="defects">The element's recorded defects, with their entries. New ones are added.</param>
/// <param name="isEngineer">Whether the sender has the engineer's permission.</param>
internal sealed class DefectsMerge(List<StoredDefect> defects, bool isEngineer, ImportProblems problems)
{
    private readonly Dictionary<string, StoredDefect> byReference = defects
        .Where(defect => defect.GivenReference is not null)
        .Select(defect => (Key: Lookalikes.Fold(defect.GivenReference!), Defect: defect))
        .Concat(defects.Where(defect => defect.Id > 0).Select(defect => (Key: defect.OwnReference, Defect: defect)))
        .DistinctBy(each => each.Key)
        .ToDictionary();

    private readonly List<MergedDefect> merged = [];

    // The defects that a row of the present day has taken.
    private readonly HashSet<StoredDefect> taken = [];

    /// <summary>The stored defects that had no reference, and got one.</summary>
    public List<StoredDefect> Named { get; } = [];

    /// <summary>A new entry's id only gives its place in its defect's history.</summary>
    public List<MergedDefect> Merge(IEnumerable<DefectRow> rows)
    {
        foreach (var day in rows.GroupBy(row => row.Date).OrderBy(day => day.Key))
        {
            taken.Clear();
            MergeDay(
                day.Key,
                [.. day.OrderByDescending(row => (row.Severity ?? DefectSeverity.Moderate, row.WidthMm, row.Extent))]
            );
        }

        return merged;
    }

    private static string LocationOf(StoredDefectEntry entry) => Spots.KeyOf(entry.Location ?? entry.Defect.Location);

    // Two kinds that we do not know are the same only in the same words.
    private static (DefectKind, string, string) KeyOf(DefectKind kind, string? kindText, string? location) =>
        (kind, kind == DefectKind.Other ? Vocabulary.Key(kindText ?? "") : "", Spots.KeyOf(location));

    private static (DefectKind, string, string) KeyOf(DefectRow row) =>
        KeyOf(row.Kind ?? DefectKind.Other, row.KindText, row.Location);

    private static (DefectKind, string, string) KeyOf(StoredDefect defect) =>
        KeyOf(defect.Kind, defect.Entries.MaxBy(entry => entry.Date)?.KindText, defect.Location);

    /// <summary>Whether the row says nothing that the entry does not.</summary>
    private static bool Repeats(DefectRow row, StoredDefectEntry entry)
    {
        static bool IsIn(string? text, string? stored) =>
            text is null || Lookalikes.Fold(text) == Lookalikes.Fold(stored ?? "");
        var defect = entry.Defect;
        var isLatest = entry.Date == defect.LastSeenOn;
        return (row.Kind ?? entry.Kind) == entry.Kind
            && (row.Severity is null || (row.Severity == entry.Severity && !entry.IsSeverityAssumed))
            && (row.Location is null || Spots.KeyOf(row.Location) == LocationOf(entry))
            && (
                row.Extent is null
                || (row.Extent, row.ExtentUnit)
                    == (
                        entry.Extent is null && isLatest
                            ? (defect.Extent, defect.ExtentUnit)
                            : (entry.Extent, entry.ExtentUnit)
                    )
            )
            && (row.WidthMm is null || row.WidthMm == (entry.WidthMm ?? (isLatest ? defect.WidthMm : null)))
            && IsIn(row.KindText, entry.KindText)
            && IsIn(row.SeverityText, entry.SeverityText)
            && IsIn(row.Inspector, entry.Author)
            && IsIn(row.Note, entry.Note);
    }

    private static int DetailOf(DefectRow row) =>
        new object?[] { row.Severity, row.Extent, row.WidthMm, row.Inspector, row.Note, row.KindText }.Count(cell =>
            cell is not null
        );

    private static int DetailOf(StoredDefectEntry entry) =>
        new object?[]
        {
            entry.IsSeverityAssumed ? null : entry.Severity,
            entry.Extent,
            entry.WidthMm,
            entry.Author,
            entry.Note,
            entry.KindText,
        }.Count(cell => cell is not null);

    private void MergeDay(DateOnly day, List<DefectRow> rows)
    {
        var ofDay = defects
            .SelectMany(defect => defect.Entries)
            .Where(entry => entry.Date == day && entry.Act == DefectAct.Observation)
            .ToLookup(entry => KeyOf(entry.Kind, entry.KindText, entry.Location ?? entry.Defect.Location));
        var alike = defects.ToLookup(KeyOf);

        rows.RemoveAll(row =>
            byReference.GetValueOrDefault(Lookalikes.Fold(row.Reference ?? "")) is { } named && Take(row, named)
        );

        // The fullest rows choose first, since a bare one repeats any entry.
        var repeating = rows.OrderByDescending(DetailOf)
            .Where(row =>
                Take(
                    row,
                    Free(
                            row,
                            ofDay[KeyOf(row)]
                                .Where(entry => !taken.Contains(entry.Defect) && Repeats(row, entry))
                                .OrderBy(DetailOf)
                                .Select(entry => entry.Defect)
                        )
                        .FirstOrDefault()
                )
            )
            .ToHashSet(ReferenceEqualityComparer.Instance);
        rows.RemoveAll(repeating.Contains);

        // A row that differs from one of its own day corrects it. Only then are other days' defects continued.
        Pair(rows, row => ofDay[KeyOf(row)].Select(entry => entry.Defect));
        Pair(rows, row => alike[KeyOf(row)]);

        var unrepeated = ofDay
            .SelectMany(entries => entries)
            .FirstOrDefault(entry =>
                entry is { IsImported: true, WithdrawnUtc: null } && !taken.Contains(entry.Defect)
            );
        foreach (var row in rows.OrderBy(row => row.Number))
        {
            if (!Take(row, byReference.GetValueOrDefault(Lookalikes.Fold(row.Reference ?? ""))))
                Begin(row, unrepeated);
        }
    }

    private IEnumerable<StoredDefect> Free(DefectRow row, IEnumerable<StoredDefect> candidates) =>
        row.Reference is not null && byReference.ContainsKey(Lookalikes.Fold(row.Reference))
            ? []
            : candidates.Where(defect =>
                !taken.Contains(defect) && (row.Reference is null || defect.GivenReference is null)
            );

    // Equal grades pair off first, and a row then takes a milder defect before a graver one, whose grade it would lower.
    private void Pair(List<DefectRow> rows, Func<DefectRow, IEnumerable<StoredDefect>> candidatesOf)
    {
        foreach (var needsSameGrade in new[] { true, false })
        {
            rows.RemoveAll(row =>
            {
                var (free, grade) = (
                    Free(row, candidatesOf(row)).Distinct().ToArray(),
                    row.Severity ?? DefectSeverity.Moderate
                );
                var best = free.Where(defect => !needsSameGrade || (defect.IsOpen && defect.Severity == grade))
                    .MinBy(defect =>
                        (
                            !defect.IsOpen,
                            defect.Severity > grade,
                            Math.Abs((int)grade - (int)(defect.Severity ?? grade)),
                            Math.Abs(row.WidthMm - defect.WidthMm ?? 0),
                            Math.Abs(row.Extent - defect.Extent ?? 0)
                        )
                    );
                if (best is not null && free.Count(defect => defect.IsOpen) > 1)
                    problems.WarnOften(
                        "several alike",
                        $"Row {row.Number} matches several defects, and is added to the one that is most like it. Give references to tell the defects apart."
                    );

                return Take(row, best);
            });
        }
    }

    private void Begin(DefectRow row, StoredDefectEntry? unrepeated)
    {
        if (row.Severity == DefectSeverity.Gone)
            problems.QueryOften(
                "gone unknown",
                $"Row {row.Number} says that a defect is gone, but no known defect has its reference, or its kind and location. The row therefore closes no defect. Is that right?"
            );
        else if (unrepeated is not null && row.Reference is null)
            problems.WarnOften(
                "maybe corrected",
                $"Row {row.Number} adds a new defect, though an earlier file gave {row.Name.Element} another defect on the same day. If this row corrects the kind or location of that defect, undo the earlier import."
            );

        defects.Add(new() { Kind = row.Kind ?? DefectKind.Other });
        Take(row, defects[^1]);
    }

    /// <returns>Whether there was a defect to take.</returns>
    private bool Take(DefectRow row, StoredDefect? defect)
    {
        if (defect is null)
            return false;

        if (row.Reference is not null && byReference.TryAdd(Lookalikes.Fold(row.Reference), defect))
        {
            defect.GivenReference = row.Reference;
            if (defect.Id > 0)
                Named.Add(defect);
        }

        taken.Add(defect);
        var ofDay = defect.Entries.FindAll(entry => entry.Date == row.Date && entry.Act == DefectAct.Observation);
        var signs = isEngineer && row.MayBeSigned;

        // What an engineer sends decides a proposal, even in the same words.
        var twin = ofDay
            .Where(entry =>
                Repeats(row, entry)
                && !(
                    signs
                    && defect.HasProposal
                    && entry is { IsSigned: false, WithdrawnUtc: null }
                    && entry.Severity < DefectSeverity.Critical
                )
            )
            .MinBy(entry => (entry.WithdrawnUtc is not null, DetailOf(entry)));
        twin ??= IsAsItStands(row, defect) ? ofDay.LastOrDefault(entry => entry.WithdrawnUtc is null) : null;
        if (twin is null)
            WarnOfChange(row, defect, ofDay);

        merged.Add(twin is null ? new(row, Add(row, defect, signs), IsNew: true) : Repeat(row, twin, signs));
        return true;
    }

    // An export gives the present grade, which may be an engineer's, beside the day of the last observation.
    private static bool IsAsItStands(DefectRow row, StoredDefect defect) =>
        row is { Inspector: null, Note: null }
        && (row.Date, row.Kind, row.Severity, row.Extent, row.WidthMm)
            == (defect.LastSeenOn, defect.Kind, defect.Severity, defect.Extent, defect.WidthMm)
        && Spots.KeyOf(row.Location) == Spots.KeyOf(defect.Location);

    private MergedDefect Repeat(DefectRow row, StoredDefectEntry twin, bool signs)
    {
        // An undo leaves an entry withdrawn where someone's work hangs on it.
        if (twin is { WithdrawnUtc: not null, IsImported: true, Sources: [] })
        {
            (twin.WithdrawnUtc, twin.WithdrawnBy, twin.WithdrawnReason, twin.IsSigned) = (null, null, null, signs);
            return new(row, twin, IsNew: true) { IsRevived = true };
        }

        if (twin.WithdrawnUtc is not null)
            problems.WarnOften(
                "withdrawn twin",
                $"Row {row.Number}: this observation has been withdrawn, and stays withdrawn."
            );

        return new(row, twin, IsNew: false);
    }

    private void WarnOfChange(DefectRow row, StoredDefect defect, List<StoredDefectEntry> ofDay)
    {
        var isElsewhere =
            row.Location is not null
            && defect.Location is not null
            && Spots.KeyOf(row.Location) != Spots.KeyOf(defect.Location);
        var isOfOtherKind = (row.Kind ?? defect.Kind) != defect.Kind;
        var isSeenTwice = ofDay.Exists(entry => entry.WithdrawnUtc is null);
        if (row.Reference is not null && (isSeenTwice ? isElsewhere || isOfOtherKind : isElsewhere && isOfOtherKind))
            problems.QueryOften(
                "reused reference",
                $"Row {row.Number}: {row.Reference} is known as \"{Labels.Of(defect.Kind)}\" {Spots.Place(defect.Location)}, and this row is added to that defect's history. Is it the same defect?"
            );
        else if (isSeenTwice)
            problems.WarnOften(
                "seen twice",
                $"Row {row.Number}: this defect has another observation on that day. Both are kept, and the more severe grade applies. If the other observation is wrong, withdraw it or undo its import."
            );
    }

    private static StoredDefectEntry Add(DefectRow row, StoredDefect defect, bool signs)
    {
        var entry = new StoredDefectEntry
        {
            Id = defect.Entries.Select(each => each.Id).DefaultIfEmpty().Max() + 1,
            Defect = defect,
            Date = row.Date,
            Kind = row.Kind ?? defect.Kind,
            KindText = row.KindText,
            Severity = row.Severity ?? DefectSeverity.Moderate,
            SeverityText = row.SeverityText,
            IsSeverityAssumed = row.Severity is null,
            Location = row.Location,
            Extent = row.Extent,
            ExtentUnit = row.ExtentUnit,
            WidthMm = row.WidthMm,
            Author = row.Inspector,
            Note = row.Note,
            IsSigned = signs,
            IsImported = true,
            By = "",
        };
        defect.Entries.Add(entry);

        // Enough for the file's later rows to find it by. Its true state is worked out once it is stored.
        if (row.Date >= defect.LastSeenOn)
        {
            (defect.Kind, defect.Severity, defect.LastSeenOn) = (entry.Kind, entry.Severity, row.Date);
            (defect.Location, defect.IsOpen) = (row.Location ?? defect.Location, entry.Severity != DefectSeverity.Gone);
            (defect.Extent, defect.ExtentUnit) = row.Extent is null
                ? (defect.Extent, defect.ExtentUnit)
                : (row.Extent, row.ExtentUnit);
            defect.WidthMm = row.WidthMm ?? defect.WidthMm;
        }

        return entry;
    }
}
