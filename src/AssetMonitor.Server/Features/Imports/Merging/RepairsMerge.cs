using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Features.Repairs;

namespace AssetMonitor.Server.Features.Imports;

internal static class RepairsMerge
{
    /// <summary>
    /// The repairs of one element that are not stored yet.
    /// </summary>
    /// <param name="stored">Withdrawn ones too, so that sending their file again does not bring them back.</param>
    /// <param name="repeatedIds">Gets the stored repairs that the rows repeat.</param>
    public static List<StoredRepair> NewOf(
        Plant plant,
        Element element,
        IEnumerable<RepairRow> rows,
        IEnumerable<StoredRepair> stored,
        string by,
        ImportProblems problems,
        List<int>? repeatedIds = null
    )
    {
        var fresh = new List<StoredRepair>();
        foreach (var row in rows.Where(row => row.Date >= element.Commissioned))
        {
            try
            {
                var stated = row.Cells.Where(cell => cell.Value is not null).ToArray();
                var named = row.MixName is null ? null : plant.FindMix(element.Structure.Site, row.MixName);
                var mix = RegisterColumn.With(named is null || named == element.Mix ? new() : named.Spec, stated);
                InputGuard.Require(
                    row.MixName is null || named is not null || mix != new MixSpec(),
                    "mix",
                    $"The mix \"{row.MixName}\" is not known. Give its class or composition in this row."
                );

                var repair = new NewRepair(
                    row.Date,
                    row.Kind,
                    row.ServiceYears,
                    row.Cost,
                    row.Note,
                    RegisterColumn.With(new ElementSpec(), stated),
                    mix,
                    row.RemovedMm,
                    row.ExtentPct,
                    row.Location
                ).For(element, by);
                var twin = stored
                    .Concat(fresh)
                    .Where(repair.IsSameWorkAs)
                    .OrderBy(each => each.ArchivedUtc is not null)
                    .FirstOrDefault(each =>
                        each.ArchivedUtc is null || (each.ImportId is not null && AreEqual(each, repair))
                    );
                InputGuard.Require(
                    twin is null || twin.ToRepair() == repair.ToRepair(),
                    "repair",
                    $"A repair of this kind and day is recorded already. To change it, withdraw that one first."
                );
                if (twin is null)
                    fresh.Add(repair);
                else if (twin.ArchivedUtc is not null)
                    problems.WarnOften(
                        "withdrawn twin",
                        $"Row {row.Number}: this repair has been withdrawn, and stays withdrawn. If it was really done, record it on the element's page."
                    );
                else if ((repair.Cost ?? twin.Cost, repair.Note ?? twin.Note) != (twin.Cost, twin.Note))
                    problems.WarnOften(
                        "other cost",
                        $"Row {row.Number}: this repair is recorded already, with another cost or note, and is not changed. To change it, withdraw it first."
                    );

                if (twin is { Id: > 0 })
                    repeatedIds?.Add(twin.Id);
            }
            catch (InputException refused)
            {
                problems.Refuse(row, ColumnOf(refused.Problems[0].Field), refused.Problems[0].Message);
            }
        }

        return fresh;
    }

    private static bool AreEqual(StoredRepair first, StoredRepair second) =>
        (first.ToRepair(), first.Cost, first.Note) == (second.ToRepair(), second.Cost, second.Note);

    private static string ColumnOf(string field) =>
        field switch
        {
            "serviceYears" => Roles.ServiceYears,
            "removedMm" => Roles.Removed,
            "extentPct" => Roles.Extent,
            _ => RegisterColumn.Find(field)?.Name ?? field,
        };
}
