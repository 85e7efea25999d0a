using System.Globalization;
using System.Text;

namespace AssetMonitor.Engineering.Declarations;

/// <summary>
/// The order in which people list names: K-1, K-2, K-10. Case, accents, spaces and punctuation do not count.
/// </summary>
internal static class NaturalOrder
{
    // Less than any letter, so that "Hall 2" comes before "Hallway".
    private const byte NumberMark = 1;

    public static IComparer<string> Comparer { get; } =
        Comparer<string>.Create((one, other) => KeyOf(one).AsSpan().SequenceCompareTo(KeyOf(other)));

    /// <summary>
    /// Bytes, which every database compares alike whatever its locale. They are stored, so a change of this rule needs
    /// an upgrade step.
    /// </summary>
    public static byte[] KeyOf(string name)
    {
        var text = Plain(name);
        var key = new List<byte>(text.Length + 4);
        for (var start = 0; start < text.Length; )
        {
            var isNumber = char.IsAsciiDigit(text[start]);
            var run = string.Concat(text.Skip(start).TakeWhile(sign => char.IsAsciiDigit(sign) == isNumber));
            start += run.Length;

            // A number is led by its count of digits, so that a longer one is greater.
            var counted = isNumber ? run.TrimStart('0') : string.Concat(run.EnumerateRunes().Where(Rune.IsLetter));
            if (isNumber)
                key.AddRange([NumberMark, (byte)Math.Min(counted.Length, byte.MaxValue)]);
            key.AddRange(Encoding.UTF8.GetBytes(counted));
        }
        return [.. key];
    }

    // Decomposing parts each accent from its letter. Й is a letter of its own, and Ё sorts with Е.
    private static string Plain(string name) =>
        Ascii.IsValid(name)
            ? name.ToUpperInvariant()
            : string.Concat(name.EnumerateRunes().Select(Decomposed)).ToUpperInvariant();

    // Normalising refuses some unassigned characters, which a damaged file can hold.
    private static string Decomposed(Rune sign) =>
        sign.Value is 'й' or 'Й' || Rune.GetUnicodeCategory(sign) == UnicodeCategory.OtherNotAssigned
            ? sign.ToString()
            : sign.ToString().Normalize(NormalizationForm.FormKD);
}
