using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Features.Repairs;

namespace AssetMonitor.Server.Features.Planning;

/// <param name="DepthToRemoveMm">How deep the forecasts ask a cover replacement to go; null where the cover is enough.</param>
internal sealed record ClosingAdvice(IReadOnlyList<Message> Warnings, double? DepthToRemoveMm);

/// <summary>Tells what is doubtful about a closing before it is made. It stores nothing.</summary>
internal sealed class ClosingAdvisor(AppDb db, WorkStore store, ForecastSettings settings, TimeProvider clock)
{
    // A real cost is queried when it is this many times the planned one, or as many times less.
    private const double CostFactor = 2;

    // Each takes a forecast, so a large work is judged by its most pressing elements.
    private const int MostTried = 12;

    private const int LeastYears = 5;
    private const int LeastYearsOfNewCover = 10;

    /// <summary>Null when the real cost is near the planned one, with or without the set-up.</summary>
    public static Message? QueryOfCost(Structure structure, IReadOnlyList<PlannedElement> rows, double realCost)
    {
        if (rows.Sum(row => row.Cost) is not (> 0 and var planned))
            return null;
        var setup = structure.Setup.SetupCost ?? structure.Site.Costs.SetupEach ?? 0;
        var isFar =
            realCost < planned / CostFactor
            || (realCost > (planned + setup) * CostFactor && rows.All(row => row.Cost is not null));
        return isFar
            ? Message.Of($"The real cost of {realCost:#,0.##} is far from the planned {planned:N0}. Is it right?")
            : null;
    }

    /// <exception cref="InputException">When the closing would be refused.</exception>
    public async Task<ClosingAdvice> OfAsync(int workId, WorkClosing closing, CancellationToken cancel)
    {
        var work = await store.ReadAsync(workId, cancel);
        var outcomes = await ClosingDraft.OfAsync(db, work, closing, "", clock, cancel);
        var repaired = outcomes.FindAll(outcome => outcome.Repair is not null);
        var depthMm = await DepthToRemoveMmAsync(work, cancel);
        Message?[] warnings =
        [
            QueryOfCost(work.Structure, outcomes.ConvertAll(outcome => outcome.Row), closing.RealCost),
            await MissingPhaseAsync(work, repaired, cancel),
            .. await WhatIfAsync(work, repaired, depthMm, cancel),
        ];
        return new([.. warnings.OfType<Message>()], depthMm);
    }

    public async Task<double?> DepthToRemoveMmAsync(PlannedWork work, CancellationToken cancel)
    {
        if (work.Action != PlanAction.Repair)
            return null;
        var elements = MostPressing(work.Elements, row => row.Element).Select(row => row.Element).ToList();
        var outlines = await RepairOutline.LoadAsync(db, elements, cancel);
        return elements.Max(element =>
            outlines.GetValueOrDefault(element.Id)?.RemovalOf(element.Spec, settings)?.DepthMm
        );
    }

    private static IEnumerable<T> MostPressing<T>(IEnumerable<T> parts, Func<T, Element> elementOf) =>
        parts
            .OrderBy(part => elementOf(part).Cause != Cause.Chloride)
            .ThenBy(part => elementOf(part).RepairDeadline ?? DateOnly.MaxValue)
            .Take(MostTried);

    // The first day on which the work that was just done is called for again.
    private static (DateOnly Date, Evidence? Evidence)? DueAgain(PlanAction action, StoredRepair repair, DueList due)
    {
        NextAction[] answered = action switch
        {
            PlanAction.Patch => [NextAction.Patch],
            PlanAction.Strengthen => [NextAction.Strengthen],
            PlanAction.Repair => [NextAction.Repair, NextAction.Patch],
            PlanAction.Protect or PlanAction.Cathodic or PlanAction.Secure or PlanAction.Inspect or _ =>
            [
                NextAction.Repair,
            ],
        };
        var dates = due
            .Works.Where(item => answered.Contains(item.Action))
            .Select(item => (item.Date, item.Evidence))
            .ToList();
        var outlook = due.Outlook;
        if (
            repair.Kind.Info.RenewsCover
            && outlook.RepairDeadline is { } deadline
            && answered.Contains(outlook.GoverningWork)
        )
            dates.Add((deadline, outlook.EvidenceOfDate()));
        var lastsUntil = repair.Date.AddYears(repair.Kind.Info.RenewsCover ? LeastYearsOfNewCover : LeastYears);
        return dates.Exists(each => each.Date < lastsUntil) ? dates.MinBy(each => each.Date) : null;
    }

    private static IEnumerable<Message> LeftOpen(ElementOutcome outcome, ForecastInput input, ForecastSettings settings)
    {
        var facts = new ElementFacts(input, settings);
        return from defect in outcome.Defects
            where defect is { IsOpen: true, Derived: null }
            let recorded = input.Defects.FirstOrDefault(each =>
                each.Reference == defect.OwnReference || each.OtherReference == defect.OwnReference
            )
            where recorded is not null && new DefectHistory(recorded, facts).Now.IsOpen
            select defect.LastSeenOn > outcome.Repair!.Date
                ? Message.Of(
                    $"{defect.Reference} stays open, since it was seen after that day, on {defect.LastSeenOn}."
                )
                : Message.Of($"{defect.Reference} stays open. {DefectRepairs.WhatCloses(defect.Kind)}");
    }

    private async Task<Message?> MissingPhaseAsync(
        PlannedWork work,
        List<ElementOutcome> repaired,
        CancellationToken cancel
    )
    {
        if (repaired.FindAll(outcome => outcome.Row.Phase > 1) is not [_, ..] phased)
            return null;
        var doneIds = await WorkPhases.Unfinished(db, work).Select(row => row.ElementId).ToListAsync(cancel);
        return phased.Find(each => doneIds.Count(id => id == each.Row.ElementId) < each.Row.Phase - 1) is { } first
            ? Message.Of(
                $"An earlier phase of {first.Row.Element.Name} was never closed. Closing this work still records the whole repair."
            )
            : null;
    }

    private async Task<List<Message>> WhatIfAsync(
        PlannedWork work,
        List<ElementOutcome> repaired,
        double? depthMm,
        CancellationToken cancel
    )
    {
        var tried = MostPressing(repaired, outcome => outcome.Row.Element).ToList();
        var ids = tried.ConvertAll(outcome => outcome.Row.ElementId);
        var elements = await db
            .Elements.AsNoTracking()
            .ForForecast()
            .Where(each => ids.Contains(each.Id))
            .ToListAsync(cancel);
        var today = clock.TodayAt(work.Structure.Site);
        var warnings = new List<Message>();
        var early = new List<(ElementOutcome Outcome, DateOnly Date, Evidence? Evidence)>();
        foreach (var element in elements)
        {
            var outcome = tried.Single(each => each.Row.ElementId == element.Id);
            var before = await ForecastInputs.LoadOneAsync(db, element, settings, cancel);
            StoredRepair?[] made = [outcome.Repair, outcome.Injection];
            var input = before with
            {
                Repairs =
                [
                    .. before.Repairs.Where(repair => repair != outcome.Recorded?.ToRepair()),
                    .. made.OfType<StoredRepair>().Select(repair => repair.ToRepair()),
                ],
            };
            if (OutlookOf(input) is not { } outlook)
                continue;
            warnings.AddRange(LeftOpen(outcome, input, settings));
            if (DueAgain(work.Action, outcome.Repair!, DueList.Of(outlook, today, settings)) is var (date, evidence))
                early.Add((outcome, date, evidence));
        }
        if (early.Count == 0)
            return warnings;

        var (first, firstDate, basis) = early.MinBy(each => each.Date);
        var (name, basisName) = (first.Row.Element.Name, Labels.Of(basis ?? Evidence.None));
        warnings.Add(
            firstDate <= today
                ? Message.Of(
                    $"This repair will not last: by the forecast, {name} would still be overdue after it ({basisName})."
                )
                : Message.Of(
                    $"This repair will not last: by the forecast, {name} would be due again in {firstDate.Year:0} ({basisName})."
                )
        );
        if (early.Count > 1)
            warnings.Add(
                Message.Of(
                    $"Elements that would be due again so soon: {early.Count} of the {tried.Count} that were checked."
                )
            );
        if (
            early.Exists(each =>
                each.Outcome.Repair is { Kind: RepairKind.CoverReplacement } cover && (cover.RemovedMm ?? 0) < depthMm
            )
        )
            warnings.Add(
                Message.Of(
                    $"Chloride lies deeper than this repair goes, and the forecast asks for {depthMm:0} mm of concrete to be removed. Give the depth that was really removed."
                )
            );
        return warnings;
    }

    // An element whose forecast fails says so on its own page, and its work can still be closed.
    private Outlook? OutlookOf(ForecastInput input)
    {
        try
        {
            return Forecaster.Run(input, settings).Outlook;
        }
        catch (InputException)
        {
            return null;
        }
    }
}
