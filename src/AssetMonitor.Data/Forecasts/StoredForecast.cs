using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Forecasting;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace AssetMonitor.Data;

/// <summary>A forecast with all that it came from. A row is never changed.</summary>
internal sealed class StoredForecast
{
    public long Id { get; init; }

    public int ElementId { get; init; }
    public Element Element { get; init; } = null!;

    public DateTime CreatedUtc { get; init; }
    public int EngineVersion { get; init; }

    /// <summary>
    /// The engine's version with a hash of the element's own inputs, a space, and a hash of all the inputs and the
    /// result.
    /// </summary>
    public required string Fingerprint { get; init; }

    /// <summary>What made this forecast necessary.</summary>
    public required Message Reason { get; init; }

    public int? ImportId { get; init; }

    public Completeness Completeness { get; init; }
    public DateOnly? RepairDeadline { get; init; }
    public DateOnly? ProtectDeadline { get; init; }

    /// <summary>What the repair deadline's date rests on.</summary>
    public Basis? Basis { get; init; }

    /// <summary>The same, with an inferred date told from an assumed one. Null in the rows of older engines.</summary>
    public Evidence? Evidence { get; init; }
    public DateRange? Range { get; init; }

    /// <summary>How complete the forecast before this one was; null for an element's first.</summary>
    public Completeness? PreviousCompleteness { get; init; }

    public DateOnly? PreviousRepairDeadline { get; init; }
    public Basis? PreviousBasis { get; init; }

    public required byte[] PackedInput { get; init; }
    public required byte[] PackedResult { get; init; }

    public ForecastInput ReadInput() => StoredJson.UnpackLarge<ForecastInput>(PackedInput);

    public Forecast ReadResult() => StoredJson.Unpack<Forecast>(PackedResult);

    internal sealed class Mapping : IEntityTypeConfiguration<StoredForecast>
    {
        public void Configure(EntityTypeBuilder<StoredForecast> builder) => builder.HasIndex(row => row.ImportId);
    }
}
