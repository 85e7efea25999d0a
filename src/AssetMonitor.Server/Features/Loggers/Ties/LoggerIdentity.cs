using System.Text.RegularExpressions;

namespace AssetMonitor.Server.Features.Loggers;

/// <summary>What tells one logger's files from another's.</summary>
/// <param name="Name">Its serial number, the name that the sender gave, or else what is steady in the file's name.</param>
/// <param name="Layout">The same for all files with the same headings.</param>
/// <param name="IsSure">No other logger can have this name.</param>
internal sealed partial record LoggerIdentity(string Name, string Layout, bool IsSure)
{
    private const int LayoutLength = 12;

    /// <summary>As <see cref="LoggerChannel.LoggerKey"/> stores it.</summary>
    public string Key => $"{Layout} {Name}";

    public static LoggerIdentity Of(LoggerFile file, string? givenName, string fileName)
    {
        // A logger with a serial number stays the same when its program gains a channel.
        if (file.Serial is { } serial)
            return new(serial, LayoutOf([serial]), IsSure: true);

        var layout = LayoutOf(file.Channels.Select(channel => channel.Name).Order(StringComparer.Ordinal));
        if (!string.IsNullOrWhiteSpace(givenName))
            return new(ChannelHeadings.Bounded(givenName.Trim()), layout, IsSure: true);
        var stem = Separators()
            .Replace(DatesAndCopies().Replace(Path.GetFileNameWithoutExtension(fileName), " "), " ")
            .Trim();
        return new(Commonplace().IsMatch(stem) ? "" : stem, layout, IsSure: false);
    }

    public static string NameIn(string key) => key[Math.Min(key.Length, LayoutLength + 1)..];

    private static string LayoutOf(IEnumerable<string> parts) => Secrets.Hash(string.Join('\n', parts))[..LayoutLength];

    [GeneratedRegex(
        @"(?<![0-9])(20[0-9]{2}[-_.]?[01][0-9]([-_.]?[0-3][0-9]([-_T ]?[0-2][0-9]([-_.]?[0-5][0-9]){1,2})?)?|[0-3][0-9][-_.][0-3][0-9][-_.]20[0-9]{2})(?![0-9])|\([0-9]+\)$"
    )]
    private static partial Regex DatesAndCopies();

    [GeneratedRegex(@"[\s_.-]+")]
    private static partial Regex Separators();

    [GeneratedRegex(
        @"^(upload|data|datalog|log|logger|export|file|download|samples|readings|table|book1|данные)$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Commonplace();
}
