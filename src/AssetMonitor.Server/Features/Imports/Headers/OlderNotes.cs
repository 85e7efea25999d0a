namespace AssetMonitor.Server.Features.Imports;

/// <summary>
/// Before these were register columns, an owner's column of such a name was kept as a note. It stays one, so in a file it
/// goes under a heading of its own.
/// </summary>
internal static class OlderNotes
{
    public const string Family = "family";

    private static readonly string[] LaterColumns =
    [
        Family,
        "prestress_mpa",
        "frost_grade",
        BarTypeWords.Column,
        Roles.ExternalId,
        Roles.StructureExternalId,
    ];

    /// <summary>The column that a stored note's heading would now be read as, if any.</summary>
    public static string? ColumnOf(string storedHeading) =>
        Column.Of(0, storedHeading, FileKind.Register, new ReadOptions()).Role is { } role
        && LaterColumns.Contains(role)
            ? role
            : null;

    public static string HeadingInFile(string storedHeading) =>
        ColumnOf(storedHeading) is null ? storedHeading : $"note on {storedHeading}";
}
