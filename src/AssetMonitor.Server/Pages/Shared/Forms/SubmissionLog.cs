namespace AssetMonitor.Server.Pages;

/// <summary>The forms that were sent. They are in the database, since a repeat can reach another node.</summary>
internal sealed class SubmissionLog(AppDb db, TimeProvider clock)
{
    private static readonly TimeSpan AnswersKeptFor = TimeSpan.FromHours(1);
    private static readonly TimeSpan KeptFor = TimeSpan.FromDays(30);

    /// <returns>False when it was sent before.</returns>
    public async Task<bool> TryStartAsync(string key, CancellationToken cancel)
    {
        await using var write = await WriteTransaction.ForAsync(db, SharedRecords.Notes, cancel);
        if (await WithKey(key).AnyAsync(cancel))
            return false;

        var now = clock.UtcNow();
        var (forgottenBefore, unansweredBefore) = (now - KeptFor, now - AnswersKeptFor);
        await db.FormSubmissions.Where(each => each.StartedUtc < forgottenBefore).ExecuteDeleteAsync(cancel);
        await db
            .FormSubmissions.Where(each => each.StartedUtc < unansweredBefore && each.Answer != null)
            .ExecuteUpdateAsync(set => set.SetProperty(each => each.Answer, (byte[]?)null), cancel);
        db.FormSubmissions.Add(new() { Key = key, StartedUtc = now });
        await write.CommitAsync(cancel);
        db.ChangeTracker.Clear();
        return true;
    }

    public async Task<FormSubmission?> FindAsync(string key, CancellationToken cancel)
    {
        var found = await WithKey(key).AsNoTracking().SingleOrDefaultAsync(cancel);
        if (found?.StartedUtc < clock.UtcNow() - AnswersKeptFor)
            found.Answer = null;
        return found;
    }

    public async Task FinishAsync(string key, byte[] answer, CancellationToken cancel)
    {
        await using var write = await WriteTransaction.ForAsync(db, SharedRecords.Notes, cancel);
        await WithKey(key)
            .ExecuteUpdateAsync(
                set => set.SetProperty(each => each.IsDone, true).SetProperty(each => each.Answer, answer),
                cancel
            );
        await write.CommitAsync(cancel);
    }

    /// <summary>For one that changed nothing, and so may be tried again.</summary>
    public async Task ForgetAsync(string key, CancellationToken cancel)
    {
        await using var write = await WriteTransaction.ForAsync(db, SharedRecords.Notes, cancel);
        await WithKey(key).ExecuteDeleteAsync(cancel);
        await write.CommitAsync(cancel);
    }

    private IQueryable<FormSubmission> WithKey(string key) => db.FormSubmissions.Where(each => each.Key == key);
}
