namespace AssetMonitor.Server.Features.Imports;

/// <summary>The units of a defect's size, as people spell them.</summary>
internal static class ExtentUnits
{
    private const double M2PerFt2 = 0.09290304;

    private static readonly (ExtentUnit Unit, double Factor, HashSet<string> Names)[] Own =
    [
        (
            ExtentUnit.Count,
            1,
            Vocabulary.Keys("count|no|nr|nos|number|each|ea|pcs|pc|pieces|off|шт|штук|штуки|мест|количество")
        ),
        (ExtentUnit.M2, 1, Vocabulary.Keys("sq m|square metres|square meters|кв м|м кв")),
        (ExtentUnit.M2, M2PerFt2, Vocabulary.Keys("ft2|sq ft|sf")),
        (ExtentUnit.M2, 0.01, Vocabulary.Keys("dm2|дм2")),
        (ExtentUnit.M2, 1e-4, Vocabulary.Keys("sq cm|кв см")),
        (ExtentUnit.M, 1, Vocabulary.Keys("lm|lin m|linear m|п м|пог м|м п")),
    ];

    /// <returns>Our unit, and the factor to it. Null when the text is no unit of an area, a length, a share or a count.</returns>
    public static (ExtentUnit Unit, double Factor)? Of(string text) =>
        Array.Find(Own, each => each.Names.Contains(Vocabulary.Key(text))) is { Names: not null } own
            ? (own.Unit, own.Factor)
            : UnitTable.Find(text) switch
            {
                ("mm²", var toMm2) => (ExtentUnit.M2, toMm2 / 1e6),
                ("mm", var toMm) => (ExtentUnit.M, toMm / 1000),
                ("%", _) => (ExtentUnit.Pct, 1),
                _ => null,
            };
}
