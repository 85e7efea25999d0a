namespace AssetMonitor.Server.Platform.Storage;

/// <summary>The SQL of <see cref="DerivedTables"/> on SQLite.</summary>
internal static class SqliteTriggers
{
    private const string TextOfNew = "new.NameKey || ' ' || coalesce(new.ExternalKey, '')";

    private static readonly (string Name, string Definition)[] Triggers =
    [
        (
            "ElementAdded",
            $"""
            AFTER INSERT ON Elements BEGIN
                INSERT INTO ElementTexts (rowid, Text) VALUES (new.Id, {TextOfNew});
                {Stamp("new.StructureId")}
            END
            """
        ),
        (
            "ElementRenamed",
            $"""
            AFTER UPDATE OF NameKey, ExternalKey ON Elements BEGIN
                UPDATE ElementTexts SET Text = {TextOfNew} WHERE rowid = new.Id;
            END
            """
        ),
        (
            "ElementChanged",
            $"""
            {AfterChangeOf("Elements", StructureStamps.ElementColumns)} BEGIN
                {Stamp("new.StructureId")}
            END
            """
        ),
        (
            "ElementMoved",
            $"""
            {AfterChangeOf("Elements", ["StructureId"])} BEGIN
                {Stamp("old.StructureId")}
            END
            """
        ),
        (
            "ElementRemoved",
            $"""
            AFTER DELETE ON Elements BEGIN
                DELETE FROM ElementTexts WHERE rowid = old.Id;
                {Stamp("old.StructureId")}
            END
            """
        ),
        ("AlertAdded", $"AFTER INSERT ON Alerts BEGIN {StampOfElements("new.ElementId")} END"),
        (
            "AlertChanged",
            $"""
            {AfterChangeOf("Alerts", StructureStamps.AlertColumns)} BEGIN
                {StampOfElements("old.ElementId, new.ElementId")}
            END
            """
        ),
        ("AlertRemoved", $"AFTER DELETE ON Alerts BEGIN {StampOfElements("old.ElementId")} END"),
    ];

    public static string AreInPlace =>
        $"""
            SELECT count(*) = {Triggers.Length} AS Value FROM sqlite_master
            WHERE type = 'trigger' AND name IN ({string.Join(", ", Triggers.Select(each => $"'{each.Name}'"))})
            """;

    public static string Drop =>
        string.Concat(Triggers.Select(trigger => $"DROP TRIGGER IF EXISTS {trigger.Name};\n"))
        + "DROP TABLE IF EXISTS ElementTexts; DROP TABLE IF EXISTS StructureStamps;\n";

    // The keys are folded already, so the index must fold nothing more.
    public static string Create =>
        $"""
            CREATE VIRTUAL TABLE ElementTexts USING fts5(Text, tokenize = 'trigram case_sensitive 1', columnsize = 0);
            INSERT INTO ElementTexts (rowid, Text) SELECT new.Id, {TextOfNew} FROM Elements AS new;
            CREATE TABLE StructureStamps (StructureId INTEGER PRIMARY KEY, Stamp INTEGER NOT NULL);
            INSERT INTO StructureStamps SELECT Id, random() FROM Structures;
            {string.Concat(Triggers.Select(trigger => $"CREATE TRIGGER {trigger.Name} {trigger.Definition};\n"))}
            """;

    private static string AfterChangeOf(string table, string[] columns) =>
        $"AFTER UPDATE OF {BulkInsert.Quoted(columns)} ON {table} WHEN "
        + string.Join(" OR ", columns.Select(column => $"old.\"{column}\" IS NOT new.\"{column}\""));

    private static string Stamp(string structureId) =>
        $"INSERT INTO StructureStamps VALUES ({structureId}, random()) ON CONFLICT DO UPDATE SET Stamp = random();";

    private static string StampOfElements(string ids) =>
        $"""
            INSERT INTO StructureStamps SELECT StructureId, random() FROM Elements WHERE Id IN ({ids})
            ON CONFLICT DO UPDATE SET Stamp = random();
            """;
}
