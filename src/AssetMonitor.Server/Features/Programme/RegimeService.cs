using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Features.Regimes;
using AssetMonitor.Server.Platform.Live;

namespace AssetMonitor.Server.Features.Programme;

/// <summary>Sets and removes regimes. A change holds from today on, and only one of today can be taken back.</summary>
internal sealed class RegimeService(
    AppDb db,
    StatusUpdater statuses,
    LiveUpdates live,
    ForecastSettings settings,
    TimeProvider clock
)
{
    private const int BatchSize = 1000;
    private const int MostYearsBack = 50;

    /// <returns>The regime that holds there, its own or inherited; null while the usual intervals do.</returns>
    public async Task<RegimeView?> StandingAsync(RegimeScope scope, CancellationToken cancel)
    {
        var standing = scope.OwnAndInherited(db).Where(regime => regime.Until == null);
        return (await RegimeView.Query(standing).ToListAsync(cancel)).LastOrDefault();
    }

    public async Task<RegimeView> SaveAsync(
        AssetKind kind,
        int id,
        RegimeEdit edit,
        string by,
        CancellationToken cancel
    )
    {
        Check(edit);
        await using var write = await BeginAsync(kind, id, cancel);
        var scope = await RegimeScope.LoadAsync(db, kind, id, cancel);
        var today = clock.TodayAt(scope.Site);
        var standing = await scope.Own(db).SingleOrDefaultAsync(regime => regime.Until == null, cancel);
        if (standing is not null || edit.Revision is not null)
            edit.CheckIsOf(standing?.Id ?? 0);

        var isSame = standing is not null && (standing.General, standing.Principal) == (edit.General, edit.Principal);
        if (isSame && (edit.From ?? standing!.From) == standing!.From)
            return (await StandingAsync(scope, cancel))!;

        var from = edit.From ?? (standing?.EnteredOn == today ? standing.From : today);
        await CheckStartAsync(scope, from, today, cancel);
        End(standing, today);
        db.Regimes.Add(
            new()
            {
                Site = scope.Site,
                Structure = scope.Structure,
                Element = scope.Element,
                General = edit.General,
                Principal = edit.Principal,
                From = from,
                EnteredOn = today,
                EnteredBy = by,
            }
        );
        await CommitAsync(write, scope, cancel);
        return (await StandingAsync(scope, cancel))!;
    }

    /// <summary>It then follows its structure's or its site's regime, or else the usual intervals.</summary>
    /// <param name="revision">That of the regime that was shown, if one was.</param>
    public async Task RemoveAsync(AssetKind kind, int id, int? revision, CancellationToken cancel)
    {
        await using var write = await BeginAsync(kind, id, cancel);
        var scope = await RegimeScope.LoadAsync(db, kind, id, cancel);
        if (await scope.Own(db).SingleOrDefaultAsync(regime => regime.Until == null, cancel) is not { } standing)
            return;
        if (revision is not null && revision != standing.Id)
            throw new EditConflictException();

        End(standing, clock.TodayAt(scope.Site));
        await CommitAsync(write, scope, cancel);
    }

    private static void Check(RegimeEdit edit)
    {
        var faults = new FormFaults();
        foreach (var (name, terms) in new[] { ("general", edit.General), ("principal", edit.Principal) })
        {
            var problems = terms is null ? [] : InputGuard.ProblemsOf(terms);
            faults.Add(problems.Select(problem => problem with { Field = $"{name}.{problem.Field}" }));
        }

        faults.ThrowIfAny();
        InputGuard.Require(
            (edit.General ?? edit.Principal) is not null,
            "general.intervalYears",
            $"Give the interval of at least one kind of inspection."
        );
        InputGuard.Require(
            !(edit.General?.IntervalYears >= edit.Principal?.IntervalYears),
            "general.intervalYears",
            $"A principal inspection also counts as a general inspection. Give the general inspection a shorter interval, or leave its interval empty."
        );
    }

    private Task<WriteTransaction> BeginAsync(AssetKind kind, int id, CancellationToken cancel) =>
        kind == AssetKind.Site ? db.WriteAtSiteAsync(id, cancel)
        : kind == AssetKind.Structure ? db.WriteAtStructureAsync(id, cancel)
        : db.WriteAtElementAsync(id, cancel);

    private async Task CheckStartAsync(RegimeScope scope, DateOnly from, DateOnly today, CancellationToken cancel)
    {
        InputGuard.Require(
            from <= today && from >= today.AddYears(-MostYearsBack),
            "from",
            $"A regime can start today, or on a day within the last {MostYearsBack} years."
        );
        var earlier = scope
            .OwnAndInherited(db)
            .Where(regime => regime.EnteredOn < today && (regime.Until == null || regime.Until > from));
        InputGuard.Require(
            from == today || !await earlier.AnyAsync(cancel),
            "from",
            $"Another regime has applied here since {from}, and the inspections that it required stay on record. Leave the date empty, and the new regime applies from today."
        );
    }

    private void End(Regime? standing, DateOnly today)
    {
        if (standing?.EnteredOn >= today)
            db.Regimes.Remove(standing);
        else
            standing?.Until = today;
    }

    private async Task CommitAsync(WriteTransaction write, RegimeScope scope, CancellationToken cancel)
    {
        await db.SaveChangesAsync(cancel);
        var ids = await db
            .Elements.Where(element => element.Structure.SiteId == scope.Site.Id)
            .Where(element => scope.StructureId == null || element.StructureId == scope.StructureId)
            .Where(element => scope.ElementId == null || element.Id == scope.ElementId)
            .OrderBy(element => element.StructureId)
            .Select(element => element.Id)
            .ToListAsync(cancel);
        foreach (var batch in ids.Chunk(BatchSize))
            await RenewAsync(batch, clock.TodayAt(scope.Site), cancel);

        await write.CommitAsync(cancel);
        live.Changed([scope.Site.Id]);
    }

    // No forecast depends on a regime. Only the alert of a routine inspection does.
    private async Task RenewAsync(int[] ids, DateOnly today, CancellationToken cancel)
    {
        DateOnly? DueSince(Element element) =>
            element.DueOn(today, settings)?.Find(DueKind.RoutineInspection) is { IsDue: true } due ? due.Date : null;

        db.ChangeTracker.Clear();
        var elements = await db
            .Elements.Include(element => element.Structure.Site)
            .Where(element => ids.Contains(element.Id))
            .ToListAsync(cancel);
        var before = elements.ToDictionary(element => element, DueSince);
        await RegimeRenewal.RenewAsync(db, elements, clock, cancel);
        var moved = elements.FindAll(element => element.StaleSinceUtc is null && DueSince(element) != before[element]);
        if (moved.Count > 0)
            await statuses.UpdateAsync(moved, cancel);
        await db.SaveChangesAsync(cancel);
    }
}
