using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Forecasting;
using Microsoft.AspNetCore.DataProtection.EntityFrameworkCore;
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore;

namespace AssetMonitor.Data;

public sealed class AppDb(DbContextOptions<AppDb> options) : IdentityUserContext<User>(options), IDataProtectionKeyContext
{
    public DbSet<Site> Sites => Set<Site>();
    public DbSet<Structure> Structures => Set<Structure>();
    public DbSet<Element> Elements => Set<Element>();
    public DbSet<Mix> Mixes => Set<Mix>();
    public DbSet<Inspection> Inspections => Set<Inspection>();
    public DbSet<StoredReading> Readings => Set<StoredReading>();
    public DbSet<Import> Imports => Set<Import>();
    public DbSet<ImportFile> ImportFiles => Set<ImportFile>();
    public DbSet<StoredForecast> Forecasts => Set<StoredForecast>();
    public DbSet<SavedCalculation> Calculations => Set<SavedCalculation>();
    public DbSet<Alert> Alerts => Set<Alert>();
    public DbSet<JobRun> JobRuns => Set<JobRun>();
    public DbSet<ApiToken> ApiTokens => Set<ApiToken>();
    public DbSet<DataProtectionKey> DataProtectionKeys => Set<DataProtectionKey>();

    protected override void OnModelCreating(ModelBuilder builder)
    {
        base.OnModelCreating(builder);
        builder.ApplyConfigurationsFromAssembly(typeof(AppDb).Assembly);
    }

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
    {
        // By name, so that adding a member to an enum cannot change the meaning of a stored row.
        configurationBuilder.Properties<Enum>().HaveConversion<string>();
        configurationBuilder.Properties<DateTime>().HaveConversion<UtcColumn>();
        configurationBuilder.Properties<ElementSpec>().HaveConversion<JsonColumn<ElementSpec>>();
        configurationBuilder.Properties<MixSpec>().HaveConversion<JsonColumn<MixSpec>>();
        configurationBuilder.Properties<Climate>().HaveConversion<JsonColumn<Climate>>();
        configurationBuilder.Properties<Message>().HaveConversion<JsonColumn<Message>>();
    }
}
