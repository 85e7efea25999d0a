using AssetMonitor.Engineering.Planning;

namespace AssetMonitor.Server.Common;

/// <summary>What people call the records and fields that the audit trail stores by their names in code.</summary>
internal static class AuditWords
{
    private static readonly ILookup<string, Field> Declared = new[]
    {
        typeof(ElementSpec),
        typeof(MixSpec),
        typeof(Climate),
        typeof(UnitCosts),
        typeof(StructureSetup),
        typeof(InspectionTerms),
        typeof(PlanTerms),
        typeof(PlanAssumptions),
        typeof(MqttSource),
    }
        .SelectMany(Field.Of)
        .ToLookup(field => field.Name);

    /// <param name="record">Its kind and its id, as "element 12".</param>
    public static Message OfRecord(string record) =>
        Message.Of(
            record.Split(' ')[0] switch
            {
                "site" => (FormattableString)$"Site",
                "structure" => $"Structure",
                "element" => $"Element",
                "mix" => $"Mix",
                "inspection" => $"Inspection",
                "reading" => $"Reading",
                "photo" => $"Photograph",
                "gauge" => $"Gauge",
                "logger-channel" => $"Logger's channel",
                "gauge-zero" => $"A gauge's zero",
                "gauge-exclusion" => $"Excluded period",
                "drawing" => $"Drawing",
                "pin" => $"Pin",
                "report" => $"Report",
                "import" => $"File",
                "repair" => $"Repair",
                "plan" => $"Plan",
                "planned-work" => $"Approved work",
                "regime" => $"Inspection regime",
                "assigned-inspection" => $"Assigned inspection",
                "alert" => $"Alert",
                "saved-calculation" => $"Calculation",
                "subscription" => $"Channel",
                "user" => $"User",
                "site-grant" => $"Role",
                "api-token" => $"Token",
                _ => $"{record}",
            }
        );

    public static string OfField(string name, Text t) =>
        Declared[name].FirstOrDefault() is { } field
            ? t.Heading(field)
            : t[
                name switch
                {
                    "name" => (FormattableString)$"Name",
                    "externalId" => $"External id",
                    "from" => $"In force from",
                    "until" => $"In force until",
                    "assigneeEmail" => $"Inspector",
                    "closedOn" => $"Called off",
                    "commissioned" => $"Commissioned",
                    "mixId" => $"Mix",
                    "siteId" => $"Site",
                    "elementId" => $"Element",
                    "ownColumns" or "note" => $"Note",
                    "archivedUtc" => $"Archived",
                    "timeZone" => $"Time zone",
                    "date" => $"Date",
                    "inspector" => $"Inspector",
                    "instrument" => $"Instrument",
                    "quantity" => $"Quantity",
                    "value" => $"Value",
                    "depthMm" => $"Depth, mm",
                    "location" => $"Location",
                    "excludedReason" => $"Why it is excluded",
                    "fileName" => $"File",
                    "added" => $"Added",
                    "updated" => $"Updated",
                    "undoneUtc" => $"undone",
                    "serviceYears" => $"Service life of a coating",
                    "removedMm" => $"Depth of concrete removed",
                    "extentPct" => $"Extent",
                    "atLeast" => $"Lower bound",
                    "atMost" => $"Upper bound",
                    "specimen" => $"Specimen",
                    "lengthToDiameter" => $"Length over diameter",
                    "x" => $"Coordinate x",
                    "y" => $"Coordinate y",
                    "warningLevel" => $"Warning level",
                    "actionLevel" => $"Action level",
                    "loggerKey" => $"Logger",
                    "column" => $"Column",
                    "temperatureColumn" => $"Thermometer",
                    "utcOffsetMinutes" => $"The logger's clock",
                    "mutedUntil" => $"Last day of the mute",
                    "reason" or "muteReason" => $"Reason",
                    "fromUtc" => $"In force from",
                    "untilUtc" => $"In force until",
                    "reading" => $"What the logger showed then",
                    "unit" or "unitText" => $"The logger's unit",
                    "isReversed" => $"The number falls as it opens or moves.",
                    "cost" => $"Cost",
                    "realCost" => $"Real cost",
                    "owner" => $"Owner",
                    "state" => $"State",
                    "action" => $"Action",
                    "rules" => $"Manager's decisions",
                    "author" => $"Prepared by",
                    "approver" => $"Approved by",
                    "sha256" => $"Checksum",
                    "method" => $"Method",
                    "acknowledgedBy" => $"Acknowledged by",
                    "assigneeId" => $"Who should see to it",
                    "snoozedUntil" => $"Keep quiet until",
                    "channel" => $"Channel",
                    "leastUrgency" => $"Which alerts",
                    "isOn" => $"on",
                    "url" => $"Address",
                    "email" => $"Email",
                    "role" => $"Role",
                    "isDisabled" => $"disabled",
                    "twoFactorEnabled" => $"Second factor",
                    "lockoutEnd" => $"locked out",
                    "passwordHash" => $"Password",
                    "linkHash" => $"One-time link",
                    "expiresUtc" => $"Valid until",
                    "revokedUtc" => $"Revoked",
                    _ => $"{name}",
                }
            ];
}
