namespace AssetMonitor.Server.Platform.Storage;

/// <summary>The text index: each element's folded name and external id, by their runs of three letters.</summary>
internal static class ElementTexts
{
    private const int LettersIndexed = 3;

    /// <summary>The ids of the elements that have a word in either, at any site and archived or not.</summary>
    /// <param name="word">Folded, and without control characters.</param>
    public static IQueryable<int> IdsWith(AppDb db, string word)
    {
        if (db.IsPostgres)
        {
            var pattern = $"%{string.Concat(word.Select(EscapedForLike))}%";
            return db.Database.SqlQuery<int>(
                $"""SELECT "ElementId" AS "Value" FROM "ElementTexts" WHERE "Text" LIKE {pattern}"""
            );
        }

        if (word.EnumerateRunes().Count() < LettersIndexed)
            return db.Database.SqlQuery<int>($"SELECT rowid AS Value FROM ElementTexts WHERE instr(Text, {word}) > 0");
        var phrase = $"\"{word.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
        return db.Database.SqlQuery<int>($"SELECT rowid AS Value FROM ElementTexts WHERE Text MATCH {phrase}");
    }

    private static string EscapedForLike(char letter) => letter is '%' or '_' or '\\' ? $"\\{letter}" : $"{letter}";
}
