using System.Globalization;
using System.Text;
using AssetMonitor.Server.Common;
using AssetMonitor.Server.Features.Imports;

namespace AssetMonitor.Server.Tests.Imports;

[Trait("Runs", "once")]
public sealed class ReaderTests
{
    private const string Long = "structure,element,date,quantity,value,unit\n";

    [Fact]
    public void An_xls_file_is_read_with_its_merges_texts_and_percentages() =>
        Assert.Equal(
            "Км-1 2024-05-14 cover 35|Км-1 2024-05-14 cover 28|Км-1 2024-05-14 damage 4",
            Read(File.ReadAllBytes(Reference("imports/old-format.xls")))
        );

    [Theory]
    [InlineData("14.05.2024")]
    [InlineData("14.05.24 г.")]
    [InlineData("5/14/2024 1:30 PM")]
    [InlineData("14/5/2024")]
    [InlineData("2024/05/14")]
    [InlineData("20240514")]
    [InlineData("2024-05-14T23:30:00-08:00")]
    [InlineData("14-May-24")]
    [InlineData("Tuesday, May 14th, 2024")]
    [InlineData("14 мая 2024 года")]
    [InlineData("45426")]
    public void A_date_may_be_spelt_in_any_usual_way(string date) =>
        Assert.Equal("E 2024-05-14 cover 30", Read($"{Long}S,E,\"{date}\",cover,30,"));

    [Theory]
    [InlineData("strength", "4 000", "psi", 27.57902916)]
    [InlineData("strength", "4,000.0 psi", "", 27.57902916)]
    [InlineData("Прочность, кгс/см²", "300", "", 29.41995)]
    [InlineData("cover", "1 1/2\"", "", 38.1)]
    [InlineData("COVER", "3,5см", "mm", 35)]
    [InlineData("crack length", "1.234,5", "мм", 1234.5)]
    [InlineData("crack_width", "150", "µm", 0.15)]
    [InlineData("damage", "4 %", "", 4)]
    [InlineData("cover", "2½", "in", 63.5)]
    public void A_number_may_be_written_in_any_usual_way(string quantity, string value, string unit, double expected) =>
        Assert.Equal(
            expected,
            Rows(
                $"structure\telement\tdate\tquantity\tvalue\tunit\nS\tE\t2024-05-14\t{quantity}\t{value}\t{unit}".Replace(
                    "\"",
                    "″"
                )
            )[0].Reading.Value,
            6
        );

    [Theory]
    [InlineData("S,E,03/04/2024,cover,30,\nS,E,25/04/2024,cover,31,", "E 2024-04-03 cover 30|E 2024-04-25 cover 31")]
    [InlineData("S,E,03/04/2024,cover,30,\nS,E,04/25/2024,cover,31,", "E 2024-03-04 cover 30|E 2024-04-25 cover 31")]
    [InlineData(
        "S,E,2024-05-14,width,\"1,250\",\nS,E,2024-05-14,cover,30.5,",
        "E 2024-05-14 width 1250|E 2024-05-14 cover 30.5"
    )]
    [InlineData(
        "S,E,2024-05-14,crack-width,\"1,250\",\nS,E,2024-05-14,cover,\"30,5\",",
        "E 2024-05-14 crack-width 1.25|E 2024-05-14 cover 30.5"
    )]
    [InlineData(
        "S,E,2024-05-14,cover,30,\n,,,,31,\n,F,2024-05-15,cover,n/a,\n,,,,33,\nS,F,2024-05-15,Mean,32,",
        "E 2024-05-14 cover 30|E 2024-05-14 cover 31|F 2024-05-15 cover 33"
    )]
    public void A_doubt_is_settled_by_the_rest_of_the_file(string rows, string expected) =>
        Assert.Equal(expected, Read(Long + rows));

    [Theory]
    [InlineData("S,E,03/04/2024,cover,30,\nS,E,25/04/2024,cover,30,\nS,E,04/25/2024,cover,30,", "03/04/2024 could be")]
    [InlineData("S,E,2024-05-14,width,\"1,250\",", "could be 1.25 or 1250")]
    [InlineData("S,E,2024-05-14,cover,30,MPa", "\"MPa\" is not a unit")]
    [InlineData("S,E,2024-05-14,cover,thirty,", "\"thirty\" is not a number")]
    [InlineData("S,E,2024-05-14,cover,30,mm,5", "has no heading")]
    [InlineData("S,E,2024-05-14,cover,30,\nS,F,,cover,31,", "column date: A value is needed")]
    [InlineData("S,\"E,2024-05-14,cover,30,\nS,E,2024-05-14,cover,31,\n", "Row 2: A quotation mark")]
    public void What_cannot_be_known_is_refused_with_its_cause(string rows, string cause) =>
        Assert.Contains(cause, Assert.Throws<ImportRefusedException>(() => Read(Long + rows)).Message);

    [Theory]
    [InlineData(
        "Structure;Element;Date;Depth, mm;Core 1;Core 2;Mean\nS;E;14.05.2024;0-10;1,2;1,4;1,3",
        "Chloride, % of cement\n",
        "chloride 1.2 5 Core 1|chloride 1.4 5 Core 2"
    )]
    [InlineData(
        "Глубина (см);Керн 1\n0,2;350",
        "Микротвёрдость\nСооружение: S\nЭлемент;E\nДата: 14.05.2024\n",
        "microhardness 350 2 Керн 1"
    )]
    [InlineData(
        "structure;element;date;depth;Chloride core A1 (% concrete);cover\nS;E;14.05.2024;5;0,2;30",
        "",
        "chloride 0.2 5 core A1|cover 30"
    )]
    [InlineData(
        "Structure;Element;Date;Area;Rebound;;;Cover\n;;;;1;2;Mean;cm\nS;E;14.05.2024;A;38;40;39;3",
        "",
        "rebound 38 A|rebound 40 A|cover 30 A"
    )]
    [InlineData("Сооружение;Элемент;Дата;Удар 1;Удар 2\n1;2;3;4;5\nS;E;14.05.2024;38;40", "", "rebound 38|rebound 40")]
    [InlineData(
        "structure;element;date;quantity;R1;R2\nS;E;14.05.2024;cover;38;40\nstructure;element;date;carbonation\nS;E;14.05.2024;12",
        "",
        "cover 38|cover 40|carbonation 12"
    )]
    public void Wide_sheets_and_profile_tables_mean_the_same_as_long_ones(
        string table,
        string titles,
        string expected
    ) =>
        Assert.Equal(
            expected,
            string.Join(
                '|',
                Rows(titles + table)
                    .Select(row =>
                        string.Join(
                            ' ',
                            new object?[]
                            {
                                row.Reading.Quantity,
                                row.Reading.Value,
                                row.Reading.DepthMm,
                                row.Reading.Location,
                            }
                                .OfType<object>()
                                .Select(FieldText.Format)
                        )
                    )
            )
        );

    [Fact]
    public async Task An_instruments_export_takes_what_it_lacks_from_options()
    {
        const string Export = "Hammer log v2\nNo.,Time,Q\n1,10:02,38\n2,10:03,40";
        string[] given = ["--structure", "S", "--element", "E", "--date", "14.05.2024"];

        Assert.Contains(
            "has no structure column",
            (await Command.PipeAsync(Export, "read", "-", "--map", "Q=rebound")).Refusal
        );
        Assert.Equal(
            [38, 40],
            (await Command.PipeAsync(Export, ["read", "-", "--map", "Q=rebound", .. given]))
                .Json.List("rows")
                .Select(row => row.Num("value"))
        );
        Assert.Equal(
            [35, 40],
            (await Command.PipeAsync("3.5\n4", ["read", "-", "--quantity", "cover", "--unit", "cm", .. given]))
                .Json.List("rows")
                .Select(row => row.Num("value"))
        );
    }

    [Fact]
    public async Task A_russian_register_in_old_units_is_read()
    {
        var row = (
            await Command.PipeAsync(
                "Сооружение;Элемент;Тип;Год ввода;Класс бетона;Защитный слой, см;Площадь арматуры, см2;Постоянная продольная сила, тс\nЦех;К-1;Колонна;1985 г.;в 22,5;3;12,5;100",
                "read",
                "-"
            )
        ).Json.List("rows")[0];

        Assert.Equal(
            ("column", "1985-07-01", "B22.5"),
            (row.Str("kind"), row.Str("commissioned"), row.Str("concreteClass"))
        );
        Assert.Equal((30, 1250, 980.665), (row.Num("coverMm"), row.Num("steelMm2"), row.Num("axialDeadKN")));
    }

    [Fact]
    public async Task A_value_that_looks_like_a_slip_is_queried() =>
        Assert.Contains(
            "is 0.035 mm right",
            (await Command.PipeAsync(Long + "S,E,2024-05-14,cover,0.035,", "read", "-"))
                .Json.List("warnings")[0]
                .ToString()
        );

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("th-TH")]
    public void The_servers_locale_changes_nothing(string culture)
    {
        CultureInfo.CurrentCulture = new(culture);
        try
        {
            Assert.Equal(
                "E 2024-04-14 bar-diameter 15.5",
                Read("STRUCTURE,ELEMENT,DATE,QUANTITY,VALUE\nS,E,14 APRIL 2024,BAR-DIAMETER,15.5")
            );
        }
        finally
        {
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        }
    }

    private static ReadingRow[] Rows(string text) => Rows(Encoding.UTF8.GetBytes(text));

    private static ReadingRow[] Rows(byte[] content)
    {
        var file = FileReader.Read(content, new(), new(2026, 12, 20));
        file.Problems.ThrowIfAny();
        return [.. file.Rows.Cast<ReadingRow>()];
    }

    private static string Read(string text) => Read(Encoding.UTF8.GetBytes(text));

    private static string Read(byte[] content) =>
        string.Join(
            '|',
            Rows(content)
                .Select(row =>
                    string.Join(
                        ' ',
                        new object[]
                        {
                            row.Name.Element,
                            row.Reading.Date,
                            row.Reading.Quantity,
                            row.Reading.Value,
                        }.Select(FieldText.Format)
                    )
                )
        );
}
