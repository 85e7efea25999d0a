using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Reports;

/// <summary>A report's tables of work, families and elements. Each takes all the elements, the most urgent first.</summary>
internal sealed class ReportSchedules(PdfPages pdf, Text t, ForecastSettings settings, DateOnly today)
{
    private const int AdvisedYears = 10;
    private const int MostLettersInCell = 600;
    private const int MostDefectsNamed = 20;

    public static string FamilyOf(Element element) => element.FamilyKey ?? FieldText.Format(element.Id);

    public void AdvisedWork(List<Element> elements)
    {
        pdf.Chapter(t[$"Advised work"]);
        var until = today.AddYears(Math.Max(AdvisedYears, (int)Math.Ceiling((double)settings.DueWithinYears)));
        pdf.Paragraph(
            t[
                $"This table lists all work that falls due by {until.Year:0}. A repair is advised when readings show that it is due, or when even the late end of an inferred range is due. Where a date is assumed, an inspection is advised instead."
            ]
        );
        var works = elements
            .SelectMany(element => WorkOn(element, until), (element, work) => (element.Name, Work: work))
            .ToArray();

        // Work that names its defect shares its row with no other element, so a long list names none.
        var namesDefects = works.Count(each => each.Work.IsOfDefect) <= MostDefectsNamed;
        var seeSchedule = Message.Of($"inspectors found defects that need it. See the schedule of defects");
        var lines = works
            .Select(each =>
                each.Work.IsOfDefect && !namesDefects ? each with { Work = each.Work with { Why = seeSchedule } } : each
            )
            .GroupBy(
                each => each.Work with { By = new(each.Work.By <= today ? today.Year - 1 : each.Work.By.Year, 1, 1) },
                each => each.Name
            )
            .OrderBy(alike => (alike.Key.By, alike.Key.Action))
            .SelectMany(
                alike => CellsOf(alike),
                string[] (alike, names) =>
                    [
                        alike.Key.By.Year < today.Year ? t[$"now"] : FieldText.Format(alike.Key.By.Year),
                        alike.Key.IsReviewOfMeasure ? t[$"Review the safety measure"] : t[alike.Key.Action],
                        Text.Capital(t[alike.Key.Why]) + (alike.Key.Note is { } note ? $". {t[note]}" : ""),
                        Or(alike.Key.Evidence),
                        names,
                    ]
            )
            .ToArray();
        if (lines.Length == 0)
            pdf.Paragraph(t[$"Nothing falls due."]);
        else
            pdf.Table(
                [0.08, 0.15, 0.35, 0.12, 0.3],
                [t[$"By"], t[$"Action"], t[$"Why"], t[$"Basis"], t[$"Elements"]],
                lines
            );
    }

    public void Families(List<Element> elements)
    {
        var families = elements.GroupBy(FamilyOf).Where(family => family.Count() > 1).ToArray();
        if (families.Length == 0)
            return;

        pdf.Chapter(t[$"Families"]);
        pdf.Paragraph(
            t[
                $"Like elements form a family, and a reading on one of them informs the forecasts of all. An element with no like elements is not listed here."
            ]
        );
        pdf.Table(
            [0.05, 0.33, 0.11, 0.11, 0.22, 0.18],
            [
                t[$"No."],
                t[$"Family"],
                t[$"Elements"],
                Text.Capital(t[Evidence.Tested]),
                t[$"Status"],
                Text.Capital(t[$"unlike its family"]),
            ],
            families.Select(
                string[] (family, index) =>
                    [
                        Text.Number(index + 1, 6),
                        t[FamilyTitle.Of(family.First())],
                        Text.Number(family.Count(), 6),
                        Text.Number(family.Count(element => element.Evidence == Evidence.Tested), 6),
                        string.Join("; ", family.CountBy(StatusOf).Select(same => $"{same.Key}: {same.Value}")),
                        string.Join(", ", family.Where(element => element.IsOutlier).Select(element => element.Name)),
                    ]
            )
        );
    }

    public void Elements(List<Element> elements)
    {
        var familyNumbers = elements
            .GroupBy(FamilyOf)
            .Where(family => family.Count() > 1)
            .Index()
            .ToDictionary(each => each.Item.Key, each => Text.Number(each.Index + 1, 6));
        pdf.Chapter(t[$"Every element"]);
        var alike = elements.GroupBy(
            element =>
                (
                    Family: familyNumbers.GetValueOrDefault(FamilyOf(element), "–"),
                    Status: StatusOf(element),
                    Headline: t[Headline.Of(element.DueOn(today, settings))]
                        + (element.StaleSinceUtc is null ? "" : $" ({t[$"updating"]})"),
                    Condition: Or(element.Condition),
                    Basis: Or(element.DueOn(today, settings)?.Evidence)
                ),
            element => element.Name
        );
        pdf.Table(
            [0.22, 0.07, 0.12, 0.32, 0.15, 0.12],
            [t[$"Elements"], t[$"Fam."], t[$"Status"], t[$"What to do, and why"], t[$"Condition"], t[$"Basis"]],
            alike.SelectMany(
                same => CellsOf(same),
                string[] (same, names) =>
                    [names, same.Key.Family, same.Key.Status, same.Key.Headline, same.Key.Condition, same.Key.Basis]
            )
        );
    }

    // A row cannot run over a page, so a long list of names takes several.
    private static IEnumerable<string> CellsOf(IEnumerable<string> names) =>
        names
            .Order(NaturalOrder.Comparer)
            .Chunk(Math.Max(1, MostLettersInCell / (names.Max(name => name.Length) + 2)))
            .Select(some => string.Join(", ", some));

    // A strengthening is listed even where a repair in time would avert it, so that nobody takes it to be out of sight.
    private IEnumerable<Advised> WorkOn(Element element, DateOnly until)
    {
        if (element.DueOn(today, settings) is not { } due)
            return [];

        var averted = due.Works.Where(work => work is { Action: NextAction.Strengthen, IncludedIn: not null });
        return due
            .Separate.Concat(averted)
            .DistinctBy(item => item.Action)
            .Where(item => item.Date <= until)
            .Select(item => new Advised(
                item.Date,
                item.Action,
                DueWords.Why(due, item),
                DueWords.Note(item),
                item.Evidence,
                IsReviewOfMeasure: item.Kind == DueKind.Unsafe && due.MadeSafe is not null,
                IsOfDefect: item is { Kind: DueKind.Work, Cause: Cause.RecordedDefect }
            ));
    }

    // An unsafe element is overdue too, but the graver word is shown.
    private string StatusOf(Element element) =>
        element switch
        {
            { Condition: Condition.Unsafe } => t[Condition.Unsafe],
            { Status: { } status } => t[status],
            _ => t[$"Calculating"],
        };

    private string Or(Enum? value) => value is null ? "–" : t[value];

    private sealed record Advised(
        DateOnly By,
        NextAction Action,
        Message Why,
        Message? Note,
        Evidence? Evidence,
        bool IsReviewOfMeasure,
        bool IsOfDefect
    );
}
