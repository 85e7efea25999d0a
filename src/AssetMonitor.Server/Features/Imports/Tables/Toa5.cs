namespace AssetMonitor.Server.Features.Imports;

/// <summary>The text format of Campbell Scientific's loggers. Such a file holds a gauge's samples, and is no survey.</summary>
internal static class Toa5
{
    public const int HeadingRows = 4;

    public static bool IsFirstRow(TableRow row) => row.Text(0) == "TOA5";

    public static bool Starts(ReadOnlySpan<byte> content)
    {
        var text = content.TrimStart("\ufeff\""u8);
        return text.StartsWith("TOA5"u8) && text[4..] is [(byte)'"' or (byte)',', ..];
    }
}
