namespace AssetMonitor.Server.Features.Imports;

/// <summary>
/// Before "family" was a register column, an owner's column of that name was kept as a note. It stays one, so in a file
/// it goes under a heading of its own.
/// </summary>
internal static class FamilyNotes
{
    public const string ColumnName = "family";

    public static bool IsOne(string storedHeading) =>
        storedHeading.Contains(ColumnName, StringComparison.OrdinalIgnoreCase)
        && Column.Of(0, storedHeading, FileKind.Register, new ReadOptions()).Role == ColumnName;

    public static string HeadingInFile(string storedHeading) =>
        IsOne(storedHeading) ? $"note on {storedHeading}" : storedHeading;
}
