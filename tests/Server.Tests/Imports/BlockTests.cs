using static AssetMonitor.Server.Tests.Imports.Sheets;

namespace AssetMonitor.Server.Tests.Imports;

[Trait("Runs", "once")]
public sealed class BlockTests
{
    [Theory]
    [InlineData(
        $"{Labels}Point,Cover\n1,41\nElement: Roof\n1,18",
        "cover 41|Roof cover 18",
        "keeps \"2024-05-14\" from above"
    )]
    [InlineData(
        "Structure,Tank\nElement,Wall\nDate,14.05.2024\nPoint,Cover\n1,41\n\nElement,Roof\nDate,20.06.2024\nPoint,Cover\n1,18",
        "cover 41|Roof 2024-06-20 cover 18",
        ""
    )]
    [InlineData(
        "Structure: Tank  Element: Wall  Date: 14.05.2024\nCover\n41\nElement: Roof; Weather: dry\nCover\n18",
        "cover 41|Roof cover 18",
        ""
    )]
    [InlineData(
        "Structure,Tank,Element,Wall,Date,2024-05-14\nPoint,Cover\n1,41\nElement,Roof,Date,2024-06-20\n1,18",
        "cover 41|Roof 2024-06-20 cover 18",
        ""
    )]
    [InlineData($"{Labels}Point,Cover\n1,41\n2024-06-20\n1,18", "cover 41|2024-06-20 cover 18", "")]
    [InlineData(
        $"{Labels}Point,Cover\n1,41\nSurvey of 20.06.2024\nPoint,Cover\n1,18",
        "cover 41|2024-06-20 cover 18",
        "taken from a title"
    )]
    [InlineData(
        $"{Labels}Carbonation\nPoint,Value\n1,12\nCover (cm)\nPoint,Value\n1,3",
        "carbonation 12|cover 30",
        "read in cm"
    )]
    [InlineData(
        $"{Labels}Point,Cover\n1,41\nPoint,Carbonation (cm),Rebound,Note\n1,1.2,40,wet",
        "cover 41|carbonation 12|rebound 40",
        ""
    )]
    [InlineData($"{Labels}Cover (mm)\n41\nCarbonation (mm)\n12", "cover 41|carbonation 12", "")]
    [InlineData(
        $"{Labels}Point,Cover\n1,41\nRoof\nPoint,Cover\n1,18",
        "cover 41|cover 18",
        "\"Roof\" is not understood"
    )]
    [InlineData(
        $"{Labels}Carbonation\nPoint,Value\n1,12\nRelative humidity\nPoint,Value\n1,65",
        "carbonation 12",
        "Relative humidity"
    )]
    [InlineData($"{Names},Carbonation\n{Wall},12\n{Names},Humidity\n{Wall},65", "carbonation 12", "Humidity")]
    [InlineData($"{Labels}Point,Cover\n1,41\nPoint,Humidity\n1,65", "cover 41", "Humidity")]
    [InlineData(
        $"{Names},Carbonation (cm)\n{Wall},1.2\n{Names},Carbonation\n{Wall},1.5",
        "carbonation 12|carbonation 15",
        "as in the table above"
    )]
    [InlineData(
        $"{Names},Cover\n{Wall},41\nElement,Structure,Date,Cover\nRoof,Tank,2024-05-14,18",
        "cover 41|Roof cover 18",
        ""
    )]
    [InlineData(
        "Structure: Tank\nElement: Wall\nDate: 03/04/2024\nCover\n41\nDate: 25/04/2024\n18",
        "2024-04-03 cover 41|2024-04-25 cover 18",
        ""
    )]
    [InlineData("Structure: Tank\nElement: Wall\nPoint,Cover\n1,41\nDate: 2024-05-14", "cover 41", "2024-05-14")]
    [InlineData(
        $"{Labels}Point,Cover\nP1,41\nP2,\nP3,43\nChecked by the laboratory",
        "cover 41|cover 43",
        "Checked by the laboratory"
    )]
    [InlineData(
        $"{Names},Cover\nBuilding,Member,2024-05-14,41\nBuilding,Member,,\nBuilding,Wall,2024-05-14,43",
        "Member cover 41|cover 43",
        ""
    )]
    [InlineData(
        "Structure: Tank\nDate: 2024-05-14\nCover (mm)\nElement,1,2\nWall,30,32\n\nBar spacing (mm)\nElement,1,2\nWall,150,145",
        "cover 30|cover 32",
        "Bar spacing (mm)"
    )]
    [InlineData(
        "Structure: Tank\nDate: 2024-05-14\nCover (mm)\nElement,1,2\nWall,30,32\nSecond visit\nElement,1,2\nWall,35,36",
        "cover 30|cover 32|cover 35|cover 36",
        "still read as \"Cover\""
    )]
    [InlineData(
        "Structure: Tank\nDate: 2024-05-14\nElement,Cover\nWall,30\n\nSurvey of 20 June 2019\nWall,32",
        "cover 30|2019-06-20 cover 32",
        "taken from a title"
    )]
    [InlineData(
        "Structure: Tank\nDate: 2024-05-14\nElement,Cover\nNorth abutment,\nWall,30\nRoof,\n,18",
        "cover 30|Roof cover 18",
        "\"North abutment\" is not read"
    )]
    [InlineData("Structure: Tank\nElement,Cover\nWall,30\nTested on 14 May 2024", "cover 30", "taken from a title")]
    [InlineData($"{Names},Cover\n{Wall},30\nditto,〃,do.,32", "cover 30|cover 32", "from the row above")]
    public void Each_block_has_its_own_context(string text, string readings, string warning) =>
        AssertRead(Read(text), readings, warning);

    [Theory]
    [InlineData(
        $"All values in cm\n{Names},Carbonation,Cover,Rebound\n{Wall},1.2,3,40",
        "carbonation 12|cover 30|rebound 40",
        "read in cm"
    )]
    [InlineData(
        $"\"Carbonation in cm, cover in inches\"\n{Names},Carbonation,Cover\n{Wall},1.2,2",
        "carbonation 12|cover 50.8",
        ""
    )]
    [InlineData($"Carbonation depth, cm\n{Names},Value\n{Wall},1.2", "carbonation 12", "")]
    [InlineData($"Unit: cm\n{Names},Cover\n{Wall},3", "cover 30", "")]
    [InlineData($"Глубина карбонизации в см\n{Names},Value\n{Wall},1.2", "carbonation 12", "")]
    [InlineData($"{Names},Carbonation\n{Wall},1.2\nNote: all depths in cm", "carbonation 12", "read in cm")]
    [InlineData(
        $"{Names},Carbonation\n{Wall},1.2\n* in cm\n\n\n{Names},Cover (mm)\n{Wall},30",
        "carbonation 12|cover 30",
        ""
    )]
    [InlineData(
        $"{Names},Carbonation,Note\n{Wall},1.2,in cm\n{Wall},14,crack 30 cm away",
        "carbonation 12|carbonation 14",
        "as its note says"
    )]
    [InlineData(
        $"Carbonation survey (cm)\n{Names},Carbonation,Cover\n{Wall},1.2,30",
        "carbonation 12|cover 30",
        "for something else"
    )]
    [InlineData($"Survey (cm)\n{Names},Cover (mm)\n{Wall},30", "cover 30", "")]
    [InlineData($"Grid spacing in cm\n{Names},Cover\n{Wall},30", "cover 30", "not as the unit of the readings")]
    [InlineData($"Nominal cover (cm): 4\n{Names},Cover\n{Wall},30", "cover 30", "Nominal cover")]
    [InlineData($"Survey in Tank 3 at 2 m height\n{Names},Cover\n{Wall},30", "cover 30", "")]
    [InlineData(
        $"Chloride in % of cement. Depths in cm\n{Names},Depth,Value\n{Wall},1,0.4",
        "chloride 0.4@10",
        "Depths are read in cm"
    )]
    [InlineData($",,,cm,mm\n{Names},Carbonation,Cover\n{Wall},1.2,30", "carbonation 12|cover 30", "")]
    [InlineData($"{Names},Depth (cm),\n,,,Carbonation,Cover\n{Wall},1.2,3", "carbonation 12|cover 30", "")]
    [InlineData($"{Names},Cover,\n,,,1,2\n,,,cm,cm\n{Wall},3,4", "cover 30|cover 40", "")]
    [InlineData($"{Labels}Point,Cover\n,cm\n1,3", "cover 30", "")]
    [InlineData(
        $"{Names},Crack width,Crack length\n{Wall},0.3,1.2\nNote: widths in mm and lengths in m",
        "crack-width 0.3|crack-length 1200",
        ""
    )]
    [InlineData($"{Names},Cover in cm\n{Wall},3", "cover 30", "")]
    [InlineData($"{Names},Depth,Chloride (%)\n{Wall},10,0.1\nResults are by weight of sample", "chloride 0.1@10", "")]
    [InlineData($"Carbonation (measured in cm)\n{Names},Depth\n{Wall},3", "carbonation 30", "read in cm")]
    [InlineData($"{Names},Carbonation\n{Wall},3\n(all depths in cm)", "carbonation 30", "read in cm")]
    [InlineData($"Cover (in cm)\n{Names},Value\n{Wall},3", "cover 30", "read in cm")]
    [InlineData($"Microhardness\n{Names},Depth,HV\n{Wall},2,100", "microhardness 980.665@2", "")]
    [InlineData($"Carbonation depth/cm\n{Names},Value,Cover / cm\n{Wall},1.2,3", "carbonation 12|cover 30", "")]
    [InlineData(
        $"Strength in N/mm², chloride in kg/m3\n{Names},Strength,Depth,Chloride\n{Wall},30,10,2.35",
        "strength 30|chloride 0.1@10",
        ""
    )]
    [InlineData($"Inspector: Laboratory; all values in cm\n{Names},Cover\n{Wall},3", "cover 30", "read in cm")]
    [InlineData($"{Names},Cover,Unit\n{Wall},3,cm\n{Wall},35,", "cover 30|cover 35", "a row above is in cm")]
    public void A_unit_may_stand_in_a_title_or_a_note(string text, string readings, string warning) =>
        AssertRead(Read(text), readings, warning);

    [Theory]
    [InlineData(
        "Structure: Tank\nDate: 2024-05-14\nElement: Wall,,Element: Roof\nCover,,Cover\n41,,18",
        "side by side"
    )]
    [InlineData($"{Names},Carbonation (mm)\n{Wall},12\nValues in cm\n{Wall},1.5", "another quantity or unit")]
    [InlineData($"{Names},Carbonation\n{Wall},12\nCover\n{Wall},30", "another quantity or unit")]
    [InlineData("Structure: Tank\nDate: 2024-05-14\nWall\nPoint,Cover\n1,41", "no element column")]
    [InlineData(
        "Obiekt,Element,Date,Otulina\nTank,Wall,2024-05-14,30",
        "columns are \"Obiekt\", \"Element\", \"Date\", \"Otulina\". Each column can be mapped"
    )]
    public void Blocks_that_cannot_be_told_apart_are_refused(string text, string cause) =>
        Assert.Contains(cause, RefusalOf(text));

    [Fact]
    public void An_option_corrects_the_first_label_and_leaves_other_blocks_their_own() =>
        AssertRead(
            Read($"{Labels}Cover\n41\nElement: Roof\n18", new() { Element = "Shell" }),
            "Shell cover 41|Roof cover 18",
            "as you asked"
        );

    [Fact]
    public void An_option_does_not_give_two_dated_blocks_one_date() =>
        AssertRead(
            Read(
                "Structure,Element,Cover\nSurvey of March 2019\nTank,Wall,30\nSurvey of June 2023\nTank,Wall,32",
                new() { Date = "2024-05-14" }
            ),
            "cover 30|2023-06-15 cover 32",
            "The file says \"March 2019\""
        );

    [Fact]
    public void A_columns_chosen_unit_beats_its_heading() =>
        AssertRead(
            Read(
                $"{Names},Cover (mm),Carbonation\n{Wall},3,12",
                new()
                {
                    ColumnUnits = new Dictionary<string, string> { ["Cover (mm)"] = "cm", ["Tiefe"] = "cm" },
                }
            ),
            "cover 30|carbonation 12",
            "no column \"Tiefe\""
        );
}
