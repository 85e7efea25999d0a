using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Forecasting;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace AssetMonitor.Data;

[Audited(
    nameof(Name),
    nameof(ExternalId),
    nameof(Commissioned),
    nameof(Spec),
    nameof(MixId),
    nameof(OwnColumns),
    nameof(ArchivedUtc)
)]
internal sealed class Element : RegisteredAsset
{
    /// <summary>The rank of one that awaits its first forecast.</summary>
    public const int Unranked = 1000;

    public int StructureId { get; set; }
    public Structure Structure { get; set; } = null!;

    public int? MixId { get; set; }
    public Mix? Mix { get; set; }

    public DateOnly Commissioned { get; set; }
    public ElementSpec Spec { get; set; } = new();

    /// <summary>
    /// The register's columns that are the owner's own, by heading. Replace the whole value to change it.
    /// </summary>
    public IReadOnlyDictionary<string, string> OwnColumns { get; set; } = new Dictionary<string, string>();

    public List<Inspection> Inspections { get; } = [];

    /// <summary>
    /// Counts changes to the inputs. A result clears the stale mark only if this has not moved since its inputs were
    /// read.
    /// </summary>
    public long InputsVersion { get; set; }

    /// <summary>When the inputs last changed; null while the forecast is current.</summary>
    public DateTime? StaleSinceUtc { get; set; }

    public Message? StaleReason { get; set; }

    /// <summary>Its site at that change. Sites take turns, and this lets an index give each one's queue.</summary>
    public int? StaleSiteId { get; set; }

    /// <summary>How often its forecast was begun since that change. It stays above 0 if the forecast was given up.</summary>
    public int ForecastAttempts { get; set; }

    /// <summary>When the attempt began that may still be under way.</summary>
    public DateTime? AttemptedUtc { get; set; }

    /// <summary>The import behind that change, if it was one.</summary>
    public int? StaleImportId { get; set; }

    /// <summary>
    /// Some node has begun its forecast. This only steers the others to other work first, so a dead node's claim blocks
    /// nothing.
    /// </summary>
    public bool IsClaimed { get; set; }

    /// <summary>Whether its surveys have been scored against their forecasts since its inputs last changed.</summary>
    public ScoringState Scoring { get; set; }

    /// <summary>Equal for the elements of one family, and unique to it. Each change sets it.</summary>
    public string? FamilyKey { get; set; }

    /// <summary>The day of its first forecast with a programme. Nothing counts as missed before it.</summary>
    public DateOnly? InProgrammeSince { get; set; }

    public DateOnly? GeneralDue { get; private set; }
    public DateOnly? PrincipalDue { get; private set; }
    public DateOnly? LastInspected { get; private set; }

    public RegimeDates RegimeDates
    {
        get => new(GeneralDue, PrincipalDue, LastInspected);
        set => (GeneralDue, PrincipalDue, LastInspected) = value;
    }

    public long? ForecastId { get; set; }

    /// <summary>The engine version and settings under which the forecast was last found current.</summary>
    public string? EngineKey { get; set; }

    // The current forecast's headline, copied here so that lists need not open forecasts. The status is null until
    // there is one.
    public Status? Status { get; set; }
    public NextAction? Action { get; set; }
    public Condition? Condition { get; set; }

    /// <summary>Its place in lists, by gravity and then consequence class. The lowest comes first.</summary>
    public int Rank { get; set; } = Unranked;
    public Completeness Completeness { get; private set; }
    public DateOnly? RepairDeadline { get; private set; }
    public DateOnly? MeasuredRepairDeadline { get; private set; }
    public DateOnly? ProtectDeadline { get; private set; }
    public Basis? ProtectBasis { get; private set; }
    public DateOnly? CoatedUntil { get; private set; }

    public RemedyInPlace? NextToWearOut { get; private set; }
    public DateOnly? NextInspection { get; private set; }
    public DateOnly? InspectBy { get; private set; }
    public double? InspectionIntervalYears { get; private set; }
    public LimitStateId? Governing { get; private set; }
    public Cause? Cause { get; private set; }
    public Basis? Basis { get; private set; }
    public DateOnly? StaleFrom { get; private set; }
    public Evidence? Evidence { get; private set; }
    public DateRange? Range { get; private set; }
    public Evidence? ProtectEvidence { get; private set; }
    public DateRange? ProtectRange { get; private set; }
    public int InferredFrom { get; private set; }
    public bool IsOutlier { get; private set; }
    public Review? NextReview { get; private set; }
    public OpenRemarks? Remarks { get; private set; }
    public SafetyMeasure? MadeSafe { get; private set; }
    public IReadOnlyList<DueWork> Works { get; private set; } = [];
    public IReadOnlyList<ConditionStep> Conditions { get; private set; } = [];
    public IReadOnlyList<Hazard> Unassessed { get; private set; } = [];

    public Outlook Outlook
    {
        get =>
            new()
            {
                Completeness = Completeness,
                RepairDeadline = RepairDeadline,
                MeasuredRepairDeadline = MeasuredRepairDeadline,
                ProtectDeadline = ProtectDeadline,
                ProtectBasis = ProtectBasis,
                CoatedUntil = CoatedUntil,
                NextToWearOut = NextToWearOut,
                NextInspection = NextInspection,
                InspectBy = InspectBy,
                InspectionIntervalYears = InspectionIntervalYears,
                Governing = Governing,
                Cause = Cause,
                Basis = Basis,
                StaleFrom = StaleFrom,
                Evidence = Evidence,
                Range = Range,
                ProtectEvidence = ProtectEvidence,
                ProtectRange = ProtectRange,
                InferredFrom = InferredFrom,
                IsOutlier = IsOutlier,
                NextReview = NextReview,
                Remarks = Remarks,
                MadeSafe = MadeSafe,
                Works = Works,
                Conditions = Conditions,
                Unassessed = Unassessed,
            };
        set
        {
            Completeness = value.Completeness;
            RepairDeadline = value.RepairDeadline;
            MeasuredRepairDeadline = value.MeasuredRepairDeadline;
            ProtectDeadline = value.ProtectDeadline;
            ProtectBasis = value.ProtectBasis;
            CoatedUntil = value.CoatedUntil;
            NextToWearOut = value.NextToWearOut;
            NextInspection = value.NextInspection;
            InspectBy = value.InspectBy;
            InspectionIntervalYears = value.InspectionIntervalYears;
            Governing = value.Governing;
            Cause = value.Cause;
            Basis = value.Basis;
            StaleFrom = value.StaleFrom;
            Evidence = value.Evidence;
            Range = value.Range;
            ProtectEvidence = value.ProtectEvidence;
            ProtectRange = value.ProtectRange;
            InferredFrom = value.InferredFrom;
            IsOutlier = value.IsOutlier;
            NextReview = value.NextReview;
            Remarks = value.Remarks;
            MadeSafe = value.MadeSafe;
            Works = value.Works;
            Conditions = value.Conditions;
            Unassessed = value.Unassessed;
        }
    }

    /// <summary>What falls due on it, as seen from a day; null until its first forecast.</summary>
    public DueList? DueOn(DateOnly today, ForecastSettings settings) =>
        Status is null ? null : DueList.Of(UnderRegime(Outlook), today, settings);

    /// <summary>A forecast knows only the usual intervals. This puts those of the element's regime in their place.</summary>
    public Outlook UnderRegime(Outlook outlook) =>
        RegimeDates.Next(outlook.InspectBy, outlook.RepairDeadline) is { } next
            ? outlook with
            {
                NextInspection = next,
            }
            : outlook;

    internal sealed class Mapping : IEntityTypeConfiguration<Element>
    {
        public void Configure(EntityTypeBuilder<Element> builder)
        {
            builder.Ignore(element => element.Outlook);
            builder.Ignore(element => element.RegimeDates);
            builder.Property(element => element.OwnColumns).AsJson();
            builder.Property(element => element.Works).AsJson();
            builder.Property(element => element.Conditions).AsJson();
            builder.Property(element => element.Unassessed).AsJson();
            builder.Property(element => element.NextToWearOut!).AsJson();
            builder.Property(element => element.NextReview!).AsJson();
            builder.Property(element => element.Remarks!).AsJson();
            builder.Property(element => element.MadeSafe!).AsJson();
            // As a number, which sorts by urgency.
            builder.Property(element => element.Status).HasConversion<int>();
            builder.HasIndex(element => new { element.StructureId, element.NameKey }).IsUnique();
            builder.HasIndex(element => new { element.StructureId, element.SortKey });
            builder.HasIndex(element => element.StaleSinceUtc);
            builder
                .HasIndex(element => new
                {
                    element.StaleSiteId,
                    element.IsClaimed,
                    element.StaleSinceUtc,
                })
                .HasFilter("\"StaleSinceUtc\" IS NOT NULL");
            builder.HasIndex(element => element.FamilyKey);
            builder.Property(element => element.Scoring).HasConversion<int>();
            builder.HasIndex(element => new { element.Scoring, element.Id });
            builder.HasIndex(element => element.ExternalKey);
            builder.HasIndex(element => new
            {
                element.Status,
                element.RepairDeadline,
                element.ArchivedUtc,
            });

            builder.HasIndex(element => new
            {
                element.Rank,
                element.RepairDeadline,
                element.ArchivedUtc,
            });
            // With the name, so that a search reads this index and not the table.
            builder.HasIndex(element => new
            {
                element.StructureId,
                element.ArchivedUtc,
                element.Rank,
                element.Status,
                element.RepairDeadline,
                element.NameKey,
            });
        }
    }
}
