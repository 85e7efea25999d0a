namespace AssetMonitor.Server.Common;

/// <summary>Shortens text for a place with a limit.</summary>
internal static class Excerpt
{
    /// <summary>On one line, and never cut inside a character.</summary>
    /// <param name="maxLength">In UTF-16 units.</param>
    public static string Of(string text, int maxLength = int.MaxValue)
    {
        var line = string.Concat(text.ReplaceLineEndings(" ").Where(letter => !char.IsControl(letter)));
        if (line.Length <= maxLength)
            return line;

        var length = char.IsHighSurrogate(line[maxLength - 2]) ? maxLength - 2 : maxLength - 1;
        return line[..length] + "…";
    }
}
