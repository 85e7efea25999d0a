using AssetMonitor.Engineering.Forecasting;
using AssetMonitor.Server.Features.Imports;
using static AssetMonitor.Server.Tests.Imports.Sheets;

namespace AssetMonitor.Server.Tests.Imports;

[Trait("Runs", "once")]
public sealed class SpecimenTests
{
    [Theory]
    [InlineData("", "Strength", "41", null, null)]
    [InlineData("", "Cube strength", "41", Specimen.Cube, null)]
    [InlineData("", "Cylinder strength (MPa)", "41", Specimen.Cylinder, null)]
    [InlineData("", "Strength (cylinder)", "41", Specimen.Cylinder, null)]
    [InlineData("", "Прочность керна", "41", Specimen.Core, null)]
    [InlineData("", "Strength", "41 (cylinder)", Specimen.Cylinder, null)]
    [InlineData("", "Quantity,Value", "cylinder strength,41", Specimen.Cylinder, null)]
    [InlineData("", "Strength,Specimen", "41,cylinder", Specimen.Cylinder, null)]
    [InlineData("", "Strength,Location,Specimen,L/D", "41,P1,core,1.5", Specimen.Core, 1.5)]
    [InlineData("", "Strength,Type", "41,150 mm cube", Specimen.Cube, null)]
    [InlineData("", "Strength,L/D", "41,2:1", Specimen.Core, 2.0)]
    [InlineData("", "Core,Diameter (mm),Length (cm),Strength", "C1,100,15,41", Specimen.Core, 1.5)]
    [InlineData("", "Core,Diameter,Length,Strength", "C1,100,400,41", Specimen.Core, null)]
    [InlineData("", "Core,Diameter,Length,Equivalent cube strength", "C1,100,200,41", Specimen.Cube, null)]
    [InlineData("Cylinder strength\n", "Value", "41", Specimen.Cylinder, null)]
    [InlineData("Survey of the silo's cylinder\n", "Strength", "41", null, null)]
    public void A_strength_keeps_its_specimen_and_its_value(
        string title,
        string headings,
        string cells,
        Specimen? specimen,
        double? ratio
    )
    {
        var reading = Only(Read($"{title}{Names},{headings}\n{Wall},{cells}"));

        Assert.Equal((41, specimen, ratio), (reading.Value, reading.Specimen, reading.LengthToDiameter));
    }

    [Theory]
    [InlineData("Strength (psi)", Specimen.Cylinder, null, "is taken as a cylinder strength")]
    [InlineData("Core strength (psi)", Specimen.Core, 2.0, "corrected to a length of two diameters")]
    public void A_strength_in_psi_has_a_cylinders_shape_and_says_so(
        string heading,
        Specimen specimen,
        double? ratio,
        string warning
    )
    {
        var file = Read($"{Names},{heading}\n{Wall},4100");

        Assert.Equal((specimen, ratio), (Only(file).Specimen, Only(file).LengthToDiameter));
        Assert.Equal(28.27, Only(file).Value, 2);
        Assert.Contains(warning, file.Warnings());
    }

    [Fact]
    public void Names_of_specimens_stay_locations()
    {
        var reading = Only(Read($"{Names},Specimen,Strength\n{Wall},C1,41"));

        Assert.Equal(("C1", null), (reading.Location, reading.Specimen));
    }

    [Theory]
    [InlineData("Specimen type", "prism", "is not one of: cube, cylinder, core")]
    [InlineData("L/D", "20", "give 0.5 to 2.5")]
    public void A_specimen_that_cannot_be_is_refused(string heading, string cell, string why) =>
        Assert.Contains(why, RefusalOf($"{Names},Strength,{heading}\n{Wall},41,{cell}"));

    // By hand: 41 / 0.82 and 41 / 0.91.
    [Theory]
    [InlineData(null, null, 41)]
    [InlineData(Specimen.Core, null, 41)]
    [InlineData(Specimen.Core, 0.8, 41)]
    [InlineData(Specimen.Core, 1.5, 45.055)]
    [InlineData(Specimen.Core, 2.4, 50)]
    [InlineData(Specimen.Cylinder, null, 50)]
    public void A_slender_specimen_stands_for_a_stronger_cube(Specimen? specimen, double? ratio, double cubeMPa)
    {
        var reading = new Reading(new(2024, 5, 14), Quantity.Strength, 41)
        {
            Specimen = specimen,
            LengthToDiameter = ratio,
        };

        Assert.Equal(cubeMPa, reading.CubeMPa, 3);
    }

    private static Reading Only(ReadFile file) => Assert.IsType<ReadingRow>(Assert.Single(file.Rows)).Reading;
}
