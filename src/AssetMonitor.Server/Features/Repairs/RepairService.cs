using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Repairs;

/// <param name="Changes">The register's values that the repair changed.</param>
/// <param name="Mix">Those of the mix, where the repair brought a new one.</param>
/// <param name="RemovedMm">The depth of concrete that a cover replacement removed; otherwise the old cover.</param>
/// <param name="ExtentPct">The share of the surface that was treated; otherwise all that needed it.</param>
/// <param name="Location">The locations or the references of defects that a repair mended, parted by semicolons; otherwise all.</param>
internal sealed record NewRepair(
    DateOnly Date,
    RepairKind Kind,
    double? ServiceYears = null,
    double? Cost = null,
    string? Note = null,
    ElementSpec? Changes = null,
    MixSpec? Mix = null,
    double? RemovedMm = null,
    double? ExtentPct = null,
    string? Location = null
)
{
    /// <exception cref="InputException">When its values do not fit its kind or its element.</exception>
    public StoredRepair For(Element element, string by)
    {
        InputGuard.Require(
            Date >= element.Commissioned,
            "date",
            $"{Date} is before {element.Name} was commissioned, on {element.Commissioned}."
        );
        InputGuard.Require(Cost is null or (>= 0 and <= 1e15), "cost", $"A cost must be 0 or more.");
        InputGuard.Require(!(Note?.Length > 4000), "note", $"The text is longer than {4000} characters.");
        var stored = new StoredRepair
        {
            Element = element,
            Date = Date,
            Kind = Kind,
            ServiceYears = ServiceYears,
            RemovedMm = RemovedMm,
            ExtentPct = ExtentPct,
            Location = CheckedLocations(),
            Cost = Cost,
            Note = Note,
            Changes = Changes ?? new(),
            MixChanges = Mix ?? new(),
            By = by,
        };
        stored.ToRepair().Check();
        RegisterChecks.CheckEntered(Specs.Overlaid(element.Spec, stored.Changes));
        return stored;
    }

    /// <summary>With those of the values that are given.</summary>
    public NewRepair With(double? serviceYears, double? removedMm, ElementSpec? changes, MixSpec? mix = null) =>
        this with
        {
            ServiceYears = serviceYears ?? ServiceYears,
            RemovedMm = removedMm ?? RemovedMm,
            Changes = changes is null ? Changes : Specs.Overlaid(Changes ?? new(), changes),
            Mix = mix is null ? Mix : Specs.Overlaid(Mix ?? new(), mix),
        };

    // A patch may name many defects, so the limit of a name holds for each of them.
    private string? CheckedLocations()
    {
        if (string.IsNullOrWhiteSpace(Location))
            return null;
        InputGuard.Require(Location.Length <= 4000, "location", $"The text is longer than {4000} characters.");
        foreach (
            var name in Location
                .Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                .DefaultIfEmpty("")
        )
            NameGuard.Checked(name, "location");
        return CellText.Trimmed(Location);
    }
}

internal sealed record RepairView(int Id, NewRepair Repair, string By, int? ImportId)
{
    /// <summary>The work that ended in it.</summary>
    public int? WorkId { get; init; }

    /// <summary>In the answer to recording it: the open works that it may fulfil. Closing one of them takes this repair.</summary>
    public IReadOnlyList<int> OpenWorkIds { get; init; } = [];

    public static RepairView Of(StoredRepair each) =>
        new(
            each.Id,
            new(
                each.Date,
                each.Kind,
                each.ServiceYears,
                each.Cost,
                each.Note,
                each.Changes,
                each.MixChanges,
                each.RemovedMm,
                each.ExtentPct,
                each.Location
            ),
            each.By,
            each.ImportId
        );
}

/// <summary>The forecast with a planned repair, beside that of doing nothing.</summary>
internal sealed record WhatIf(ForecastInput Input, DateOnly Date, Forecast DoingNothing, Forecast WithRepair);

internal sealed class RepairService(
    AppDb db,
    IRepairFollower works,
    ForecastInvalidator invalidator,
    LargeElementTurn largeElements,
    ForecastSettings settings,
    TimeProvider clock
)
{
    public async Task<IReadOnlyList<RepairView>> ListAsync(int elementId, CancellationToken cancel)
    {
        var repairs = await db
            .Repairs.AsNoTracking()
            .Where(each => each.Element.Id == elementId)
            .OrderByDescending(each => each.Date)
            .ToListAsync(cancel);
        if (repairs.Count == 0)
            return [];
        var workIds = await RepairLinks.WorkIdsAsync(
            db.PlannedElements.Where(row => row.ElementId == elementId),
            cancel
        );
        return repairs.ConvertAll(repair =>
            RepairView.Of(repair) with
            {
                WorkId = workIds.TryGetValue(repair.Id, out var workId) ? workId : null,
            }
        );
    }

    /// <param name="closesWorkId">An open work that it fulfils, whose part on this element is closed with it.</param>
    public async Task<RepairView> RecordAsync(
        int elementId,
        NewRepair repair,
        int? closesWorkId,
        string by,
        CancellationToken cancel
    )
    {
        InputGuard.Require(
            repair.Date <= clock.LatestToday(),
            "date",
            $"{repair.Date} is in the future. To try a repair that is only planned, use \"What if it were repaired?\" on the element's page."
        );
        await using var write = await db.WriteAtElementAsync(elementId, cancel);
        var element = await db.Elements.Include(each => each.Structure).OneAsync(each => each.Id == elementId, cancel);
        var stored = repair.For(element, by);
        var ofDay = await db
            .Repairs.AsNoTracking()
            .Where(each => each.ElementId == elementId && each.Date == repair.Date)
            .ToListAsync(cancel);
        InputGuard.Require(
            !ofDay.Exists(stored.IsSameWorkAs),
            "date",
            $"A repair of this kind and day is recorded already. To change it, withdraw that one first."
        );
        var fulfilled = (await works.OpenWorksAsync(elementId, cancel)).Where(work => work.Kind == repair.Kind);
        int[] openIds = [.. fulfilled.Select(work => work.WorkId)];
        db.Repairs.Add(stored);
        if (closesWorkId is { } workId)
        {
            InputGuard.Require(
                openIds.Contains(workId),
                "closesWorkId",
                $"That work is not open on this element, waits for an earlier phase, or is not closed by this kind of repair."
            );
            await db.SaveChangesAsync(cancel);
            await works.CloseAsync(workId, stored, cancel);
        }
        await CommitAsync(write, element, Message.Of($"{Labels.Of(repair.Kind)} on {repair.Date}"), cancel);
        return RepairView.Of(stored) with { WorkId = closesWorkId, OpenWorkIds = closesWorkId is null ? openIds : [] };
    }

    /// <summary>For one that was recorded by mistake. The work that ended in it is reopened.</summary>
    public async Task WithdrawAsync(int elementId, int repairId, CancellationToken cancel)
    {
        await using var write = await db.WriteAtElementAsync(elementId, cancel);
        var repair = await db
            .Repairs.Include(each => each.Element.Structure)
            .OneAsync(each => each.Id == repairId && each.ElementId == elementId, cancel);
        await works.WithdrawnAsync([repairId], cancel);
        repair.ArchivedUtc = clock.UtcNow();
        await CommitAsync(write, repair.Element, Message.Of($"Withdrawing the repair of {repair.Date}"), cancel);
    }

    /// <summary>Stores nothing.</summary>
    public async Task<WhatIf> WhatIfAsync(int elementId, NewRepair planned, CancellationToken cancel)
    {
        var element = await db.Elements.AsNoTracking().ForForecast().OneAsync(each => each.Id == elementId, cancel);
        await largeElements.TakeAsync(elementId, cancel);
        var input = await ForecastInputs.LoadOneAsync(db, element, settings, cancel);
        InputGuard.Require(
            input.AgeYearsOn(planned.Date) < settings.HorizonYears - 1,
            "date",
            $"That date is beyond the last year of the forecast."
        );
        return new(
            input,
            planned.Date,
            Forecaster.Run(input, settings),
            Forecaster.Run(input with { Repairs = [.. input.Repairs, planned.For(element, "").ToRepair()] }, settings)
        );
    }

    private async Task CommitAsync(WriteTransaction write, Element element, Message reason, CancellationToken cancel)
    {
        await db.SaveChangesAsync(cancel);
        await DefectStates.RenewAsync(db, [element.Id], settings, cancel);
        await invalidator.MarkStaleAsync([element.Id], new(reason), cancel);
        await write.CommitAsync(cancel);
        invalidator.Announce([element.Structure.SiteId]);
    }
}
