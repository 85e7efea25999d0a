using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Tests.Defects;

/// <summary>The notes are invented, and model-labelled.</summary>
[Trait("Runs", "once")]
public sealed class AlarmWordsTests
{
    [Theory]
    [InlineData("Prop this today")]
    [InlineData("Corbel has split, DANGEROUS")]
    [InlineData("UNSAFE")]
    [InlineData("not safe to walk on")]
    [InlineData("No spalling, beam sagging")]
    [InlineData("No spalling but sagging badly")]
    [InlineData("No access under the sagging beam")]
    [InlineData("Props not installed")]
    [InlineData("Not repaired and unsafe")]
    [InlineData("No change. Still dangerous")]
    [InlineData("three broken wires at the anchor")]
    [InlineData("White gel in the cracks")]
    [InlineData("Bearing has slipped")]
    [InlineData("loose concrete over the walkway")]
    [InlineData("Аварийное состояние")]
    [InlineData("Трещин нет, балка провисает")]
    [InlineData("Оборваны две проволоки")]
    [InlineData("Срочно подпереть")]
    [InlineData("Опора смещена")]
    [InlineData("Подпорки не установлены")]
    [InlineData("Небезопасно")]
    public void Words_of_alarm_are_found(string note) => Assert.True(AlarmWords.AreIn(note));

    [Theory]
    [InlineData("No spalling or sagging; not unsafe")]
    [InlineData("none hollow")]
    [InlineData("No sign of sagging")]
    [InlineData("No rust, sagging or leaks")]
    [InlineData("No rust staining, cracks or sagging")]
    [InlineData("Sagging: none")]
    [InlineData("sagging was not seen")]
    [InlineData("Proper cover everywhere")]
    [InlineData("No danger of collapse")]
    [InlineData("Not considered dangerous")]
    [InlineData("No propping needed")]
    [InlineData("Gelatine on the probe")]
    [InlineData("no broken wires")]
    [InlineData("Wet surface, read twice")]
    [InlineData("Провисаний не обнаружено")]
    [InlineData("Угрозы обрушения нет")]
    [InlineData("Без просадки")]
    [InlineData("Состояние не аварийное")]
    [InlineData("Признаков обрушения и просадки не выявлено")]
    [InlineData("Подпорная стена сухая")]
    [InlineData("Безопасный доступ с лесов")]
    public void A_note_that_denies_them_or_has_none_raises_nothing(string note) => Assert.False(AlarmWords.AreIn(note));

    [Fact]
    public void A_very_long_list_of_denials_is_read_to_its_end() =>
        Assert.True(AlarmWords.AreIn(string.Concat(Enumerable.Repeat("no sagging, ", 2500)) + "now unsafe"));
}
