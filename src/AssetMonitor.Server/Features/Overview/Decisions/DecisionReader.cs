using System.Diagnostics;
using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Features.Planning;

namespace AssetMonitor.Server.Features.Overview;

/// <summary>Puts a page of decisions into words.</summary>
internal sealed class DecisionReader(AppDb db, PlantFiguresReader plant, ForecastSettings settings, TimeProvider clock)
{
    public async Task<DecisionList> ListAsync(DecisionQuery query, int? page, int? pageSize, CancellationToken cancel)
    {
        (await db.Sites.NamesAsync(cancel)).NameOf(query.SiteId);
        PlantFigures figures = null!;
        await db.WithinSiteAsync(query.SiteId, async () => figures = await plant.ReadAsync(cancel));
        return new(await DescribeAsync(query.Among(figures.Decisions).Page(page, pageSize), cancel), figures.IsCurrent);
    }

    public async Task<Paged<DecisionView>> DescribeAsync(Paged<Decision> decisions, CancellationToken cancel)
    {
        int[] elementIds = [.. decisions.Items.Select(each => each.Gravest.ElementId)];
        var elements = await db
            .Elements.AsNoTracking()
            .Include(element => element.Structure.Site)
            .Where(element => elementIds.Contains(element.Id))
            .ToDictionaryAsync(element => element.Id, cancel);

        // An element may have been archived since it was counted.
        var views = new List<DecisionView>();
        foreach (var decision in decisions.Items.Where(each => elements.ContainsKey(each.Gravest.ElementId)))
            views.Add(await ViewOfAsync(decision, elements[decision.Gravest.ElementId], cancel));
        return new(views, decisions.Total, decisions.Page, decisions.PageSize);
    }

    private static Message OfInspection(Element element, DueList due)
    {
        var called = DecisionRules.InspectionCalledFor(due);
        return element.RegimeDates.RequiredBy is { } required && required < due.Today && called?.IsRoutine != false
                ? Message.Of($"Its regime required an inspection by {required}.")
            : called is null ? Headline.Of(due)
            : DueWords.Sentence(due, called);
    }

    private static Message OfReview(DueList? due) =>
        due?.Find(DueKind.Remark) is { } remark
            ? DueWords.Sentence(due, remark)
            : Message.Of($"An inspector's remark or proposal awaits review.");

    private async Task<DecisionView> ViewOfAsync(Decision decision, Element element, CancellationToken cancel)
    {
        var (need, structure) = (decision.Gravest, element.Structure);
        var isOfWork = need.Kind is DecisionKind.LateWork or DecisionKind.PlannedLate;
        return new(
            need.Kind,
            structure.SiteId,
            structure.Site.Name,
            structure.Id,
            structure.Name,
            element.Id,
            element.Name,
            decision.Needs.Length,
            await ReasonAsync(need, element, cancel)
        )
        {
            OtherKinds = [.. need.OtherKinds],
            AlertId = isOfWork || need.Kind.IsOfOrder || need.RecordId == 0 ? null : need.RecordId,
            WorkId = isOfWork ? (int)need.RecordId : null,
            AssignmentId = need.Kind == DecisionKind.LateInspection ? (int)need.RecordId : null,
        };
    }

    private async Task<Message> ReasonAsync(ElementNeed need, Element element, CancellationToken cancel)
    {
        var due = element.DueOn(clock.TodayAt(element.Structure.Site), settings);
        var reason = need.Kind switch
        {
            DecisionKind.Unsafe
            or DecisionKind.GaugeAction
            or DecisionKind.GaugeAlarm
            or DecisionKind.DeadGauge
            or DecisionKind.GaugeWatched => await OfAlertAsync(need.RecordId, cancel),
            DecisionKind.MeasureReview => due?.MadeSafe is { } measure
                ? Message.Of($"Its safety measure was to be reviewed by {measure.ReviewOn}. {Headline.Of(due)}")
                : null,
            DecisionKind.UnsafeUnplanned => Message.Of(
                $"It is made safe, but its repair is not planned. {Headline.Of(due)}"
            ),
            DecisionKind.AlarmNote or DecisionKind.Review => OfReview(due),
            DecisionKind.LateWork or DecisionKind.PlannedLate => await OfWorkAsync(need, cancel),
            DecisionKind.LateInspection => await OfLateInspectionAsync(need.RecordId, cancel),
            DecisionKind.Overdue or DecisionKind.DueSoon or DecisionKind.OverduePlanned => await WithOpenWorkAsync(
                element,
                due,
                cancel
            ),
            DecisionKind.Inspection => due is null ? null : OfInspection(element, due),
            DecisionKind.Failed or DecisionKind.Incomplete or DecisionKind.MadeSafe => null,
            _ => throw new UnreachableException(),
        };
        return reason ?? Headline.Of(due);
    }

    private Task<Message?> OfAlertAsync(long alertId, CancellationToken cancel) =>
        db.Alerts.Where(alert => alert.Id == alertId).Select(alert => alert.Text).SingleOrDefaultAsync(cancel);

    private async Task<Message?> OfWorkAsync(ElementNeed need, CancellationToken cancel)
    {
        var workId = (int)need.RecordId;
        if (
            await db.PlannedWorks.AsNoTracking().SingleOrDefaultAsync(each => each.Id == workId, cancel) is not { } work
        )
            return null;
        var (reference, action) = (WorkView.ReferenceOf(work.Id), Labels.Of(work.Action));
        return need.Kind == DecisionKind.LateWork
            ? Message.Of($"{reference} ({action}) was due by {work.Date}. Close it, or give it a new date.")
            : Message.Of($"Its repair is overdue, but {reference} is not planned until {work.Date}.");
    }

    private async Task<Message?> OfLateInspectionAsync(long assignmentId, CancellationToken cancel) =>
        await db.AssignedInspections.AsNoTracking().SingleOrDefaultAsync(each => each.Id == assignmentId, cancel)
            is { } assigned
            ? Message.Of($"{assigned.AssigneeEmail} was to inspect it by {assigned.Date}.")
            : null;

    private async Task<Message?> WithOpenWorkAsync(Element element, DueList? due, CancellationToken cancel)
    {
        var work = await db
            .PlannedElements.Where(row => row.ElementId == element.Id && row.Work.Action != PlanAction.Inspect)
            .Where(row => row.Work.State == WorkState.Approved || row.Work.State == WorkState.Started)
            .OrderBy(row => row.Work.Date)
            .Select(row => new OpenOrder(row.WorkId, row.Work.Action, row.Work.Date))
            .FirstOrDefaultAsync(cancel);
        return work is null
            ? null
            : Message.Of(
                $"{Headline.Of(due)} Its next work is {WorkView.ReferenceOf(work.Id)} ({Labels.Of(work.Action)}), by {work.Date}."
            );
    }
}
