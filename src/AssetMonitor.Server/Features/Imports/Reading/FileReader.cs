namespace AssetMonitor.Server.Features.Imports;

/// <summary>The one reader behind the page, the route and the commands. No result depends on the server's locale or time zone.</summary>
internal static class FileReader
{
    /// <summary>Raise it when a file would be read differently, so that past imports are looked at again.</summary>
    public const int Version = 4;

    /// <param name="latestDate">A later date is refused as being in the future.</param>
    /// <param name="progress">Told the share that has been read.</param>
    /// <exception cref="ImportRefusedException">When the file cannot be read at all. Errors in its headings and cells are in the result.</exception>
    public static ReadFile Read(
        byte[] content,
        ReadOptions options,
        DateOnly latestDate,
        Action<double>? progress = null
    )
    {
        if (Toa5.Starts(content))
            throw new ImportRefusedException(
                Message.Of(
                    $"This is a logger's file in the TOA5 format, and not a survey. Load it into its gauges at /gauges/upload, or by POST /api/v1/logger-files."
                )
            );

        var opening = new ImportProblems();
        var zipped = PhotoZip.Of(content);
        var (saved, format) = TableFormats.Open(zipped?.Sheet ?? content, options, opening);
        var sheets = RepeatSheets
            .Joined(saved, options, opening)
            .Select(sheet => SheetPlan.Of(sheet, options))
            .OfType<SheetPlan>()
            .ToArray();
        if (sheets.Length == 0)
            throw new ImportRefusedException(Message.Of($"The file is empty."));

        // Beside sheets of data, one with hardly a known heading is a cover page or notes.
        var hasData = sheets.Any(sheet => sheet.IsData);
        var parts = sheets.ToLookup(sheet => sheet.IsData || !hasData);
        SheetPlan[] tables = [.. parts[true]];
        SheetPlan.CheckLimits(tables);

        ReadFile Pass() => Read(tables, parts[false], options, latestDate, opening.Copy(), format, progress);
        var file = Pass();
        file = tables.Any(table => table.Notes.HasAny) ? Pass() : file;
        return new NamedPhotos(zipped?.Zip, file.Problems).FoundIn(file);
    }

    private static ReadFile Read(
        SheetPlan[] tables,
        IEnumerable<SheetPlan> covers,
        ReadOptions options,
        DateOnly latestDate,
        ImportProblems problems,
        Message format,
        Action<double>? progress
    )
    {
        var done = 0;
        var job = new ReadJob(options, latestDate, problems, share => progress?.Invoke((done + share) / tables.Length));
        var ofWorkbook = covers.Aggregate(new TableContext(), (context, cover) => WithCover(context, cover, job));
        foreach (var table in tables)
        {
            problems.Sheet = tables.Length > 1 ? table.Sheet.Name : null;
            if (table.IsTurned)
                problems.Warn(
                    $"The headings run down the first column, so rows and columns are swapped when the sheet is read. The row numbers in these messages refer to its columns."
                );
            new SheetReader(table.Sheet, table.First, job, table.Notes).Read(ofWorkbook);
            done++;
        }

        problems.Sheet = null;
        if (job.Headers.Count == 0)
            throw new ImportRefusedException(Message.Of($"The file holds a check of the instrument, but no readings."));

        GatheredRemarks.ReplaceIn(job.Rows);
        WarnOfUnusedOptions(job);
        if (job.Rows.Count == 0 && !problems.HasErrors)
            problems.Warn($"The file has a heading, but no values under it.");
        return new(job.Headers.Min(header => header.Kind), job.Rows, problems, format, job.Headers)
        {
            Accounts = job.Accounts,
        };
    }

    // A cover sheet's titles are those of the whole report, so only its labels and units count.
    private static TableContext WithCover(TableContext context, SheetPlan cover, ReadJob job)
    {
        var lines = cover
            .Top.Where(row => !InstrumentChecks.IsTitle(cover.Sheet.Name ?? ""))
            .Where(row =>
                LabelLine.Of(row)?.Labels.Any(label => label.Role != Roles.Location) == true
                || Titles.UnitsIn([row]).Any(unit => unit.IsOfEverything || unit.IsOfLengths)
            )
            .ToArray();
        var (found, uses) = job.Titles.Read(context, lines);
        var account = job.AccountFor(cover.Sheet);
        foreach (var row in cover.Top)
            account.Add(
                row,
                Array.IndexOf(lines, row) is >= 0 and var index ? uses[index] : new CellUse[row.Cells.Length]
            );

        job.Problems.Warn(
            lines.Length == 0
                ? (FormattableString)
                    $"The sheet \"{cover.Sheet.Name}\" has no table that can be recognised, and is not read."
                : $"The sheet \"{cover.Sheet.Name}\" has no table that can be recognised. Only its labels are read, and they apply to all the other sheets."
        );
        return context with { Stated = found.Stated, Units = found.Units };
    }

    private static void WarnOfUnusedOptions(ReadJob job)
    {
        var headings = job.Headers.SelectMany(header => header.Columns).Select(column => column.Heading).ToArray();
        var known = headings.Select(Lookalikes.Fold).ToHashSet();
        foreach (
            var named in job
                .Options.Mapping.Keys.Union(job.Options.ColumnUnits.Keys)
                .Where(each => !known.Contains(Lookalikes.Fold(each)))
        )
            job.Problems.Warn(
                $"The file has no column \"{named}\", so what you chose for it is not used.{Suggestions.For(named, headings)}"
            );
    }
}
