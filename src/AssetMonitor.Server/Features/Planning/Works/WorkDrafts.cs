using AssetMonitor.Engineering.Planning;
using AssetMonitor.Server.Features.Alerts;
using AssetMonitor.Server.Features.Repairs;

namespace AssetMonitor.Server.Features.Planning;

/// <summary>Turns what a work is raised for into a work that is not stored yet, with its action, date and cost.</summary>
internal sealed class WorkDrafts(AppDb db, FindingMembers findings, ForecastSettings settings, TimeProvider clock)
{
    /// <summary>The time allowed for what is due already, or has no date.</summary>
    public const int UsualMonths = 3;

    /// <summary>It refers to its structure, elements and defects, which are tracked.</summary>
    public async Task<PlannedWork> OfAsync(NewWork asked, string by, CancellationToken cancel)
    {
        var defects = await DefectsAsync(asked.DefectIds ?? [], cancel);
        var alerts = await AlertsAsync(asked, cancel);
        var elementIds = (asked.ElementIds ?? alerts.ConvertAll(alert => alert.ElementId))
            .Union(defects.Select(defect => defect.ElementId))
            .ToList();
        InputGuard.Require(elementIds.Count > 0, "elementIds", $"Choose at least one element or defect.");
        var elements = await db
            .Elements.Include(element => element.Structure.Site)
            .Where(element => EF.Parameter(elementIds).Contains(element.Id))
            .OrderBy(element => element.Id)
            .ToListAsync(cancel);
        if (elements.Count < elementIds.Count)
            throw new NotFoundException(nameof(Element));
        var structure = elements[0].Structure;
        InputGuard.Require(
            elements.TrueForAll(element => element.StructureId == structure.Id),
            "elementIds",
            $"A work covers only one structure. Raise a separate work for each structure."
        );

        var today = clock.TodayAt(structure.Site);
        var due = elements.ConvertAll(element => DueList.Of(element.Outlook, today, settings));
        var action = asked.Action ?? ActionFor(defects, alerts, due);
        var work = new PlannedWork
        {
            Source =
                defects.Count > 0 ? WorkSource.Defect
                : alerts.Count > 0 ? WorkSource.Alert
                : WorkSource.Hand,
            Structure = structure,
            StructureId = structure.Id,
            Action = action,
            Owner = NameGuard.Checked(asked.Owner ?? by, "owner"),
            Date = WorkGuard.DueDate(asked.Date ?? DateFor(action, defects, alerts, today)),
        };
        var quantities = await QuantitiesAsync(elements, defects, cancel);
        work.Elements.AddRange(
            elements.Select(element => new PlannedElement
            {
                Element = element,
                ElementId = element.Id,
                Cost = structure.Site.Costs.Of(action, quantities[element.Id]),
            })
        );
        work.Defects.AddRange(defects.Select(defect => new WorkDefect { Defect = defect, DefectId = defect.Id }));
        return work;
    }

    // As a plan measures them, but a patch that names its defects is for those alone.
    private async Task<Dictionary<int, WorkQuantities>> QuantitiesAsync(
        List<Element> elements,
        List<StoredDefect> defects,
        CancellationToken cancel
    )
    {
        var ids = elements.ConvertAll(element => element.Id);
        var sizes = await WorkSizes.LoadAsync(
            db,
            db.Elements.Where(each => EF.Parameter(ids).Contains(each.Id)),
            cancel
        );
        var outlines = await RepairOutline.LoadAsync(db, elements, cancel);
        var named = defects.ToLookup(
            row => row.ElementId,
            row => new OpenDefect(row.Kind, NextAction.Patch, row.Extent, row.ExtentUnit)
        );
        return elements.ToDictionary(
            element => element.Id,
            element => new WorkQuantities(element.Spec.AreaM2)
            {
                Patch = PatchExtent.Of(named[element.Id], element.Spec.AreaM2) ?? sizes.PatchExtentOf(element),
                Removal = outlines.GetValueOrDefault(element.Id)?.RemovalOf(element.Spec, settings),
            }
        );
    }

    private static PlanAction ActionFor(List<StoredDefect> defects, List<Alert> alerts, List<DueList> due)
    {
        if (defects.Count > 0)
            return defects.Min(WorkKinds.ActionFor);
        var kind = alerts.FirstOrDefault()?.Kind;
        if (
            kind is AlertKind.Inspect or AlertKind.InspectionDue or AlertKind.AlarmNote or AlertKind.Failed
            || kind?.IsOfGauge == true
        )
            return PlanAction.Inspect;
        if (kind == AlertKind.WearsOut && due[0].Outlook.NextToWearOut?.Kind == RepairKind.CathodicProtection)
            return PlanAction.Cathodic;
        if (kind is AlertKind.Protect or AlertKind.WearsOut)
            return PlanAction.Protect;

        // The alert that a repair is due stands beside the one that the element is unsafe.
        var wantsRepair = kind is AlertKind.Due or AlertKind.Overdue or AlertKind.Jump;
        var called = due.SelectMany(list =>
            list.Items.Where(item => list.NeedsMoney(item) && (wantsRepair ? item.Kind == DueKind.Work : item.IsDue))
                .OrderBy(item => !item.IsDue)
                .Take(1)
        );
        return called.Where(item => item.Action != NextAction.None).Min(item => (PlanAction?)item.Action.Planned)
            ?? PlanAction.Inspect;
    }

    private static DateOnly DateFor(PlanAction action, List<StoredDefect> defects, List<Alert> alerts, DateOnly today)
    {
        if (action == PlanAction.Secure)
            return today;
        var first = defects.Select(defect => defect.DueOn).Concat(alerts.Select(alert => alert.Deadline)).Min();
        return first > today ? first.Value : today.AddMonths(UsualMonths);
    }

    private async Task<List<StoredDefect>> DefectsAsync(IReadOnlyList<int> defectIds, CancellationToken cancel)
    {
        var ids = defectIds.Distinct().ToList();
        var defects = await db.Defects.Where(defect => EF.Parameter(ids).Contains(defect.Id)).ToListAsync(cancel);
        if (defects.Count < ids.Count)
            throw new NotFoundException("Defect");
        if (defects.Find(defect => !defect.IsOpen) is { } closed)
            throw new InputException("defectIds", Message.Of($"{closed.Reference} is closed, and needs no work."));
        return defects;
    }

    private async Task<List<Alert>> AlertsAsync(NewWork asked, CancellationToken cancel)
    {
        if (asked.AlertId is not { } alertId)
            return [];
        var chosen = asked.IsWholeFinding
            ? await findings.OfOrAfterAsync(alertId, cancel)
            : db.Alerts.Where(alert => alert.Id == alertId);
        var alerts = await chosen.AsNoTracking().ToListAsync(cancel);
        if (alerts.Count == 0)
            throw new NotFoundException(nameof(Alert));
        InputGuard.Require(alerts.TrueForAll(alert => alert.ResolvedUtc is null), "", $"This alert has been resolved.");
        return alerts;
    }
}
