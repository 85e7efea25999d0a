namespace AssetMonitor.Server.Platform.Jobs;

/// <summary>Notes in the database which parts fail, so that any node can show it. It never fails its caller.</summary>
internal sealed partial class PartLog(IServiceScopeFactory scopes, TimeProvider clock, ILogger<PartLog> log)
{
    /// <summary>Call outside any transaction.</summary>
    /// <param name="cause">Null when the part works.</param>
    /// <returns>Whether it was noted.</returns>
    public async Task<bool> NoteAsync(Part part, Message? cause, CancellationToken cancel)
    {
        await using var scope = scopes.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<AppDb>();
        try
        {
            var rows = db.PartFailures.Where(each => each.Part == part);
            if (cause is null && !await rows.AnyAsync(cancel))
                return true;

            await using var write = await WriteTransaction.ForAsync(db, SharedRecords.Notes, cancel);
            if (cause is null)
                await rows.ExecuteDeleteAsync(cancel);
            else
            {
                var row = await rows.SingleOrDefaultAsync(cancel)
                    ?? db.Add(
                        new PartFailure
                        {
                            Part = part,
                            SinceUtc = clock.UtcNow(),
                            Cause = cause,
                        }
                    ).Entity;
                (row.Cause, row.LatestUtc) = (cause, clock.UtcNow());
            }

            await write.CommitAsync(cancel);
            return true;
        }
        catch (Exception failure) when (Failures.OfStorage(failure) is not null)
        {
            LogNotNoted(part, failure);
            return false;
        }
    }

    [LoggerMessage(LogLevel.Warning, "The state of {Part} could not be stored.")]
    private partial void LogNotNoted(Part part, Exception failure);
}
