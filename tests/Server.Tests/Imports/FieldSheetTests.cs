using static AssetMonitor.Server.Tests.Imports.Sheets;

namespace AssetMonitor.Server.Tests.Imports;

[Trait("Runs", "once")]
public sealed class FieldSheetTests
{
    private const string Tank = "Structure: Tank\nDate: 2024-05-14\n";

    [Theory]
    [InlineData("Lengths are given in inches", "cover 50.8|carbonation 25.4", "read in inches")]
    [InlineData("Figures are in inches unless noted otherwise", "cover 50.8|carbonation 25.4", "")]
    [InlineData("Covers and depths in inches", "cover 50.8|carbonation 25.4", "")]
    [InlineData("Sizes: cm", "cover 20|carbonation 10", "")]
    [InlineData("Длины указаны в сантиметрах", "cover 20|carbonation 10", "")]
    [InlineData("Längenangaben in Zentimetern", "cover 20|carbonation 10", "")]
    [InlineData("Lengths in m", "cover 2|carbonation 1", "a title gives m for something else")]
    [InlineData("Specimen dimensions in inches", "cover 2|carbonation 1", "not as the unit of the readings")]
    [InlineData("Readings in eighths of an inch", "cover 50.8|carbonation 25.4", "\"eighths of an inch\", but")]
    [InlineData("Imperial units", "cover 2|carbonation 1", "\"Imperial units\", but")]
    public void A_unit_above_the_table_is_used_or_queried(string line, string readings, string warning) =>
        AssertRead(Read($"{line}\n{Names},Cover,Carbonation\n{Wall},2,1"), readings, warning);

    [Theory]
    [InlineData("Width (cm),Height (cm),Strength", "10,10,37", "strength 37", "size of the specimen")]
    [InlineData("Ширина,Высота,Прочность", "150,300,37", "strength 37", "size of the specimen")]
    [InlineData("Width,Height,Mass,Strength", "300,300,64,37", "strength 37", "size of the specimen")]
    [InlineData("Width,Height,fc (MPa),Cover", "100,100,37,30", "cover 30", "size of the specimen")]
    [InlineData("Width,Height,Strength", "400,600,37", "width 400|height 600|strength 37", "Is that right?")]
    [InlineData("Thickness,Strength", "200,37", "height 200|strength 37", "Is that right?")]
    public void Sizes_beside_a_strength_are_the_members_only_if_no_specimen_has_them(
        string headings,
        string cells,
        string readings,
        string warning
    ) => AssertRead(Read($"{Names},{headings}\n{Wall},{cells}"), readings, warning);

    [Theory]
    [InlineData("Проверка на наковальне\nУдар;1;2;3\nОтскок;80;79;81\nЭлемент;Средний отскок\nWall;34", "rebound 34")]
    [InlineData("Anvil check\nBlow,Rebound\n1,80\n2,81\nMean,80.5\n\nElement,Rebound\nWall,34", "rebound 34")]
    [InlineData("Anvil check\nBlow,1,2\n\nReading,80,79\n\nElement,Rebound\nWall,34", "rebound 34")]
    [InlineData("Element,R1,R2\nWall,34,35\nAnvil,80,81", "rebound 34|rebound 35")]
    [InlineData("Element,R1,R2\nWall,34,35\nAnvil check after testing\n80,81,80", "rebound 34|rebound 35")]
    [InlineData("Cover meter calibration\nNominal,Measured\n50,51\n\nElement,Cover\nWall,30", "cover 30")]
    public void A_check_of_the_instrument_is_no_reading(string text, string readings) =>
        AssertRead(Read(Tank + text), readings, "a check of the instrument");

    [Theory]
    [InlineData("Hammer checked on the anvil\nElement,Rebound\nWall,66", "rebound 66")]
    [InlineData("Element,Rebound,Note\nWall,34,Anvil check", "rebound 34")]
    [InlineData("Element,Rebound\nAnvil,34", "Anvil rebound 34")]
    [InlineData("Calibration\nElement,Rebound,Strength\nWall,34,30", "rebound 34|strength 30")]
    public void Results_that_only_mention_a_check_are_read(string text, string readings) =>
        Assert.Equal(readings, Read(Tank + text).Readings());

    [Theory]
    [InlineData("Element,R1,R2,Mean rebound\nWall,34,36,35", "rebound 34|rebound 36")]
    [InlineData("Rebound hammer\nElement,Average\nWall,35", "rebound 35")]
    [InlineData("Element,Carbonation,Mean cover,Min cover\nWall,12,30,22", "carbonation 12")]
    public void A_mean_is_read_only_where_it_is_all_there_is(string text, string readings) =>
        Assert.Equal(readings, Read(Tank + text).Readings());

    [Theory]
    [InlineData("2 0.95\n6 0.52", "chloride 0.95@2|chloride 0.52@6")]
    [InlineData("0-5 0,95\n5-10 0,52", "chloride 0.95@2.5|chloride 0.52@7.5")]
    [InlineData("C1;2;0,95\nC1;6;0,52", "chloride 0.95@2|chloride 0.52@6")]
    public void A_profile_with_no_heading_has_its_depths_first(string text, string readings) =>
        AssertRead(Read($"{Labels}Chloride (% cement)\n{text}"), readings, "read as the depths of the samples");

    [Fact]
    public void A_space_between_thousands_parts_no_columns() =>
        Assert.Equal(
            "pulse-velocity 4250|pulse-velocity 4310",
            Read($"{Labels}Pulse velocity\n4 250\n4 310").Readings()
        );

    [Fact]
    public void An_element_keeps_its_date_down_its_rows_and_hands_it_to_no_other()
    {
        const string Template = $"{Names},Location,Cover\n{Wall},P1,\nTank,Wall,,P2,31\nTank,Wall,,P3,32\n";

        AssertRead(Read(Template), "cover 31|cover 32", "the empty Date is taken from the row above");
        Assert.Contains("Row 6, column Date", RefusalOf($"{Template}Tank,Roof,,P1,\nTank,Roof,,P2,33"));
    }
}
