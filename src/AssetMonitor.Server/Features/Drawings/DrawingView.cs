using AssetMonitor.Server.Features.Gauges;

namespace AssetMonitor.Server.Features.Drawings;

/// <summary>An element's status from a year on, if nothing is repaired.</summary>
internal sealed record StatusStep(int Year, Status Status, bool IsUnsafe, Evidence? Evidence);

/// <param name="Id">Null on a schematic, whose pins are not stored.</param>
/// <param name="Status">The element's. Null until its first forecast.</param>
/// <param name="Evidence">What that status rests on.</param>
internal sealed record PinView(
    int? Id,
    PinKind Kind,
    int ElementId,
    string Element,
    string? ElementExternalId,
    double X,
    double Y,
    Status? Status,
    bool IsUnsafe,
    Evidence? Evidence
)
{
    public const int YearsAhead = 50;

    /// <summary>Each change to come, on today's day and month of that year.</summary>
    public IReadOnlyList<StatusStep> Later { get; init; } = [];

    public string? Location { get; init; }

    /// <summary>For a defect: that of the readings which show it.</summary>
    public Quantity? Quantity { get; init; }

    /// <summary>In the reader's language.</summary>
    public string? QuantityName { get; init; }

    public int? PhotoId { get; init; }

    /// <summary>For a defect: a repair or a later reading has closed it.</summary>
    public bool? IsClosed { get; init; }

    /// <summary>Set for a recorded defect, as are the next five.</summary>
    public int? DefectId { get; init; }

    public string? Reference { get; init; }
    public DefectKind? DefectKind { get; init; }

    /// <summary>In the reader's language.</summary>
    public string? DefectName { get; init; }

    public DefectSeverity? Severity { get; init; }
    public DefectState? DefectState { get; init; }

    /// <summary>For a derived defect: the rows of the register that it stands for, the open ones first.</summary>
    public IReadOnlyList<int>? DerivedIds { get; init; }

    /// <summary>Set for a gauge, as are the next two.</summary>
    public int? GaugeId { get; init; }

    public string? Gauge { get; init; }
    public GaugeState? GaugeState { get; init; }

    public static PinView Of(Pin pin, Element element, DateOnly today, ForecastSettings settings)
    {
        var evidence = element.DueOn(today, settings)?.Evidence;
        var view = new PinView(
            pin.Id == 0 ? null : pin.Id,
            pin.Kind,
            element.Id,
            element.Name,
            element.ExternalId,
            pin.X,
            pin.Y,
            element.Status,
            element.Condition == Condition.Unsafe,
            evidence
        )
        {
            Location = pin.Location,
            Quantity = pin.Quantity,
            PhotoId = pin.PhotoId,
        };
        return pin.Kind == PinKind.Element && element.Status is { } status
            ? view with
            {
                Later =
                [
                    .. ChangesAfter(new(today.Year, status, view.IsUnsafe, evidence), element.Outlook, today, settings),
                ],
            }
            : view;
    }

    private static IEnumerable<StatusStep> ChangesAfter(
        StatusStep last,
        Outlook outlook,
        DateOnly today,
        ForecastSettings settings
    )
    {
        // All evidence goes out of date in time, which would turn every pin to "inspect" and hide the repairs.
        if (outlook.StaleFrom > today)
            outlook = outlook with { StaleFrom = null };

        for (var years = 1; years <= Math.Min(YearsAhead, settings.HorizonYears); years++)
        {
            var day = today.AddYears(years);
            var due = DueList.Of(outlook, day, settings);
            var step = new StatusStep(day.Year, due.Status, due.Action == NextAction.Secure, due.Evidence);
            if (step != last with { Year = step.Year })
                yield return last = step;
        }
    }
}

/// <summary>A drawing with its pins, or a structure's schematic.</summary>
/// <param name="Id">Null for a schematic.</param>
/// <param name="UnpinnedCount">The structure's elements that it does not show.</param>
internal sealed record DrawingView(
    int? Id,
    int StructureId,
    string Name,
    int WidthPx,
    int HeightPx,
    DateOnly AsOf,
    int UnpinnedCount,
    IReadOnlyList<PinView> Pins
)
{
    public int Revision { get; init; }

    /// <summary>Apart from the others, whose readers may know of no such kind.</summary>
    public IReadOnlyList<PinView> GaugePins { get; init; } = [];

    /// <summary>A schematic's lines, which it has in place of a picture.</summary>
    public IReadOnlyList<AxisLine> Axes { get; init; } = [];
}

internal sealed record DrawingSummary(int Id, string Name, int WidthPx, int HeightPx, int Revision, bool Archived);
