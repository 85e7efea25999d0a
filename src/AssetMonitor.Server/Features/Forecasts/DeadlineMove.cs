using System.Diagnostics;

namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>A stored forecast's repair deadline beside that of the one before it.</summary>
/// <param name="WasCompleteness">Null for an element's first forecast.</param>
internal sealed record DeadlineMove(
    long ForecastId,
    int ElementId,
    string Structure,
    string Element,
    string? StructureExternalId,
    string? ElementExternalId,
    DateTime CreatedUtc,
    Message Reason,
    Completeness? WasCompleteness,
    DateOnly? WasRepairDeadline,
    Basis? WasBasis,
    Completeness Completeness,
    DateOnly? RepairDeadline,
    Basis? Basis,
    Evidence? Evidence,
    DateRange? Range,
    DateRange? WasRange
)
{
    /// <summary>Which way the deadline moved, and how far. Null if it did not, or the dates shown would contradict it.</summary>
    internal Message? ShiftOn(DateOnly today)
    {
        var (was, now) = (WasRepairDeadline ?? DateOnly.MaxValue, RepairDeadline ?? DateOnly.MaxValue);
        if (WasCompleteness != Completeness.Complete || Completeness != Completeness.Complete || was == now)
            return null;

        // Two wide ranges show only their earliest years, which may have moved the other way.
        var showsOnlyEarliest = was > today && now > today && Likely.IsWide(WasRange) && Likely.IsWide(Range);
        if (showsOnlyEarliest && now < was != Range!.Earliest < WasRange!.Earliest)
            return null;

        var years = Math.Abs(RepairDeadline?.Year - WasRepairDeadline?.Year ?? 0);
        if (years < 2)
            return now < was ? Message.Of($"moved sooner") : Message.Of($"moved later");
        return now < was
            ? Message.Of($"moved about {years} years sooner")
            : Message.Of($"moved about {years} years later");
    }

    /// <summary>The earliest new deadline first. An import that has been undone moves none.</summary>
    public static IQueryable<DeadlineMove> OfImport(AppDb db, int importId) =>
        Of(
            db,
            db.Forecasts.Where(row =>
                    row.ImportId == importId
                    && db.Imports.Any(import => import.Id == importId && import.UndoneUtc == null)
                    && (
                        row.RepairDeadline != row.PreviousRepairDeadline || row.Completeness != row.PreviousCompleteness
                    )
                )
                .OrderBy(row => row.RepairDeadline ?? DateOnly.MaxValue)
                .ThenBy(row => row.Id)
        );

    /// <summary>An element's history, the latest first.</summary>
    public static async Task<Paged<DeadlineMove>> OfElementAsync(
        AppDb db,
        int elementId,
        int? page,
        int? pageSize,
        CancellationToken cancel
    )
    {
        var moves = await Of(db, db.Forecasts.Where(row => row.ElementId == elementId).OrderByDescending(row => row.Id))
            .PageAsync(page, pageSize, cancel);
        var redact = await ImportNames.RedactorAsync(db, moves.Items.Select(move => move.Reason), cancel);
        return moves.Select(move => move with { Reason = redact(move.Reason) });
    }

    public static Message Describe(
        Completeness? completeness,
        DateOnly? deadline,
        DateOnly today,
        DateRange? range = null
    ) =>
        (completeness, deadline) switch
        {
            (_, { } date) when date <= today => Message.Of($"already passed"),
            (_, { } date) when Likely.IsNearButWide(date, range, today) => Likely.ActBy(date, range, today),
            (_, { } date) => Likely.Date(date, range, today),
            (null, _) => new("–"),
            (Completeness.Failed, _) => Labels.Of(Status.Failed),
            (Completeness.Complete, _) => Message.Of($"Not foreseen"),
            (Completeness.AttackUnknown or Completeness.NoStateApplies, _) => Labels.Of(Status.Incomplete),
            _ => throw new UnreachableException(),
        };

    private static IQueryable<DeadlineMove> Of(AppDb db, IQueryable<StoredForecast> rows) =>
        rows.Select(row => new DeadlineMove(
            row.Id,
            row.ElementId,
            row.Element.Structure.Name,
            row.Element.Name,
            row.Element.Structure.ExternalId,
            row.Element.ExternalId,
            row.CreatedUtc,
            row.Reason,
            row.PreviousCompleteness,
            row.PreviousRepairDeadline,
            row.PreviousBasis,
            row.Completeness,
            row.RepairDeadline,
            row.Basis,
            row.Evidence,
            row.Range,
            db.Forecasts.Where(earlier => earlier.ElementId == row.ElementId && earlier.Id < row.Id)
                .OrderByDescending(earlier => earlier.Id)
                .Select(earlier => earlier.Range)
                .FirstOrDefault()
        ));
}
