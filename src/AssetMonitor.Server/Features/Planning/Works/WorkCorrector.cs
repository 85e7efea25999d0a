using AssetMonitor.Server.Features.Defects;
using AssetMonitor.Server.Features.Inspections;
using AssetMonitor.Server.Features.Repairs;

namespace AssetMonitor.Server.Features.Planning;

/// <summary>Corrects a closed work. Its repairs and safety measures follow.</summary>
internal sealed class WorkCorrector(AppDb db, WorkStore store, TimeProvider clock)
{
    /// <summary>Null unless the correction changes the real cost to one that is far from the planned.</summary>
    public async Task<Message?> QueryAsync(int workId, WorkCorrection correction, CancellationToken cancel)
    {
        var work = await store.ReadAsync(workId, cancel);
        return correction.RealCost is { } cost && cost != work.RealCost
            ? ClosingAdvisor.QueryOfCost(work.Structure, work.Elements, cost)
            : null;
    }

    public async Task CorrectAsync(int workId, WorkCorrection correction, CancellationToken cancel)
    {
        await using var write = await db.WriteAtWorkAsync(workId, cancel);
        var work = await store.LoadAsync(workId, cancel);
        InputGuard.Require(work.State == WorkState.Done, "state", $"Only a work that is done can be corrected.");
        correction.CheckIsOf(work.Revision++);
        var repaired = work.Elements.FindAll(row => row is { IsEarlyPhase: false, Repair: not null });
        InputGuard.Require(
            repaired.Count > 0 || correction is { ServiceYears: null, RemovedMm: null, Changes: null },
            "",
            $"This work has recorded no repair whose values could be corrected."
        );

        var date = WorkGuard.DoneDate(correction.Date ?? work.Date, clock);
        var isForecastTouched = await CorrectRepairsAsync(work, repaired, correction, date, cancel);
        foreach (var row in work.Elements.Where(row => row is { SafetyMeasure: not null, WasRecordedApart: false }))
        {
            InspectionEditor.CheckDate(date, row.Element, clock);
            isForecastTouched |= row.SafetyMeasure!.Date != date;
            row.SafetyMeasure.Date = date;
        }
        if (correction.RealCost is { } realCost && realCost != work.RealCost)
            await ShareAgainAsync(work, WorkGuard.Cost(realCost, "realCost"), cancel);
        correction.ApplyOrderTo(work);
        work.Note = correction.Note is null ? work.Note : DefectChecks.Note(correction.Note);
        (work.Date, work.SettledUtc) = (date, clock.UtcNow());

        var change = Message.Of($"Correcting the work {WorkView.ReferenceOf(work.Id)}");
        await store.CommitAsync(write, work, isForecastTouched ? change : null, cancel);
    }

    /// <returns>Whether anything changed that a forecast reads.</returns>
    private async Task<bool> CorrectRepairsAsync(
        PlannedWork work,
        List<PlannedElement> rows,
        WorkCorrection correction,
        DateOnly date,
        CancellationToken cancel
    )
    {
        var ofDay = await db
            .Repairs.AsNoTracking()
            .Where(repair => repair.Element.StructureId == work.StructureId && repair.Date == date)
            .ToListAsync(cancel);
        var isChanged = false;
        void Correct(StoredRepair repair, Element element, NewRepair values)
        {
            // A repair that was on record with a date of its own keeps that.
            var corrected = (repair.Date == work.Date ? values with { Date = date } : values).For(element, repair.By);
            InputGuard.Require(
                corrected.Date == repair.Date
                    || !ofDay.Exists(other => other.ElementId == element.Id && corrected.IsSameWorkAs(other)),
                "date",
                $"A repair of this kind and day is recorded already. To change it, withdraw that one first."
            );
            isChanged |= corrected.ToRepair() != repair.ToRepair();
            repair.Take(corrected);
        }

        foreach (var row in rows)
        {
            var values = RepairView.Of(row.Repair!).Repair;
            if (correction.Note is not null && values.Note == work.Note)
                values = values with { Note = DefectChecks.Note(correction.Note) };
            Correct(
                row.Repair!,
                row.Element,
                values.With(correction.ServiceYears, correction.RemovedMm, correction.Changes)
            );
            if (row.Injection is { } injection)
                Correct(injection, row.Element, RepairView.Of(injection).Repair);
        }
        return isChanged;
    }

    private async Task ShareAgainAsync(PlannedWork work, double realCost, CancellationToken cancel)
    {
        var before = work.Elements.ConvertAll(row => row.RealCost ?? 0);
        work.RealCost = realCost;
        CostShares.ShareOut(work, await WorkPhases.BorneByAsync(db, work, cancel));

        // The repair that a later phase recorded bears this one's money too.
        foreach (var (row, was) in work.Elements.Zip(before))
        {
            if (row is { IsEarlyPhase: true, Repair: { } repair })
                repair.Cost = Math.Round((repair.Cost ?? 0) + row.RealCost!.Value - was, 6);
        }
    }
}
