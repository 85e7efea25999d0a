using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Inspections;

/// <summary>Readings are only ever added: a wrong one is excluded, and stays on record.</summary>
internal sealed record InspectionEdit(DateOnly Date, string? Inspector = null, string? Instrument = null) : Edit
{
    public IReadOnlyList<NewReading> Readings { get; init; } = [];

    /// <summary>Any key that is new for each inspection. Sending it again then adds nothing.</summary>
    public Guid? DraftKey { get; init; }
}

internal sealed class InspectionEditor(AppDb db, ForecastInvalidator invalidator, TimeProvider clock)
{
    private const int MaxReadings = 20_000;
    private const int MaxNoteLength = 4000;

    /// <summary>Adds an inspection to an element, or changes the one with the id.</summary>
    public async Task<Inspection> SaveAsync(int? elementId, int? id, InspectionEdit edit, CancellationToken cancel)
    {
        await using var write = await (
            id is null ? db.WriteAtElementAsync(elementId ?? 0, cancel) : db.WriteAtInspectionAsync(id.Value, cancel)
        );
        if (
            id is null
            && edit.DraftKey is not null
            && await db
                .Inspections.WithArchived()
                .FirstOrDefaultAsync(each => each.ElementId == elementId && each.DraftKey == edit.DraftKey, cancel)
                is { } sent
        )
            return sent;

        var inspection = id is null
            ? db
                .Inspections.Add(
                    new()
                    {
                        Element = await db
                            .Elements.Include(each => each.Structure)
                            .OneAsync(each => each.Id == elementId, cancel),
                        DraftKey = edit.DraftKey,
                    }
                )
                .Entity
            : await FindAsync(id.Value, cancel);
        if (id is not null)
            edit.CheckIsOf(inspection.Revision++);
        CheckDate(edit.Date, inspection.Element, clock);
        InputGuard.Require(
            edit.Readings.Count <= MaxReadings,
            "readings",
            $"The list has {edit.Readings.Count} values. Give from {0} to {MaxReadings}."
        );
        // An excluded verdict may come to count again.
        var hasVerdict =
            edit.Readings.Any(reading => reading.Quantity == Quantity.Condition)
            || (
                inspection.Inspector is not null
                && await db
                    .Readings.WithArchived()
                    .AnyAsync(row => row.InspectionId == id && row.Quantity == Quantity.Condition, cancel)
            );
        InputGuard.Require(
            !hasVerdict || !string.IsNullOrWhiteSpace(edit.Inspector),
            "inspector",
            $"A verdict must name the engineer who gave it."
        );
        if (
            id is not null
            && (inspection.Date, inspection.Inspector) != (edit.Date, Optional(edit.Inspector, "inspector"))
        )
            await VerdictGuard.CheckAsync(db, inspection, readingId: null, cancel);
        (inspection.Date, inspection.Inspector, inspection.Instrument) = (
            edit.Date,
            Optional(edit.Inspector, "inspector"),
            Optional(edit.Instrument, "instrument")
        );
        var isEngineer = db.AccessScope.IsEngineerAt(inspection.Element.Structure.SiteId);
        foreach (var row in edit.Readings.Select(Stored))
        {
            row.LacksPermission = row.Quantity == Quantity.Condition && !isEngineer ? true : null;
            inspection.Readings.Add(row);
        }
        await CommitAsync(write, inspection, Message.Of($"The inspection of {edit.Date}"), cancel);
        return inspection;
    }

    public async Task SetArchivedAsync(int id, bool archived, CancellationToken cancel)
    {
        await using var write = await db.WriteAtInspectionAsync(id, cancel);
        var inspection = await FindAsync(id, cancel);
        await VerdictGuard.CheckAsync(db, inspection, readingId: null, cancel);
        var reason = Message.Of($"Archiving or restoring {Message.Of($"The inspection of {inspection.Date}")}");
        await invalidator.MarkStaleAsync([inspection.ElementId], new(reason), cancel);
        (inspection.ArchivedUtc, inspection.Revision) = (archived ? clock.UtcNow() : null, inspection.Revision + 1);
        await CommitAsync(write, inspection, reason, cancel);
    }

    /// <param name="reason">Null makes the reading count again.</param>
    public async Task ExcludeAsync(int inspectionId, long readingId, string? reason, CancellationToken cancel)
    {
        if (reason is not null)
            CheckReason(reason);
        await using var write = await db.WriteAtInspectionAsync(inspectionId, cancel);
        var inspection = await FindAsync(inspectionId, cancel);
        var reading = await db.Readings.OneAsync(
            row => row.Id == readingId && row.InspectionId == inspectionId,
            cancel
        );
        await VerdictGuard.CheckAsync(db, inspection, readingId, cancel);
        (reading.ExcludedReason, reading.ReplacedByImportId) = (reason?.Trim(), null);
        if (reason is null)
            await StoredClaims.AddByHandAsync(db, inspection.ElementId, new() { Included = [readingId] }, cancel);
        await CommitAsync(
            write,
            inspection,
            reason is null
                ? Message.Of($"A reading of {inspection.Date} counts again")
                : Message.Of($"A reading of {inspection.Date} was excluded"),
            cancel
        );
    }

    public static void CheckReason(string reason) =>
        InputGuard.Require(reason.Trim().Length is > 0 and <= 1000, "reason", $"Say why the reading should not count.");

    public static void CheckDate(DateOnly date, Element element, TimeProvider clock)
    {
        InputGuard.Require(
            date >= element.Commissioned,
            "date",
            $"{date} is before {element.Name} was commissioned, on {element.Commissioned}."
        );
        InputGuard.Require(date <= clock.LatestToday(), "date", $"{date} is in the future.");
    }

    public static string? Optional(string? text, string field) =>
        string.IsNullOrWhiteSpace(text) ? null : NameGuard.Checked(text, field);

    public static StoredReading Stored(NewReading reading)
    {
        var (quantity, name) = (reading.Quantity, Labels.Of(reading.Quantity));
        InputGuard.Require(
            reading.DepthMm is not null || !quantity.Info.NeedsDepth,
            "depthMm",
            $"{name}: the depth is needed."
        );
        InputGuard.Require(
            reading.ChlorideOf is not null || !quantity.Info.NeedsChlorideBase,
            "chlorideOf",
            $"Chloride must state its unit: \"% cement\" or \"% concrete\"."
        );
        InputGuard.Require(
            quantity != Quantity.Condition || !string.IsNullOrWhiteSpace(reading.Note),
            "note",
            $"A verdict needs its reason."
        );
        InputGuard.Require(reading.XM is null == reading.YM is null, "xM", $"Give both coordinates, x and y.");
        InputGuard.Require(
            !(reading.Note?.Length > MaxNoteLength),
            "note",
            $"The text is longer than {MaxNoteLength} characters."
        );
        InputGuard.Require(
            reading.Unit is null || !quantity.Info.NeedsChlorideBase,
            "unit",
            $"Chloride is given in %, and states its mass in chlorideOf."
        );
        try
        {
            var mass = quantity.Info.NeedsChlorideBase ? reading.ChlorideOf : null;
            var (value, bound) = reading.InOwnUnit();
            var (specimen, lengthToDiameter) = reading.CheckedSpecimen();
            return new()
            {
                Quantity = quantity,
                Value = value,
                AtLeast = bound?.AtLeast,
                AtMost = bound?.AtMost,
                Specimen = specimen,
                LengthToDiameter = lengthToDiameter,
                XM = reading.XM is { } xM ? Quantities.CheckCoordinate(xM) : null,
                YM = reading.YM is { } yM ? Quantities.CheckCoordinate(yM) : null,
                ChlorideOf = mass,
                DepthMm = reading.DepthMm is { } depthMm ? Quantities.Check(Quantity.AttackDepth, depthMm) : null,
                Location = Optional(reading.Location, "location"),
                Note = string.IsNullOrWhiteSpace(reading.Note) ? null : reading.Note.Trim(),
                RawValue = reading.RawValue(),
                RawUnit = reading.Unit ?? Quantities.UnitOf(quantity, mass),
            };
        }
        catch (InputException refused)
        {
            throw new InputException("readings", Message.Of($"{name}: {refused.Problems[0].Message}"));
        }
    }

    private Task<Inspection> FindAsync(int id, CancellationToken cancel) =>
        db
            .Inspections.WithArchived()
            .Include(each => each.Element.Structure)
            .OneAsync(each => each.Id == id && each.Element.ArchivedUtc == null, cancel);

    private async Task CommitAsync(
        WriteTransaction write,
        Inspection inspection,
        Message reason,
        CancellationToken cancel
    )
    {
        await db.SaveChangesAsync(cancel);
        await invalidator.MarkStaleAsync([inspection.ElementId], new(reason), cancel);
        await write.CommitAsync(cancel);
        invalidator.Announce([inspection.Element.Structure.SiteId]);
    }
}
