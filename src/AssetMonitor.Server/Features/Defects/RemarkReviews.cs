using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Defects;

/// <param name="Location">Null takes that of the remark.</param>
internal sealed record RemarkAsDefect(DefectKind Kind, DefectSeverity Severity, string? Location = null);

/// <param name="WithAlike">The site's other open remarks of the same measurement, or with the same note, go too.</param>
internal sealed record RemarkDismissal(string Reason, bool WithAlike = false);

/// <summary>Takes remarks out of the queue: each is turned into a defect, or dismissed with a reason.</summary>
internal sealed class RemarkReviews(AppDb db, DefectEditor defects, ForecastInvalidator invalidator, TimeProvider clock)
{
    /// <summary>One column of a file can give a remark on each of a thousand elements. Its text begins with the column's name.</summary>
    public static IQueryable<StoredRemark> Alike(AppDb db, int siteId, RemarkKind kind, string text)
    {
        const string AfterName = ": ";
        var open = RemarkView.Rows(db, siteId, elementId: null, isReviewed: false).Where(row => row.Kind == kind);
        if (kind != RemarkKind.UnknownQuantity || !text.Contains(AfterName, StringComparison.Ordinal))
            return open.Where(row => row.Text == text);
        var name = text.Split(AfterName)[0] + AfterName;
        return open.Where(row => row.Text.StartsWith(name));
    }

    /// <summary>The defect is dated as the remark, and has its text as its note.</summary>
    public async Task<SavedDefectEntry> TurnIntoDefectAsync(
        int remarkId,
        RemarkAsDefect wanted,
        string by,
        CancellationToken cancel
    )
    {
        await using var write = await db.WriteAtRemarkAsync(remarkId, cancel);
        var remark = await TakeAsync(remarkId, by, cancel);
        var location = string.IsNullOrWhiteSpace(wanted.Location) ? remark.Location : wanted.Location;
        var note = remark.Text[..Math.Min(remark.Text.Length, DefectChecks.MaxNoteLength)];
        var seen = new DefectObservation(remark.Date, wanted.Kind, wanted.Severity, location, remark.Inspector, note)
        {
            IsNew = true,
        };
        var entry = await DefectToldOfAsync(remark, seen, cancel) is { } known
            ? defects.ObserveInWrite(known, seen, by)
            : await defects.RecordInWriteAsync(remark.ElementId, seen, by, cancel);

        // The name and the note are the inspector's, and no engineer's reason.
        entry.IsSigned = false;
        remark.Defect = entry.Defect;
        return await defects.CommitAsync(write, entry, cancel);
    }

    public async Task DismissAsync(int remarkId, RemarkDismissal dismissal, string by, CancellationToken cancel)
    {
        await using var write = await db.WriteAtRemarkAsync(remarkId, cancel);
        var remark = await TakeAsync(remarkId, by, cancel);
        var reason = DefectChecks.Reason(dismissal.Reason);
        var alike = dismissal.WithAlike
            ? await Alike(db, remark.Element.Structure.SiteId, remark.Kind, remark.Text).ToListAsync(cancel)
            : [];
        foreach (var each in alike.Append(remark))
            (each.ReviewedUtc, each.ReviewedBy, each.DismissedReason) = (remark.ReviewedUtc, by, reason);
        await CommitAsync(write, remark, [.. alike.Select(each => each.ElementId)], cancel);
    }

    /// <summary>Puts one that was reviewed by mistake back into the queue. A defect that was made of it stays.</summary>
    public async Task ReopenAsync(int remarkId, CancellationToken cancel)
    {
        await using var write = await db.WriteAtRemarkAsync(remarkId, cancel);
        var remark = await FindAsync(remarkId, cancel);
        (remark.ReviewedUtc, remark.ReviewedBy, remark.DismissedReason, remark.DefectId) = (null, null, null, null);
        await CommitAsync(write, remark, [], cancel);
    }

    // A remark from a defect's own words grades that defect. With another kind or place, it tells of a second one.
    private async Task<StoredDefect?> DefectToldOfAsync(
        StoredRemark remark,
        DefectObservation seen,
        CancellationToken cancel
    )
    {
        var known = await db
            .Defects.RecordedOf([remark.ElementId])
            .Include(defect => defect.Element.Structure.Site)
            .OrderBy(defect => defect.Id)
            .ToListAsync(cancel);
        bool HasRaisedIt(StoredDefectEntry entry) =>
            entry.Date == remark.Date && (entry.Note == remark.Text || entry.KindText == remark.Text);
        return known.Find(defect =>
            defect.IsOpen
            && (defect.Kind == seen.Kind || defect.Kind == DefectKind.Other)
            && defect.Severity <= seen.Severity
            && Spots.KeyOf(defect.Location) == Spots.KeyOf(seen.Location)
            && DefectEntries.Counting(defect) is [.., var latest]
            && HasRaisedIt(latest)
        );
    }

    private async Task<StoredRemark> TakeAsync(int remarkId, string by, CancellationToken cancel)
    {
        var remark = await FindAsync(remarkId, cancel);
        InputGuard.Require(remark.ReviewedUtc is null, "", $"{remark.ReviewedBy} has reviewed this remark already.");
        (remark.ReviewedUtc, remark.ReviewedBy) = (clock.UtcNow(), by);
        return remark;
    }

    private async Task<StoredRemark> FindAsync(int remarkId, CancellationToken cancel)
    {
        var remark = await db
            .Remarks.Include(each => each.Element.Structure)
            .OneAsync(each => each.Id == remarkId, cancel, "remark");
        Engineers.RequireOrManager(db, remark.Element.Structure.SiteId);
        return remark;
    }

    private async Task CommitAsync(
        WriteTransaction write,
        StoredRemark remark,
        int[] otherElementIds,
        CancellationToken cancel
    )
    {
        await db.SaveChangesAsync(cancel);
        var reason = Message.Of($"The review of a remark of {remark.Date}");
        await invalidator.MarkStaleAsync(
            db.Elements.Where(each => each.Id == remark.ElementId || EF.Parameter(otherElementIds).Contains(each.Id)),
            new(reason),
            cancel
        );
        await write.CommitAsync(cancel);
        invalidator.Announce([remark.Element.Structure.SiteId]);
    }
}
