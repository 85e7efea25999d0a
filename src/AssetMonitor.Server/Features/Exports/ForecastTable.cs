using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Features.Imports;

namespace AssetMonitor.Server.Features.Exports;

/// <summary>The forecasts as a table, with a row for each element.</summary>
internal static class ForecastTable
{
    // Programs may go by position, so a new column goes at the end.
    private static readonly (string Heading, Func<Row, object?> ValueOf)[] Columns =
    [
        (Roles.Site, row => row.Element.Structure.Site.Name),
        (Roles.Structure, row => row.Element.Structure.Name),
        (Roles.Element, row => row.Element.Name),
        ("as_of", row => row.Today),
        ("status", row => row.Due?.Status),
        ("basis", row => row.Element.Basis),
        ("repair_deadline", row => row.Element.RepairDeadline),
        ("protect_deadline", row => row.Element.ProtectDeadline),
        ("protect_basis", row => row.Element.ProtectBasis),
        ("governing", row => row.Element.Governing),
        ("next_inspection", row => row.Due?.Outlook.NextInspection),
        ("forecast_current", row => row.Element.StaleSinceUtc is null),
        ("summary", row => Headline.Of(row.Due).ToString()),
        ("deadline_basis", row => row.Due?.Outlook.BasisOfDate()),
        ("action", row => row.Due?.Action),
        ("condition", row => row.Due?.Outlook.ConditionOn(row.Today)),
        ("unassessed", row => string.Join(' ', row.Element.Unassessed.Select(hazard => ApiJson.NameOf(hazard)))),
        ("evidence", row => Outlook.EvidenceOf(row.Element.Basis, row.Element.Evidence)),
        ("range_earliest", row => row.Element.Range?.Earliest),
        ("range_latest", row => row.Element.Range?.Latest),
        ("action_deadline", row => row.Due?.Gravest?.Date),
        ("action_evidence", row => row.Due?.Gravest?.Evidence),
        ("action_cause", row => row.Due?.Gravest?.Cause),
        ("strengthen_by", row => row.DateOf(NextAction.Strengthen)),
        ("repair_by", row => row.DateOf(NextAction.Repair)),
        ("patch_by", row => row.DateOf(NextAction.Patch)),
        ("protect_by", row => row.DateOf(NextAction.Protect)),
        ("inspect_by", row => row.DateOf(NextAction.Inspect)),
        (Roles.StructureExternalId, row => row.Element.Structure.ExternalId),
        (Roles.ExternalId, row => row.Element.ExternalId),
    ];

    public static IEnumerable<object?[]> Rows(
        IEnumerable<Element> elements,
        DateOnly today,
        ForecastSettings settings
    ) =>
        elements
            .Select(element => new Row(element, today, element.DueOn(today, settings)))
            .Select(row => Array.ConvertAll(Columns, column => column.ValueOf(row)))
            .Prepend([.. Columns.Select(column => column.Heading)]);

    private sealed record Row(Element Element, DateOnly Today, DueList? Due)
    {
        public DateOnly? DateOf(NextAction action) =>
            Due
                ?.Items.Where(item =>
                    item.Action == action && (item.IncludedIn is null || action != NextAction.Inspect)
                )
                .Min(item => (DateOnly?)item.Date);
    }
}
