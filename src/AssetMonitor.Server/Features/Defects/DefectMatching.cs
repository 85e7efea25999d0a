namespace AssetMonitor.Server.Features.Defects;

/// <summary>Which of an element's recorded defects an observation continues.</summary>
internal static class DefectMatching
{
    /// <summary>The one with its reference, or else one of its kind at its location that has no other reference.</summary>
    /// <returns>Null when it begins a new defect.</returns>
    public static StoredDefect? Continued(
        IReadOnlyCollection<StoredDefect> ofElement,
        string? reference,
        DefectKind kind,
        string? location
    ) =>
        Named(ofElement, reference)
        ?? ofElement
            .Where(defect => reference is null || defect.GivenReference is null)
            .Where(defect => defect.Kind == kind && Spots.KeyOf(defect.Location) == Spots.KeyOf(location))
            .OrderByDescending(defect => defect.IsOpen)
            .ThenBy(defect => defect.Id)
            .FirstOrDefault();

    public static StoredDefect? Named(IReadOnlyCollection<StoredDefect> ofElement, string? reference)
    {
        if (reference is null)
            return null;
        var key = Lookalikes.Fold(reference);
        return ofElement.FirstOrDefault(defect => defect.GivenReference is { } given && Lookalikes.Fold(given) == key)
            ?? ofElement.FirstOrDefault(defect => defect.Id > 0 && Lookalikes.Fold(defect.OwnReference) == key);
    }
}
