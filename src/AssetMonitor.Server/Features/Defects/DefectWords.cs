namespace AssetMonitor.Server.Features.Defects;

internal static class DefectWords
{
    /// <summary>Such as "0.4 m²" or "2 m, 0.3 mm wide". Null with neither an extent nor a width.</summary>
    public static Message? Size(double? extent, ExtentUnit? unit, double? widthMm)
    {
        Message?[] parts =
        [
            extent is null || unit is null ? null
            : unit == ExtentUnit.Count ? Message.Of($"{extent:0.###} in number")
            : Message.Of($"{extent:0.###} {Labels.Of(unit)}"),
            widthMm is null ? null : Message.Of($"{widthMm:0.###} mm wide"),
        ];
        return parts is [null, null] ? null : Message.List(parts.OfType<Message>());
    }
}
