using ClosedXML.Excel;
using static AssetMonitor.Server.Tests.Imports.Sheets;

namespace AssetMonitor.Server.Tests.Imports;

[Trait("Runs", "once")]
public sealed class FormAppTests
{
    [Theory]
    [InlineData(
        "where-structure,where-element,where-date,tests-cover,tests-crack_width,KEY",
        "27,0.3,k",
        "cover 27|crack-width 0.3"
    )]
    [InlineData("где/сооружение,где/элемент,где/дата,замеры/защитный_слой (см),_notes", "2.7,x", "cover 27")]
    [InlineData("1_Structure,2_Element,3_Date,4_Cover_mm,ec5_uuid", "27,a", "cover 27")]
    [InlineData("page1/structure,page1/element,page1/date,page2/cover,page2/cover_001", "27,28", "cover 27|cover 28")]
    [InlineData($"{Names},Tests >> Carbonation depth (cm),/data/tests/cover_mm", "1.2,27", "carbonation 12|cover 27")]
    [InlineData($"{Names},tests/cover,design/cover,specimen/height,previous/carbonation", "27,40,150,9", "cover 27")]
    [InlineData($"{Names},Cover,top-cover,Cover/carbonation,Element/Location", "27,12,2,x", "cover 27")]
    public void A_question_is_known_whatever_its_groups_unless_they_change_its_meaning(
        string headings,
        string cells,
        string readings
    ) => Assert.Equal(readings, Read($"{headings}\n{Wall},{cells}").Readings());

    [Theory]
    [InlineData(
        "spot[1]/cover,spot[1]/carbonation,spot[2]/cover",
        "27,12,24",
        "cover 27|carbonation 12|cover 24",
        "spot 1|spot 1|spot 2"
    )]
    [InlineData(
        "s.0.location,s.0.cover,s.0.note,s.1.location,s.1.cover,s.1.note",
        "P1,27,wet,P2,24,dry",
        "cover 27|cover 24",
        "P1|P2"
    )]
    [InlineData("Area,blow[1]/rebound,blow[2]/rebound", "A,34,35", "rebound 34|rebound 35", "A|A")]
    [InlineData("Cover [Point 1],Cover [Point 2]", "27,24", "cover 27|cover 24", "Point 1|Point 2")]
    [InlineData(
        "core[1]/slice[1]/depth,core[1]/slice[1]/chloride (% cement),core[1]/slice[2]/depth,core[1]/slice[2]/chloride (% cement)",
        "5,0.9,15,0.4",
        "chloride 0.9@5|chloride 0.4@15",
        "core 1|core 1"
    )]
    public void A_repeat_keeps_its_own_cells(string headings, string cells, string readings, string locations)
    {
        var file = Read($"{Names},{headings}\n{Wall},{cells}");

        Assert.Equal((readings, locations), (file.Readings(), file.Locations()));
    }

    [Theory]
    [InlineData("_index", "_parent_index")]
    [InlineData("GlobalID", "ParentGlobalID")]
    public void A_sheet_of_repeats_takes_the_names_of_each_rows_submission(string key, string toParent)
    {
        byte[] Workbook(string lastParent)
        {
            using var book = new XLWorkbook();
            using var saved = new MemoryStream();
            void Add(string name, params string[] rows) =>
                book.AddWorksheet(name).Cell(1, 1).InsertData(rows.Select(row => row.Split(',')));

            Add("Wall survey", $"{Names},{key}", $"{Wall},1", "Tank,Roof,2024-06-20,2");
            Add("spots", $"spots/cover,{toParent}", "24,2", $"27,{lastParent}");
            book.SaveAs(saved);
            return saved.ToArray();
        }

        AssertRead(Read(Workbook("1")), "Roof 2024-06-20 cover 24|cover 27", "take their names and dates");
        Assert.Contains("is not in the workbook", RefusalOf(Workbook("3")));
    }
}
