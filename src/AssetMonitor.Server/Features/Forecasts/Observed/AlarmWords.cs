using System.Text.RegularExpressions;

namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>
/// Finds words of alarm in a note, in each of our languages. It is a safety net and no classifier: it knows a list of
/// words, and the plainest ways of denying them. Where it cannot tell that a word is denied, it raises the alarm.
/// </summary>
internal static partial class AlarmWords
{
    public static bool AreIn(string note) =>
        ClauseEnd()
            .Split(note.ToLowerInvariant().Replace('ё', 'е').Replace('’', '\''))
            .Any(clause => Alarm().Matches(clause).Any(word => !IsDenied(clause, word)));

    private static bool IsDenied(string clause, Match word) =>
        DenialBefore().IsMatch(clause.AsSpan(0, word.Index))
        || DenialAfter().IsMatch(clause.AsSpan(word.Index + word.Length))
        || (
            OpenDeniedList().IsMatch(clause.AsSpan(0, word.Index))
            && RestOfList().IsMatch(clause.AsSpan(word.Index + word.Length))
        );

    // An item of a list, as in "no rust staining or sagging".
    private const string Item = @"[\w-]+(?:\s+[\w-]+)?";
    private const string Denial =
        @"\b(?:no|not|never|without|neither|nor|nothing|free\s+(?:of|from)|\w+n't|не|нет|без|ни|отсутству\w+)";
    private const string Filler =
        @"(?:\s+(?:signs?|evidence|indications?|traces?|risk|danger|of|any|an?|visible|obvious|apparent|longer|considered|thought|to|be|is|need|needs?|for|in|at|immediate|structurally|признак\w*|след\w*|угроз\w*|риска|видим\w+|явля\w+|требу\w+))*";

    [GeneratedRegex(@"[.;!?\n\r()]|\s[-–—]\s(?!(?:none|no|nil|нет)\W*$)|\b(?:but|however|although|но|однако)\b")]
    private static partial Regex ClauseEnd();

    [GeneratedRegex(
        @"\b(?:unsafe|not\s+safe|make\s+(?:it\s+)?safe|danger(?:ous(?:ly)?)?|urgent(?:ly)?|emergency|evacuat\w+|unstable|imminent"
            + @"|prop(?:s|ped|ping)?|shor(?:ing|ed?\s+up)|cordon\w*|(?:taped|fenced|barriered|closed)\s+off|collaps\w+|buckl(?:ed|ing)|sag(?:s|ged|ging)?"
            + @"|bulg(?:es?|ed|ing)|leaning|tilting|subsid(?:ed|ing|ence)|undermin(?:ed|ing)|punching|gel|asr|alkali[\s–-]+(?:silica|aggregate)|fire[\s-]+damaged?"
            + @"|(?:broken|snapped|fractured|ruptured|severed)\s+(?:\w+\s+)?(?:wires?|strands?|tendons?|(?:re)?bars?|stirrups?|links?)"
            + @"|(?:wires?|strands?|tendons?|(?:re)?bars?|stirrups?|links?)\s+(?:(?:is|are|has|have|was|were)\s+)?(?:broken|snapped|fractured|ruptured|severed|breaks?)"
            + @"|bearings?\s+(?:(?:is|are|has|have)\s+)?(?:slipped|displaced|failed|crushed)|(?:slipped|displaced|failed|crushed)\s+bearings?"
            + @"|(?:falling|fallen|loose)\s+(?:concrete|debris|pieces|lumps)|(?:concrete|debris|pieces|lumps)\s+(?:(?:is|are|has|have)\s+)?(?:falling|fallen)|about\s+to\s+fall"
            + @"|(?:пред)?аварийн\w*|авари[яиюей]+|опасн\w+|опасен|небезопас\w+|срочн\w+|немедленн\w+|эвакуа\w+|обруш\w+|угроз\w+|неустойчив\w+"
            + @"|подпор(?:к\w+|ок)|подпер\w+|подпира\w+|страховочн\w+|огород\w+|оградить|провис\w*|прогну\w+|выпуч\w+|накрен\w+|крен(?:а|ы|ов|ом)?|просадк\w+|просе[лд]\w*"
            + @"|продавлив\w+|подмы[вт]\w*|гел[ьяе]|после\s+пожара|(?:обрыв|разрыв|оборван|разорван)\w*\s+(?:\w+\s+)?(?:проволо|арматур|канат|пряд|стержн|хомут)\w*"
            + @"|(?:проволо|арматур|канат|пряд|стержн|хомут)\w*\s+(?:оборван|разорван)\w*|опор\w*\s+(?:\w+\s+)?смещен\w*|смещени\w+\s+опор\w*|падени\w+\s+(?:\w+\s+)?бетона)\b"
    )]
    private static partial Regex Alarm();

    // "No sign of sagging", "no spalling or sagging", "no rust, cracks or sagging".
    [GeneratedRegex(
        Denial + Filler + @"(?:\s+" + Item + @"(?:\s*,\s*" + Item + @")*\s*,?\s+(?:or|nor|или|ни)" + Filler + @")?\s+$",
        RegexOptions.NonBacktracking
    )]
    private static partial Regex DenialBefore();

    // "No rust, sagging or leaks": a comma carries a denial on only in a list that ends with "or".
    [GeneratedRegex(Denial + Filler + @"(?:\s+" + Item + @"\s*,)+\s*$", RegexOptions.NonBacktracking)]
    private static partial Regex OpenDeniedList();

    [GeneratedRegex(@"^(?:\s*,\s*" + Item + @")*\s*,?\s+(?:or|nor|или|ни)\s", RegexOptions.NonBacktracking)]
    private static partial Regex RestOfList();

    // "Sagging: none", "sagging was not seen", "провисаний и трещин нет". "Props not installed" is no denial.
    [GeneratedRegex(
        @"^(?:\s+(?:and|or|и|или)\s+"
            + Item
            + @"|\s+(?:обрушени\w+|конструкци\w+|дефект\w+|участк\w+|повреждени\w+|состояни\w+))?[\s:–—-]+(?:(?:is|was|are|were)\s+)?"
            + @"(?:(?:none|nil|no|absent|нет|отсутству\w+)(?:\s+(?:seen|found|observed|noted))?\s*(?:,|$)|not\s+(?:seen|found|observed|noted|present|visible|detected|evident|needed|required)|не\s+(?:обнаруж|выявл|наблюда|отмеч|требу|зафиксир))",
        RegexOptions.NonBacktracking
    )]
    private static partial Regex DenialAfter();
}
