using Microsoft.EntityFrameworkCore;

namespace AssetMonitor.Data;

// Access by site is a query filter, so that no page or route can forget it: another site's records are simply not
// there.
internal sealed partial class AppDb
{
    internal const string Access = nameof(Access);

    public AccessScope AccessScope { get; private set; } = AccessScope.Everywhere;
    public bool SeesAllSites { get; private set; } = true;

    /// <summary>The sites that it sees, unless it sees all.</summary>
    public int[] SeenSiteIds { get; private set; } = [];

    /// <summary>From now on, shows only the sites where someone has at least that role.</summary>
    public void Limit(AccessScope access, Role least) =>
        (AccessScope, SeesAllSites, SeenSiteIds) = (
            access,
            access.AtEverySite >= least,
            [.. access.BySite.Where(grant => grant.Value >= least).Select(grant => grant.Key).Order()]
        );

    /// <summary>Makes a read that sees one site alone, or with none named all that it saw before.</summary>
    public async Task WithinSiteAsync(int? siteId, Func<Task> read)
    {
        var before = (SeesAllSites, SeenSiteIds);
        if (siteId is { } id)
            (SeesAllSites, SeenSiteIds) = (false, SeesAllSites || SeenSiteIds.Contains(id) ? [id] : []);
        try
        {
            await read();
        }
        finally
        {
            (SeesAllSites, SeenSiteIds) = before;
        }
    }

    // Subqueries and not navigations, whose joins those who see all sites would pay for too.
    private void FilterBySite(ModelBuilder builder)
    {
        builder.Entity<Site>().HasQueryFilter(Access, site => SeesAllSites || SeenSiteIds.Contains(site.Id));
        builder
            .Entity<Structure>()
            .HasQueryFilter(Access, structure => SeesAllSites || SeenSiteIds.Contains(structure.SiteId));
        builder.Entity<StoredScore>().HasQueryFilter(Access, row => SeesAllSites || SeenSiteIds.Contains(row.SiteId));
        builder.Entity<SiteBiases>().HasQueryFilter(Access, row => SeesAllSites || SeenSiteIds.Contains(row.SiteId));
        builder.Entity<Mix>().HasQueryFilter(Access, mix => SeesAllSites || SeenSiteIds.Contains(mix.SiteId));
        builder
            .Entity<StoredPlan>()
            .HasQueryFilter(Access, plan =>
                SeesAllSites
                || (SeenSiteIds.Contains(plan.SiteId) && plan.Sites.All(link => SeenSiteIds.Contains(link.SiteId)))
            );
        builder
            .Entity<Element>()
            .HasQueryFilter(Access, element =>
                SeesAllSites || Structures.Any(structure => structure.Id == element.StructureId)
            );
        builder
            .Entity<Inspection>()
            .HasQueryFilter(Access, row => SeesAllSites || Elements.Any(element => element.Id == row.ElementId));
        builder
            .Entity<StoredForecast>()
            .HasQueryFilter(Access, row => SeesAllSites || Elements.Any(element => element.Id == row.ElementId));
        builder
            .Entity<SavedCalculation>()
            .HasQueryFilter(Access, row => SeesAllSites || Elements.Any(element => element.Id == row.ElementId));
        builder
            .Entity<StoredRepair>()
            .HasQueryFilter(Access, row => SeesAllSites || Elements.Any(element => element.Id == row.ElementId));
        builder
            .Entity<Alert>()
            .HasQueryFilter(Access, row => SeesAllSites || Elements.Any(element => element.Id == row.ElementId));
        builder
            .Entity<StoredReading>()
            .HasQueryFilter(Access, row =>
                SeesAllSites || Inspections.Any(inspection => inspection.Id == row.InspectionId)
            );
        builder
            .Entity<Photo>()
            .HasQueryFilter(Access, row =>
                SeesAllSites || Inspections.Any(inspection => inspection.Id == row.InspectionId)
            );

        builder
            .Entity<Thumbnail>()
            .HasQueryFilter(Access, row => SeesAllSites || Photos.Any(photo => photo.Id == row.PhotoId));
        builder
            .Entity<Drawing>()
            .HasQueryFilter(Access, row =>
                SeesAllSites || Structures.Any(structure => structure.Id == row.StructureId)
            );
        builder
            .Entity<DrawingFile>()
            .HasQueryFilter(Access, row => SeesAllSites || Drawings.Any(drawing => drawing.Id == row.DrawingId));
        builder
            .Entity<Pin>()
            .HasQueryFilter(Access, row => SeesAllSites || Drawings.Any(drawing => drawing.Id == row.DrawingId));
        builder
            .Entity<StoredReport>()
            .HasQueryFilter(Access, row =>
                SeesAllSites || Structures.Any(structure => structure.Id == row.StructureId)
            );
        builder
            .Entity<ReportFile>()
            .HasQueryFilter(Access, row => SeesAllSites || Reports.Any(report => report.Id == row.ReportId));
        builder
            .Entity<ReportPicture>()
            .HasQueryFilter(Access, row => SeesAllSites || Reports.Any(report => report.Id == row.ReportId));
        builder
            .Entity<QueuedReport>()
            .HasQueryFilter(Access, row =>
                SeesAllSites || Structures.Any(structure => structure.Id == row.StructureId)
            );

        // A file may hold several sites' records, so it takes them all.
        builder
            .Entity<Import>()
            .HasQueryFilter(Access, import =>
                SeesAllSites
                || (
                    Set<ImportSite>().Any(link => link.ImportId == import.Id)
                    && !Set<ImportSite>().Any(link => link.ImportId == import.Id && !SeenSiteIds.Contains(link.SiteId))
                )
            );
        builder
            .Entity<ImportFile>()
            .HasQueryFilter(Access, file => SeesAllSites || Imports.Any(import => import.Id == file.ImportId));
    }

    private void FilterWorksBySite(ModelBuilder builder)
    {
        builder
            .Entity<PlannedWork>()
            .HasQueryFilter(Access, work =>
                SeesAllSites || Structures.Any(structure => structure.Id == work.StructureId)
            );
        builder
            .Entity<PlannedElement>()
            .HasQueryFilter(Access, row => SeesAllSites || PlannedWorks.Any(work => work.Id == row.WorkId));
        builder
            .Entity<WorkDefect>()
            .HasQueryFilter(Access, row => SeesAllSites || PlannedWorks.Any(work => work.Id == row.WorkId));
        builder
            .Entity<WorkAttachment>()
            .HasQueryFilter(Access, row => SeesAllSites || PlannedWorks.Any(work => work.Id == row.WorkId));
        builder
            .Entity<WorkAttachmentFile>()
            .HasQueryFilter(Access, row => SeesAllSites || WorkAttachments.Any(file => file.Id == row.AttachmentId));
    }

    private void FilterProgrammeBySite(ModelBuilder builder)
    {
        builder.Entity<Regime>().HasQueryFilter(Access, regime => SeesAllSites || SeenSiteIds.Contains(regime.SiteId));
        builder
            .Entity<AssignedInspection>()
            .HasQueryFilter(Access, row =>
                SeesAllSites || Structures.Any(structure => structure.Id == row.StructureId)
            );
    }

    private void FilterGaugesBySite(ModelBuilder builder)
    {
        builder
            .Entity<Gauge>()
            .HasQueryFilter(Access, row => SeesAllSites || Elements.Any(element => element.Id == row.ElementId));
        builder
            .Entity<GaugeZero>()
            .HasQueryFilter(Access, row => SeesAllSites || Gauges.Any(gauge => gauge.Id == row.GaugeId));
        builder
            .Entity<GaugeExclusion>()
            .HasQueryFilter(Access, row => SeesAllSites || Gauges.Any(gauge => gauge.Id == row.GaugeId));
        builder
            .Entity<GaugeNotice>()
            .HasQueryFilter(Access, row => SeesAllSites || Gauges.Any(gauge => gauge.Id == row.GaugeId));
        builder
            .Entity<LoggerChannel>()
            .HasQueryFilter(Access, row => SeesAllSites || Gauges.Any(gauge => gauge.Id == row.GaugeId));
        builder
            .Entity<SampleBlock>()
            .HasQueryFilter(Access, row => SeesAllSites || Gauges.Any(gauge => gauge.Id == row.GaugeId));
    }

    private void FilterDefectsBySite(ModelBuilder builder)
    {
        builder
            .Entity<StoredDefect>()
            .HasQueryFilter(Access, row => SeesAllSites || Elements.Any(element => element.Id == row.ElementId));
        builder
            .Entity<StoredRemark>()
            .HasQueryFilter(Access, row => SeesAllSites || Elements.Any(element => element.Id == row.ElementId));
        builder
            .Entity<StoredSafetyMeasure>()
            .HasQueryFilter(Access, row => SeesAllSites || Elements.Any(element => element.Id == row.ElementId));
        builder
            .Entity<StoredDefectEntry>()
            .HasQueryFilter(Access, row => SeesAllSites || Defects.Any(defect => defect.Id == row.DefectId));
        builder
            .Entity<DefectPhoto>()
            .HasQueryFilter(Access, row => SeesAllSites || DefectEntries.Any(entry => entry.Id == row.EntryId));
        builder
            .Entity<DefectPhotoFile>()
            .HasQueryFilter(Access, row => SeesAllSites || DefectPhotos.Any(photo => photo.Id == row.PhotoId));
        builder
            .Entity<DefectThumbnail>()
            .HasQueryFilter(Access, row => SeesAllSites || DefectPhotos.Any(photo => photo.Id == row.PhotoId));
    }
}
