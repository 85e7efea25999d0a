using AssetMonitor.Server.Features.Inspections;

namespace AssetMonitor.Server.Features.Defects;

/// <summary>What someone saw of a defect on one day.</summary>
/// <param name="Kind">A new defect needs one. Otherwise null keeps the kind that it has.</param>
/// <param name="Severity">The same.</param>
/// <param name="Note">With the inspector's name and the engineer's permission, it is the reason that can lift "unsafe".</param>
internal sealed record DefectObservation(
    DateOnly Date,
    DefectKind? Kind = null,
    DefectSeverity? Severity = null,
    string? Location = null,
    string? Inspector = null,
    string? Note = null
)
{
    /// <summary>The inspectors' own. The element's defect with this reference is continued.</summary>
    public string? Reference { get; init; }

    /// <summary>It begins a defect of its own, though the element has one of this kind at this location.</summary>
    public bool IsNew { get; init; }
    public double? Extent { get; init; }
    public ExtentUnit? ExtentUnit { get; init; }
    public double? WidthMm { get; init; }

    /// <summary>Any key that is new for each observation. Sending it again then adds nothing.</summary>
    public Guid? DraftKey { get; init; }

    /// <summary>The <see cref="DefectRevision"/> that its form was shown.</summary>
    internal string? ShownRevision { get; init; }
}

/// <summary>An engineer's own grade. "Gone" clears the defect.</summary>
/// <param name="Engineer">The name of who decides.</param>
/// <param name="Kind">Null keeps it, and so does a null severity or location.</param>
internal sealed record DefectRegrade(
    DefectSeverity? Severity,
    string Engineer,
    string Reason,
    DefectKind? Kind = null,
    string? Location = null
)
{
    /// <summary>The <see cref="DefectRevision"/> that its form was shown.</summary>
    internal string? ShownRevision { get; init; }
}

/// <summary>An engineer lets a defect stand with no work until a review date.</summary>
internal sealed record DefectAcceptance(DateOnly ReviewOn, string Engineer, string Reason)
{
    /// <summary>The <see cref="DefectRevision"/> that its form was shown.</summary>
    internal string? ShownRevision { get; init; }
}

internal sealed record Withdrawal(string Reason);

/// <summary>The checks that a defect's values pass, however they are entered.</summary>
internal static class DefectChecks
{
    public const int MaxNoteLength = 4000;
    public const double MostExtent = 1e6;

    /// <exception cref="InputException">When no real defect could have this size.</exception>
    public static void CheckSize(double? extent, ExtentUnit? unit, double? widthMm)
    {
        InputGuard.Require(
            extent is null || unit is not null,
            "extentUnit",
            $"Say what the extent is given in: m², m, % or a count."
        );
        var most = unit == ExtentUnit.Pct ? 100 : MostExtent;
        InputGuard.Require(
            extent is null || (extent >= 0 && extent <= most),
            "extent",
            $"Give an extent from 0 to {most:0}."
        );
        var widths = Quantity.CrackWidth.Info.Possible;
        InputGuard.Require(
            widthMm is not { } width || widths.Contains(width),
            "widthMm",
            $"Give a width from 0 to {widths.Max:0} mm."
        );
    }

    public static string? Note(string? text, string field = "note")
    {
        InputGuard.Require(
            !(text?.Length > MaxNoteLength),
            field,
            $"The text is longer than {MaxNoteLength} characters."
        );
        return string.IsNullOrWhiteSpace(text) ? null : text.Replace("\0", "", StringComparison.Ordinal).Trim();
    }

    public static string Reason(string? text) =>
        Note(text, "reason") ?? throw new InputException("reason", Message.Of($"Give the reason."));

    public static string EngineersName(string? name) =>
        InspectionEditor.Optional(name, "engineer")
        ?? throw new InputException("engineer", Message.Of($"Give the name of the engineer who decides this."));

    /// <summary>A review that is due at once, or in a lifetime, is a slip of the date.</summary>
    public static void CheckReviewDate(DateOnly reviewOn, DateOnly today, int mostYears) =>
        InputGuard.Require(
            reviewOn > today && reviewOn <= today.AddYears(mostYears),
            "reviewOn",
            $"Give a review date after today, and no later than {today.AddYears(mostYears)}."
        );
}
