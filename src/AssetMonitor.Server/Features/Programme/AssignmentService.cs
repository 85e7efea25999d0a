using AssetMonitor.Server.Features.Accounts;
using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Features.Families;
using AssetMonitor.Server.Features.Regimes;
using AssetMonitor.Server.Platform.Live;

namespace AssetMonitor.Server.Features.Programme;

/// <param name="Inspector">The email address of someone who may inspect at the site.</param>
/// <param name="Date">The day by which it is to be done.</param>
internal sealed record NewAssignment(InspectionKind Kind, string Inspector, DateOnly Date, string? Note = null)
{
    /// <summary>Null takes those of the structure's first visit of that kind or, with no such visit, all.</summary>
    public IReadOnlyList<int>? ElementIds { get; init; }
}

internal sealed record AssignmentEdit(string Inspector, DateOnly Date, string? Note = null) : Edit;

/// <summary>Gives inspections to inspectors. Nothing here moves the day on which an element is due.</summary>
internal sealed class AssignmentService(
    AppDb db,
    AssignmentReader reader,
    InspectionProgramme programme,
    SurveyPlanner surveys,
    LiveUpdates live,
    TimeProvider clock
)
{
    private const int MostNoteLength = 2000;
    private const int MostYearsAhead = 50;

    public async Task<List<string>> InspectorsAtAsync(int siteId, CancellationToken cancel) =>
        [
            .. from user in await db.Users.AsNoTracking().OrderBy(user => user.NormalizedEmail).ToListAsync(cancel)
            where user.AccessScope.Allows(Role.Inspector, siteId)
            select user.Email!,
        ];

    /// <summary>A structure's first visit of each kind, the earliest first.</summary>
    public async Task<RoutineVisit[]> FirstVisitsAsync(Structure structure, CancellationToken cancel)
    {
        var lastYear = clock.TodayAt(structure.Site).Year + MostYearsAhead;
        var visits = await programme.VisitsAsync(structure.Site, structure.Id, lastYear, cancel);
        return [.. visits.DistinctBy(visit => visit.Kind)];
    }

    public async Task<AssignmentView> AssignAsync(
        int structureId,
        NewAssignment order,
        string by,
        CancellationToken cancel
    )
    {
        InputGuard.Require(Enum.IsDefined(order.Kind), "kind", $"A value is needed.");

        // Choosing the tests takes a while, and needs no lock.
        var tests =
            order.Kind == InspectionKind.General
                ? []
                : (await surveys.PlanAsync(structureId, null, null, cancel)).Tests;
        await using var write = await db.WriteAtStructureAsync(structureId, cancel);
        var structure = await db.Structures.Include(each => each.Site).OneAsync(each => each.Id == structureId, cancel);
        var today = clock.TodayAt(structure.Site);
        var inspector = await InspectorAsync(order.Inspector, structure.SiteId, cancel);
        CheckDate(order.Date, today);
        var elements = await ElementsAsync(structure, order, cancel);
        var ids = elements.Select(element => element.Id).ToHashSet();
        var assigned = new AssignedInspection
        {
            Structure = structure,
            Kind = order.Kind,
            ElementIds = [.. elements.Select(element => element.Id)],
            Tests =
            [
                .. tests
                    .Where(test => ids.Contains(test.ElementId))
                    .Select(test => new AssignedTest(test.ElementId, test.Quantity)),
            ],
            Date = order.Date,
            CountsFrom = await CountsFromAsync(elements, order, today, cancel),
            AssigneeId = inspector.Id,
            AssigneeEmail = inspector.Email!,
            AssignedOn = today,
            AssignedBy = by,
            Note = CheckedNote(order.Note),
        };
        db.AssignedInspections.Add(assigned);
        return await CommitAsync(write, assigned, cancel);
    }

    public Task<AssignmentView> ChangeAsync(int id, AssignmentEdit edit, CancellationToken cancel) =>
        WriteAsync(
            id,
            async (assigned, view, today) =>
            {
                edit.CheckIsOf(assigned.Revision);
                InputGuard.Require(view.IsOpen, "", $"This inspection is over, and stays on record as it was.");
                var inspector = await InspectorAsync(edit.Inspector, view.SiteId, cancel);
                if (edit.Date != assigned.Date)
                    CheckDate(edit.Date, today);
                if (inspector.Id != assigned.AssigneeId)
                    assigned.FormerAssignees = [.. assigned.FormerAssignees, new(assigned.AssigneeEmail, today)];
                (assigned.AssigneeId, assigned.AssigneeEmail) = (inspector.Id, inspector.Email!);
                (assigned.Date, assigned.Note) = (edit.Date, CheckedNote(edit.Note));
            },
            cancel
        );

    /// <summary>What was done of it stays done, and the rest is still due.</summary>
    public Task<AssignmentView> CallOffAsync(int id, CancellationToken cancel) =>
        WriteAsync(
            id,
            (assigned, view, today) =>
            {
                InputGuard.Require(
                    view.IsOpen || assigned.ClosedOn is not null,
                    "",
                    $"This inspection is over, and stays on record as it was."
                );
                assigned.ClosedOn ??= today;
                return Task.CompletedTask;
            },
            cancel
        );

    private static void CheckDate(DateOnly date, DateOnly today) =>
        InputGuard.Require(
            date >= today && date <= today.AddYears(MostYearsAhead),
            "date",
            $"Give a date from today to {MostYearsAhead} years ahead."
        );

    private static string? CheckedNote(string? note)
    {
        InputGuard.Require(
            note is null || (note.Length <= MostNoteLength && !note.Contains('\0')),
            "note",
            $"The text is longer than {MostNoteLength} characters."
        );
        return string.IsNullOrWhiteSpace(note) ? null : note.Trim();
    }

    private async Task<User> InspectorAsync(string? email, int siteId, CancellationToken cancel)
    {
        InputGuard.Require(!string.IsNullOrWhiteSpace(email), "inspector", $"Choose an inspector.");
        var user = await db.Users.AsNoTracking().FindByEmailAsync(email!, cancel);
        InputGuard.Require(
            user?.AccessScope.Allows(Role.Inspector, siteId) == true,
            "inspector",
            $"{email} cannot inspect at this site."
        );
        return user!;
    }

    private async Task<List<Element>> ElementsAsync(Structure structure, NewAssignment order, CancellationToken cancel)
    {
        var visit = Array.Find(await FirstVisitsAsync(structure, cancel), each => each.Kind == order.Kind);
        var all = db.Elements.Where(element => element.StructureId == structure.Id).Select(element => element.Id);
        int[] wanted = [.. (order.ElementIds ?? visit?.ElementIds ?? await all.ToListAsync(cancel)).Distinct()];
        InputGuard.Require(wanted.Length > 0, "elementIds", $"Choose at least one element.");

        var others = await reader.ListAsync(structure.SiteId, structure.Id, inspector: null, cancel);
        foreach (var other in others.Where(other => other.IsOpen && other.Kind == order.Kind))
        {
            int[] free = [.. wanted.Except(other.RemainingIds)];
            InputGuard.Require(
                order.ElementIds is null ? free.Length > 0 : free.Length == wanted.Length,
                "elementIds",
                $"This inspection is assigned to {other.Inspector} already, by {other.Date}. Change that one, or call it off."
            );
            wanted = free;
        }

        var elements = await AssetEditor.ElementsOfAsync(db, structure.Id, wanted, "elementIds", cancel);
        return [.. elements.OrderBy(element => element.Name, NaturalOrder.Comparer)];
    }

    // A visit of the last weeks may not have been handed in yet. One that has been is an earlier inspection.
    private async Task<DateOnly> CountsFromAsync(
        List<Element> elements,
        NewAssignment order,
        DateOnly today,
        CancellationToken cancel
    )
    {
        var earliest = today.AddDays(-InspectedDays.VisitDays);
        var days = await InspectedDays.LoadAsync(db, [elements[0].StructureId], earliest, cancel);
        var known = elements.SelectMany(element => days.Of(element.Id, element.FamilyKey, order.Kind));
        var from = known.Select(day => day.AddDays(1)).Append(earliest).Max();
        var isOfThisVisit = order.Date <= today.AddDays(InspectedDays.VisitDays);
        return isOfThisVisit && from > today ? today : from;
    }

    private async Task<AssignmentView> WriteAsync(
        int id,
        Func<AssignedInspection, AssignmentView, DateOnly, Task> change,
        CancellationToken cancel
    )
    {
        var chosen = db.AssignedInspections.WithArchived().Where(each => each.Id == id);
        await using var write = await WriteTransaction.AtSitesAsync(
            db,
            chosen.Select(each => each.Structure.SiteId),
            cancel
        );
        var view = await reader.OneAsync(id, cancel);
        InputGuard.Require(
            !view.IsStructureArchived,
            "",
            $"{view.Structure} is archived. Restore it first, on the Assets page."
        );
        var assigned = await chosen.Include(each => each.Structure.Site).SingleAsync(cancel);
        await change(assigned, view, clock.TodayAt(assigned.Structure.Site));
        assigned.Revision++;
        return await CommitAsync(write, assigned, cancel);
    }

    private async Task<AssignmentView> CommitAsync(
        WriteTransaction write,
        AssignedInspection assigned,
        CancellationToken cancel
    )
    {
        await write.CommitAsync(cancel);
        live.Changed([assigned.Structure.SiteId]);
        return await reader.OneAsync(assigned.Id, cancel);
    }
}
