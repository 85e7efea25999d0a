using System.Text;

namespace AssetMonitor.Engineering.Declarations;

/// <summary>Folds text so that names match whatever their case, spacing, dashes and keyboard layout.</summary>
public static class Lookalikes
{
    private const string Unusual = "АВЕЁКМНОРСТУХІ–—‑−";
    private const string Usual = "ABEEKMHOPCTYXI----";

    public static string Fold(string text) => string.Concat(Normalized(text).Where(letter => !char.IsWhiteSpace(letter)).Select(letter =>
    {
        var upper = char.ToUpperInvariant(letter);
        var index = Unusual.IndexOf(upper, StringComparison.Ordinal);
        return index < 0 ? upper : Usual[index];
    }));

    // Normalising refuses broken surrogates and U+FFFE, which a damaged file can hold.
    private static string Normalized(string text) => Ascii.IsValid(text)
        ? text
        : string.Concat(text.EnumerateRunes().Where(rune => rune.Value != 0xFFFE)).Normalize(NormalizationForm.FormKC);
}
