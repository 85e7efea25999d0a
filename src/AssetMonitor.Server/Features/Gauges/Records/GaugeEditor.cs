using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Features.Inspections;

namespace AssetMonitor.Server.Features.Gauges;

/// <summary>Adds, changes and archives gauges. Whatever can silence an alarm needs a manager or an engineer.</summary>
internal sealed class GaugeEditor(AppDb db, GaugeChanges changes, GaugeCorrections corrections, TimeProvider clock)
{
    public async Task<Saved> AddAsync(int elementId, NewGauge given, string by, CancellationToken cancel)
    {
        await using var write = await db.WriteAtElementAsync(elementId, cancel);
        var gauge = new Gauge
        {
            Element = await db
                .Elements.Include(each => each.Structure.Site)
                .OneAsync(each => each.Id == elementId, cancel),
            ElementId = elementId,
            Name = "",
            Quantity = GaugeChecks.QuantityOf(given.Quantity),
            CreatedUtc = clock.UtcNow(),
        };
        await ApplyAsync(gauge, given.Edit, cancel);
        gauge.Zeros.Add(new() { Gauge = gauge });
        corrections.ApplyFitting(gauge, given.Fitting, by);
        db.Gauges.Add(gauge);
        await changes.CommitAsync(write, gauge, cancel);
        return new(gauge.Id, gauge.Revision);
    }

    public async Task<Saved> ChangeAsync(int gaugeId, GaugeEdit edit, CancellationToken cancel)
    {
        await using var write = await db.WriteAtGaugeAsync(gaugeId, cancel);
        var gauge = await changes.FindAsync(gaugeId, cancel);
        edit.CheckIsOf(gauge.Revision++);
        if ((edit.WarningLevel, edit.ActionLevel) != (gauge.WarningLevel, gauge.ActionLevel))
            InputGuard.Require(
                db.AccessScope.IsManagerOrEngineerAt(gauge.Element.Structure.SiteId),
                "",
                $"Only a manager or an engineer may change a gauge's levels."
            );
        await ApplyAsync(gauge, edit, cancel);
        await changes.CommitAsync(write, gauge, cancel);
        return new(gauge.Id, gauge.Revision);
    }

    /// <summary>Its samples stay. Doing it again changes nothing.</summary>
    public async Task SetArchivedAsync(int gaugeId, bool archived, CancellationToken cancel)
    {
        await using var write = await db.WriteAtGaugeAsync(gaugeId, cancel);
        var gauge = await db.Gauges.WithArchived().WithParts().OneAsync(each => each.Id == gaugeId, cancel);
        Engineers.RequireOrManager(db, gauge.Element.Structure.SiteId);
        InputGuard.Require(
            gauge.Element.ArchivedUtc is null,
            "",
            $"{gauge.Element.Name} is archived. Restore it first, on the Assets page."
        );
        if (gauge.ArchivedUtc is not null == archived)
            return;

        if (!archived)
            InputGuard.Require(
                !await IsTakenAsync(gauge, cancel),
                "",
                $"This element now has another gauge named \"{gauge.Name}\". Rename that one first."
            );
        gauge.ArchivedUtc = archived ? clock.UtcNow() : null;
        await changes.CommitAsync(write, gauge, cancel);
    }

    private async Task ApplyAsync(Gauge gauge, GaugeEdit edit, CancellationToken cancel)
    {
        gauge.Name = NameGuard.Checked(edit.Name);
        InputGuard.Require(!await IsTakenAsync(gauge, cancel), "name", $"The name \"{gauge.Name}\" is taken.");
        GaugeChecks.CheckLevels(gauge.Quantity, edit.WarningLevel, edit.ActionLevel);
        (gauge.WarningLevel, gauge.ActionLevel) = (edit.WarningLevel, edit.ActionLevel);
        gauge.Location = InspectionEditor.Optional(edit.Location, "location");
        gauge.UtcOffsetMinutes = GaugeChecks.Offset(edit.UtcOffsetMinutes);
        if (GaugeChecks.Source(edit.Mqtt) is var source && source != gauge.Mqtt)
        {
            await RequireRightToTopicAsync(source?.Topic, cancel);
            gauge.Mqtt = source;
        }
    }

    // All sites share the broker, so a topic would else show another site's samples.
    private async Task RequireRightToTopicAsync(string? topic, CancellationToken cancel)
    {
        if (topic is null || db.SeesAllSites)
            return;

        var seenSiteIds = db.SeenSiteIds;
        var others = await db
            .Gauges.IgnoreQueryFilters()
            .Where(other => other.Mqtt != null && !seenSiteIds.Contains(other.Element.Structure.SiteId))
            .Select(other => other.Mqtt!)
            .ToListAsync(cancel);
        InputGuard.Require(
            others.TrueForAll(other => other.Topic != topic),
            "mqtt.topic",
            $"A gauge of another site uses this topic. Ask someone who works at both sites to set it."
        );
    }

    // An archived gauge leaves its name to the one that replaces it.
    private async Task<bool> IsTakenAsync(Gauge gauge, CancellationToken cancel)
    {
        var names = await db
            .Gauges.Where(other => other.ElementId == gauge.ElementId && other.Id != gauge.Id)
            .Select(other => other.Name)
            .ToListAsync(cancel);
        return names.Exists(name => Lookalikes.Fold(name) == Lookalikes.Fold(gauge.Name));
    }
}
