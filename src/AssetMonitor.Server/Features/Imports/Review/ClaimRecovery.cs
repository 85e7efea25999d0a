using System.Globalization;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>
/// Works out the corrected dates and the claims that versions up to 0.2.0 did not keep, and lists what they may have
/// doubled. It changes no reading.
/// </summary>
internal sealed class ClaimRecovery(AppDb db)
{
    /// <summary>The migration leaves this step, where there are readings.</summary>
    private const string Step = "Claims";

    private const string InspectionRecord = "inspection ";

    public Task RunAsync(CancellationToken cancel) =>
        UpgradeStep.RunOnceAsync(db, Step, () => RecoverAsync(cancel), cancel);

    private async Task RecoverAsync(CancellationToken cancel)
    {
        await RecoverDatesAsync(cancel);
        foreach (var ids in (await db.Elements.WithArchived().Select(each => each.Id).ToListAsync(cancel)).Chunk(200))
        {
            foreach (var readings in await KnownReading.LoadAsync(db, ids, cancel))
            {
                db.ReadingClaims.AddRange(
                    ClaimsIn(readings)
                        .GroupBy(each => each.ImportId, each => each.Claim)
                        .Select(claims => StoredClaims.Of(readings.Key, claims.Key, claims))
                );
                db.DoubtedReadings.AddRange(Doubts.In([.. readings]));
            }

            await db.SaveChangesAsync(cancel);
            db.ChangeTracker.Clear();
        }
    }

    // A file that replaced a value would also have replaced those that had been replaced there before.
    private static IEnumerable<(int ImportId, ReadingClaim Claim)> ClaimsIn(IEnumerable<KnownReading> readings)
    {
        if (readings.All(each => each.State.ReplacedById is null))
            yield break;

        foreach (var spot in readings.GroupBy(each => ReadingPairs.SpotOf(each.Reading)))
        {
            long[] IdsOf(Func<ReadingState, bool> fits) =>
                [.. spot.Where(each => fits(each.State)).Select(each => each.Id)];
            foreach (var importId in spot.Select(each => each.State.ReplacedById).OfType<int>().Distinct())
            {
                yield return IdsOf(each => each.ImportId == importId) is [_, ..] own
                    ? (
                        importId,
                        new()
                        {
                            Stated = own,
                            Rivals = IdsOf(each => each.ReplacedById <= importId),
                            Choice = ConflictChoice.Replace,
                        }
                    )
                    : (importId, new() { Misread = IdsOf(each => each.ReplacedById == importId) });
            }
        }
    }

    private async Task RecoverDatesAsync(CancellationToken cancel)
    {
        var entries = await db.Set<AuditEntry>()
            .AsNoTracking()
            .Where(entry => entry.Action == AuditAction.Changed && entry.Record.StartsWith(InspectionRecord))
            .ToListAsync(cancel);
        var corrected =
            from entry in entries
            from change in entry.Changes
            where change is { Field: "date", Old: not null }
            group DateOnly.Parse(change.Old!, CultureInfo.InvariantCulture) by int.Parse(
                entry.Record[InspectionRecord.Length..],
                CultureInfo.InvariantCulture
            );
        foreach (var dates in corrected)
        {
            var inspection = await db
                .Inspections.WithArchived()
                .SingleOrDefaultAsync(each => each.Id == dates.Key, cancel);
            inspection?.FormerDates = [.. dates.Distinct()];
        }

        await db.SaveChangesAsync(cancel);
    }
}
