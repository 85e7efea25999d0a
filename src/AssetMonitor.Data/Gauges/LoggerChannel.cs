using Microsoft.EntityFrameworkCore;

namespace AssetMonitor.Data;

/// <summary>Ties a column of a logger's files to its gauge, so that later files need no questions.</summary>
[Index(nameof(LoggerKey))]
[Audited(nameof(LoggerKey), nameof(Column), nameof(TemperatureColumn), nameof(UnitText))]
internal sealed class LoggerChannel
{
    public int Id { get; set; }
    public int GaugeId { get; set; }
    public Gauge Gauge { get; set; } = null!;

    /// <summary>What tells one logger's files from another's.</summary>
    public required string LoggerKey { get; set; }
    public required string Column { get; set; }
    public string? TemperatureColumn { get; set; }

    /// <summary>The unit that the file gave when it was tied, if it gave one.</summary>
    public string? UnitText { get; set; }

    /// <summary>Whether its dates put the day before the month, where the file does not show it.</summary>
    public bool? IsDayFirst { get; set; }
}
