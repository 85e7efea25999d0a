using AssetMonitor.Server.Features.Imports;

namespace AssetMonitor.Server.Features.Loggers;

/// <summary>One column of a logger's file, with what a pass over the file found in it.</summary>
internal sealed class FileChannel(ChannelHeading heading)
{
    public string Name => heading.Name;

    /// <summary>That of its heading, or else the first that a cell gives.</summary>
    public string? UnitText { get; private set; } = heading.Unit;
    public ChannelUnit? Unit => ChannelUnits.Of(UnitText);
    public int Count { get; private set; }
    public double? Least { get; private set; }
    public double? Most { get; private set; }

    /// <summary>A column with neither a heading nor a number comes of a separator at the end of each row.</summary>
    public bool IsSpare => Count == 0 && Name == $"#{heading.Index + 1}";

    public bool IsThermometer =>
        Unit is null
            ? ChannelHeadings.IsOfTemperature(Name)
            : Unit.Kind == UnitKind.Temperature
                || (Unit.Kind == UnitKind.Tilt && ChannelHeadings.IsOfTemperature(Name));

    public bool MayBeOfGauge => !IsThermometer && Unit?.Kind != UnitKind.Other && !ChannelHeadings.IsOfLogger(Name);

    public void Note(TableRow row)
    {
        if (
            UnitText is null
            && ValueCells.Read(row[heading.Index]).Unit is { } unit
            && ChannelUnits.Of(unit) is not null
        )
            UnitText = unit;
        if (ValueIn(row) is not { } value)
            return;
        (Count, Least, Most) = (Count + 1, Math.Min(value, Least ?? value), Math.Max(value, Most ?? value));
    }

    /// <summary>A cell in another unit than the column's has no value.</summary>
    public double? ValueIn(TableRow row) =>
        ValueCells.Read(row[heading.Index]) is var (value, unit)
        && (unit is null || ChannelUnits.AreSame(unit, UnitText))
            ? value
            : null;
}
