using AssetMonitor.Server.Features.Defects;
using AssetMonitor.Server.Features.Planning;

namespace AssetMonitor.Server.Features.Reports;

/// <summary>A work pack's tables. They give what was registered or measured, and name what was not.</summary>
internal sealed class WorkQuantities(Text t, WorkDetails details, IReadOnlyDictionary<int, Element> elements)
{
    // The surface is the quantity only of work that treats all of it.
    private bool IsOfSurface =>
        details.Work
            is { Action: PlanAction.Protect or PlanAction.Cathodic }
                or { Action: PlanAction.Repair, Source: not WorkSource.Defect };

    public void WriteElements(PdfPages pdf)
    {
        var defects = details.Defects.ToLookup(defect => defect.ElementId);
        pdf.Table(
            [0.22, 0.2, 0.12, 0.12, 0.1, 0.24],
            [t[$"Element"], t[$"External id"], t[$"Surface, m²"], t[$"Cover, mm"], t[$"Defects"], t[$"Note"]],
            details.Elements.Select(element =>
                new[]
                {
                    element.Name,
                    element.ExternalId ?? "–",
                    Number(element.AreaM2),
                    Number(elements[element.Id].Spec.CoverMm),
                    $"{defects[element.Id].Count()}",
                    string.Join(". ", WorkOrderWords.Outcome(element).Select(line => t[line])),
                }
            )
        );

        if (IsOfSurface && details.Elements.Sum(element => element.AreaM2 * (element.Share ?? 1)) is > 0 and var areaM2)
            pdf.Paragraph(t[$"Surface to treat: {areaM2:#,0.#} m²."], bold: true);
        if (IsOfSurface && details.Elements.Count(element => element.AreaM2 is null) is > 0 and var unknown)
            pdf.Paragraph(
                t[$"Elements whose surface is not in the register, and so is left out of the total: {unknown:N0}."]
            );
        pdf.Paragraph(t[$"The surface and the cover are taken from the register."], 7.5);
    }

    public void WriteDefects(PdfPages pdf)
    {
        pdf.Table(
            [0.1, 0.14, 0.38, 0.13, 0.12, 0.13],
            [t[$"Defect"], t[$"Element"], t[$"Kind"], t[$"Severity"], t[$"Size"], t[$"Last seen"]],
            details.Defects.Select(defect =>
                new[]
                {
                    defect.Reference,
                    defect.Element,
                    t[WorkOrderWords.What(defect)],
                    SeverityOf(defect),
                    defect.Size is { } size ? t[size] : "–",
                    t[defect.LastSeenOn],
                }
            )
        );

        // A defect that has closed since needs no more work, unless this work closed it.
        var counted = details.Defects.Where(defect => defect.IsOpen || !details.Work.IsOpen).ToList();
        var measured = counted
            .Select(defect => (defect.Kind, Size: QuantityOf(defect)))
            .Where(each => each.Size is not null)
            .ToList();
        foreach (
            var same in measured.GroupBy(each => (each.Kind, each.Size!.Value.Unit), each => each.Size!.Value.Extent)
        )
            pdf.Paragraph(
                $"{t[same.Key.Kind]}: {t[DefectWords.Size(Math.Round(same.Sum(), 2), same.Key.Unit, null)!]}",
                bold: true
            );
        if (measured.Count > 0)
            pdf.Paragraph(
                t[
                    $"These totals add up the extents that inspectors recorded. More damage is usually found when the concrete is broken out."
                ],
                7.5
            );
        if (!IsOfSurface && counted.Count - measured.Count is > 0 and var unmeasured)
            pdf.Paragraph(
                t[
                    $"Defects with no measured extent, which are left out of the totals: {unmeasured:N0}. Measure them on site."
                ]
            );
    }

    private static string Number(double? value) => value is { } known ? Text.Number(known, 4) : "–";

    private string SeverityOf(DefectView defect) =>
        !defect.IsOpen ? t[defect.State]
        : defect.Severity is not { } severity ? t[$"from readings"]
        : defect.IsSeverityAssumed ? $"{t[severity]} ({t[Evidence.None]})"
        : t[severity];

    // A share of the surface adds up only once it is an area.
    private (double Extent, ExtentUnit Unit)? QuantityOf(DefectView defect) =>
        (defect.Extent, defect.ExtentUnit) switch
        {
            ({ } pct, ExtentUnit.Pct) => elements[defect.ElementId].Spec.AreaM2 is { } areaM2
                ? (areaM2 * pct / 100, ExtentUnit.M2)
                : null,
            ({ } extent, { } unit) => (extent, unit),
            _ => null,
        };
}
