namespace AssetMonitor.Engineering.Tests.Defects;

/// <summary>Invented defects, on an element that is OK without them.</summary>
internal static class InventedDefects
{
    public static ForecastInput SoundWall(ElementKind kind = ElementKind.Wall) =>
        Wall(coverMm: 45, concrete: "B35")
            .With(element => element with { Kind = kind, AreaM2 = 100 })
            .Read(2026, Quantity.Carbonation, 5, 6, 6, 7)
            .Read(2026, Quantity.Cover, 44, 45, 46, 47);

    public static DefectEntry Seen(int year, DefectKind kind, DefectSeverity severity) =>
        new()
        {
            Date = new(year, 3, 1),
            Kind = kind,
            Severity = severity,
            Location = "north end",
        };

    public static DefectEntry Over(this DefectEntry entry, double areaM2) =>
        entry with
        {
            Extent = areaM2,
            ExtentUnit = ExtentUnit.M2,
        };

    public static ForecastInput Having(this ForecastInput input, params DefectEntry[] history) =>
        input with
        {
            Defects = [.. input.Defects, new() { Reference = $"D{input.Defects.Count + 1}", History = history }],
        };

    public static ForecastInput Repaired(this ForecastInput input, int year, RepairKind kind, string? location) =>
        input with
        {
            Repairs =
            [
                .. input.Repairs,
                new(new(year, 6, 1), kind)
                {
                    Location = location,
                    ServiceYears = kind == RepairKind.Coating ? 15 : null,
                    Element = kind == RepairKind.Strengthening ? new() { SteelMm2 = 2000 } : new(),
                },
            ],
        };

    public static ForecastInput Judged(this ForecastInput input, int year, int category, bool isSigned = true) =>
        input with
        {
            Readings =
            [
                .. input.Readings,
                new(new(year, 9, 1), Quantity.Condition, category)
                {
                    Author = "Invented engineer",
                    Reason = "Seen on site",
                    LacksPermission = !isSigned,
                },
            ],
        };

    public static Condition? ConditionToday(this Forecast forecast) => forecast.Outlook.ConditionOn(Today);
}
