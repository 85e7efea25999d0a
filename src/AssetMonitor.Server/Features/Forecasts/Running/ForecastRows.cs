using System.Security.Cryptography;

namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>A result, with the version of the inputs that it came from.</summary>
internal sealed record Calculated(long InputsVersion, Outlook Outlook, StoredForecast Row)
{
    /// <summary>Those that it derives from readings.</summary>
    public IReadOnlyList<Defect> Defects { get; init; } = [];

    /// <summary>It is no result of the inputs: the work on them kept failing.</summary>
    public bool IsGivenUp { get; init; }
}

/// <summary>Runs forecasts, and packs them as rows.</summary>
internal sealed partial class ForecastRows(Engine engine, TimeProvider clock, ILogger<ForecastRows> log)
{
    private const int HashBytes = 18;

    // The JSON of more is not held in memory.
    private const int LargeInputReadings = 2000;

    public Calculated GivenUp(Element element, Exception cause) =>
        Calculate(InputWithFamily.Failed(element, cause), [element])[0] with
        {
            IsGivenUp = true,
        };

    /// <summary>Once for all the elements whose inputs are equal.</summary>
    public Calculated[] Calculate(InputWithFamily withFamily, Element[] elements)
    {
        var input = withFamily.Input;
        var forecast = SafeForecast.Run(withFamily, engine.Settings, asOf: null, out var failure);
        if (failure is InputException)
            LogRefusal(elements[0].Id, failure.Message);
        else if (failure is not null)
            LogFailure(elements[0].Id, failure);

        var (packedInput, packedResult, outlook) = (
            input.Readings.Count > LargeInputReadings ? StoredJson.PackLarge(input) : StoredJson.Pack(input),
            StoredJson.Pack(forecast),
            forecast.Outlook
        );
        var ownHash = Convert.ToBase64String(StoredJson.Sha256Of(input with { Family = null }), 0, HashBytes);
        var fingerprint = $"{Forecaster.EngineVersion}-{ownHash} {HashOf([.. packedInput, .. packedResult])}";
        StoredForecast RowOf(Element element) =>
            new()
            {
                ElementId = element.Id,
                CreatedUtc = clock.UtcNow(),
                EngineVersion = Forecaster.EngineVersion,
                Fingerprint = fingerprint,
                Reason = element.StaleReason ?? new(""),
                ImportId = element.StaleImportId,
                PreviousCompleteness = element.ForecastId is null ? null : element.Completeness,
                PreviousRepairDeadline = element.RepairDeadline,
                PreviousBasis = element.Outlook.BasisOfDate(),
                Basis = outlook.BasisOfDate(),
                Evidence = outlook.EvidenceOfDate(),
                Range = outlook.Range,
                Completeness = outlook.Completeness,
                RepairDeadline = outlook.RepairDeadline,
                ProtectDeadline = outlook.ProtectDeadline,
                PackedInput = packedInput,
                PackedResult = packedResult,
            };
        return
        [
            .. elements.Select(element => new Calculated(element.InputsVersion, outlook, RowOf(element))
            {
                Defects = forecast.Defects,
            }),
        ];
    }

    private static string HashOf(byte[] content) => Convert.ToBase64String(SHA256.HashData(content), 0, HashBytes);

    [LoggerMessage(LogLevel.Debug, "The inputs of element {ElementId} were refused: {Cause}")]
    private partial void LogRefusal(int elementId, string cause);

    [LoggerMessage(LogLevel.Error, "The forecast of element {ElementId} failed.")]
    private partial void LogFailure(int elementId, Exception failure);
}
