namespace AssetMonitor.Data;

/// <summary>Begins a write at the site of one record. If there is no such record, the caller's own query says so.</summary>
internal static class SiteWrites
{
    extension(AppDb db)
    {
        public Task<WriteTransaction> WriteAtSiteAsync(int siteId, CancellationToken cancel) =>
            WriteTransaction.AtSitesAsync(
                db,
                db.Sites.WithArchived().Where(each => each.Id == siteId).Select(each => each.Id),
                cancel
            );

        public Task<WriteTransaction> WriteAtStructureAsync(int structureId, CancellationToken cancel) =>
            WriteTransaction.AtSitesAsync(
                db,
                db.Structures.WithArchived().Where(each => each.Id == structureId).Select(each => each.SiteId),
                cancel
            );

        public Task<WriteTransaction> WriteAtElementAsync(int elementId, CancellationToken cancel) =>
            WriteTransaction.AtSitesAsync(
                db,
                db.Elements.WithArchived().Where(each => each.Id == elementId).Select(each => each.Structure.SiteId),
                cancel
            );

        public Task<WriteTransaction> WriteAtInspectionAsync(int inspectionId, CancellationToken cancel) =>
            WriteTransaction.AtSitesAsync(
                db,
                db.Inspections.WithArchived()
                    .Where(each => each.Id == inspectionId)
                    .Select(each => each.Element.Structure.SiteId),
                cancel
            );

        public Task<WriteTransaction> WriteAtDefectAsync(int defectId, CancellationToken cancel) =>
            WriteTransaction.AtSitesAsync(
                db,
                db.Defects.WithArchived()
                    .Where(each => each.Id == defectId)
                    .Select(each => each.Element.Structure.SiteId),
                cancel
            );

        public Task<WriteTransaction> WriteAtGaugeAsync(int gaugeId, CancellationToken cancel) =>
            WriteTransaction.AtSitesAsync(
                db,
                db.Gauges.WithArchived()
                    .Where(each => each.Id == gaugeId)
                    .Select(each => each.Element.Structure.SiteId),
                cancel
            );

        public Task<WriteTransaction> WriteAtRemarkAsync(int remarkId, CancellationToken cancel) =>
            WriteTransaction.AtSitesAsync(
                db,
                db.Remarks.WithArchived()
                    .Where(each => each.Id == remarkId)
                    .Select(each => each.Element.Structure.SiteId),
                cancel
            );

        public Task<WriteTransaction> WriteAtAlertAsync(long alertId, CancellationToken cancel) =>
            WriteTransaction.AtSitesAsync(
                db,
                db.Alerts.WithArchived()
                    .Where(each => each.Id == alertId)
                    .Select(each => each.Element.Structure.SiteId),
                cancel
            );

        public Task<WriteTransaction> WriteAtDrawingAsync(int drawingId, CancellationToken cancel) =>
            WriteTransaction.AtSitesAsync(
                db,
                db.Drawings.WithArchived().Where(each => each.Id == drawingId).Select(each => each.Structure.SiteId),
                cancel
            );

        public Task<WriteTransaction> WriteAtReportAsync(int reportId, CancellationToken cancel) =>
            WriteTransaction.AtSitesAsync(
                db,
                db.Reports.WithArchived().Where(each => each.Id == reportId).Select(each => each.Structure.SiteId),
                cancel
            );

        public Task<WriteTransaction> WriteAtPlanAsync(int planId, CancellationToken cancel) =>
            WriteTransaction.AtSitesAsync(
                db,
                db.Plans.WithArchived()
                    .Where(each => each.Id == planId)
                    .Select(each => each.SiteId)
                    .Union(db.PlanSites.Where(link => link.PlanId == planId).Select(link => link.SiteId)),
                cancel
            );

        public Task<WriteTransaction> WriteAtWorkAsync(int workId, CancellationToken cancel) =>
            WriteTransaction.AtSitesAsync(
                db,
                db.PlannedWorks.WithArchived().Where(each => each.Id == workId).Select(each => each.Structure.SiteId),
                cancel
            );
    }
}
