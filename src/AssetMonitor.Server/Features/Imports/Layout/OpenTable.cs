namespace AssetMonitor.Server.Features.Imports;

/// <summary>The table that a sheet's rows are being read into, under one heading and one context.</summary>
internal sealed class OpenTable
{
    private readonly RowReader? reader;

    /// <param name="otherMeasure">Its title, if that names something that we do not keep.</param>
    /// <param name="isFirst">A sheet's first table must be readable. A later one may be about anything.</param>
    public OpenTable(Sheet sheet, RawTable raw, Header header, ReadJob job, string? otherMeasure, bool isFirst)
    {
        (Raw, Header) = (raw, header);
        var names = new NameColumns(header);
        Remarks = new(header, names);
        HeadingRows = new(header, raw, job.Options);
        job.Add(header);
        MarkedCells.ReportHiddenColumns(sheet, header, job.Problems);

        var hasOurValues = header.Columns.Any(column =>
            column.Quantity is not null
            || column.Role == Roles.OtherMeasurement
            || (column.Role == Roles.Value && (otherMeasure is null || header.Has(Roles.Quantity)))
        );
        if (
            header.Kind == FileKind.Readings
            && !hasOurValues
            && (!isFirst || otherMeasure is not null && header.Find(Roles.Value) is not null)
        )
        {
            var what = otherMeasure
                ?? string.Join(
                    ", ",
                    header.Columns.Where(column => column.Role is null).Select(column => column.Heading)
                );
            job.Problems.QueryOften(
                "other table",
                $"The table under row {Math.Max(1, raw.Row)} holds no known quantity (\"{what}\"), and is not read. Is it right to leave that out?"
            );
            return;
        }

        reader = new(new(sheet, header, names, job), Remarks, job);
    }

    public RawTable Raw { get; }

    public Header Header { get; }

    public RemarkRows Remarks { get; }

    public HeadingRows HeadingRows { get; }

    public void Read(TableRow row, List<FileRow> into, SheetAccount account)
    {
        if (reader is null)
            account.Add(row, CellUse.Unread);
        else
            account.Add(row, reader.Read(row, into));
    }
}
