namespace AssetMonitor.Server.Features.Imports;

/// <summary>A file is first read as its user had the last one with those headings read, unless that has been undone.</summary>
internal static class RememberedChoices
{
    public static string KeyOf(string by, string signature) => Secrets.Hash(by + signature);

    /// <returns>Null when nothing was chosen.</returns>
    public static async Task<ReadOptions?> OfAsync(AppDb db, string by, string signature, CancellationToken cancel)
    {
        var key = KeyOf(by, signature);
        var json = await db
            .ImportFiles.Where(file => file.Import.LayoutKey == key && file.Import.UndoneUtc == null)
            .OrderByDescending(file => file.ImportId)
            .Select(file => file.OptionsJson)
            .FirstOrDefaultAsync(cancel);
        var last = json is null ? await OlderAsync(db, by, signature, cancel) : StoredJson.Read<ReadOptions>(json);
        return last is null or { Mapping.Count: 0, ColumnUnits.Count: 0, Unit: null }
            ? null
            : new()
            {
                Mapping = last.Mapping,
                ColumnUnits = last.ColumnUnits,
                Unit = last.Unit,
            };
    }

    /// <summary>What this file says of its units outranks what was chosen for another.</summary>
    /// <returns>The same options where it says nothing of theirs.</returns>
    public static ReadOptions WithoutStatedUnits(ReadOptions remembered, IEnumerable<Header> headers)
    {
        string[] stated =
        [
            .. from header in headers
            from column in header.Columns
            where
                column is { ChosenUnit: not null, Quantity: not null }
                && header.StatedUnits.Any(unit => unit.IsOf(column.Quantity.Value))
            select FieldText.Key(column.Heading),
        ];
        var isUnitStated =
            remembered.Unit is { } chosen
            && headers
                .SelectMany(header => header.StatedUnits)
                .Any(unit => unit.IsOfEverything && Units.FactorTo(chosen, unit.Unit) is not null);
        return stated.Length == 0 && !isUnitStated
            ? remembered
            : remembered with
            {
                ColumnUnits = remembered
                    .ColumnUnits.Where(pair => !stated.Contains(FieldText.Key(pair.Key)))
                    .ToDictionary(),
                Unit = isUnitStated ? null : remembered.Unit,
            };
    }

    /// <summary>Versions up to 0.2.0 remembered the roles alone, apart from the import.</summary>
    public static async Task<Dictionary<string, string>?> OlderMappingAsync(
        AppDb db,
        string by,
        string signature,
        CancellationToken cancel
    )
    {
        var key = KeyOf(by, signature);
        var remembered = await db.Mappings.AsNoTracking().SingleOrDefaultAsync(each => each.Key == key, cancel);
        return remembered is null ? null : StoredJson.Read<Dictionary<string, string>>(remembered.MappingJson);
    }

    // The import that left the mapping has its units, if its options were kept.
    private static async Task<ReadOptions?> OlderAsync(AppDb db, string by, string signature, CancellationToken cancel)
    {
        if (await OlderMappingAsync(db, by, signature, cancel) is not { } mapping)
            return null;

        var files = await db
            .ImportFiles.Where(file => file.Import.By == by && !file.Import.HasClaims && file.OptionsJson != null)
            .OrderByDescending(file => file.ImportId)
            .Select(file => new { file.OptionsJson, file.Import.UndoneUtc })
            .ToListAsync(cancel);
        var alike = files
            .Select(file => (Options: StoredJson.Read<ReadOptions>(file.OptionsJson!), file.UndoneUtc))
            .Where(each => each.Options.Mapping.ToHashSet().SetEquals(mapping))
            .ToArray();
        return alike.Length == 0
            ? new() { Mapping = mapping }
            : alike.FirstOrDefault(each => each.UndoneUtc is null).Options;
    }
}
