using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>The defects and remarks of an <see cref="OfflinePlant"/>. Whoever runs a command counts as an engineer.</summary>
internal sealed class OfflineObservations(Plant plant)
{
    private readonly Dictionary<Element, List<StoredDefect>> defects = [];
    private readonly List<(Element Element, Remark Remark)> remarks = [];
    private ILookup<Element, Remark>? remarksByElement;
    private int lastDefectId;

    public void Merge(ReadFile file)
    {
        foreach (
            var (element, rows) in RowElements.Of(plant, file.Rows.OfType<DefectRow>(), row => row.Date, file.Problems)
        )
        {
            defects.TryAdd(element, []);
            new DefectsMerge(defects[element], isEngineer: true, file.Problems).Merge(rows);
            foreach (var defect in defects[element].Where(defect => defect.Id == 0))
                defect.Id = ++lastDefectId;

            AddAlarms(
                element,
                from defect in defects[element]
                from entry in defect.Entries
                where entry.Note is not null && AlarmNotes.MayRaise(entry.ToEntry())
                select new WrittenNote(0, entry.Date, entry.Note!, entry.Location, entry.Author)
            );
        }

        foreach (
            var (element, rows) in RowElements.Of(plant, file.Rows.OfType<RemarkRow>(), row => row.Date, file.Problems)
        )
            remarks.AddRange(
                rows.Select(row =>
                    (
                        element,
                        new Remark
                        {
                            Date = row.Date,
                            Kind = row.Kind,
                            Text = row.Text,
                            Location = row.Location,
                        }
                    )
                )
            );
    }

    public void AddNotesOf(Element element, IEnumerable<ReadingRow> rows) =>
        AddAlarms(
            element,
            from row in rows
            where row.Remarks.Note is not null && AlarmNotes.MayRaise(row.Reading)
            select new WrittenNote(0, row.Setting.Date, row.Remarks.Note!, row.Setting.Location, row.Remarks.Inspector)
        );

    /// <summary>Call once all the files have been merged.</summary>
    public ForecastInput AddedTo(ForecastInput input, Element element)
    {
        remarksByElement ??= remarks.ToLookup(each => each.Element, each => each.Remark);
        return input with
        {
            Defects =
            [
                .. (defects.GetValueOrDefault(element) ?? []).Select(DefectEntries.RecordedOf).OfType<RecordedDefect>(),
            ],
            Remarks =
            [
                .. remarksByElement[element]
                    .DistinctBy(remark => (remark.Date, remark.Text))
                    .OrderBy(remark => remark.Date)
                    .ThenBy(remark => remark.Text, StringComparer.Ordinal),
            ],
        };
    }

    private void AddAlarms(Element element, IEnumerable<WrittenNote> notes) =>
        remarks.AddRange(AlarmNotes.Among(notes).Select(note => (element, AlarmNotes.RemarkOf(note))));
}
