namespace AssetMonitor.Server.Features.Drawings;

/// <summary>The button that the inspector pressed.</summary>
internal enum MarkKind
{
    New,
    Same,
    Worse,
    Gone,

    /// <summary>A grade that was chosen by its name.</summary>
    Grade,
}

/// <summary>What an inspector saw of a defect, on a phone whose copy of it may be out of date.</summary>
/// <param name="ShownGrade">The grade that the phone showed; "gone" for any closed defect, and for a new one.</param>
internal sealed record FieldMark(MarkKind Mark, DateOnly Date, DefectSeverity Severity, DefectSeverity ShownGrade)
{
    /// <summary>A new defect needs it. Otherwise it is the kind that the phone showed, and changes nothing.</summary>
    public DefectKind? Kind { get; init; }

    public int? DefectId { get; init; }
    public string? Inspector { get; init; }
    public string? Location { get; init; }
    public double? Extent { get; init; }
    public ExtentUnit? ExtentUnit { get; init; }
    public double? WidthMm { get; init; }
    public string? Note { get; init; }
    public DrawingSpot? Pin { get; init; }
}

/// <summary>Either the entry that was stored, or a question, and then nothing was.</summary>
/// <param name="Defect">As the register now has it. Null when it has none.</param>
/// <param name="Notice">What came of a stored mark, where that is not what the phone led the inspector to expect.</param>
internal sealed record MarkAnswer(
    FieldDefect? Defect,
    int? EntryId = null,
    string? Notice = null,
    string? Query = null
);
