namespace AssetMonitor.Server.Features.Planning;

/// <summary>The location that a work's repair needs in order to close the work's defects.</summary>
internal static class RepairLocations
{
    /// <param name="isWhole">The work was for the element, and not for chosen defects of it.</param>
    /// <returns>Null for a repair of all that needs it.</returns>
    public static string? Of(RepairKind kind, IReadOnlyList<StoredDefect> defects, bool isWhole)
    {
        StoredDefect[] suited = [.. defects.Where(defect => defect.IsOpen && Suits(kind, defect))];
        if (kind == RepairKind.Strengthening)
        {
            // With no location it closes every crack, but no other recorded defect.
            var needsNames = suited.Any(defect => defect is { Derived: null, Kind: not DefectKind.Crack });
            return needsNames ? Joined(suited.Select(WorkDefects.NameOf)) : null;
        }

        // A patch with no location closes all the damage on the surface, but nothing under it and no recorded defect.
        var isSurfaceOnly = isWhole && suited.All(defect => defect.Derived?.Quantity == Quantity.Damage);
        return !WorkKinds.IsLocal(kind) || isSurfaceOnly ? null : Joined(suited.Select(WorkDefects.NameOf));
    }

    /// <summary>That of a repair on record, with the defects added that it left open only by not naming them.</summary>
    public static string? Extended(StoredRepair repair, IReadOnlyList<StoredDefect> defects)
    {
        StoredDefect[] suited = [.. defects.Where(defect => Suits(repair.Kind, defect))];
        var unnamed = Array.FindAll(suited, defect => defect.IsOpen && !WorkDefects.IsNamedBy(defect, repair));
        if (!WorkKinds.IsLocal(repair.Kind) || unnamed.Length == 0)
            return repair.Location;
        if (repair.Location is not null)
            return Joined(unnamed.Select(WorkDefects.NameOf).Prepend(repair.Location));
        return unnamed.Any(defect => defect.Derived is null) ? Joined(suited.Select(WorkDefects.NameOf)) : null;
    }

    private static bool Suits(RepairKind kind, StoredDefect defect) =>
        kind != RepairKind.Patch || defect.Kind != DefectKind.Crack;

    private static string? Joined(IEnumerable<string> names) =>
        string.Join("; ", names.Distinct()) is not "" and var joined ? joined : null;
}
