using System.Text.RegularExpressions;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>The headings of a defect schedule, and those whose meaning only their cells can tell.</summary>
internal static partial class DefectColumns
{
    public const string State = "state",
        FromReadings = "from_readings",
        WithdrawnReason = "withdrawn_reason";

    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>In a schedule, these come before <see cref="Synonyms.Headings"/>.</summary>
    public static readonly string[] Headings =
    [
        "defect|defects|defect type|type of defect|defect kind|kind of defect|defect name|damage type|type of damage|дефект|дефекты|вид дефекта|тип дефекта|наименование дефекта|вид повреждения|тип повреждения|дефекты и повреждения",
        "severity|defect severity|severity rating|severity grade|severity level|severity class|seriousness|степень опасности|категория опасности|категория дефекта|степень повреждения|значимость|критичность|серьёзность|тяжесть|опасность",
        "reference|ref|ref no|reference no|reference number|defect ref|defect reference|defect id|defect no|defect number|номер дефекта|№ дефекта|шифр дефекта|обозначение",
        "location|defect location|where|место дефекта|расположение дефекта|местоположение дефекта|место расположения|привязка",
        "date|date observed|date found|date seen|дата обнаружения|дата выявления",
        "extent|size|amount|quantity|qty|count|length|area|defect area|affected area|area affected|defect size|размер|размеры|объём|площадь|длина|протяжённость|количество|кол-во",
        "unit|extent unit|unit of extent",
        "width_mm|width|crack width|max width|opening|ширина трещины|ширина раскрытия|ширина раскрытия трещины|раскрытие",
        "inspector|engineer|observed by|recorded by|инженер",
        "photo|photos|photograph|photographs|picture|pictures|image|images|photo ref|photo no|photo file|фото|фотография|фотографии|снимок|№ фото|номер фото",
        "caption|captions|photo caption|подпись к фото|подпись к фотографии",
    ];

    /// <summary>Those that other tables have too. They give way to the above.</summary>
    public static readonly string[] SecondHeadings =
    [
        "defect|type|kind|damage|finding|observation|description|defect description|description of defect|вид|тип|повреждение|повреждения|описание|описание дефекта|характер дефекта|Schaden|Schadensart|Mangel|defecto|daño|défaut|désordre|anomalia",
        "severity|grade|rating|степень|категория|оценка|Schweregrad|gravedad|gravité|gravidade",
        "reference|id|номер",
        "photo|Foto|Bild",
    ];

    private static readonly HashSet<string> Descriptions = Vocabulary.Keys(
        "description|defect description|description of defect|details|finding|observation|описание|описание дефекта|характер дефекта"
    );

    // What our export of the register works out, beside each defect's last observation.
    private static readonly string[] WorkedOut =
    [
        "assumed_severity",
        State,
        "first_seen",
        "closed_on",
        "work",
        "due_on",
        "accepted_until",
        "makes_unsafe",
        "has_proposal",
        FromReadings,
    ];

    private static readonly HashSet<string> Counts = Vocabulary.Keys("count|количество|кол-во");

    /// <summary>Without severities, a survey that has a column of defects is still a survey.</summary>
    public static bool AreOfSchedule(Column[] asDefects, Column[] asReadings)
    {
        bool IsPlain(Column column) => column.IsMapped || !Vocabulary.IsSecondChoice(FileKind.Defects, column.Words);
        var kinds = Array.FindAll(asDefects, column => column.Role == Roles.Defect);
        var severities = Array.FindAll(asDefects, column => column.Role == Roles.Severity);
        var hasReadings = asReadings.Any(column =>
            column.HoldsReadings && asDefects.Any(same => same.Index == column.Index && same.Role is null)
        );
        if (kinds.Any(IsPlain))
            return severities.Length > 0 || !hasReadings;

        // "Description" and "Grade" may as well head a list of materials, which has no places.
        var hasPlaces = asDefects.Any(column => column.Role is Roles.Location or Roles.Photo);
        return kinds.Length > 0 && !hasReadings && severities.Any(column => IsPlain(column) || hasPlaces);
    }

    /// <summary>"Photo 2", or "Severity 1-5", whose scale becomes its unit. Null for any other heading.</summary>
    public static Column? WithNumbers(string heading)
    {
        if (Numbered().Match(heading) is not { Success: true } match)
            return null;

        var (words, rest) = (match.Groups["words"].Value, match.Groups["rest"].Value.TrimEnd(')', ']'));
        return Vocabulary.RoleOf(FileKind.Defects, words) switch
        {
            Roles.Severity => new(0, heading, Roles.Severity, rest) { Words = words },
            Roles.Photo when rest.All(char.IsAsciiDigit) => new(0, heading, Roles.Photo) { Words = words },
            _ => null,
        };
    }

    /// <param name="asReadings">The same columns, as a survey would have them.</param>
    public static void Settle(DraftTable table, Column[] asReadings)
    {
        if (table.Columns.Any(column => column.Heading == FromReadings))
        {
            foreach (var column in table.Open(column => WorkedOut.Contains(column.Heading)))
                table.Set(column with { Role = Roles.Ignore });

            table.Problems.WarnOnce(
                "export",
                $"This file is an exported register of defects, so only each defect's last observation is read. A defect's state and dates are worked out from its history and the repairs."
            );
        }

        // A kind of element may be headed "Type" too, and stand before the description of the defect.
        var vague = table.Open(column =>
            column.Role is null or Roles.Defect && Vocabulary.RoleOf(FileKind.Defects, column.Words) == Roles.Defect
        );
        if (
            vague.Length > 1
            && vague.All(column => Vocabulary.IsSecondChoice(FileKind.Defects, column.Words))
            && vague.Any(column => column.Role is not null)
        )
        {
            var best = vague.MaxBy(column =>
                table.SamplesOf(column.Index).Count(text => DefectKindWords.Read(text).Kind is not null)
            );
            foreach (var column in vague)
                table.Set(column with { Role = column == best ? Roles.Defect : null });
        }

        foreach (var column in table.Open(column => true))
        {
            var (key, samples) = (Vocabulary.Key(column.Words), table.SamplesOf(column.Index));
            var inSurvey = asReadings.First(each => each.Index == column.Index);
            if (column.Role is null && Descriptions.Contains(key))
                table.Set(column with { Role = Roles.Note });
            else if (
                column is { Role: Roles.DefectExtent, Unit: null }
                && inSurvey.Role == Roles.Location
                && !table.HasNumbers(column)
            )
                table.Set(inSurvey);
            else if (
                column is { Role: Roles.DefectExtent, Unit: null }
                && Counts.Contains(key)
                && !table.Has(Roles.Unit)
            )
                table.Set(column with { Unit = "count" });
            // Rows are numbered afresh at each inspection, so their numbers name no defect.
            else if (
                column.Role == Roles.Reference
                && Vocabulary.IsCounter(column.Heading)
                && samples.All(text => text.All(char.IsAsciiDigit))
            )
                table.Set(column with { Role = Roles.Ignore });
            else if (
                column.Role is null
                && IsOfElement(inSurvey.Quantity)
                && samples.Length > 0
                && table.HasNumbers(column)
            )
                table.Set(inSurvey);
        }
    }

    // Any other quantity may be a size of the defect.
    private static bool IsOfElement(Quantity? quantity) =>
        quantity
            is Quantity.Carbonation
                or Quantity.Cover
                or Quantity.Rebound
                or Quantity.Strength
                or Quantity.Resistivity
                or Quantity.PulseVelocity
                or Quantity.Deflection
                or Quantity.Settlement
                or Quantity.Tilt;

    [GeneratedRegex(@"^(?<words>\p{L}[\p{L} ]*?)[\s_,:(\[]*(?:(?:scale|шкала|от)\s*)?(?<rest>[0-9].*)$", AnyCase)]
    private static partial Regex Numbered();
}
