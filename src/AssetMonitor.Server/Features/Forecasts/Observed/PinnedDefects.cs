namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>The derived defects that pins stand for. Such a pin names a location and a quantity, and no row.</summary>
internal static class PinnedDefects
{
    /// <summary>A pin with no quantity stands for all the defects at its location. Older forecasts name none.</summary>
    public static bool StandsFor(this Pin pin, Defect defect) =>
        pin is { Kind: PinKind.Defect, DefectId: null }
        && Spots.KeyOf(pin.Location) == Spots.KeyOf(defect.Location)
        && (pin.Quantity is null || defect.Quantity is null || pin.Quantity == defect.Quantity);

    /// <summary>
    /// A defect that was pinned, and closed before derived defects had rows, gets a closed row in the register.
    /// </summary>
    /// <param name="known">The derived defects of those elements that have a row or are about to get one.</param>
    public static async Task AddClosedAsync(
        AppDb db,
        int[] elementIds,
        ILookup<int, Defect> known,
        DateOnly today,
        CancellationToken cancel
    )
    {
        var pins = await db
            .Pins.AsNoTracking()
            .Where(pin => pin.Kind == PinKind.Defect && pin.DefectId == null && elementIds.Contains(pin.ElementId))
            .ToListAsync(cancel);

        // Those with a quantity come first, since their rows serve a pin with none too.
        foreach (var ofElement in pins.OrderBy(pin => (pin.Quantity is null, pin.Id)).GroupBy(pin => pin.ElementId))
        {
            var withRows = known[ofElement.Key].ToList();
            foreach (var pin in ofElement.Where(pin => !withRows.Exists(pin.StandsFor)))
                withRows.Add(db.Defects.Add(await ClosedRowAsync(db, pin, today, cancel)).Entity.Derived!);
        }
    }

    // The last forecast that listed it tells what it was, and the one after that when it closed.
    private static async Task<StoredDefect> ClosedRowAsync(AppDb db, Pin pin, DateOnly today, CancellationToken cancel)
    {
        var newestFirst = db
            .Forecasts.AsNoTracking()
            .Where(row => row.ElementId == pin.ElementId)
            .OrderByDescending(row => row.Id);
        var closedOn = today;
        await foreach (var forecast in newestFirst.AsAsyncEnumerable().WithCancellation(cancel))
        {
            if (forecast.ReadResult().Defects.FirstOrDefault(pin.StandsFor) is { } found)
                return RowOf(pin, found with { Quantity = found.Quantity ?? pin.Quantity, WhyOpen = null }, closedOn);
            closedOn = DateOnly.FromDateTime(forecast.CreatedUtc);
        }

        var untold = new Defect
        {
            Since = closedOn,
            Location = pin.Location,
            Quantity = pin.Quantity,
            What = Message.Of(
                $"A defect was pinned {Spots.Place(pin.Location)}. Its readings and dates are not known."
            ),
            ClosedBy = Message.Of($"No reading shows this defect any more."),
        };
        return RowOf(pin, untold, closedOn);
    }

    private static StoredDefect RowOf(Pin pin, Defect defect, DateOnly closedOn)
    {
        var row = new StoredDefect { ElementId = pin.ElementId };
        DerivedDefects.Copy(defect, row);
        (row.State, row.IsOpen, row.ClosedOn) = (DefectState.NoLongerDerived, false, closedOn);
        return row;
    }
}
