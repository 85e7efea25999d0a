using System.Text.RegularExpressions;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>How owners say what the bars are made of.</summary>
internal static partial class BarTypeWords
{
    public const string Column = "bar_type";

    // "Plain" bars are smooth ones of carbon steel. Only plain concrete has none.
    private static readonly (BarType Type, HashSet<string> Words)[] Known =
    [
        (
            BarType.None,
            Vocabulary.Keys(
                "none|no|plain concrete|none: plain concrete|mass concrete|unreinforced|unreinforced concrete|non-reinforced|not reinforced|нет|без|без армирования|отсутствует|неармированный|неармированный бетон|бетон без|нет: неармированный бетон|unbewehrt"
            )
        ),
        (
            BarType.Carbon,
            Vocabulary.Keys(
                "carbon|black|uncoated|bare|mild|ordinary|plain|plain carbon|plain round|smooth|ribbed|deformed|high yield|чёрная|углеродистая|обычная|стальная|без покрытия|гладкая|рифлёная|периодического профиля"
            )
        ),
        (
            BarType.Epoxy,
            Vocabulary.Keys(
                "epoxy|epoxy-coated|epoxy coating|fusion-bonded epoxy|fusion-bonded epoxy-coated|ECR|FBE|эпоксидная|эпоксидное покрытие|с эпоксидным покрытием"
            )
        ),
        (
            BarType.Galvanized,
            Vocabulary.Keys(
                "galvanized|galvanised|galv|hot-dip galvanized|hot-dip galvanised|HDG|zinc-coated|оцинкованная|оцинковка|с цинковым покрытием|verzinkt"
            )
        ),
        (BarType.Stainless, Vocabulary.Keys("stainless|inox|нержавеющая|нержавейка|нерж|коррозионностойкая|Edelstahl")),
    ];

    /// <returns>Null for words that are not known.</returns>
    public static BarType? In(string text)
    {
        var key = Vocabulary.Key(Fillers().Replace(text, ""));
        if (key == "")
            return Fillers().IsMatch(text) ? BarType.Carbon : null;
        return Known.Where(each => each.Words.Contains(key)).Select(each => (BarType?)each.Type).FirstOrDefault();
    }

    /// <summary>A lone "plain" could as well be said of the concrete.</summary>
    public static bool IsInDoubt(string text) => Vocabulary.Key(text) == Vocabulary.Key("plain");

    [GeneratedRegex(
        @"\b(steel|bars?|rebars?|reinforcement|reinforcing|сталь|арматур[аы])\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Fillers();
}
