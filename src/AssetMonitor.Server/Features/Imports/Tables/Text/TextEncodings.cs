using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>Finds the encodings that a text could be in, and refuses one that would come out garbled.</summary>
internal static partial class TextEncodings
{
    private const int MostWordsJudged = 2000;
    private const double LeastShareOfSoundWords = 0.8;

    /// <summary>The likeliest first.</summary>
    public static Encoding[] CandidatesFor(byte[] content, string? chosen)
    {
        var start = content.AsSpan(0, Math.Min(content.Length, 4000));
        int HighBytes(int parity) =>
            content.Take(4000).Where((value, index) => index % 2 == parity && value is 0 or 4).Count();
        return content switch
        {
            _ when chosen is not null => [Checked(Named(chosen), content)],
            [0xFF, 0xFE, 0, 0, ..] => [Encoding.UTF32],
            [0xFF, 0xFE, ..] => [Encoding.Unicode],
            [0xFE, 0xFF, ..] => [Encoding.BigEndianUnicode],
            _ when start.Contains((byte)0) && HighBytes(1) > start.Length / 3 => [Encoding.Unicode],
            _ when start.Contains((byte)0) && HighBytes(0) > start.Length / 3 => [Encoding.BigEndianUnicode],
            _ when Utf8.IsValid(content) => [Encoding.UTF8],
            _ when start.Contains((byte)0) => throw new ImportRefusedException(TableFormats.NoTable),
            _ when content is [0xEF, 0xBB, 0xBF, ..] || IsMostlyUtf8(content) => [Checked(Encoding.UTF8, content)],
            _ when DeclaredIn(start) is { } declared => [declared],
            _ => CodePagesFor(content),
        };
    }

    /// <summary>Some words that are not plain ASCII, by which a user can judge the encoding.</summary>
    public static string ExamplesIn(byte[] content, Encoding encoding) =>
        string.Join(", ", ForeignWords(content).Take(3).Select(word => encoding.GetString(word.Span)));

    private static Encoding Named(string name) =>
        Find(name)
        ?? throw new InputException(
            "encoding",
            Message.Of($"\"{name}\" is not one of: {"utf-8, utf-16, windows-1250, windows-1251, windows-1252, …"}.")
        );

    private static Encoding? Find(string name) =>
        CodePagesEncodingProvider.Instance.GetEncoding(name)
        ?? Encoding
            .GetEncodings()
            .FirstOrDefault(each => each.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?.GetEncoding();

    private static Encoding? DeclaredIn(ReadOnlySpan<byte> start) =>
        Charset().Match(Encoding.Latin1.GetString(start)) is { Success: true } match
        && !match.Groups[1].Value.StartsWith("utf", StringComparison.OrdinalIgnoreCase)
            ? Find(match.Groups[1].Value)
            : null;

    private static Encoding Checked(Encoding encoding, byte[] content)
    {
        if (encoding.CodePage != Encoding.UTF8.CodePage || Utf8.IsValid(content))
            return encoding;

        var offset = 0;
        while (Rune.DecodeFromUtf8(content.AsSpan(offset), out _, out var length) == OperationStatus.Done)
            offset += length;
        var why = Message.Of(
            $"The file is in UTF-8, but this row has a character that is not valid UTF-8. Type the row again, or choose another encoding."
        );
        throw new ImportRefusedException([new(content.AsSpan(0, offset).Count((byte)'\n') + 1, null, why)], 1);
    }

    // Text in a code page hardly ever makes a valid UTF-8 word.
    private static bool IsMostlyUtf8(byte[] content) =>
        ForeignWords(content).Sum(word => Utf8.IsValid(word.Span) ? 1 : -1) >= 0;

    private static Encoding[] CodePagesFor(byte[] content)
    {
        var words = ForeignWords(content).ToArray();
        var fitting = new (string Name, Regex Sound)[]
        {
            ("windows-1252", WesternWord()),
            ("windows-1251", CyrillicWord()),
            ("cp866", CyrillicWord()),
            ("koi8-r", CyrillicWord()),
        }
            .Select(page => (Encoding: Named(page.Name), page.Sound))
            .Select(page =>
                (
                    page.Encoding,
                    Share: words.Average(word => IsSound(page.Encoding.GetString(word.Span), page.Sound) ? 1.0 : 0)
                )
            )
            .Where(page => page.Share >= LeastShareOfSoundWords)
            .OrderByDescending(page => page.Share)
            .Select(page => page.Encoding)
            .ToArray();
        return fitting.Length > 0
            ? fitting
            : throw new ImportRefusedException(
                Message.Of(
                    $"The file is in a code page that is not known, and its names would be garbled. Save it as UTF-8, or give its encoding, such as windows-1250."
                )
            );
    }

    // In the wrong code page, letters turn into signs, and capitals turn up inside words.
    private static bool IsSound(string word, Regex sound) =>
        Signs().Split(word).All(part => Ascii.IsValid(part) || (sound.IsMatch(part) && !OddCapital().IsMatch(part)));

    private static IEnumerable<ReadOnlyMemory<byte>> ForeignWords(byte[] content)
    {
        static bool IsLetter(byte value) => value >= 0x80 || char.IsAsciiLetter((char)value);

        var seen = new HashSet<string>();
        var end = 0;
        while (
            seen.Count < MostWordsJudged
            && content.AsSpan(end).IndexOfAnyInRange((byte)0x80, (byte)0xFF) is >= 0 and var next
        )
        {
            var start = end += next;
            while (start > 0 && IsLetter(content[start - 1]))
                start--;
            while (end < content.Length && IsLetter(content[end]))
                end++;

            var word = content.AsMemory(start, Math.Min(end - start, 60));
            if (seen.Add(Encoding.Latin1.GetString(word.Span)))
                yield return word;
        }
    }

    // Signs that tables do use: these anywhere, and a power only at a word's end.
    [GeneratedRegex(@"[\u00a0«»“”„‘’–—…·×÷]|^[°±§№µØø€£¼½¾]+|(?<=[mмnN])[²³]$|[°ºª€£]$")]
    private static partial Regex Signs();

    // Accented letters stand among plain ones.
    [GeneratedRegex(@"^(?!.*[^A-Za-z]{3})(?=.*[A-Za-z]|[àéèÀÉ]$)[A-Za-zÀ-ÏÑ-ÖØ-Üß-ïñ-öø-üœ]+$")]
    private static partial Regex WesternWord();

    // A word of some length has a vowel. One Latin letter may be a slip of the keyboard.
    [GeneratedRegex(
        @"^(?![ьъыЬЪЫ])(?!(?i:[^аеёиоуыэюяіїє]){6})(?=[^A-Za-z]*$|.*[А-я]{3}|[A-Z]?[А-Я]+[A-Z]?$)[A-Za-zА-яЁёІіЇїЄєҐґЎў]+$"
    )]
    private static partial Regex CyrillicWord();

    // Units such as кН and МПа are short.
    [GeneratedRegex(@"^(?=.{5}).*\p{Ll}\p{Lu}")]
    private static partial Regex OddCapital();

    [GeneratedRegex(@"<meta[^>]*charset=[""']?([\w-]+)", RegexOptions.IgnoreCase)]
    private static partial Regex Charset();
}
