using AssetMonitor.Engineering.Forecasting;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace AssetMonitor.Data;

internal enum ScoringState
{
    Waiting,
    Done,
    Failed,
}

/// <summary>A survey's score. It follows from the readings, and is made again whenever its family changes.</summary>
internal sealed record StoredScore : SurveyScore
{
    public StoredScore() { }

    public StoredScore(SurveyScore score)
        : base(score) { }

    public long Id { get; init; }

    public int ElementId { get; init; }

    public int SiteId { get; init; }

    internal sealed class Mapping : IEntityTypeConfiguration<StoredScore>
    {
        public void Configure(EntityTypeBuilder<StoredScore> builder)
        {
            builder.HasOne<Element>().WithMany().HasForeignKey(score => score.ElementId);
            builder.HasIndex(score => score.SiteId);
        }
    }
}
