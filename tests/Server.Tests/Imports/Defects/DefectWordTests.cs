using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Forecasting;
using AssetMonitor.Server.Common;
using AssetMonitor.Server.Features.Imports;

namespace AssetMonitor.Server.Tests.Imports;

[Trait("Runs", "once")]
public sealed class DefectWordTests
{
    [Theory]
    [InlineData(
        "Crack",
        "Cracking|crack at joint|cracks near bearing|Efflorescence at crack|crack, no spalling|crack in load-bearing wall|Трещина у шва|трещины с высолами"
    )]
    [InlineData("Spall", "SPALLING|spalled concrete|spall at expansion joint|Скол|разрушение защитного слоя")]
    [InlineData("Delamination", "hollow sounding|drummy area|Отслоение защитного слоя")]
    [InlineData("RustStain", "rust-stain|Rust staining|пятна ржавчины")]
    [InlineData("ExposedBar", "exposed_bar|Exposed rebar|оголение рабочей арматуры")]
    [InlineData("Leak", "seepage|leaking joint|протечка через шов")]
    [InlineData("Impact", "spall due to vehicle impact|механическое повреждение")]
    [InlineData("FailedRepair", "failed-repair|debonded patch")]
    [InlineData("MapCracking", "map cracking|ASR|сетка трещин")]
    [InlineData("Tendon", "broken wires|spall with exposed strand|обрыв каната")]
    [InlineData("Bearing", "slipped bearing|смещение опорной части")]
    [InlineData("Movement", "sagging|осадка фундамента")]
    [InlineData("Joint", "failed joint sealant|movement joint|деформационный шов")]
    [InlineData("Coating", "peeling paint|coating delamination|шелушение краски")]
    [InlineData("Drainage", "blocked drain|засор водостока")]
    [InlineData("", "damage at joint|cold joint|corbel split beside the drain|graffiti|разрушение покрытия|no cover")]
    public void A_kind_is_read_in_the_words_of_inspectors(string kind, string texts) =>
        Assert.All(texts.Split('|'), text =>
            Assert.Equal(
                (text, kind, false),
                (text, $"{DefectKindWords.Read(text).Kind}", DefectKindWords.Read(text).IsNone)
            )
        );

    [Theory]
    [InlineData(
        "No defects|none|No visible defects found.|no cracks or spalling|Дефектов не обнаружено|без дефектов|трещин нет"
    )]
    [InlineData("Not inspected - no access|No access, not inspected|Inaccessible|Не осмотрено (нет доступа)")]
    public void A_text_that_denies_defects_is_none(string texts) =>
        Assert.All(texts.Split('|'), text => Assert.True(DefectKindWords.Read(text).IsNone, text));

    [Fact]
    public void Our_own_names_are_read_back_in_both_languages()
    {
        var russian = Languages.Find("ru")!;
        string[] NamesOf(Enum choice) =>
            [FieldText.Format(choice), Labels.Of(choice).Template, russian.Translate(Labels.Of(choice).Template)];

        foreach (var kind in Enum.GetValues<DefectKind>())
            Assert.All(NamesOf(kind), name =>
                Assert.Equal(
                    (name, kind, true),
                    (name, DefectKindWords.Read(name).Kind, DefectKindWords.Read(name).IsPlain)
                )
            );

        foreach (var severity in Enum.GetValues<DefectSeverity>())
            Assert.All(NamesOf(severity), name => Assert.Equal(severity, SeverityWords.Read(name)));
    }

    [Theory]
    [InlineData("Minor", "Slight|LOW|insignificant|Малозначительный|незначительная")]
    [InlineData("Moderate", "medium|Средняя|minor to moderate")]
    [InlineData("Severe", "Major|moderate/severe|Значительный|3 - serious")]
    [InlineData("Critical", "unsafe|very severe|Аварийный")]
    [InlineData("Gone", "repaired|Устранен")]
    [InlineData("", "not repaired|repaired?|not severe|non-critical|B|none|не устранён")]
    public void A_severity_is_read_in_the_words_of_inspectors(string severity, string texts) =>
        Assert.All(texts.Split('|'), text => Assert.Equal((text, severity), (text, $"{SeverityWords.Read(text)}")));
}
