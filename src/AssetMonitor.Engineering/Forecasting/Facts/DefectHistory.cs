namespace AssetMonitor.Engineering.Forecasting;

/// <summary>A recorded defect, followed through its entries and its element's repairs.</summary>
internal sealed class DefectHistory
{
    private readonly List<(DateOnly Date, DefectStanding Standing)> steps = [];
    private readonly List<int> proposalIndexes = [];
    private readonly ElementFacts facts;

    public DefectHistory(RecordedDefect defect, ElementFacts facts)
    {
        (Defect, this.facts) = (defect, facts);
        var repairs = new Queue<RepairEffect>(facts.Timeline.Repairs);
        foreach (var (index, entry) in defect.History.Index().OrderBy(each => each.Item.Date))
        {
            // An entry of a repair's own day was made before it.
            while (repairs.TryPeek(out var repair) && repair.Date < entry.Date)
                Apply(repairs.Dequeue());
            Apply(entry, index);
        }
        foreach (var repair in repairs)
            Apply(repair);
    }

    public RecordedDefect Defect { get; }
    public DefectStanding Now => steps[^1].Standing;

    /// <summary>The places in its history of the entries that were kept as proposals, and changed no grade.</summary>
    public IReadOnlyList<int> ProposalIndexes => proposalIndexes;

    /// <summary>Its standing after each entry, and after each repair that closed it.</summary>
    public IReadOnlyList<(DateOnly Date, DefectStanding Standing)> Steps => steps;

    private DefectStanding? Latest => steps is [.., var last] ? last.Standing : null;

    private void Apply(DefectEntry entry, int index)
    {
        if (entry.Act == DefectAct.Acceptance && Latest is { } current)
        {
            var mayAccept = entry.IsSigned && current is { IsOpen: true, MakesUnsafe: false };
            steps.Add((entry.Date, mayAccept ? current with { AcceptedUntil = entry.ReviewOn } : current));
            return;
        }
        var next = After(entry);
        if (Latest is { MakesUnsafe: true } before && !next.MakesUnsafe && !entry.IsSigned)
        {
            proposalIndexes.Add(index);
            next = before with { Proposal = entry, LastSeenOn = next.LastSeenOn };
        }
        steps.Add((entry.Date, next));
    }

    private DefectStanding After(DefectEntry entry)
    {
        var (latest, open) = (Latest, Latest is { IsOpen: true } ? Latest : null);
        var lastSeenOn = entry.Act == DefectAct.Observation ? entry.Date : latest?.LastSeenOn ?? entry.Date;
        if (entry.Severity == DefectSeverity.Gone && latest is not null)
            return latest with
            {
                Severity = DefectSeverity.Gone,
                IsSeverityAssumed = false,
                LastSeenOn = lastSeenOn,
                ClosedOn = latest.ClosedOn ?? entry.Date,
                IsGraveCrack = false,
                AcceptedUntil = null,
                Proposal = null,
                AwaitsCheck = false,
            };

        var measured = new DefectStanding
        {
            Kind = entry.Kind,
            Location = entry.Location ?? latest?.Location,
            Severity = entry.Severity,
            Since = open?.Since ?? entry.Date,
            LastSeenOn = lastSeenOn,
            Extent = entry.Extent ?? open?.Extent,
            ExtentUnit = entry.Extent is null ? open?.ExtentUnit : entry.ExtentUnit,
            Widths = [.. open?.Widths ?? [], .. WidthOf(entry)],
            JudgedWidthMm = open?.JudgedWidthMm,
            ClosedOn = entry.Severity == DefectSeverity.Gone ? entry.Date : null,
        };
        return Graded(measured, entry, open);
    }

    private DefectStanding Graded(DefectStanding measured, DefectEntry entry, DefectStanding? before)
    {
        // Only a regrade judges a width. A signed observation may do no more than repeat last year's grade.
        var judgedMm = entry is { IsSigned: true, Act: DefectAct.Regrade } ? measured.WidthMm : measured.JudgedWidthMm;
        var isGrave =
            measured is { IsOpen: true, Kind: DefectKind.Crack, Widths: [.., var width] }
            && !(width.Value <= judgedMm)
            && (CrackGravity.IsWide(facts, width) || CrackGravity.HasDoubled(facts, width, measured.Widths));
        var keepsGrade = entry.IsSeverityAssumed && before?.Severity >= entry.Severity;
        var severity =
            isGrave ? DefectSeverity.Critical
            : keepsGrade ? before!.Severity
            : entry.Severity;
        var staysAccepted =
            entry.Act == DefectAct.Observation
            && before is not null
            && severity <= before.Severity
            && measured.Kind == before.Kind
            && !HasGrown(measured, before);
        return measured with
        {
            Severity = severity,
            IsSeverityAssumed = !isGrave && (keepsGrade ? before!.IsSeverityAssumed : entry.IsSeverityAssumed),
            IsGraveCrack = isGrave,
            JudgedWidthMm = judgedMm,
            GradedSince = Enum.GetValues<DefectSeverity>()
                .Where(grade => grade <= severity)
                .ToDictionary(
                    grade => grade,
                    grade => before?.GradedSince.GetValueOrDefault(grade, entry.Date) ?? entry.Date
                ),
            AcceptedUntil = staysAccepted ? before!.AcceptedUntil : null,
        };
    }

    private static bool HasGrown(DefectStanding now, DefectStanding before) =>
        now.WidthMm > before.WidthMm || (now.ExtentUnit == before.ExtentUnit && now.Extent > before.Extent);

    private Reading[] WidthOf(DefectEntry entry) =>
        entry.WidthMm is { } widthMm
            ? [new(entry.Date, Quantity.CrackWidth, widthMm, Defect.Reference) { IsOfDefects = true }]
            : [];

    private void Apply(RepairEffect repair)
    {
        if (Latest is not { IsOpen: true } open || !DefectRepairs.Closes(repair, Defect, open))
            return;
        var wasSeenGone = open.Proposal is { Severity: DefectSeverity.Gone } gone && gone.Date == repair.Date;
        var closed = open with
        {
            ClosedOn = repair.Date,
            ClosedBy = repair.Repair.Kind,
            AcceptedUntil = null,
            Proposal = null,
            AwaitsCheck = open.MakesUnsafe && !wasSeenGone && !DefectRepairs.WasLookedAtSince(facts, repair.Date),
        };
        steps.Add((repair.Date, closed));
    }
}
