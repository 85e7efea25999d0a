namespace AssetMonitor.Engineering.Declarations;

/// <summary>Folds text so that names match whatever their case, spacing, dashes and keyboard layout.</summary>
public static class Lookalikes
{
    private const string Unusual = "АВЕЁКМНОРСТУХІ–—‑−";
    private const string Usual = "ABEEKMHOPCTYXI----";

    public static string Fold(string text) => string.Concat(text.Normalize().Where(letter => !char.IsWhiteSpace(letter)).Select(letter =>
    {
        var upper = char.ToUpperInvariant(letter);
        var index = Unusual.IndexOf(upper, StringComparison.Ordinal);
        return index < 0 ? upper : Usual[index];
    }));
}
