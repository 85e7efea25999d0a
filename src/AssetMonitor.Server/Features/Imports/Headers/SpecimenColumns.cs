namespace AssetMonitor.Server.Features.Imports;

/// <summary>Finds the columns that say what was crushed, in a table that may hold strengths.</summary>
internal static class SpecimenColumns
{
    private static readonly HashSet<string> Kinds = Vocabulary.Keys(
        "specimen type|type of specimen|specimen shape|тип образца|вид образца|форма образца"
    );
    private static readonly HashSet<string> KindsOrNames = Vocabulary.Keys(
        "specimen|sample|sample type|type|shape|образец|тип|Probekörper|probeta|éprouvette"
    );
    private static readonly HashSet<string> Ratios = Vocabulary.Keys(
        "l/d|h/d|l/d ratio|h/d ratio|ratio l/d|length/diameter|length/diameter ratio|length to diameter ratio|height/diameter|отношение h/d|отношение l/d|отношение высоты к диаметру"
    );
    private static readonly HashSet<string> Lengths = Vocabulary.Keys(
        "capped length|prepared length|specimen length|specimen height|core length|core height|cylinder length|cylinder height|length|height|длина образца|высота образца|длина керна|высота керна|длина|высота|Länge|Höhe|longitud|longueur"
    );
    private static readonly HashSet<string> Diameters = Vocabulary.Keys(
        "specimen diameter|core diameter|core dia|cylinder diameter|diameter|dia|диаметр образца|диаметр керна|диаметр|Durchmesser|diámetro|diamètre"
    );

    public static void Settle(DraftTable table)
    {
        if (!table.Has(Quantity.Strength) && table.Subject != Quantity.Strength && !table.Has(Roles.Quantity))
            return;

        Take(table, Roles.Specimen, table.Open(column => HoldsKinds(column, table)));
        Take(table, Roles.LengthToDiameter, Unread(table, Ratios));
        Column[] Sizes(HashSet<string> words) => Array.FindAll(Unread(table, words), table.HasNumbers);
        if (!table.Has(Roles.LengthToDiameter) && (Sizes(Lengths), Sizes(Diameters)) is ([var length], [var diameter]))
        {
            Take(table, Roles.SpecimenLength, [length]);
            Take(table, Roles.SpecimenDiameter, [diameter]);
            table.Problems.WarnOnce(
                $"sizes {length.Heading}",
                $"\"{length.Heading}\" and \"{diameter.Heading}\" are read as sizes of the specimen, and not of the member. If they are something else, map the columns to what they hold."
            );
        }
    }

    // "Specimen" may head names such as C1, which are locations.
    private static bool HoldsKinds(Column column, DraftTable table)
    {
        var key = Vocabulary.Key(column.Words);
        var isFree =
            column.Role is null or Roles.Location || (column.Role == Roles.Quantity && !table.Has(Roles.Value));
        if (!isFree || !(Kinds.Contains(key) || KindsOrNames.Contains(key)))
            return false;

        var samples = table.SamplesOf(column.Index);
        var isOurName = key == Vocabulary.Key(Roles.Specimen);
        return Kinds.Contains(key) || samples.Any(SpecimenWords.IsKind) || (isOurName && samples.Length == 0);
    }

    private static Column[] Unread(DraftTable table, HashSet<string> words) =>
        table.Open(column => column.Role is null && words.Contains(Vocabulary.Key(column.Words)));

    private static void Take(DraftTable table, string role, Column[] fitting)
    {
        if (fitting is [var first, ..] && !table.Has(role))
            table.Set(first with { Role = role, Location = null, WhyUnread = null });
    }
}
