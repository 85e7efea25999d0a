using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Forecasting;
using AssetMonitor.Engineering.Planning;
using Microsoft.AspNetCore.DataProtection.EntityFrameworkCore;
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore;

namespace AssetMonitor.Data;

internal sealed partial class AppDb(DbContextOptions<AppDb> options)
    : IdentityUserContext<User>(options),
        IDataProtectionKeyContext
{
    /// <summary>The query filter that hides what has been archived.</summary>
    public const string Unarchived = nameof(Unarchived);

    public DbSet<Site> Sites => Set<Site>();
    public DbSet<Structure> Structures => Set<Structure>();
    public DbSet<Element> Elements => Set<Element>();
    public DbSet<Mix> Mixes => Set<Mix>();
    public DbSet<Inspection> Inspections => Set<Inspection>();
    public DbSet<StoredReading> Readings => Set<StoredReading>();
    public DbSet<Import> Imports => Set<Import>();
    public DbSet<ImportFile> ImportFiles => Set<ImportFile>();
    public DbSet<StoredClaims> ReadingClaims => Set<StoredClaims>();
    public DbSet<DoubtedReading> DoubtedReadings => Set<DoubtedReading>();
    public DbSet<Upload> Uploads => Set<Upload>();
    public DbSet<RememberedMapping> Mappings => Set<RememberedMapping>();
    public DbSet<Photo> Photos => Set<Photo>();
    public DbSet<Thumbnail> Thumbnails => Set<Thumbnail>();
    public DbSet<StoredDefect> Defects => Set<StoredDefect>();
    public DbSet<StoredDefectEntry> DefectEntries => Set<StoredDefectEntry>();
    public DbSet<DefectEntrySource> DefectEntrySources => Set<DefectEntrySource>();
    public DbSet<DefectPhoto> DefectPhotos => Set<DefectPhoto>();
    public DbSet<DefectPhotoFile> DefectPhotoFiles => Set<DefectPhotoFile>();
    public DbSet<DefectThumbnail> DefectThumbnails => Set<DefectThumbnail>();
    public DbSet<DefectPhotoSource> DefectPhotoSources => Set<DefectPhotoSource>();
    public DbSet<StoredRemark> Remarks => Set<StoredRemark>();
    public DbSet<RemarkSource> RemarkSources => Set<RemarkSource>();
    public DbSet<StoredSafetyMeasure> SafetyMeasures => Set<StoredSafetyMeasure>();
    public DbSet<Drawing> Drawings => Set<Drawing>();
    public DbSet<DrawingFile> DrawingFiles => Set<DrawingFile>();
    public DbSet<Pin> Pins => Set<Pin>();
    public DbSet<StoredReport> Reports => Set<StoredReport>();
    public DbSet<ReportFile> ReportFiles => Set<ReportFile>();
    public DbSet<ReportPicture> ReportPictures => Set<ReportPicture>();
    public DbSet<QueuedReport> QueuedReports => Set<QueuedReport>();
    public DbSet<StoredForecast> Forecasts => Set<StoredForecast>();
    public DbSet<StoredScore> Scores => Set<StoredScore>();
    public DbSet<SiteBiases> SiteBiases => Set<SiteBiases>();
    public DbSet<SavedCalculation> Calculations => Set<SavedCalculation>();
    public DbSet<Alert> Alerts => Set<Alert>();
    public DbSet<Subscription> Subscriptions => Set<Subscription>();
    public DbSet<Delivery> Deliveries => Set<Delivery>();
    public DbSet<DeliveredAlert> DeliveredAlerts => Set<DeliveredAlert>();
    public DbSet<StoredRepair> Repairs => Set<StoredRepair>();
    public DbSet<StoredPlan> Plans => Set<StoredPlan>();
    public DbSet<PlanSite> PlanSites => Set<PlanSite>();
    public DbSet<PlannedWork> PlannedWorks => Set<PlannedWork>();
    public DbSet<PlannedElement> PlannedElements => Set<PlannedElement>();
    public DbSet<WorkDefect> WorkDefects => Set<WorkDefect>();
    public DbSet<WorkAttachment> WorkAttachments => Set<WorkAttachment>();
    public DbSet<WorkAttachmentFile> WorkAttachmentFiles => Set<WorkAttachmentFile>();
    public DbSet<Regime> Regimes => Set<Regime>();
    public DbSet<AssignedInspection> AssignedInspections => Set<AssignedInspection>();
    public DbSet<Gauge> Gauges => Set<Gauge>();
    public DbSet<GaugeZero> GaugeZeros => Set<GaugeZero>();
    public DbSet<GaugeExclusion> GaugeExclusions => Set<GaugeExclusion>();
    public DbSet<GaugeNotice> GaugeNotices => Set<GaugeNotice>();
    public DbSet<LoggerChannel> LoggerChannels => Set<LoggerChannel>();
    public DbSet<SampleBlock> SampleBlocks => Set<SampleBlock>();
    public DbSet<MqttArrival> MqttArrivals => Set<MqttArrival>();
    public DbSet<JobRun> JobRuns => Set<JobRun>();

    public DbSet<UpgradeStep> UpgradeSteps => Set<UpgradeStep>();
    public DbSet<PartFailure> PartFailures => Set<PartFailure>();
    public DbSet<FormSubmission> FormSubmissions => Set<FormSubmission>();

    public DbSet<ApiToken> ApiTokens => Set<ApiToken>();
    public DbSet<EndedSession> EndedSessions => Set<EndedSession>();
    public DbSet<ChangeCount> ChangeCounts => Set<ChangeCount>();
    public DbSet<DataProtectionKey> DataProtectionKeys => Set<DataProtectionKey>();

    /// <summary>How long a writer on PostgreSQL waits for its turn. Proxies tend to give up after a minute.</summary>
    public TimeSpan LongestWait { get; set; } = TimeSpan.FromSeconds(45);

    public bool IsPostgres => Database.ProviderName!.EndsWith("PostgreSQL", StringComparison.Ordinal);

    /// <summary>Null for the server's own work, which leaves no audit trail.</summary>
    public Auditor? Auditor { get; set; }

    /// <summary>
    /// Saves the changes and their audit trail together, in a transaction of its own where the caller has none.
    /// </summary>
    public override async Task<int> SaveChangesAsync(
        bool acceptAllChangesOnSuccess,
        CancellationToken cancellationToken = default
    )
    {
        await using var own = Database.CurrentTransaction is null
            ? await WriteTransaction.BeginAsync(this, cancellationToken)
            : null;
        var notes = Auditor?.Note(ChangeTracker) ?? [];
        var count = await base.SaveChangesAsync(acceptAllChangesOnSuccess, cancellationToken);
        if (notes.Count > 0)
        {
            AddRange(notes.Select(note => note()).ToArray());
            await base.SaveChangesAsync(acceptAllChangesOnSuccess, cancellationToken);
        }

        if (own is not null)
            await own.CommitAsync(cancellationToken);
        return count;
    }

    protected override void OnModelCreating(ModelBuilder builder)
    {
        base.OnModelCreating(builder);
        builder.ApplyConfigurationsFromAssembly(typeof(AppDb).Assembly);
        FilterBySite(builder);
        FilterDefectsBySite(builder);
        FilterProgrammeBySite(builder);
        FilterWorksBySite(builder);
        FilterGaugesBySite(builder);
        builder.Entity<Gauge>().HasQueryFilter(Unarchived, gauge => gauge.ArchivedUtc == null);
        builder.Entity<Site>().HasQueryFilter(Unarchived, site => site.ArchivedUtc == null);
        builder.Entity<Structure>().HasQueryFilter(Unarchived, structure => structure.ArchivedUtc == null);
        builder.Entity<Element>().HasQueryFilter(Unarchived, element => element.ArchivedUtc == null);
        builder.Entity<StoredRepair>().HasQueryFilter(Unarchived, repair => repair.ArchivedUtc == null);
        builder.Entity<Inspection>().HasQueryFilter(Unarchived, inspection => inspection.ArchivedUtc == null);
        builder.Entity<Drawing>().HasQueryFilter(Unarchived, drawing => drawing.ArchivedUtc == null);
    }

    // That a row is hidden along with its archived parent is what is meant.
    protected override void OnConfiguring(DbContextOptionsBuilder optionsBuilder) =>
        optionsBuilder.ConfigureWarnings(warnings =>
            warnings.Ignore(
                Microsoft
                    .EntityFrameworkCore
                    .Diagnostics
                    .CoreEventId
                    .PossibleIncorrectRequiredNavigationWithQueryFilterInteractionWarning
            )
        );

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
    {
        // By name, so that adding a member to an enum cannot change the meaning of a stored row.
        configurationBuilder.Properties<Enum>().HaveConversion<string>();
        configurationBuilder.Properties<DateTime>().HaveConversion<UtcColumn>();
        configurationBuilder.Properties<ElementSpec>().HaveConversion<JsonColumn<ElementSpec>>();
        configurationBuilder.Properties<MixSpec>().HaveConversion<JsonColumn<MixSpec>>();
        configurationBuilder.Properties<Climate>().HaveConversion<JsonColumn<Climate>>();
        configurationBuilder.Properties<UnitCosts>().HaveConversion<JsonColumn<UnitCosts>>();
        configurationBuilder.Properties<StructureSetup>().HaveConversion<JsonColumn<StructureSetup>>();
        configurationBuilder.Properties<UpgradeTally>().HaveConversion<JsonColumn<UpgradeTally>>();
        configurationBuilder.Properties<DateRange>().HaveConversion<JsonColumn<DateRange>>();
        configurationBuilder.Properties<Message>().HaveConversion<JsonColumn<Message>>();
    }
}

internal static class Filters
{
    // Arrays that are kept, because EF tells cached queries apart by them.
    private static readonly string[] Archive = [AppDb.Unarchived];
    private static readonly string[] Access = [AppDb.Access];

    public static IQueryable<T> WithArchived<T>(this IQueryable<T> rows)
        where T : class => rows.IgnoreQueryFilters(Archive);

    /// <summary>
    /// Only for the rows of a record that has just passed the check of sites. Preparing that check again takes longer
    /// than their query.
    /// </summary>
    public static IQueryable<T> OfCheckedOwner<T>(this IQueryable<T> rows)
        where T : class => rows.IgnoreQueryFilters(Access);
}
