using AssetMonitor.Server.Features.Imports;
using static AssetMonitor.Server.Tests.Imports.Sheets;

namespace AssetMonitor.Server.Tests.Imports;

[Trait("Runs", "once")]
public sealed class LayoutTests
{
    [Theory]
    [InlineData(
        "Structure,Element,Carbonation 2012 (cm),Carbonation 2024 (cm)\nTank,Wall,1.2,2",
        "2012-07-01 carbonation 12|2024-07-01 carbonation 20",
        "dates of the values under them"
    )]
    [InlineData(
        "Structure,Element,Cover (2012),Cover (2024)\nTank,Wall,30,31",
        "2012-07-01 cover 30|2024-07-01 cover 31",
        ""
    )]
    [InlineData(
        "Crack width\nStructure,Element,Crack,14.05.2024,June 2024\nTank,Wall,C1,0.2,0.3",
        "crack-width 0.2|2024-06-15 crack-width 0.3",
        ""
    )]
    [InlineData(
        "Structure,Element,Carbonation (cm),\n,,2012,2024\nTank,Wall,1.2,2",
        "2012-07-01 carbonation 12|2024-07-01 carbonation 20",
        ""
    )]
    [InlineData(
        "Structure,Element,2012,,2024,\n,,Carbonation,Cover,Carbonation,Cover\nTank,Wall,12,30,20,31",
        "2012-07-01 carbonation 12|2012-07-01 cover 30|2024-07-01 carbonation 20|2024-07-01 cover 31",
        ""
    )]
    [InlineData(
        ",,2012,2024\nStructure,Element,Carbonation,Carbonation\nTank,Wall,12,20",
        "2012-07-01 carbonation 12|2024-07-01 carbonation 20",
        ""
    )]
    [InlineData(
        "Structure,Element,Quantity,2012,2024\nTank,Wall,cover,30,31",
        "2012-07-01 cover 30|2024-07-01 cover 31",
        ""
    )]
    [InlineData(
        "Carbonation\nStructure,Element,2000,2012\nTank,Wall,5,12\nStructure,Element,2012,2024\nTank,Roof,7,9",
        "2000-07-01 carbonation 5|2012-07-01 carbonation 12|Roof 2012-07-01 carbonation 7|Roof 2024-07-01 carbonation 9",
        ""
    )]
    [InlineData(
        $"Chloride (% cement)\n{Names},Core,5,15,25\n{Wall},K1,1.8,1.1,0.4",
        "chloride 1.8@5|chloride 1.1@15|chloride 0.4@25",
        "depths of the values under them"
    )]
    [InlineData(
        $"{Names},Cl 0-1 cm (% cement),Cl 1-2 cm (% cement)\n{Wall},1.8,1.1",
        "chloride 1.8@5|chloride 1.1@15",
        ""
    )]
    [InlineData(
        $"{Names},Chloride (% cement),\n,,,0-10 mm,10-20 mm\n{Wall},1.8,1.1",
        "chloride 1.8@5|chloride 1.1@15",
        ""
    )]
    [InlineData(
        $"Microhardness\n{Names},1 mm,2 mm,3 mm\n{Wall},300,400,500",
        "microhardness 300@1|microhardness 400@2|microhardness 500@3",
        ""
    )]
    [InlineData(
        $"{Names},From (cm),To (cm),Chloride (% cement)\n{Wall},0,1,1.8\n{Wall},1,2.5,1.1",
        "chloride 1.8@5|chloride 1.1@17.5",
        ""
    )]
    [InlineData(
        $"Cover\n{Labels},0,500,1000\n0,31,33,30\n500,28,35,36",
        "cover 31|cover 33|cover 30|cover 28|cover 35|cover 36",
        "locations of the values under them"
    )]
    [InlineData($"Cover\n{Labels}Row,A,B\n1,31,33\n2,28,35", "cover 31|cover 33|cover 28|cover 35", "")]
    [InlineData(
        $"Cover\n{Labels}y\\x,1900,2000\n50,31,33\nElement: Roof\ny\\x,0,50\n50,28,35",
        "cover 31|cover 33|Roof cover 28|Roof cover 35",
        ""
    )]
    [InlineData($"Cover\n{Labels}A,31,33\nB,28,35", "cover 31|cover 33|cover 28|cover 35", "no heading")]
    [InlineData($"Cover\n{Labels}1,31\n2,33\n3,28", "cover 31|cover 33|cover 28", "count the readings")]
    [InlineData(
        "Cover (mm)\nStructure: Tank\nDate,Wall,Roof\n2024-05-14,41,18",
        "cover 41|Roof cover 18",
        "elements to which the values under them belong"
    )]
    [InlineData($"Cover\n{Labels}Point,0,250\nA,31,33", "cover 31|cover 33", "locations of the values under them")]
    public void Dates_depths_and_places_may_run_across(string text, string readings, string warning) =>
        AssertRead(Read(text), readings, warning);

    [Fact]
    public void A_grids_readings_keep_their_coordinates_and_blows_keep_their_area()
    {
        static IEnumerable<string?> PlacesIn(string text) =>
            Read(text).Rows.Cast<ReadingRow>().Select(row => row.Reading.Location);

        Assert.Equal(["y=50 x=0", "y=50 x=100"], PlacesIn($"Cover\n{Labels}y\\x,0,100\n50,31,33"));
        Assert.Equal(["A", "A", "A"], PlacesIn($"Rebound\n{Labels}Area,2,3,5\nA,31,33,35"));
    }

    [Theory]
    [InlineData(
        "Structure,Tank,Tank\nElement,Wall,Roof\nDate,2024-05-14,2024-05-14\nCover (cm),3,4\nCarbonation,12,",
        "cover 30|carbonation 12|Roof cover 40",
        "rows and columns are swapped"
    )]
    [InlineData(
        "Survey\nStructure,Tank\nElement,Wall\nDate,2024-05-14\nCover,30,31,32",
        "cover 30|cover 31|cover 32",
        "rows and columns are swapped"
    )]
    [InlineData("Structure,,Tank\nElement,,Wall\nDate,,2024-05-14\nCover,cm,3", "cover 30", "")]
    [InlineData(
        "Structure,Tank,Tank\nElement,Wall,Wall\nDate,2024-05-14,2024-05-14\nQuantity,cover,carbonation\nValue,30,12",
        "cover 30|carbonation 12",
        ""
    )]
    [InlineData(
        $"{Labels}Chloride (% cement)\nDepth (mm),5,15\nCore 1,1.8,1.1\nCore 2,1.6,0.9",
        "chloride 1.8@5|chloride 1.6@5|chloride 1.1@15|chloride 0.9@15",
        ""
    )]
    [InlineData(
        "Structure,Tank\nElement,Wall\nDate,2024-05-14\nParameter,Value\nCover,30\nCarbonation,12",
        "cover 30|carbonation 12",
        ""
    )]
    [InlineData($"{Labels}Cover (cm),3,4,5", "cover 30|cover 40|cover 50", "rows and columns are swapped")]
    public void A_sheet_may_lie_on_its_side(string text, string readings, string warning) =>
        AssertRead(Read(text), readings, warning);

    [Theory]
    [InlineData($"{Names},Diameter,Strength\n{Wall},100,33", "strength 33", "size of the specimen")]
    [InlineData($"{Names},Core,Bar diameter,Strength\n{Wall},K1,16,33", "bar-diameter 16|strength 33", "")]
    [InlineData($"{Names},Diameter,Cover\n{Wall},16,30", "bar-diameter 16|cover 30", "is read as \"Bar diameter\"")]
    [InlineData(
        $"{Names},Crack,Width (mm),Length (m),Depth\n{Wall},C1,0.3,1.2,25",
        "crack-width 0.3|crack-length 1200",
        "\"25\" under \"Depth\""
    )]
    [InlineData($"{Names},Height (m),Carbonation\n{Wall},1.5,12", "carbonation 12", "how high up")]
    [InlineData($"Carbonation and cover\n{Names},Depth (cm),Cover\n{Wall},1.2,30", "carbonation 12|cover 30", "")]
    [InlineData(
        $"Carbonation\n{Names},Depth 1,Depth 2,Temp 1\n{Wall},12,14,20",
        "carbonation 12|carbonation 14",
        "Temp 1"
    )]
    [InlineData($"{Names},Depth,Cover\n{Wall},12,30", "cover 30", "\"12\" under \"Depth\"")]
    [InlineData(
        $"Chloride (% cement)\n{Names},Depth,North,pH\n{Wall},10,1.2,12",
        "chloride 1.2@10",
        "\"pH\" is not a quantity that the forecast uses"
    )]
    [InlineData($"{Names},Blow,R\n{Wall},11,38\n{Wall},12,40", "rebound 38|rebound 40", "\"Blow\" is not read")]
    [InlineData($"Cover\n{Labels}Reading,Value\n1,38\n2,40", "cover 38|cover 40", "\"Reading\" is not read")]
    [InlineData($"{Labels}No.,Cover\n1,38\n2,40\nMax,40\nStd. dev.,1.4\nn,2", "cover 38|cover 40", "Std. dev.")]
    [InlineData($"{Names},Area,Point,Cover,Data\n{Wall},A,1,30,raw", "cover 30", "\"Data\" is not read")]
    [InlineData($"{Names},,Cover\n{Wall},12,30", "cover 30", "12 has no heading")]
    [InlineData($"{Names},Cover,Note\n{Wall},30,\n{Wall},,spalled", "cover 30", "spalled")]
    [InlineData(
        "Structure: Tank\nDate: 2024-05-14\nElement,Cover\nWall,30\nStandard deviation,5.3\nMinimum cover,30\nRequired,40\n5% fractile,27\nCoV %,4.5\nСредняя прочность,31",
        "cover 30",
        "\"Required\""
    )]
    [InlineData($"{Names},Location,Cover\n{Wall},Mean sea level,30", "cover 30", "")]
    [InlineData("Structure: Tank\nDate: 2024-05-14\nElement,Rebound readings\nWall,34 36", "rebound 34|rebound 36", "")]
    [InlineData($"{Names},Length,Width,Height,Strength\n{Wall},150,150,150,31", "strength 31", "size of the specimen")]
    [InlineData($"{Names},Test,Result\n{Wall},Crack depth,25\n{Wall},Cover,30", "cover 30", "Crack depth")]
    public void A_heading_means_what_its_table_makes_it(string text, string readings, string warning) =>
        AssertRead(Read(text), readings, warning);

    [Theory]
    [InlineData(
        "Bauwerk;Bauteil;Prüfdatum;Tiefe (mm);Chloridgehalt (M.-% Zement)\nTank;Wall;14. Mai 2024;10;0,4",
        "chloride 0.4@10",
        ""
    )]
    [InlineData(
        "Estructura;Elemento;Fecha;Profundidad de carbonatación (mm);Recubrimiento (cm)\nTank;Wall;14 de mayo de 2024;12;3",
        "carbonation 12|cover 30",
        ""
    )]
    [InlineData(
        "Ouvrage;Element;Date;Carbonatation;Enrobage\nTank;Wall;14 mai 2024;12;30",
        "carbonation 12|cover 30",
        ""
    )]
    [InlineData(
        "Estrutura;Elemento;Data;Carbonatacao;Cobrimento\nTank;Wall;14/05/2024;12;30",
        "carbonation 12|cover 30",
        ""
    )]
    public void Headings_may_be_in_other_languages(string text, string readings, string warning) =>
        AssertRead(Read(text), readings, warning);

    [Theory]
    [InlineData(
        "Structure Element Date Cover (mm)\nTank Wall 2024-05-14 30\nTank \"Roof slab\" 2024-05-14 18",
        "cover 30|Roof slab cover 18",
        ""
    )]
    [InlineData(
        "Cover survey\nStructure  Element    Date        Carbonation  Cover, cm\n---------  -------    ----\nTank       Wall       2024-05-14  12           3,5\nTank       Roof slab  2024-05-14               4",
        "carbonation 12|cover 35|Roof slab cover 40",
        ""
    )]
    [InlineData($"{Labels}Point Cover\n1 30\n2 31", "cover 30|cover 31", "")]
    public void Columns_may_be_parted_by_spaces(string text, string readings, string warning) =>
        AssertRead(Read(text), readings, warning);

    [Theory]
    [InlineData(
        "Structure Element Date Carbonation Cover\nTank Wall 2024-05-14 12 30\nTank Wall 2024-05-14 31",
        "4 cells separated by spaces, under 5 headings"
    )]
    [InlineData($"{Names},Quantity,Value\n{Wall},carbonaton,12", "\"carbonaton\" is not one of")]
    [InlineData($"Chloride (% cement)\n{Names},1,2,3\n{Wall},1.8,1.1,0.4", "A value is needed")]
    [InlineData($"{Names},From,To,Chloride (% cement)\n{Wall},20,10,1.8", "ends before it starts")]
    [InlineData("Structure: Tank\nDate: 2024-05-14\nElement,Otulina\nWall,30", "columns are \"Element\", \"Otulina\"")]
    public void A_layout_that_is_in_doubt_is_refused(string text, string cause) =>
        Assert.Contains(cause, RefusalOf(text));
}
