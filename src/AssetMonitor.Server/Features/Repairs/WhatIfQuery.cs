namespace AssetMonitor.Server.Features.Repairs;

/// <summary>A planned repair, as the what-if form keeps it in the address. Numbers are as they were typed.</summary>
internal sealed record WhatIfQuery(
    RepairKind? Plan,
    int? PlanYear,
    string? PlanYears,
    string? PlanCover,
    string? PlanSteel,
    string? PlanWidth,
    string? PlanHeight,
    string? PlanRemoved = null,
    string? PlanExtent = null,
    string? PlanLocation = null
)
{
    // A coating has no usual life in a forecast, but a what-if should answer at once.
    private const double CoatingYears = 15;

    /// <summary>The same values, by the names that they have on the form that records a repair.</summary>
    public Dictionary<string, string> ToFormTexts()
    {
        if (Plan is not { } kind || !Enum.IsDefined(kind))
            return [];
        var takesUsualYears = kind.Info.HoldsFronts && string.IsNullOrWhiteSpace(PlanYears);
        var isSection = kind.Info.Details == RepairDetails.Section;
        return new()
        {
            ["repair"] = $"{kind}",
            ["serviceYears"] = takesUsualYears ? $"{CoatingYears}" : PlanYears ?? "",
            ["extentPct"] = PlanExtent ?? "",
            ["location"] = PlanLocation ?? "",
            ["removedMm"] = PlanRemoved ?? "",
            ["coverMm"] = PlanCover ?? "",
            ["steelMm2"] = PlanSteel ?? "",
            ["widthMm"] = isSection ? PlanWidth ?? "" : "",
            ["heightMm"] = isSection ? PlanHeight ?? "" : "",
        };
    }

    /// <summary>Takes only the fields that the form shows for this kind.</summary>
    public NewRepair ToRepair(RepairKind kind, DateOnly today)
    {
        var date = new[] { today, new(Math.Clamp(PlanYear ?? today.Year, today.Year, 9000), 7, 1) }.Max();
        var extentPct = kind.Info.Details == RepairDetails.Section ? null : FieldText.ParseOptionalNumber(PlanExtent);
        if (kind.Info.Details is RepairDetails.ServiceYears or RepairDetails.Local)
        {
            var years = FieldText.ParseOptionalNumber(PlanYears) ?? (kind.Info.HoldsFronts ? CoatingYears : null);
            return new(
                date,
                kind,
                years,
                ExtentPct: extentPct,
                Location: kind.Info.Details == RepairDetails.Local ? PlanLocation : null
            );
        }

        var changes = new ElementSpec
        {
            CoverMm = FieldText.ParseOptionalNumber(PlanCover),
            SteelMm2 = FieldText.ParseOptionalNumber(PlanSteel),
        };
        if (kind.Info.Details == RepairDetails.Cover)
            return new(
                date,
                kind,
                Changes: changes,
                RemovedMm: FieldText.ParseOptionalNumber(PlanRemoved),
                ExtentPct: extentPct
            );

        return new(
            date,
            kind,
            Changes: changes with
            {
                WidthMm = FieldText.ParseOptionalNumber(PlanWidth),
                HeightMm = FieldText.ParseOptionalNumber(PlanHeight),
            }
        );
    }
}
