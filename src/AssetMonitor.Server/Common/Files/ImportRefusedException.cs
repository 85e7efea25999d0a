namespace AssetMonitor.Server.Common;

/// <param name="Row">As a spreadsheet numbers it; null for the file as a whole.</param>
/// <param name="Sheet">Named when the file has several.</param>
internal sealed record ImportError(int? Row, string? Column, Message Message, string? Sheet = null)
{
    public override string ToString() =>
        Row is null
            ? Message.ToString()
            : $"{(Sheet is null ? "Row" : $"Sheet {Sheet}, row")} {Row}{(Column is null ? "" : $", column {Column}")}: {Message}";
}

/// <summary>A file was refused whole.</summary>
internal sealed class ImportRefusedException(IReadOnlyList<ImportError> errors, int errorCount) : Exception
{
    public ImportRefusedException(Message cause)
        : this([new(null, null, cause)], 1) { }

    public IReadOnlyList<ImportError> Errors { get; } = errors;

    public int ErrorCount { get; } = errorCount;

    public string? FileName { get; init; }

    /// <summary>Mapping a column may help. How to do that depends on where the file came in.</summary>
    public bool NeedsMapping { get; init; }

    /// <summary>What the reader failed on, when that is no known fault of a file. It belongs in the log.</summary>
    public Exception? Unexpected { get; init; }

    public Message Summary =>
        ErrorCount > Errors.Count
            ? Engineering.Declarations.Message.Of(
                $"Errors found: at least {ErrorCount}. The first {Errors.Count} are listed."
            )
            : Engineering.Declarations.Message.Of($"Errors found: {ErrorCount}.");

    /// <summary>As a command prints it.</summary>
    public override string Message =>
        $"{FileName ?? "The file"} was refused. {Summary}\n{string.Join('\n', Errors)}"
        + (NeedsMapping ? "\nMap a column with --map \"heading=role\"." : "");
}
