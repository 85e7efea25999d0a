using AssetMonitor.Server.Features.Drawings;

namespace AssetMonitor.Server.Tests.Drawings;

[Trait("Runs", "once")]
public sealed class SchematicTests
{
    [Theory]
    [InlineData("Column A1|Column B10", "A/1 B/10")]
    [InlineData("Column A-1|Column B-2|Roof", "A/1 B/2")]
    [InlineData("K1 A/3|K1 4/A", "A/3 A/4")]
    [InlineData("Beam A-B/3|Slab A-B/3-4", "A,B/3 A,B/3,4")]
    [InlineData("Колонна Б-12|Колонна A-1|Колонна А-2", "Б/12 А/1 А/2")]
    [InlineData("Beam B1|Beam B2|Column C1|Column C2", "")]
    [InlineData("C1|C2|C3|C4", "")]
    [InlineData("Pile 1|Pile 2|E1-1|E2-7|Bay 12", "")]
    public void Axes_are_read_from_names_and_marks_are_not_taken_for_them(string names, string places) =>
        Assert.Equal(
            places,
            Told(AxisNames.PlacesOf([.. names.Split('|').Select(name => new Element { Name = name })]))
        );

    [Theory]
    [InlineData("Axes=b/7", "B/7")]
    [InlineData("Ряд=Б;Ось=12", "Б/12")]
    [InlineData("В осях=3-4/А-Б", "А,Б/3,4")]
    [InlineData("Drawing=A-1", "")]
    public void Axes_are_read_from_the_registers_own_columns(string cells, string place) =>
        Assert.Equal(
            place,
            Told(
                AxisNames.PlacesOf([
                    new Element
                    {
                        Name = "K1",
                        OwnColumns = cells
                            .Split(';')
                            .Select(cell => cell.Split('='))
                            .ToDictionary(cell => cell[0], cell => cell[1]),
                    },
                ])
            )
        );

    [Fact]
    public async Task Numbers_run_from_the_left_and_letters_from_the_bottom_and_no_pin_hides_another()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(
            "structure,element,commissioned,axes\nShop,K1,1990,A/2\nShop,K2,1990,A/10\nShop,K3,1990,B/2\nShop,Footing,1990,B/2\nShop,Beam,1990,A/2-10\nShop,Roof,1990,"
        );

        var schematic = await host.Admin.GetAsync("structures/1/schematic");

        var at = schematic
            .List("pins")
            .ToDictionary(pin => pin.Str("element"), pin => (X: pin.Num("x"), Y: pin.Num("y")));
        Assert.True(at["K1"].X < at["K2"].X && at["K3"].Y < at["K1"].Y);
        Assert.Equal((at["K1"].X + at["K2"].X) / 2, at["Beam"].X, 9);
        Assert.Equal((5, 1), (at.Values.Distinct().Count(), schematic.Num("unpinnedCount")));
    }

    private static string Told(IEnumerable<AxisPlace> places) =>
        string.Join(
            ' ',
            places.Select(place =>
                $"{string.Join(',', place.Rows.Order(StringComparer.Ordinal))}/{string.Join(',', place.Columns.Order())}"
            )
        );
}
