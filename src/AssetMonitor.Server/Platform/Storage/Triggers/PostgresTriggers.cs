namespace AssetMonitor.Server.Platform.Storage;

/// <summary>The SQL of <see cref="DerivedTables"/> on PostgreSQL.</summary>
internal static class PostgresTriggers
{
    public const string AreInPlace = """
        SELECT count(*) = 6 AS "Value" FROM pg_trigger
        WHERE tgrelid IN ('"Elements"'::regclass, '"Alerts"'::regclass) AND tgname LIKE 'derive%'
        """;

    public const string Drop = """
        DROP FUNCTION IF EXISTS keep_element_text, stamp_element, stamp_alert, stamp_structure CASCADE;
        DROP TABLE IF EXISTS "ElementTexts", "StructureStamps";

        """;

    /// <summary>
    /// Without the extension, which a server may lack or forbid, a search reads the whole of that narrow table. Each
    /// search reads the index's list of pending entries, so that is kept short.
    /// </summary>
    public const string TryToIndexTexts = """
        DO $$ BEGIN
            IF to_regclass('"IX_ElementTexts_Text"') IS NULL THEN
                CREATE EXTENSION IF NOT EXISTS pg_trgm;
                EXECUTE format(
                    'CREATE INDEX "IX_ElementTexts_Text" ON "ElementTexts" USING gin ("Text" %s.gin_trgm_ops) '
                        || 'WITH (gin_pending_list_limit = 256)',
                    (SELECT extnamespace::regnamespace FROM pg_extension WHERE extname = 'pg_trgm'));
            END IF;
        EXCEPTION WHEN OTHERS THEN
            RAISE WARNING 'AssetMonitor searches without its text index: %', SQLERRM;
        END $$
        """;

    private const string TextOfNew = """new."NameKey" || ' ' || coalesce(new."ExternalKey", '')""";

    // A transaction has one stamp, so it writes a structure's row once, however many elements it changes.
    private const string StampOfTransaction = "hashtextextended(txid_current()::text || now()::text, 0)";

    // The triggers come before the filling, since making them shuts out the writers.
    public static string Create =>
        $"""
            CREATE TABLE "ElementTexts" ("ElementId" integer PRIMARY KEY, "Text" text NOT NULL);
            CREATE TABLE "StructureStamps" ("StructureId" integer PRIMARY KEY, "Stamp" bigint NOT NULL)
                WITH (fillfactor = 70);

            CREATE FUNCTION keep_element_text() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
                IF TG_OP = 'DELETE' THEN
                    DELETE FROM "ElementTexts" WHERE "ElementId" = old."Id";
                ELSE
                    INSERT INTO "ElementTexts" VALUES (new."Id", {TextOfNew})
                    ON CONFLICT ("ElementId") DO UPDATE SET "Text" = excluded."Text";
                END IF;
                RETURN NULL;
            END $$;

            CREATE FUNCTION stamp_structure(structure_id integer) RETURNS void LANGUAGE plpgsql STRICT AS $$ BEGIN
                INSERT INTO "StructureStamps" AS kept VALUES (structure_id, {StampOfTransaction})
                ON CONFLICT ("StructureId") DO UPDATE SET "Stamp" = excluded."Stamp"
                WHERE kept."Stamp" <> excluded."Stamp";
            END $$;

            CREATE FUNCTION stamp_element() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
                PERFORM stamp_structure(new."StructureId");
                IF old."StructureId" IS DISTINCT FROM new."StructureId" THEN
                    PERFORM stamp_structure(old."StructureId");
                END IF;
                RETURN NULL;
            END $$;

            CREATE FUNCTION stamp_alert() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
                PERFORM stamp_structure("StructureId") FROM "Elements" WHERE "Id" = new."ElementId";
                IF old."ElementId" IS NOT NULL AND old."ElementId" IS DISTINCT FROM new."ElementId" THEN
                    PERFORM stamp_structure("StructureId") FROM "Elements" WHERE "Id" = old."ElementId";
                END IF;
                RETURN NULL;
            END $$;

            {TriggersOf("keep_element_text", "Elements", ["NameKey", "ExternalKey"])}
            {TriggersOf("stamp_element", "Elements", StructureStamps.ElementColumns)}
            {TriggersOf("stamp_alert", "Alerts", StructureStamps.AlertColumns)}

            INSERT INTO "ElementTexts" SELECT new."Id", {TextOfNew} FROM "Elements" AS new;
            INSERT INTO "StructureStamps" SELECT "Id", {StampOfTransaction} FROM "Structures";
            ANALYZE "ElementTexts";
            """;

    private static string TriggersOf(string function, string table, string[] columns)
    {
        string RowOf(string version) => string.Join(", ", columns.Select(column => $"{version}.\"{column}\""));
        return $"""
            CREATE TRIGGER derive_{function}_of_row AFTER INSERT OR DELETE ON "{table}"
                FOR EACH ROW EXECUTE FUNCTION {function}();
            CREATE TRIGGER derive_{function}_of_change AFTER UPDATE OF {BulkInsert.Quoted(columns)} ON "{table}"
                FOR EACH ROW WHEN (({RowOf("old")}) IS DISTINCT FROM ({RowOf("new")})) EXECUTE FUNCTION {function}();
            """;
    }
}
