using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Features.Inspections;

namespace AssetMonitor.Server.Features.Defects;

/// <param name="IsProposal">The entry would lift "unsafe", and waits for an engineer.</param>
internal sealed record SavedDefectEntry(int DefectId, string Reference, int EntryId, bool IsProposal);

/// <summary>Adds to the histories of defects. An entry is never changed: a wrong one is withdrawn.</summary>
internal sealed class DefectEditor(
    AppDb db,
    ForecastInvalidator invalidator,
    ForecastSettings settings,
    TimeProvider clock
)
{
    private const int MostAcceptedYears = 10;

    /// <summary>Begins a defect on an element, or continues the one that the observation matches.</summary>
    public async Task<SavedDefectEntry> RecordAsync(
        int elementId,
        DefectObservation seen,
        string by,
        CancellationToken cancel
    )
    {
        await using var write = await db.WriteAtElementAsync(elementId, cancel);
        var entry = await RecordInWriteAsync(elementId, seen, by, cancel);
        return await CommitAsync(write, entry, cancel);
    }

    /// <summary>The same as a part of the caller's write, who then commits it by <see cref="CommitAsync"/>.</summary>
    public async Task<StoredDefectEntry> RecordInWriteAsync(
        int elementId,
        DefectObservation seen,
        string by,
        CancellationToken cancel
    )
    {
        var element = await db
            .Elements.Include(each => each.Structure.Site)
            .OneAsync(each => each.Id == elementId, cancel);
        var known = await db.Defects.RecordedOf([elementId]).ToListAsync(cancel);
        if (SentBefore(known, seen) is { } sent)
            return sent;
        var kind = seen.Kind ?? throw new InputException("kind", Message.Of($"Say what kind of defect it is."));
        var (reference, location) = (
            InspectionEditor.Optional(seen.Reference, "reference"),
            InspectionEditor.Optional(seen.Location, "location")
        );
        var defect = seen.IsNew
            ? DefectMatching.Named(known, reference)
            : DefectMatching.Continued(known, reference, kind, location);
        InputGuard.Require(
            !seen.IsNew || defect is null,
            "reference",
            $"This element has a defect {reference} already. Add an observation to that one, or give another reference."
        );
        InputGuard.Require(
            defect is not null || seen.Severity is not (null or DefectSeverity.Gone),
            "severity",
            $"Say how severe the new defect is."
        );

        defect ??= new() { Element = element };
        var entry = EntryOf(defect, seen, by);
        if (DefectMatching.Named([defect], reference) is null)
            defect.GivenReference ??= reference;
        return db.DefectEntries.Add(entry).Entity;
    }

    public async Task<SavedDefectEntry> ObserveAsync(
        int defectId,
        DefectObservation seen,
        string by,
        CancellationToken cancel
    )
    {
        await using var write = await db.WriteAtDefectAsync(defectId, cancel);
        var defect = await FindAsync(defectId, cancel);

        // A graver grade must never wait. Any other could overturn a kind, a size or a grade that its author was not shown.
        if (seen.Severity == DefectSeverity.Gone || seen.Severity <= defect.Severity)
            DefectRevision.RequireUnchanged(defect, seen.ShownRevision);
        return await CommitAsync(write, ObserveInWrite(defect, seen, by), cancel);
    }

    /// <summary>The same as a part of the caller's write, for a defect that has its entries and its site loaded.</summary>
    public StoredDefectEntry ObserveInWrite(StoredDefect defect, DefectObservation seen, string by) =>
        SentBefore([defect], seen) ?? db.DefectEntries.Add(EntryOf(defect, seen, by)).Entity;

    public async Task<SavedDefectEntry> RegradeAsync(
        int defectId,
        DefectRegrade regrade,
        string by,
        CancellationToken cancel
    )
    {
        await using var write = await db.WriteAtDefectAsync(defectId, cancel);
        var defect = await FindAsync(defectId, cancel);
        var entry = DecisionOn(defect, DefectAct.Regrade, regrade.Engineer, regrade.Reason, by);
        DefectRevision.RequireUnchanged(defect, regrade.ShownRevision);
        (entry.Severity, entry.Kind, entry.Location) = (
            regrade.Severity ?? entry.Severity,
            regrade.Kind ?? defect.Kind,
            InspectionEditor.Optional(regrade.Location, "location")
        );
        return await CommitAsync(write, db.DefectEntries.Add(entry).Entity, cancel);
    }

    public async Task<SavedDefectEntry> AcceptAsync(
        int defectId,
        DefectAcceptance acceptance,
        string by,
        CancellationToken cancel
    )
    {
        await using var write = await db.WriteAtDefectAsync(defectId, cancel);
        var defect = await FindAsync(defectId, cancel);
        var entry = DecisionOn(defect, DefectAct.Acceptance, acceptance.Engineer, acceptance.Reason, by);
        DefectRevision.RequireUnchanged(defect, acceptance.ShownRevision);
        InputGuard.Require(defect.IsOpen, "", $"This defect is closed, so there is nothing to accept.");
        InputGuard.Require(
            !defect.MakesUnsafe,
            "",
            $"A defect that makes its element unsafe cannot be accepted. Regrade it, or record how the element was made safe."
        );
        DefectChecks.CheckReviewDate(acceptance.ReviewOn, entry.Date, MostAcceptedYears);
        entry.ReviewOn = acceptance.ReviewOn;
        return await CommitAsync(write, db.DefectEntries.Add(entry).Entity, cancel);
    }

    /// <summary>For an entry that was made by mistake. Withdrawing it again changes nothing.</summary>
    public async Task WithdrawAsync(
        int defectId,
        int entryId,
        Withdrawal withdrawal,
        string by,
        CancellationToken cancel
    )
    {
        await using var write = await db.WriteAtDefectAsync(defectId, cancel);
        var defect = await FindAsync(defectId, cancel);
        var entry = defect.Entries.Find(each => each.Id == entryId) ?? throw new NotFoundException("entry");
        if (entry.WithdrawnUtc is not null)
            return;
        var wasUnsafe = defect.MakesUnsafe || defect.State == DefectState.AwaitsCheck;
        (entry.WithdrawnReason, entry.WithdrawnBy, entry.WithdrawnUtc) = (
            DefectChecks.Reason(withdrawal.Reason),
            by,
            clock.UtcNow()
        );

        var now = (await DefectStates.FollowAsync(db, [defect], settings, cancel))[0].History?.Now;
        var liftsUnsafe = wasUnsafe && now is not ({ MakesUnsafe: true } or { AwaitsCheck: true });
        if (liftsUnsafe || entry.Act != DefectAct.Observation)
            Engineers.Require(db, defect.Element.Structure.SiteId);
        await CommitAsync(write, entry, cancel);
    }

    public async Task<SavedDefectEntry> CommitAsync(
        WriteTransaction write,
        StoredDefectEntry entry,
        CancellationToken cancel
    )
    {
        var defect = entry.Defect;
        var hasChanges = db.ChangeTracker.HasChanges();
        if (hasChanges)
        {
            await db.SaveChangesAsync(cancel);
            await DefectStates.RenewAsync(db, [defect.ElementId], settings, cancel);
            await invalidator.MarkStaleAsync(
                [defect.ElementId],
                new(Message.Of($"The defect {defect.Reference}")),
                cancel
            );
        }
        var history = (await DefectStates.FollowAsync(db, [defect], settings, cancel))[0].History;
        var isProposal = history?.ProposalIndexes.Contains(DefectEntries.Counting(defect).IndexOf(entry)) == true;
        await write.CommitAsync(cancel);
        if (hasChanges)
            invalidator.Announce([defect.Element.Structure.SiteId]);
        return new(defect.Id, defect.Reference, entry.Id, isProposal);
    }

    private static StoredDefectEntry? SentBefore(IEnumerable<StoredDefect> defects, DefectObservation seen) =>
        seen.DraftKey is null
            ? null
            : defects.SelectMany(defect => defect.Entries).FirstOrDefault(entry => entry.DraftKey == seen.DraftKey);

    private StoredDefectEntry EntryOf(StoredDefect defect, DefectObservation seen, string by)
    {
        InspectionEditor.CheckDate(seen.Date, defect.Element, clock);
        DefectChecks.CheckSize(seen.Extent, seen.ExtentUnit, seen.WidthMm);
        var (author, note) = (InspectionEditor.Optional(seen.Inspector, "inspector"), DefectChecks.Note(seen.Note));
        return new()
        {
            Defect = defect,
            Date = seen.Date,
            Kind = seen.Kind ?? defect.Kind,
            Severity = seen.Severity ?? defect.Severity!.Value,
            Location = InspectionEditor.Optional(seen.Location, "location"),
            Extent = seen.Extent,
            ExtentUnit = seen.Extent is null ? null : seen.ExtentUnit,
            WidthMm = seen.WidthMm,
            Author = author,
            Note = note,
            IsSigned =
                author is not null && note is not null && db.AccessScope.IsEngineerAt(defect.Element.Structure.SiteId),
            By = by,
            CreatedUtc = clock.UtcNow(),
            DraftKey = seen.DraftKey,
        };
    }

    // It is dated no earlier than the entries that it decides on, which a site in another time zone may have made.
    private StoredDefectEntry DecisionOn(StoredDefect defect, DefectAct act, string engineer, string reason, string by)
    {
        Engineers.Require(db, defect.Element.Structure.SiteId);
        return new()
        {
            Defect = defect,
            Date = DefectEntries
                .Counting(defect)
                .Select(entry => entry.Date)
                .Append(clock.TodayAt(defect.Element.Structure.Site))
                .Max(),
            Act = act,
            Kind = defect.Kind,
            Severity = defect.Severity!.Value,
            Author = DefectChecks.EngineersName(engineer),
            Note = DefectChecks.Reason(reason),
            IsSigned = true,
            By = by,
            CreatedUtc = clock.UtcNow(),
        };
    }

    private async Task<StoredDefect> FindAsync(int defectId, CancellationToken cancel)
    {
        var defect = await db
            .Defects.Include(each => each.Entries)
            .Include(each => each.Element.Structure.Site)
            .OneAsync(each => each.Id == defectId, cancel, "defect");
        InputGuard.Require(
            defect.Derived is null,
            "",
            $"This defect was derived from readings, so only readings and repairs can change it."
        );
        return defect;
    }
}
