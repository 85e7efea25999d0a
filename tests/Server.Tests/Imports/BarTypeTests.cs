using AssetMonitor.Engineering.Forecasting;
using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Features.Imports;
using static AssetMonitor.Server.Tests.Imports.Sheets;

namespace AssetMonitor.Server.Tests.Imports;

[Trait("Runs", "once")]
public sealed class BarTypeTests
{
    [Theory]
    [InlineData("bar_type", "carbon", BarType.Carbon)]
    [InlineData("Bar type", "Black steel", BarType.Carbon)]
    [InlineData("Bar type", "plain bars", BarType.Carbon)]
    [InlineData("Rebar type", "Epoxy coated rebar", BarType.Epoxy)]
    [InlineData("Reinforcement", "galvanised", BarType.Galvanized)]
    [InlineData("Type of the bars", "stainless steel", BarType.Stainless)]
    [InlineData("bar_type", "none", BarType.None)]
    [InlineData("Bar type", "plain concrete", BarType.None)]
    [InlineData("Bar type", "no reinforcement", BarType.None)]
    [InlineData("Reinforcement", "unreinforced", BarType.None)]
    [InlineData("Тип арматуры", "оцинкованная", BarType.Galvanized)]
    [InlineData("Тип арматуры", "Нержавеющая сталь", BarType.Stainless)]
    [InlineData("Тип арматуры", "без покрытия", BarType.Carbon)]
    [InlineData("Армирование", "без арматуры", BarType.None)]
    public void The_usual_words_are_read(string heading, string cell, BarType type) =>
        Assert.Equal(type, Only(Read(Register(heading, cell))).Cells[RegisterColumn.Find("bar_type")!]);

    [Theory]
    [InlineData("Reinforcement", "4 bars of 20")]
    [InlineData("Тип арматуры", "А400")]
    public void A_column_of_something_else_stays_a_note(string heading, string cell)
    {
        var row = Only(Read(Register(heading, cell)));

        Assert.Empty(row.Cells);
        Assert.Equal(cell, row.OwnCells[heading]);
    }

    [Fact]
    public void A_lone_plain_is_queried() =>
        Assert.Contains("is read as smooth bars of carbon steel", Read(Register("bar_type", "plain")).Warnings());

    [Fact]
    public void An_unknown_word_is_refused_with_the_choices() =>
        Assert.Contains("carbon, epoxy, galvanized, stainless, none", RefusalOf(Register("bar_type", "basalt")));

    [Fact]
    public async Task The_element_form_offers_it_and_an_export_keeps_it()
    {
        await using var host = await new TestHost { RunsJobs = false }.StartAsync();
        using var manager = await Session.OfAsync(host, await host.AddUserAsync(Role.Manager));
        Assert.Contains("none: plain concrete", (await manager.GetAsync("/edit/element")).Body);

        await manager.PostAsync(
            "/edit/element",
            ("site", "Works"),
            ("structure", "Tank"),
            ("name", "Wall"),
            ("commissioned", "1980"),
            ("barType", "none")
        );

        var export = await host.Admin.Http.GetByteArrayAsync("exports/register?format=csv", Cancel);
        Assert.Equal(BarType.None, Only(Read(export)).Cells[RegisterColumn.Find("bar_type")!]);
    }

    private static string Register(string heading, string cell) =>
        $"structure,element,commissioned,{heading}\nTank,Wall,1980,{cell}";

    private static RegisterRow Only(ReadFile file) => Assert.IsType<RegisterRow>(Assert.Single(file.Rows));
}
