using AssetMonitor.Server.Features.Regimes;

namespace AssetMonitor.Server.Features.Programme;

/// <summary>Tells how far assigned inspections have got, from the readings that stand.</summary>
internal sealed class AssignmentReader(AppDb db, TimeProvider clock)
{
    public async Task<AssignmentView> OneAsync(int id, CancellationToken cancel) =>
        (await ReadAsync(db.AssignedInspections.Where(each => each.Id == id), cancel)).SingleOrDefault()
        ?? throw new NotFoundException("assigned inspection");

    /// <param name="inspector">An email address.</param>
    public async Task<List<AssignmentView>> ListAsync(
        int siteId,
        int? structureId,
        string? inspector,
        CancellationToken cancel
    )
    {
        await db.Sites.AsNoTracking().OneAsync(site => site.Id == siteId, cancel);
        var email = inspector?.Trim().ToUpperInvariant();
        return await ReadAsync(
            db.AssignedInspections.Where(each =>
                each.Structure.SiteId == siteId
                && (structureId == null || each.StructureId == structureId)
                && (email == null || each.Assignee!.NormalizedEmail == email)
            ),
            cancel
        );
    }

    /// <returns>The earliest first. Those of archived structures are among them, as called off unless they were done.</returns>
    public async Task<List<AssignmentView>> ReadAsync(IQueryable<AssignedInspection> chosen, CancellationToken cancel)
    {
        var rows = await chosen
            .WithArchived()
            .AsNoTrackingWithIdentityResolution()
            .Include(each => each.Structure.Site)
            .Include(each => each.Assignee)
            .OrderBy(each => each.Date)
            .ThenBy(each => each.Id)
            .ToListAsync(cancel);
        if (rows.Count == 0)
            return [];

        int[] structureIds = [.. rows.Select(row => row.StructureId).Distinct()];
        var days = await InspectedDays.LoadAsync(db, structureIds, rows.Min(row => row.CountsFrom), cancel);
        var elements = await db
            .Elements.WithArchived()
            .Where(element => structureIds.Contains(element.StructureId))
            .Select(each => new Member(each.Id, each.Name, each.ExternalId, each.FamilyKey, each.ArchivedUtc != null))
            .ToDictionaryAsync(element => element.Id, cancel);
        return rows.ConvertAll(row =>
            ViewOf(row, [.. row.ElementIds.Select(elements.GetValueOrDefault).OfType<Member>()], days)
        );
    }

    private static AssignmentState StateOf(AssignedInspection row, AssignedElement[] elements, DateOnly today)
    {
        var doneOn = elements.Max(element => element.DoneOn);
        if (doneOn is null && (row.ClosedOn is not null || elements.Length == 0))
            return AssignmentState.CalledOff;
        if (doneOn is null)
            return row.Date < today ? AssignmentState.Overdue : AssignmentState.Assigned;
        if (elements.Any(element => element.DoneOn is null))
            return AssignmentState.Partial;
        return doneOn > row.Date ? AssignmentState.Late : AssignmentState.Done;
    }

    // Once it has begun, readings count until its date or for the length of a visit. Later ones are another visit's.
    private static DateOnly LastDayOf(AssignedInspection row, DateOnly? begunOn)
    {
        var last = begunOn?.AddDays(InspectedDays.VisitDays) ?? DateOnly.MaxValue;
        last = last < row.Date ? row.Date : last;
        return row.ClosedOn < last ? row.ClosedOn.Value : last;
    }

    private AssignmentView ViewOf(AssignedInspection row, Member[] members, InspectedDays days)
    {
        var today = clock.TodayAt(row.Structure.Site);
        var firstDays = members.ToDictionary(
            member => member.Id,
            member => days.Of(member.Id, member.FamilyKey, row.Kind, row.CountsFrom).Cast<DateOnly?>().FirstOrDefault()
        );
        var lastDay = LastDayOf(row, firstDays.Values.Min());
        var tests = row.Tests.ToLookup(test => test.ElementId, test => test.Quantity);
        AssignedElement[] elements =
        [
            .. from member in members
            let doneOn = firstDays[member.Id] <= lastDay ? firstDays[member.Id] : null
            where doneOn is not null || !member.IsArchived || row.Structure.ArchivedUtc is not null
            select new AssignedElement(
                member.Id,
                member.Name,
                member.ExternalId,
                doneOn,
                days.HasReadings(member.Id, row.CountsFrom, lastDay),
                [.. tests[member.Id]]
            ),
        ];

        var archivedOn = row.Structure.ArchivedUtc is { } archived ? DateOnly.FromDateTime(archived) : (DateOnly?)null;
        row.ClosedOn ??= archivedOn;
        var state = StateOf(row, elements, today);
        var isOpen =
            state is AssignmentState.Assigned or AssignmentState.Overdue
            || (state == AssignmentState.Partial && row.ClosedOn is null && today <= lastDay);
        return new()
        {
            Id = row.Id,
            Revision = row.Revision,
            SiteId = row.Structure.SiteId,
            StructureId = row.StructureId,
            Structure = row.Structure.Name,
            StructureExternalId = row.Structure.ExternalId,
            IsStructureArchived = archivedOn is not null,
            Kind = row.Kind,
            Date = row.Date,
            Inspector = row.AssigneeEmail,
            FormerInspectors = row.FormerAssignees,
            NeedsInspector = isOpen && row.Assignee?.AccessScope.Allows(Role.Inspector, row.Structure.SiteId) != true,
            AssignedOn = row.AssignedOn,
            AssignedBy = row.AssignedBy,
            Note = row.Note,
            CountsFrom = row.CountsFrom,
            State = state,
            IsOpen = isOpen,
            DoneOn = elements.Max(element => element.DoneOn),
            CalledOffOn = state is AssignmentState.Done or AssignmentState.Late ? null : row.ClosedOn,
            Elements = elements,
        };
    }

    private sealed record Member(int Id, string Name, string? ExternalId, string? FamilyKey, bool IsArchived);
}
