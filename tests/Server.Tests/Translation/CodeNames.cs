using System.Text.RegularExpressions;

namespace AssetMonitor.Server.Tests.Translation;

/// <summary>Finds names such as steelMPa or cover_mm, which mean nothing to a reader of a page.</summary>
internal static partial class CodeNames
{
    public static IEnumerable<string> In(string text) => Name().Matches(text).Select(name => name.Value);

    // Units such as kN and mV have one small letter first.
    [GeneratedRegex(@"\b[a-z]{2,}([A-Z]|_[a-z])\w*")]
    private static partial Regex Name();
}
