using System.Globalization;
using AssetMonitor.Server.Features.Defects;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>
/// Makes one remark of all the values of one quantity on one element and day. Its text has no words of ours, and does not
/// depend on the order of the rows, so that a file which is sent again gives the same remark.
/// </summary>
internal static class GatheredRemarks
{
    private const int MostValuesListed = 12;
    private const int MostNotesListed = 5;

    public static void ReplaceIn(List<FileRow> rows)
    {
        RemarkRow[] gathered =
        [
            .. rows.OfType<RemarkRow>()
                .GroupBy(row =>
                    (
                        Lookalikes.Fold($"{row.Name.Site}/{row.Name.Structure}/{row.Name.Element}"),
                        row.Date,
                        row.Kind,
                        Lookalikes.Fold(row.Quantity ?? row.Text)
                    )
                )
                .Select(same => Of([.. same])),
        ];
        rows.RemoveAll(row => row is RemarkRow);
        rows.AddRange(gathered);
    }

    private static RemarkRow Of(RemarkRow[] same)
    {
        var first = same[0];
        var location = Array.TrueForAll(same, row => row.Location == first.Location) ? first.Location : null;
        if (first.Quantity is null)
            return first with { Location = location };

        var notes = Listed(same.Select(row => row.Note).OfType<string>().Distinct(), MostNotesListed);
        var text = $"{first.Quantity}: {Values(same, withPlaces: location is null)}{(notes == "" ? "" : ". " + notes)}";
        return first with
        {
            Text =
                text.Length <= DefectChecks.MaxNoteLength
                    ? text
                    : string.Concat(text.EnumerateRunes().Take(DefectChecks.MaxNoteLength / 2 - 1)) + "…",
            Location = location,
            Quantity = null,
            Note = null,
        };
    }

    private static string Values(RemarkRow[] same, bool withPlaces)
    {
        if (same.Length <= MostValuesListed)
            return Listed(
                same.Select(row => withPlaces && row.Location is not null ? $"{row.Text} ({row.Location})" : row.Text),
                MostValuesListed
            );

        var byText = same.Select(row => row.Text).Distinct().ToLookup(text => NumberText.Parse(text) is not null);
        string[] numbers =
        [
            .. byText[true]
                .OrderBy(text => NumberText.Parse(text)!.Value.Value)
                .ThenBy(text => text, StringComparer.Ordinal),
        ];
        var range = numbers.Length > 1 ? [$"{numbers[0]} … {numbers[^1]}"] : numbers;
        return string.Create(
            CultureInfo.InvariantCulture,
            $"{Listed(range.Concat(byText[false]), MostValuesListed)} (n = {same.Length})"
        );
    }

    private static string Listed(IEnumerable<string> texts, int most)
    {
        string[] ordered = [.. texts.Order(StringComparer.OrdinalIgnoreCase)];
        return string.Join("; ", ordered.Take(most)) + (ordered.Length > most ? "; …" : "");
    }
}
