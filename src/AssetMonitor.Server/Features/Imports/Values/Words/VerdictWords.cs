namespace AssetMonitor.Server.Features.Imports;

/// <summary>The names of the four categories of GOST 31937.</summary>
internal static class VerdictWords
{
    private static readonly HashSet<string>[] Categories =
    [
        Vocabulary.Keys("sound|normative|I|нормативное|исправное"),
        Vocabulary.Keys("worn|serviceable|II|работоспособное"),
        Vocabulary.Keys("limited|limited use|III|ограниченно работоспособное"),
        Vocabulary.Keys("unsafe|emergency|IV|аварийное"),
    ];

    /// <returns>1 to 4; null for any other text.</returns>
    public static double? CategoryOf(string text) =>
        Array.FindIndex(Categories, names => names.Contains(Vocabulary.Key(text))) is >= 0 and var index
            ? index + 1
            : null;
}
