using AssetMonitor.Server.Features.Imports;
using static AssetMonitor.Server.Tests.Imports.Sheets;

namespace AssetMonitor.Server.Tests.Imports;

[Trait("Runs", "once")]
public sealed class ScheduleReadingTests
{
    private const string Heading = $"{Names},Defect,Severity";

    [Theory]
    [InlineData(
        $"{Heading},Extent,Unit\n{Wall},spall,minor,2500,cm²\n{Wall},crack,minor,750,mm\n{Wall},void,minor,3,count\n{Wall},spall,minor,5%,",
        "Spall Minor 0.25 M2|Crack Minor 0.75 M|Honeycomb Minor 3 Count|Spall Minor 5 Pct"
    )]
    [InlineData(
        $"{Heading},Length (m),Area (m2),Width (cm)\n{Wall},crack,severe,2,,0.04\n{Wall},spall,minor,1,0.5,",
        "Crack Severe 2 M 0.4|Spall Minor 0.5 M2 Length (m): 1"
    )]
    [InlineData(
        "Сооружение;Элемент;Дата;Описание дефекта;Категория опасности;Ширина раскрытия, мм\nTank;Wall;14.05.2024;Трещина;средняя;0,2-0,3\n;;;скол;средний;",
        "Crack Moderate 0.3|Spall Moderate"
    )]
    [InlineData(
        $"{Labels}Defect,Severity\nspalling,average\nimpact,high\nscaling,low",
        "Spall Moderate|Impact Severe|Scaling Minor"
    )]
    [InlineData(
        $"{Heading},Repair,Priority\n{Wall},leak,severe,injection,1",
        "Leak Severe Repair: injection; Priority: 1"
    )]
    [InlineData($"{Names},Type,Description,Severity\n{Wall},Wall,crack,minor", "Crack Minor Type: Wall")]
    [InlineData(
        $"{Heading},Extent\n{Wall},spall,minor,3\n{Wall},leak,minor,throughout",
        "Spall Minor Extent: 3|Leak Minor Extent: throughout"
    )]
    [InlineData($"{Heading}\n{Wall},No defects,\n{Wall},,\n{Wall},leak,low\nTotal,,,3,", "Leak Minor")]
    [InlineData(
        $"{Labels}No,Location,Description,Grade (1-4),Photo 1\n1,soffit,Hairline cracks,1,\n2,end,no access,,",
        "Crack Minor"
    )]
    public void A_schedule_gives_its_defects(string text, string defects) => Assert.Equal(defects, Defects(Read(text)));

    [Theory]
    [InlineData("Diagonal shear crack 2.5mm wide", "", "", 2.5, false)]
    [InlineData("Crack 600 mm long of width 0.2-0.4 mm", "", "", 0.4, false)]
    [InlineData("\"Трещина с раскрытием до 1,5 мм\"", "", "", 1.5, false)]
    [InlineData("Crack 3 mm", "", "", null, true)]
    [InlineData("Crack", "", "width 3 mm and growing", null, true)]
    [InlineData("Crack", "3 mm", "", null, true)]
    [InlineData("Crack", "750 mm", "1200 mm from the end", null, false)]
    [InlineData("Spall 15 mm wide", "", "", null, false)]
    public void A_width_outside_its_column_is_read_or_asked_about(
        string defect,
        string size,
        string note,
        double? widthMm,
        bool isAsked
    )
    {
        var file = Read($"{Heading},Size,Note\n{Wall},{defect},minor,{size},{note}");
        Assert.Equal(
            (widthMm, isAsked),
            (file.Rows.OfType<DefectRow>().Single().WidthMm, file.Problems.Queries.Count > 0)
        );
    }

    [Theory]
    [InlineData("Severity (1-5)", null, "Minor|Minor|Moderate|Severe|Critical")]
    [InlineData("Severity 1–4", "5", "Minor|Moderate|Severe|Critical|")]
    [InlineData("Severity", "1-5", "Minor|Minor|Moderate|Severe|Critical")]
    public void Numbers_are_read_on_their_scale(string heading, string? chosen, string severities)
    {
        var options = ReadOptions.From(name => name == "severityScale" ? chosen : null, [], [], []);
        var file = Read(
            $"{Names},Defect,{heading}"
                + string.Concat(Enumerable.Range(1, 5).Select(grade => $"\n{Wall},leak,{grade}")),
            options
        );
        Assert.Equal(severities, string.Join('|', file.Rows.Cast<DefectRow>().Select(row => row.Severity)));
    }

    [Theory]
    [InlineData("Severity")]
    [InlineData("Severity (1-5; 1 is worst)")]
    [InlineData("Severity (0-3)")]
    public void Numbers_with_no_known_scale_are_refused(string heading) =>
        Assert.Contains("cannot be read without its scale", RefusalOf($"{Names},Defect,{heading}\n{Wall},leak,1"));

    [Fact]
    public async Task The_command_prints_what_was_not_known_and_warns_of_it()
    {
        var read = (await Command.PipeAsync($"{Heading}\n{Wall},\"corbel split, prop it\",purple", "read", "-")).Json;
        var row = Assert.Single(read.List("rows"));
        Assert.Equal(
            ("defects", "other", "corbel split, prop it", "moderate", "purple"),
            (read.Str("kind"), row.Str("defect"), row.Str("defectText"), row.Str("severity"), row.Str("severityText"))
        );
        Assert.Equal("alarm-note", Assert.Single(read.List("remarks")).Str("kind"));
        Assert.Equal(2, read.List("warnings").Length);
    }

    [Fact]
    public void Readings_beside_defects_are_still_readings()
    {
        var file = Read($"{Heading},Extent,Unit,Cover\n{Wall},spall,severe,2,m,18");
        Assert.Equal(("Spall Severe 2 M", "cover 18"), (Defects(file), file.Readings()));
    }

    [Theory]
    [InlineData($"{Names},\"Tilt, °\"\n{Wall},0.2", "tilt 3.4907")]
    [InlineData($"{Names},Крен (‰),Прогиб (см),Осадка\n{Wall},3,1.2,-7", "tilt 3|deflection 12|settlement -7")]
    [InlineData(
        $"{Names},Tilt\n{Wall},1 in 250\n{Wall},1:500\n{Wall},1/125\n{Wall},0.3%",
        "tilt 4|tilt 2|tilt 8|tilt 3"
    )]
    [InlineData($"{Names},Quantity,Value,Unit\n{Wall},tilt,0.5,%\n{Wall},lean,1,degrees", "tilt 5|tilt 17.4533")]
    [InlineData($"{Names},Rebound,Inclination\n{Wall},40,90", "rebound 40")]
    [InlineData($"{Names},Delamination (%)\n{Wall},12", "damage 12")]
    [InlineData($"{Names},Quantity,Value,Unit\n{Wall},delamination,12,%\n{Wall},spalling,3,", "damage 12|damage 3")]
    public void Movements_and_shares_of_damage_are_readings(string text, string readings) =>
        Assert.Equal(readings, Read(text).Readings());

    [Fact]
    public void A_share_of_the_span_is_no_deflection() =>
        Assert.Contains("share of the span", RefusalOf($"{Names},Deflection\n{Wall},1/250"));

    [Fact]
    public void A_register_gives_limits_of_movement()
    {
        var row = (RegisterRow)
            Read(
                "structure,element,commissioned,Предельный прогиб (см),settlement limit,Tilt limit\nTank,Wall,1990,3,40,1 in 500"
            ).Rows[0];
        Assert.Equal([30.0, 40.0, 2.0], row.Cells.Values);
    }

    [Theory]
    [InlineData(
        $"{Names},Quantity,Value,Location\n{Wall},wire breaks,6,P2\n{Wall},Wire breaks,1,P1\n{Wall},air temperature,14,\n{Wall},probe gain,3,",
        "wire breaks: 1 (P1); 6 (P2)"
    )]
    [InlineData($"{Names},Quantity,Value,Unit\n{Wall},delamination,2,m2\n{Wall},pH,9,", "delamination, m2: 2|pH: 9")]
    [InlineData($"{Names},Cover,Wire breaks,Humidity,Job no,Bar spacing\n{Wall},30,6,70,1234,200", "Wire breaks: 6")]
    [InlineData($"{Names},Cover,Defects\n{Wall},30,none\n{Wall},31,corbel cracked", "Defects: corbel cracked")]
    [InlineData(
        $"{Names},Cover,Note\n{Wall},,Prop this today\n{Wall},,No sagging\n{Wall},30,Unsafe",
        "Prop this today"
    )]
    [InlineData($"{Names},Cover,Advice\n{Wall},30,Evacuate the bay", "Evacuate the bay")]
    [InlineData($"{Labels}Point,Cover\n1,41\nPoint,Pull-off\n1,0.4", "Pull-off: 0.4")]
    [InlineData(
        $"{Names},Quantity,Value\n{Wall},scour,300\n{Wall},air voids,3\n{Wall},impact direction,90",
        "scour: 300|air voids: 3"
    )]
    public void What_no_reading_holds_is_a_remark(string text, string remarks) =>
        Assert.Equal(remarks, string.Join('|', Read(text).Rows.OfType<RemarkRow>().Select(row => row.Text)));

    [Fact]
    public void Many_values_of_one_unknown_quantity_are_one_remark()
    {
        var file = Read(
            $"{Names},Quantity,Value"
                + string.Concat(Enumerable.Range(1, 500).Select(value => $"\n{Wall},echo,{value}"))
        );
        Assert.Equal("echo: 1 … 500 (n = 500)", Assert.IsType<RemarkRow>(Assert.Single(file.Rows)).Text);
    }

    private static string Defects(ReadFile file) =>
        string.Join(
            '|',
            file.Rows.OfType<DefectRow>()
                .Select(row =>
                    string.Join(
                        ' ',
                        new object?[] { row.Kind, row.Severity, row.Extent, row.ExtentUnit, row.WidthMm, row.Note }
                            .OfType<object>()
                            .Select(TableRow.TextOf)
                    )
                )
        );
}
