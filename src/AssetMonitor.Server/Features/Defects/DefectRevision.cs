using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Defects;

/// <summary>What a form was shown of a defect: its state and the entries that count.</summary>
internal static class DefectRevision
{
    public static string Of(StoredDefect defect) =>
        $"{defect.State} {string.Join(' ', DefectEntries.Counting(defect).Select(entry => entry.Id))}";

    /// <param name="shown">Null where no form was shown.</param>
    /// <exception cref="EditConflictException">When the defect has changed since.</exception>
    public static void RequireUnchanged(StoredDefect defect, string? shown)
    {
        if (shown is not null && shown != Of(defect))
            throw new EditConflictException();
    }
}
