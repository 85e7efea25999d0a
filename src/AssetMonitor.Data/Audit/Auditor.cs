using System.Collections;
using System.Diagnostics;
using System.Globalization;
using System.Reflection;
using System.Text.Json;
using AssetMonitor.Engineering.Declarations;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.ChangeTracking;

namespace AssetMonitor.Data;

/// <summary>Writes the audit trail of one person's changes.</summary>
internal sealed record Auditor(string By, TimeProvider Clock)
{
    private const string Hidden = "•••";

    /// <summary>An import's own entry and its file stand for all the records that it adds.</summary>
    public bool IsImporting { get; init; }

    /// <summary>
    /// Reads the changes before they are saved. Each gives its entry afterwards, when new records have their ids.
    /// </summary>
    internal List<Func<AuditEntry>> Note(ChangeTracker tracker)
    {
        var notes = new List<Func<AuditEntry>>();
        foreach (
            var entry in tracker
                .Entries()
                .Where(entry =>
                    entry.State != EntityState.Unchanged
                    && !(IsImporting && entry is { State: EntityState.Added, Entity: not Import })
                )
        )
        {
            if (entry.Metadata.ClrType.GetCustomAttribute<AuditedAttribute>() is not { } audited)
                continue;
            var action = entry.State switch
            {
                EntityState.Added => AuditAction.Added,
                EntityState.Deleted => AuditAction.Removed,
                EntityState.Modified => AuditAction.Changed,
                EntityState.Unchanged or EntityState.Detached => throw new UnreachableException(),
                _ => throw new UnreachableException(),
            };
            var values = audited
                .Properties.Concat(audited.Secret)
                .Select(entry.Property)
                .Select(property =>
                    (Property: property, Old: action == AuditAction.Added ? null : property.OriginalValue)
                )
                // Identity marks every property of a user as modified, whatever it has changed.
                .Where(each =>
                    action != AuditAction.Changed
                    || (each.Property.IsModified && !Equals(each.Old, each.Property.CurrentValue))
                )
                .ToArray();
            var name = NameOf(entry.Entity);
            if (values.Length == 0)
                continue;
            notes.Add(() =>
                new()
                {
                    AtUtc = Clock.GetUtcNow().UtcDateTime,
                    By = By,
                    Action = action,
                    Record =
                        $"{JsonNamingPolicy.KebabCaseLower.ConvertName(entry.Metadata.ClrType.Name.Replace("Stored", "", StringComparison.Ordinal))} "
                        + entry.Property(entry.Metadata.FindPrimaryKey()!.Properties[^1].Name).CurrentValue,
                    Name = name,
                    Changes =
                    [
                        .. values.SelectMany(each =>
                            Differences(
                                    each.Property.Metadata.Name,
                                    each.Old,
                                    action == AuditAction.Removed ? null : each.Property.CurrentValue
                                )
                                .Select(change =>
                                    audited.Secret.Contains(each.Property.Metadata.Name)
                                        ? new(
                                            change.Field,
                                            change.Old is null ? null : Hidden,
                                            change.New is null ? null : Hidden
                                        )
                                        : change
                                )
                        ),
                    ],
                }
            );
        }

        return notes;
    }

    // A record of declared fields is compared field by field.
    private static IEnumerable<ValueChange> Differences(string name, object? old, object? now) =>
        Field.Of((old ?? now ?? "").GetType()) is [_, ..] fields
            ? fields.SelectMany(field =>
                Differences(
                    field.Name,
                    old is null ? null : field.Property.GetValue(old),
                    now is null ? null : field.Property.GetValue(now)
                )
            )
        : TextOf(old) == TextOf(now) ? []
        : [new(JsonNamingPolicy.CamelCase.ConvertName(name), TextOf(old), TextOf(now))];

    private static string? TextOf(object? value) =>
        value switch
        {
            null or IReadOnlyDictionary<string, string> { Count: 0 } => null,
            IReadOnlyDictionary<string, string> cells => string.Join(
                "; ",
                cells.Select(cell => $"{cell.Key}: {cell.Value}")
            ),
            IEnumerable list and not string => string.Join("; ", list.Cast<object>().Select(TextOf))
                is { Length: > 0 } items
                ? items
                : null,
            DateOnly date => date.ToString("O", CultureInfo.InvariantCulture),
            DateTime or DateTimeOffset => ((IFormattable)value).ToString("u", CultureInfo.InvariantCulture),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture),
        };

    private static string? NameOf(object? record) =>
        record switch
        {
            NamedAsset asset => asset.Name,
            User user => user.Email,
            SiteGrant grant => $"{NameOf(grant.User)}, {NameOf(grant.Site)}",
            ApiToken token => token.Name,
            Import import => import.FileName,
            Inspection inspection => NameOf(inspection.Element),
            StoredReading reading => NameOf(reading.Inspection),
            Photo photo => NameOf(photo.Inspection),
            StoredRepair repair => NameOf(repair.Element),
            StoredDefect defect => NameOf(defect.Element),
            StoredDefectEntry entry => NameOf(entry.Defect),
            DefectPhoto photo => NameOf(photo.Entry),
            StoredRemark remark => NameOf(remark.Element),
            StoredSafetyMeasure measure => NameOf(measure.Element),
            Gauge gauge => gauge.Name,
            GaugeZero zero => NameOf(zero.Gauge),
            GaugeExclusion exclusion => NameOf(exclusion.Gauge),
            LoggerChannel channel => NameOf(channel.Gauge),
            Drawing drawing => drawing.Name,
            Pin pin => NameOf(pin.Element),
            StoredReport report => NameOf(report.Structure),
            StoredPlan plan => plan.Name,
            PlannedWork work => NameOf(work.Structure),
            WorkAttachment attachment => attachment.FileName,
            Alert alert => NameOf(alert.Element),
            Regime regime => NameOf(regime.Element) ?? NameOf(regime.Structure) ?? NameOf(regime.Site),
            AssignedInspection assigned => NameOf(assigned.Structure),
            _ => null,
        };
}
