namespace AssetMonitor.Server.Features.Imports;

/// <summary>The coordinates of a row's readings: from a column for each, or from the axes of a grid.</summary>
internal sealed class RowPoints(RowCells cells)
{
    private readonly Column? labels = cells.Header.Columns.FirstOrDefault(column =>
        column is { Role: Roles.Location, Axis: not null }
    );
    private readonly bool hasListed = cells.Header.Has(Roles.X);
    private readonly Dictionary<int, double> acrossM = [];

    public Point? Of(Column values) =>
        values.Axis is { } axis ? InGrid(values, axis)
        : hasListed ? Listed()
        : null;

    private Point? InGrid(Column values, GridAxis axis)
    {
        if (labels is null || Series.StartOf(cells.Row.Text(labels.Index)) is not { } label)
            return null;
        if (!acrossM.TryGetValue(values.Index, out var headingM))
            acrossM[values.Index] = headingM = RowCells.Converted(Series.StartOf(values.Words)!.Value, axis.ToMetres);
        var labelM = RowCells.Converted(label, axis.ToMetres);
        return axis.IsX ? new(headingM, labelM) : new(labelM, headingM);
    }

    private Point? Listed()
    {
        if (
            (cells.ColumnOf(Roles.X), cells.ColumnOf(Roles.Y)) is not ({ } x, { } y)
            || (cells.OwnCell(x) ?? cells.OwnCell(y)) is null
        )
            return null;
        double Metres(Column column) =>
            cells.Required(column.Role!, cell =>
                Quantities.CheckCoordinate(cells.Measure(cell, column.ChosenUnit ?? column.Unit, "m"))
            );
        return new(Metres(x), Metres(y));
    }
}
