using AssetMonitor.Server.Features.Imports;
using static AssetMonitor.Server.Tests.Imports.Sheets;

namespace AssetMonitor.Server.Tests.Imports;

[Trait("Runs", "once")]
public sealed class SurveyFileTests
{
    [Theory]
    [InlineData("Potential (mV CSE)", "-300", "potential -300")]
    [InlineData("Half-cell potential (mV vs SCE)", "-300", "potential -375")]
    [InlineData("\"Potential, mV Ag/AgCl sat\"", "-300", "potential -419")]
    [InlineData("Ecorr (V vs Cu/CuSO4)", "-0.35", "potential -350")]
    [InlineData("\"Потенциал, мВ МСЭ\"", "−410", "potential -410")]
    [InlineData("Potential", "-300 mV SCE", "potential -375")]
    [InlineData("Corrosion rate (µA/cm²)", "0.5", "corrosion-rate 5.8")]
    [InlineData("icorr (uA/cm2)", "2", "corrosion-rate 23.2")]
    [InlineData("\"Скорость коррозии, мкм/год\"", "12", "corrosion-rate 12")]
    [InlineData("Resistivity (kΩ·cm)", "12", "resistivity 120")]
    [InlineData("Resistivity (ohm m)", "120", "resistivity 120")]
    [InlineData("UPV (km/s)", "4.1", "pulse-velocity 4100")]
    [InlineData("\"Скорость ультразвука, м/с\"", "3950", "pulse-velocity 3950")]
    [InlineData("Stirrup diameter (mm)", "7.2", "stirrup-diameter 7.2")]
    [InlineData("Шелушение", "3", "scaling 3")]
    [InlineData("Condition", "limited", "condition 3")]
    [InlineData("Категория технического состояния", "аварийное", "condition 4")]
    public void A_new_quantity_is_read_in_its_own_unit(string heading, string cell, string expected) =>
        Assert.Equal(expected, Read($"{Names},{heading}\n{Wall},{cell}").Readings());

    [Theory]
    [InlineData("Potential")]
    [InlineData("Potential (mV)")]
    [InlineData("Potential (mV Ag/AgCl)")]
    public void A_potential_with_no_electrode_is_refused_by_name(string heading) =>
        Assert.Contains("must name its electrode", RefusalOf($"{Names},{heading}\n{Wall},-300"));

    [Fact]
    public void A_line_above_the_table_or_the_user_can_name_the_electrode()
    {
        const string Table = "Location,Potential (mV)\nP1,-300";
        Assert.Equal("potential -375", Read($"{Labels}Reference electrode: SCE\n{Table}").Readings());
        Assert.Equal("potential -375", Read(Labels + Table, new() { Unit = "mV SCE" }).Readings());
    }

    [Theory]
    [InlineData("Corrosion rate", "Is that right?")]
    [InlineData("Resistivity", "Is that right?")]
    [InlineData("Condition", "Does the file use that scale?")]
    public void A_number_that_could_be_on_another_scale_is_queried(string heading, string query) =>
        Assert.Contains(query, string.Join('\n', Read($"{Names},{heading}\n{Wall},4").Problems.Queries));

    [Theory]
    [InlineData("Condition", "wet")]
    [InlineData("Condition", "7")]
    [InlineData("Scaling", "light")]
    public void A_column_of_such_a_name_that_holds_something_else_stays_unread(string heading, string cell) =>
        AssertRead(Read($"{Names},Cover,{heading}\n{Wall},30,{cell}"), "cover 30", $"\"{heading}\" is not read");

    [Fact]
    public void A_registers_condition_and_stirrups_do_not_make_it_a_survey()
    {
        var file = Read(
            "structure,element,commissioned,date,condition,stirrup_diameter_mm\nTank,Wall,1990,2024-05-14,4,8"
        );
        Assert.Equal("4", Assert.IsType<RegisterRow>(Assert.Single(file.Rows)).OwnCells["condition"]);
    }

    [Theory]
    [InlineData("y\\x (cm),0,50\n0,-100,-200\n25,-300,-400")]
    [InlineData("y\\x,0,0.5\n0,-100,-200\n0.25,-300,-400")]
    [InlineData("x\\y,0,25\n0,-100,-300\n50,-200,-400")]
    [InlineData("X (mm),Y (mm),Potential\n0,0,-100\n500,0,-200\n0,250,-300\n500,250,-400")]
    [InlineData("x_m,y_m,value\n0,0,-100\n0.5,0,-200\n0,0.25,-300\n0.5,0.25,-400")]
    public void A_grid_or_a_list_of_points_keeps_its_coordinates(string table)
    {
        var rows = Read($"{Labels}Half-cell potentials, mV CSE\n{table}")
            .Rows.OfType<ReadingRow>()
            .Select(row => row.Reading);
        Assert.Equal(
            [(0, 0, -100), (0.5, 0, -200), (0, 0.25, -300), (0.5, 0.25, -400)],
            rows.Select(row => (row.XM!.Value, row.YM!.Value, row.Value)).OrderByDescending(row => row.Item3)
        );
    }

    [Fact]
    public void A_frost_grade_beside_the_class_is_read()
    {
        var row = Assert.IsType<RegisterRow>(
            Assert.Single(Read("structure,element,commissioned,class\nTank,Wall,1990,B25 W6 F150").Rows)
        );
        Assert.Equal("F150", $"{row.Cells.Single(cell => cell.Key.Name == "frost_grade").Value}");
    }
}
