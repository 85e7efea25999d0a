using System.Text.RegularExpressions;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>Settles headings whose meaning depends on the table: a depth, a diameter, a width, a "reading".</summary>
internal static partial class LookalikeColumns
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly HashSet<string> Diameters = Vocabulary.Keys(
        "diameter|диаметр|Durchmesser|diámetro|diamètre"
    );
    private static readonly HashSet<string> Widths = Vocabulary.Keys(
        "width|opening|ширина|раскрытие|Breite|ancho|largeur|largura"
    );
    private static readonly HashSet<string> Heights = Vocabulary.Keys("height|thickness|высота|толщина");
    private static readonly HashSet<string> Lengths = Vocabulary.Keys(
        "length|длина|Länge|longitud|longueur|comprimento"
    );
    private static readonly HashSet<string> Counters = Vocabulary.Keys(
        "reading|measurement|blow|impact|test|отсчёт|замер|измерение|удар|lectura|mesure|leitura|ensayo|essai|ensaio|Prüfung"
    );
    private static readonly HashSet<string> BareEnds = Vocabulary.Keys("from|to|от|до|von|bis|desde|hasta|de|até");

    public static bool IsSpecimen(string words) => Specimen().IsMatch(words);

    /// <summary>Whether a title says what a width or a diameter is of.</summary>
    public static bool AreSettledBy(string title) => Specimen().IsMatch(title) || Crack().IsMatch(title);

    public static void Settle(DraftTable table)
    {
        DropFalseDates(table);
        FindCounters(table);
        SettleSizes(table);
        SettleDepthRange(table);
        SettleDepthAsValue(table);
        SettleRatings(table);
        SettleHammerAngle(table);
        SettleDelamination(table);
    }

    // "Data" is a date in Portuguese alone.
    private static void DropFalseDates(DraftTable table)
    {
        var vague = table.Open(column =>
            column.Role == Roles.Date && Vocabulary.IsSecondChoice(FileKind.Readings, column.Words)
        );
        bool MayBeDate(string text) => DateText.IsOne(text) || NumberText.Parse(text) is not { Value: < 10_000 };
        foreach (
            var column in vague.Where(column =>
                !table.SamplesOf(column.Index).Any(MayBeDate) && table.SamplesOf(column.Index).Length > 0
            )
        )
            table.Set(column with { Role = null });
    }

    // "Scaling" and "Potential" may head words such as "light". "Condition" may be any scale, and in some 4 is good.
    private static void SettleRatings(DraftTable table)
    {
        foreach (
            var column in table.Open(column =>
                column.Quantity is Quantity.Scaling or Quantity.Potential or Quantity.CorrosionRate
                && !table.HasNumbers(column)
            )
        )
            table.Set(column.Unread($"The column seems to hold words, and not readings."));
        foreach (var column in table.Open(column => column.Quantity == Quantity.Condition))
        {
            var samples = table.SamplesOf(column.Index);
            if (!samples.All(text => VerdictWords.CategoryOf(text) is not null || text is "1" or "2" or "3" or "4"))
                table.Set(
                    column.Unread($"The column seems to hold something other than the four categories of a verdict.")
                );
            else if (samples.Any(text => char.IsAsciiDigit(text[0])))
                table.Problems.QueryOnce(
                    "verdicts",
                    $"\"{column.Heading}\" is read as an engineer's verdict, from 1 for sound to 4 for unsafe. Does the file use that scale?"
                );
        }
    }

    private static void SettleHammerAngle(DraftTable table)
    {
        if (!table.Has(Quantity.Rebound) && table.Subject != Quantity.Rebound)
            return;

        foreach (
            var column in table.Open(column =>
                column.Quantity == Quantity.Tilt && Units.FactorTo("mm/m", column.Unit ?? "") != 1
            )
        )
            table.Set(column.Unread($"The column seems to hold the angle of the hammer."));
    }

    private static void SettleDelamination(DraftTable table)
    {
        foreach (var column in table.Open(column => OtherQuantities.MayBeDamage(column.Words)))
        {
            var isOfShares =
                table.SamplesOf(column.Index) is [_, ..] samples && samples.All(text => text.EndsWith('%'));
            var isDamage = OtherQuantities.IsDamage(column.Words, column.Unit ?? (isOfShares ? "%" : null));
            table.Set(column with { Role = isDamage ? FieldText.Format(Quantity.Damage) : null, Location = null });
        }
    }

    private static void FindCounters(DraftTable table)
    {
        foreach (var column in table.Open(column => Counters.Contains(Vocabulary.Key(column.Heading))))
        {
            var others = table
                .Columns.Where(other =>
                    other.Index != column.Index && (other.HoldsReadings || other.Role == Roles.Depth)
                )
                .ToArray();
            var repeatsSubject =
                column.Role == Roles.Value
                && !table.Has(Roles.Quantity)
                && others.Any(other => other.Quantity is { } own && (table.Subject ?? own) == own);
            var counts =
                Series.Counts(table.SamplesOf(column.Index))
                && (
                    others.Any(other => other.HoldsReadings)
                    || column.Role == Roles.Quantity
                    || table.SamplesOf(column.Index) is ["1", _, _, ..]
                );
            if (others.Length > 0 && (repeatsSubject || counts))
                table.Set(column.Unread($"The column seems to count the readings."));
        }
    }

    private static void SettleSizes(DraftTable table)
    {
        bool Has(HashSet<string> words, Column column) => words.Contains(Vocabulary.Key(column.Words));
        bool Mentions(Regex word) =>
            word.IsMatch(table.Title)
            || table.Columns.Any(column => column.Role is null or Roles.Location && word.IsMatch(column.Heading));

        var hasStrength = CrushedSizes.MayBeIn(table);
        var hasSpecimenSize = table.Columns.Any(column => Has(Diameters, column) || Has(Lengths, column));
        var sides = table.Open(column => Has(Widths, column) || Has(Heights, column));
        var isOfSpecimens =
            Mentions(Specimen()) || (hasStrength && (hasSpecimenSize || CrushedSizes.Fit(sides, table)));
        var isOfCracks = Mentions(Crack()) || table.Has(Quantity.CrackWidth) || table.Has(Quantity.CrackLength);
        foreach (
            var column in table.Open(column =>
                Has(Diameters, column) || Has(Widths, column) || Has(Heights, column) || Has(Lengths, column)
            )
        )
        {
            var crackSize =
                Has(Widths, column) ? Quantity.CrackWidth
                : Has(Lengths, column) ? Quantity.CrackLength
                : (Quantity?)null;
            if (isOfCracks && crackSize is { } size && !table.Has(size))
                table.Guess(column, size);
            else if (column.Quantity is not { } quantity)
                continue;
            else if (isOfSpecimens)
                table.Set(column.Unread($"The column seems to hold a size of the specimen, and not of the member."));
            else if (quantity == Quantity.Height && column.Unit is { } unit && Units.FactorTo("mm", unit) > 100)
                table.Set(column.Unread($"The column seems to say how high up the reading was taken."));
            else if (hasStrength)
                table.Ask(column, quantity);
            else
                table.Guess(column, quantity);
        }
    }

    // "From" and "To" may as well be chainages.
    private static void SettleDepthRange(DraftTable table)
    {
        var mayBeProfile = table.Subject?.Info.NeedsDepth
            ?? (table.Has(Roles.Quantity) || table.Columns.Any(column => column.Quantity?.Info.NeedsDepth == true));
        var isPair = table.Has(Roles.Depth) && table.Has(Roles.DepthTo);
        foreach (var column in table.Open(column => column.Role is Roles.Depth or Roles.DepthTo))
        {
            var isBare = BareEnds.Contains(Vocabulary.Key(column.Words));
            if ((isBare && !(isPair && mayBeProfile)) || (column.Role == Roles.DepthTo && !isPair))
                table.Set(column with { Role = null, Location = null });
        }
    }

    private static void SettleDepthAsValue(DraftTable table)
    {
        var isCoordinate =
            table.Has(Roles.Quantity) || table.Columns.Any(column => column.Quantity?.Info.NeedsDepth == true);
        if (
            table.Subject is not { } front
            || !UnitStatement.IsADepth(front)
            || isCoordinate
            || table.Has(front)
            || table.Has(Roles.Value)
            || table.Has(Roles.DepthTo)
        )
            return;

        bool IsNumberedDepth(Column column) =>
            column.Role is null
            && Vocabulary.RoleOf(FileKind.Readings, column.Words.TrimEnd("0123456789".ToCharArray())) == Roles.Depth;
        foreach (
            var column in table.Open(column =>
                column.Role == Roles.Depth
                || (IsNumberedDepth(column) && Vocabulary.YearOf(column.Words.Split(' ')[^1]) is null)
            )
        )
            table.Guess(column, front);
    }

    [GeneratedRegex(
        @"\b(cores?|specimens?|cylinders?|cubes?|prisms?|керн\w*|образ(ец|ц\w+)|куб(ы|а|ов|ик\w*)?|bohrkern\w*|würfel\w*|probekörper\w*|probetas?|éprouvettes?|testigos?|carottes?|testemunhos?)\b",
        AnyCase
    )]
    private static partial Regex Specimen();

    [GeneratedRegex("crack|трещин|riss|fisura|fissur", AnyCase)]
    private static partial Regex Crack();
}
