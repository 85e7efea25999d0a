using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>What a text says of a defect's kind.</summary>
/// <param name="Kind">Null when it names none that we know.</param>
/// <param name="IsPlain">It says nothing but that kind.</param>
internal sealed record NamedKind(DefectKind? Kind, bool IsPlain = false)
{
    /// <summary>It says that nothing was found.</summary>
    public bool IsNone { get; init; }

    public bool NamesCrack { get; init; }
}

/// <summary>
/// A defect's kind, in the words that inspectors use. A kind that is not structural calls for less, so it is taken only
/// where the text names nothing else: "crack at joint" is a crack, and "damage at joint" is not known.
/// </summary>
internal static partial class DefectKindWords
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const int MostRemembered = 20_000;
    private const int LongestText = 4000;
    private const string Bars = @"((re)?bars?|reinforc\w+|steel|links?|stirrups?)";
    private const string Paint = @"(coatings?|paint(work)?)";
    private const string Peeling = @"(delaminat\w+|debond\w+|flak\w+|peel\w+|blister\w*)";

    private static readonly ConcurrentDictionary<string, NamedKind> Known = new(concurrencyLevel: 1, capacity: 100);

    // Each takes its words out of the text, so a phrase stands above any kind that one of its words would give.
    private static readonly (DefectKind Kind, Regex Words)[] Kinds =
    [
        Of(
            DefectKind.Coating,
            $@"{Paint} {Peeling}|{Peeling} (of )?{Paint}|(отсл[ао]\w+|шелушени\w+) (краски|окраски|(лакокрасочного|защитного) покрытия)"
        ),
        Of(DefectKind.Joint, @"(movement|expansion) joints?|(деформационн|температурн|осадочн)\w+ шо?в\w*"),
        Of(
            DefectKind.FailedRepair,
            $@"(fail\w+|debond\w+|defective) (patch repair|repair|patch)(e?s)?|(patch|repair) fail\w+|(разрушени|отслоени|отказ|дефект)\w* (прежнего )?ремонт\w*( состав\w*)?|(неудачн|разрушенн|некачественн)\w+ ремонт\w*"
        ),
        Of(
            DefectKind.MapCracking,
            @"(map|pattern|asr) crack\w*|asr( gel)?|aar|alkali (silica|aggregate)( reaction)?|сет(к\w+|чат\w+) (трещин|растрескивани)\w*|щелочн\w+ (коррози|реакци)\w+"
        ),
        Of(
            DefectKind.Tendon,
            @"(exposed |corroded )?(tendons?|strands?)|(broken|snapped) wires?|wire breaks?|prestressing (steel|wires?)|((коррози|обрыв|оголени)\w* )?(канат\w*|пряд\w+|(пред)?напря[гж]\w+ арматур\w+)|обрыв\w* проволо\w+"
        ),
        Of(
            DefectKind.Bearing,
            @"((slipped|displaced|seized) )?(?<!load )bearings?(?! (wall|capacity))|(смещени\w+ )?опорн\w+ част\w+|смещени\w+ опор\w*"
        ),
        Of(
            DefectKind.Fire,
            @"fire(?! (protect|proof|escape|door|stop))|burnt|scorch\w+|пожар\w*|огнев\w+( воздействи\w+)?|огн[её]м"
        ),
        Of(DefectKind.Scour, @"scour\w*|undermin\w+|подмыв\w*|размыв\w*"),
        Of(
            DefectKind.Movement,
            @"movement|settle(ment|d)|subsidence|tilt\w*|lean(ing|s)?|sag(ging)?|deflect\w+|displace\w+|bulg\w+|misalign\w+|deformation|(про|о)садк\w+|крен\w*|прогиб\w*|смещени\w+|перемещени\w+|деформаци[яий]|выпучивани\w+|подвижк\w+"
        ),
        Of(
            DefectKind.ExposedBar,
            $@"(exposed|corroded|corroding) {Bars}|{Bars} (exposed|exposure|corrosion)|corrosion of {Bars}|(оголен|оголён|обнажен|обнажён|коррози)\w* (\w+ )?(арматур|хомут|стержн)\w*"
        ),
        Of(
            DefectKind.RustStain,
            @"rust(y|ing)?( (stain|spot|mark|streak)\w*)?|corrosion stain\w*|((пятн|пот[её]к|подт[её]к|след)\w* )?ржавчин\w+|ржав\w+( (пятн|пот[её]к|подт[её]к)\w*)?|следы коррозии"
        ),
        Of(
            DefectKind.Delamination,
            @"delam\w*|hollow(?! core)( sounding)?|drummy|отсл[ао]\w+( защитного слоя)?|расслоени\w+|бухтени\w+"
        ),
        Of(
            DefectKind.Spall,
            @"spall\w*|(loss of|lost) cover|[со]т?кол(ы|а|ов|ом|ами)?|выкол\w*|разрушени\w+ защитного слоя|abplatzung\w*"
        ),
        Of(
            DefectKind.Honeycomb,
            @"honey ?comb\w*|voids?|poor compaction|раковин\w*|каверн\w*|пустот[ыа]?|непровибрир\w+"
        ),
        Of(DefectKind.Impact, @"impact|collision|(vehicle|bridge) strike|удар\w*|механическ\w+ повреждени\w+|наезд\w*"),
        Of(DefectKind.Scaling, @"scaling|frost|freeze thaw|шелушени\w+|морозн\w+( разрушени\w+)?|размораживани\w+"),
        Of(DefectKind.Erosion, @"erosion|eroded|abrasion|cavitation|эрози\w+|истирани\w+|кавитаци\w+"),
        Of(DefectKind.Crack, @"crack\w*|fractur\w+|fissures?|трещин\w*|растрескивани\w+|riss(e)?|fisuras?"),
        Of(
            DefectKind.Leak,
            @"leak\w*|seep\w*|water (ingress|penetration)|damp\w*|(про)?теч(ь|и|к\w+)|фильтраци\w+|замачивани\w+|увлажнени\w+"
        ),
        Of(DefectKind.Efflorescence, @"efflorescen\w+|(salt|lime|calcite|white) deposits?|lime bloom|высол\w*"),
        Of(
            DefectKind.Drainage,
            @"drain\w*|gull(y|ies)|gutters?|scuppers?|downpipes?|ponding|водоотвод\w*|дренаж\w*|водосто\w+|застой воды"
        ),
        Of(DefectKind.Coating, $@"{Paint}|(лакокрасочн|защитн)\w+ покрыти\w+|^покрытие$|дефект покрытия|о?краск\w+"),
        Of(DefectKind.Joint, @"joints?|sealants?|seals?|шов|шв(а|ы|ов)|герметик\w*"),
        Of(DefectKind.Other, "^(other|misc|прочее|прочий|другое|другой|иное|иной)( defect| дефект)?$"),
    ];

    public static NamedKind Read(string text)
    {
        if (Known.TryGetValue(text, out var known))
            return known;

        if (text.Length > LongestText)
            return new(null);

        if (Known.Count > MostRemembered)
            Known.Clear();

        return Known[text] = Understand(Gaps().Replace(text, " ").Trim());
    }

    private static (DefectKind, Regex) Of(DefectKind kind, string pattern) => (kind, new($@"\b({pattern})\b", AnyCase));

    private static NamedKind Understand(string text)
    {
        if (NothingFound().IsMatch(text))
            return new(null) { IsNone = true };

        var found = new List<(DefectKind Kind, int At)>();
        var rest = text;
        foreach (var (kind, words) in Kinds)
        {
            rest = words.Replace(rest, match =>
            {
                found.Add((kind, match.Index));
                return new string('~', match.Length);
            });
        }

        var denials = Denied().Matches(rest);
        var deniedCount = found.RemoveAll(each =>
            denials.Any(denial => each.At >= denial.Index && each.At < denial.Index + denial.Length)
        );
        var saysNoMore = !Filler().Replace(Denied().Replace(rest, ""), "").Any(char.IsLetterOrDigit);
        if (found.Count == 0)
            return new(null) { IsNone = deniedCount > 0 && saysNoMore };

        // In "crack near bearing", the bearing only tells the place.
        var placeAt = Place().Match(rest) is { Success: true } place ? place.Index : rest.Length;
        var best = found.MinBy(each => (!each.Kind.IsStructural, each.At > placeAt, RankOf(each.Kind), each.At)).Kind;
        if (!best.IsStructural && !saysNoMore)
            return new(null);

        return new(best, saysNoMore && deniedCount == 0 && found.TrueForAll(each => each.Kind == best))
        {
            NamesCrack = found.Exists(each => each.Kind == DefectKind.Crack),
        };
    }

    // A spall from an impact is no sign of corrosion, so a cause outranks its effect.
    private static int RankOf(DefectKind kind) =>
        kind.Group == DefectGroup.UnmodelledHazard ? 0
        : kind is DefectKind.Impact or DefectKind.Honeycomb or DefectKind.FailedRepair ? 1
        : 2;

    [GeneratedRegex(@"[\s_–—-]+")]
    private static partial Regex Gaps();

    [GeneratedRegex(
        @"^(none|nil|no|ok|good|sound|nothing|no (visible |significant |apparent )?(defects?|damage|issues?)|good condition|((not (inspected|accessible)|inaccessible|no access|нет доступа|не (осмотрен|обследован)\w*)[ ,:;()]*){1,2}|нет|норма|отсутствуют|без (дефектов|повреждений|замечаний)|нет (дефектов|повреждений)|(видимых )?(дефект|повреждени|замечани)\w*( нет| отсутствуют| не (обнаружен|выявлен)\w*)|не (обнаружен|выявлен)\w*)( (found|seen|noted|observed|visible|to report))?\.?$",
        AnyCase
    )]
    private static partial Regex NothingFound();

    // The kinds have been blanked by then. A comma ends a denial, since "no rust, crack" may well report a crack.
    [GeneratedRegex(
        @"\b(no|not|without|без|нет)( (visible|signs? of|evidence of|признаков|следов))? ~+( (or|nor|или) ~+)*|~+:? (none|not (found|seen|observed)|нет|отсутству\w+|не (обнаружен|выявлен)\w*)(?=\s*([,.;]|$))",
        AnyCase
    )]
    private static partial Regex Denied();

    [GeneratedRegex(
        @"\b(at|near|by|beside|along|under|above|below|around|adjacent|next to|in|on|у|возле|около|в|на|под|над|вдоль|по)\b",
        AnyCase
    )]
    private static partial Regex Place();

    [GeneratedRegex(
        @"\b(defects?|defective|damaged?|fail(ed|ure|ing)|blocked|clogged|missing|worn|torn|perished|breakdown|deteriorat\w+|peel\w+|flak\w+|of|the|and|area|дефект\w*|поврежд\w+|нарушени\w+|износ|засор\w*|разгерметизаци\w+|бетона|от|и)\b",
        AnyCase
    )]
    private static partial Regex Filler();
}
