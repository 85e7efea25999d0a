namespace AssetMonitor.Server.Imports;

/// <param name="Row">As a spreadsheet numbers it; null for the file as a whole.</param>
public sealed record ImportError(int? Row, string? Column, Message Message)
{
    public override string ToString() => Row is null ? Message.ToString() : $"Row {Row}{(Column is null ? "" : $", column {Column}")}: {Message}";
}

/// <summary>A file was refused whole.</summary>
public sealed class ImportRefusedException(IReadOnlyList<ImportError> errors, int errorCount) : Exception
{
    public ImportRefusedException(Message cause)
        : this([new(null, null, cause)], 1)
    {
    }

    public IReadOnlyList<ImportError> Errors { get; } = errors;

    public int ErrorCount { get; } = errorCount;

    public string? FileName { get; init; }

    public Message Summary => ErrorCount > Errors.Count
        ? Engineering.Declarations.Message.Of($"Errors found: {ErrorCount}. The first {Errors.Count} are listed.")
        : Engineering.Declarations.Message.Of($"Errors found: {ErrorCount}.");

    public override string Message => $"{FileName ?? "The file"} was refused. {Summary}\n{string.Join('\n', Errors)}";
}

/// <summary>Collects all that is wrong with a file, so that one attempt shows it all.</summary>
public sealed class ImportProblems
{
    private const int MaxListed = 200;

    private readonly List<ImportError> errors = [];
    private readonly List<Message> warnings = [];
    private int errorCount;
    private int warningCount;

    public IReadOnlyList<Message> Warnings => warningCount > warnings.Count
        ? [.. warnings, Message.Of($"More warnings, not listed: {warningCount - warnings.Count}.")]
        : warnings;

    /// <summary>Past this, the errors are only counted, and no effort should go into their wording.</summary>
    public bool IsFull => errors.Count >= MaxListed;

    public void Refuse(int? row, string? column, FormattableString why) => Refuse(row, column, Message.Of(why));

    public void Refuse(int? row, string? column, Message why)
    {
        errorCount++;
        if (!IsFull)
            errors.Add(new(row, column, why));
    }

    public void Warn(FormattableString text)
    {
        if (warningCount++ < MaxListed)
            warnings.Add(Message.Of(text));
    }

    public void ThrowIfAny()
    {
        if (errorCount > 0)
            throw new ImportRefusedException([.. errors.OrderBy(error => error.Row)], errorCount);
    }
}
