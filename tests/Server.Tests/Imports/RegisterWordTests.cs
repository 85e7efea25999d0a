using AssetMonitor.Server.Common;
using AssetMonitor.Server.Features.Imports;
using static AssetMonitor.Server.Tests.Imports.Sheets;

namespace AssetMonitor.Server.Tests.Imports;

[Trait("Runs", "once")]
public sealed class RegisterWordTests
{
    private const string Built = "Structure,Element,Year built";

    // 4000 psi is 27.58 MPa of a cylinder, which lies at 33.6 between C25/30 and C30/37.
    [Theory]
    [InlineData("Concrete class", "В25 W6 F150 П3", "concrete_class=B25 frost_grade=F150 waterproof_grade=W6", "П3")]
    [InlineData("Concrete class", "М350 (В25)", "concrete_class=B25", "")]
    [InlineData("Concrete class", "B30 W20", "concrete_class=B30 waterproof_grade=W12", "")]
    [InlineData("Concrete class", "C30", "concrete_class=C30/37", "C30/37")]
    [InlineData("Concrete class", "4,000 psi", "concrete_class=B33.6", "33.6")]
    [InlineData("Concrete class (psi)", "4000", "concrete_class=B33.6", "")]
    [InlineData("Concrete class", "30 MPa", "concrete_class=B30", "cube strength of 30")]
    [InlineData("Concrete class", "М75", "concrete_class=M75", "")]
    [InlineData("Exposure", "XC3/4, XF1", "exposure=XC3 XC4 XF1", "XC3 XC4")]
    [InlineData("Binder", "CEM III/A 42.5 N", "binder=slag", "slag")]
    [InlineData("Binder", "CEM II/B-V", "binder=fly-ash", "")]
    [InlineData("Binder", "CEM II/A-LL", "binder=portland", "")]
    [InlineData("Steel class", "Grade 60", "steel_class=S420", "S420")]
    [InlineData("Steel class", "Fe 500D", "steel_class=S500", "")]
    [InlineData("Steel class", "А400 (А-III)", "steel_class=A400", "")]
    [InlineData("Kind", "deck", "kind=slab", "deck")]
    [InlineData("Kind", "footing", "kind=slab", "footing")]
    [InlineData("Kind", "pile", "kind=column", "pile")]
    [InlineData("Cover (in)", "1 1/2", "cover_mm=38.1", "")]
    [InlineData("Expositionsklasse", "XD1", "exposure=XD1", "")]
    [InlineData("Cement", "CEM III/A", "binder=slag", "")]
    [InlineData("Steel", "Grade 60", "steel_class=S420", "")]
    public void A_register_word_is_read_as_its_owner_meant_it(
        string heading,
        string cell,
        string expected,
        string warning
    )
    {
        var file = Read($"{Built},{heading}\nTank,Wall,1985,\"{cell}\"");

        Assert.Equal(expected, CellsOf(file));
        Assert.Contains(warning, file.Warnings());
    }

    [Fact]
    public void A_grade_that_differs_tenfold_between_countries_is_asked_about()
    {
        const string Register = $"{Built},Concrete class\nTank,Wall,1985,M60";

        Assert.Contains("60 MPa in India", RefusalOf(Register));
        Assert.Equal("concrete_class=B60", CellsOf(Read(Register, new() { GradeUnit = GradeUnit.Mpa })));
        Assert.Equal("concrete_class=M60", CellsOf(Read(Register, new() { GradeUnit = GradeUnit.Kgf })));
        Assert.Equal("concrete_class=M60", CellsOf(Read(Register + "\nTank,Roof,1985,M300")));
        Assert.Equal(
            "concrete_class=M60",
            CellsOf(Read("site,structure,element,commissioned,mix,concrete_class\nP,Tank,Wall,1985,,M60"))
        );
    }

    [Fact]
    public void A_titles_unit_serves_the_columns_that_have_none() =>
        Assert.Equal(
            "cover_mm=30 width_mm=400",
            CellsOf(Read($"Dimensions in cm\n{Built},Cover,width_mm\nTank,Wall,1985,3,400"))
        );

    [Theory]
    [InlineData("Service life (months),Cost", "18,900", 1.5, 900)]
    [InlineData("Service life,Cost (тыс. руб.)", "6 months,1.2", 0.5, 1200)]
    [InlineData("Service life in months,Cost", "60,900", 5, 900)]
    public void A_repairs_life_and_cost_keep_their_units(string headings, string cells, double years, double cost) =>
        Assert.Equal(
            (years, cost),
            Read($"{Names},Repair,{headings}\n{Wall},coating,{cells}")
                .Rows.Cast<RepairRow>()
                .Select(row => (row.ServiceYears!.Value, row.Cost!.Value))
                .Single()
        );

    [Theory]
    [InlineData(
        "Date,Exposure,Carbonation,Cover,Thickness\nTank,Wall,1985,2024-05-14,XC4,12,30,200\nTank,Wall,,2024-05-14,,14,31,",
        "exposure=XC4 height_mm=200",
        "carbonation 12|cover 30|carbonation 14|cover 31"
    )]
    [InlineData("Date,Cover (mm)\nTank,Wall,1985,2024-05-14,30", "", "cover 30")]
    [InlineData("Date,Nominal cover,Quantity,Value\nTank,Wall,1985,2024-05-14,40,cover,30", "cover_mm=40", "cover 30")]
    [InlineData("Date,Exposure,Cover\nTank,Wall,1985,2024-05-14,XC4,30", "cover_mm=30 exposure=XC4", "")]
    [InlineData("Date tested,Carbonation\nTank,Wall,1985,2024-05-14,12", "", "carbonation 12")]
    public void A_survey_with_a_year_of_building_gives_the_element_and_its_readings(
        string rest,
        string cells,
        string readings
    )
    {
        var file = Read($"{Built},{rest}");

        Assert.Equal(new DateOnly(1985, 7, 1), Assert.Single(file.Rows.OfType<RegisterRow>()).Commissioned);
        Assert.Equal((cells, readings), (CellsOf(file), file.Readings()));
    }

    [Fact]
    public void A_survey_must_agree_with_itself_on_an_element() =>
        Assert.Contains(
            "Row 2 gives different values",
            RefusalOf($"{Built},Date,Carbonation\nTank,Wall,1985,2024-05-14,12\nTank,Wall,1995,2024-05-14,14")
        );

    private static string CellsOf(ReadFile file) =>
        string.Join(
            ' ',
            file.Rows.OfType<RegisterRow>()
                .First()
                .Cells.Select(cell => $"{cell.Key.Name}={FieldText.Format(cell.Value)}")
                .Order()
        );
}
