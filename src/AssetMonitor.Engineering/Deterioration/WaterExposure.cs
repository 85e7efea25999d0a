using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Materials;

namespace AssetMonitor.Engineering.Deterioration;

/// <summary>An analysis of ground or process water. Null is not analysed.</summary>
public sealed record WaterExposureInput
{
    [Field("Sulfate, SO₄", "mg/l", 0, 1e6)]
    public double? SulfateMgL { get; init; }

    [Field("pH", "", 0, 14)]
    public double? Ph { get; init; }

    [Field("Aggressive CO₂", "mg/l", 0, 1e6)]
    public double? Co2MgL { get; init; }

    [Field("Ammonium, NH₄", "mg/l", 0, 1e6)]
    public double? AmmoniumMgL { get; init; }

    [Field("Magnesium, Mg", "mg/l", 0, 1e6)]
    public double? MagnesiumMgL { get; init; }
}

public sealed record WaterExposureResult : CalculationResult
{
    /// <summary>Null for a water that is not aggressive in anything that was analysed.</summary>
    [Field("Exposure class")]
    public ExposureClass? ExposureClass { get; init; }

    [Field("Aggressive")]
    public required bool Aggressive { get; init; }

    [Field("Beyond the table")]
    public required bool BeyondTable { get; init; }

    [Field("What decides")]
    public required IReadOnlyList<Message> DecidedBy { get; init; }
}

/// <summary>The XA class of a water, by table 2 of EN 206. The worst row decides.</summary>
public static class WaterExposure
{
    private const int Beyond = 4;

    public static WaterExposureResult Calculate(WaterExposureInput input)
    {
        InputGuard.Check(input);
        (Message Name, int? Grade)[] rows =
        [
            (Message.Of($"Sulfate, SO₄"), GradeOf(input.SulfateMgL, 200, 600, 3000, 6000)),
            (Message.Of($"pH"), GradeOf(-input.Ph, -6.5, -5.5, -4.5, -4.0)),
            (Message.Of($"Aggressive CO₂"), GradeOf(input.Co2MgL, 15, 40, 100)),
            (Message.Of($"Ammonium, NH₄"), GradeOf(input.AmmoniumMgL, 15, 30, 60, 100)),
            (Message.Of($"Magnesium, Mg"), GradeOf(input.MagnesiumMgL, 300, 1000, 3000)),
        ];
        var worst = rows.Max(row => row.Grade)
            ?? throw new InputException("sulfateMgL", Message.Of($"Give at least one result of the analysis."));
        Message[] deciding = [.. rows.Where(row => worst > 0 && row.Grade == worst).Select(row => row.Name)];
        List<Message> warnings = [];
        if (worst == Beyond)
            warnings.Add(
                Message.Of(
                    $"The water is harsher than XA3, so EN 206 asks for a special study. Measure the attack depth."
                )
            );
        else if (deciding.Length > 1 && worst < Beyond - 1)
            warnings.Add(
                Message.Of(
                    $"Two or more results give this class. EN 206 then asks for the next higher class, unless a study shows that this is not needed."
                )
            );
        if (rows.Where(row => row.Grade is null).Select(row => row.Name).ToArray() is [_, ..] missing)
            warnings.Add(Message.Of($"Not analysed, and so not allowed for: {Message.List(missing)}."));
        return new()
        {
            ExposureClass = worst == 0 ? null : ExposureClass.XA1 + Math.Min(worst, Beyond - 1) - 1,
            Aggressive = worst > 0,
            BeyondTable = worst == Beyond,
            DecidedBy = deciding,
            Warnings = warnings,
        };
    }

    /// <param name="from">Where XA1 begins.</param>
    /// <param name="ends">The greatest value of each class that has one.</param>
    private static int? GradeOf(double? value, double from, params double[] ends) =>
        value is not { } found ? null
        : found < from ? 0
        : 1 + ends.Count(end => found > end);
}
