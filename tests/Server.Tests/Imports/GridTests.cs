using AssetMonitor.Server.Features.Charts;
using AssetMonitor.Server.Features.Imports;
using static AssetMonitor.Server.Tests.Imports.Sheets;

namespace AssetMonitor.Server.Tests.Imports;

[Trait("Runs", "once")]
public sealed class GridTests
{
    private const string Potentials = $"{Labels}Half-cell potentials (mV CSE)\n";
    private const string Values = "potential -410|potential -395|potential -420|potential -388";

    [Theory]
    [InlineData(",C,E\n3,-410,-395\n6,-420,-388", "3 C|3 E|6 C|6 E")]
    [InlineData("Axis,K,H\n3,-410,-395\n6,-420,-388", "3 K|3 H|6 K|6 H")]
    [InlineData("Оси;Б;Г\n3;-410;-395\n6;-420;-388", "3 Б|3 Г|6 Б|6 Г")]
    [InlineData("     C     E\n3  -410  -395\n6  -420  -388", "3 C|3 E|6 C|6 E")]
    [InlineData(", C, E\n3, -410, -395\n6, -420, -388", "3 C|3 E|6 C|6 E")]
    [InlineData(",C,E,Remark\n3,-410,-395,wet\n6,-420,-388,dry", "3 C|3 E|6 C|6 E")]
    [InlineData(",1,2\nA,-410,-395\nB,-420,-388", "A 1|A 2|B 1|B 2")]
    [InlineData(",0,50\nA,-410,-395\nB,-420,-388", "y=A x=0|y=A x=50|y=B x=0|y=B x=50")]
    public void A_grid_with_lettered_axes_keeps_its_places_and_gets_a_map(string grid, string locations)
    {
        var file = Read(Potentials + grid);

        Assert.Equal((Values, locations), (file.Readings(), file.Locations()));
        var map = Assert.Single(GridsOf(file));
        Assert.Equal((4, 2, 2), (map.Days[map.Latest].Count, map.Labels!.Rows.Length, map.Labels.Columns.Length));
    }

    [Theory]
    [InlineData("-410,-395\n-420,-388", "no heading")]
    [InlineData("-410 -395\n-420 -388", "no heading")]
    [InlineData("C1,-410,-395\nC2,-420,-388", "no heading")]
    [InlineData(",B1,C1\n3,-410,-395\n6,-420,-388", "the number 3 has no heading")]
    public void A_grid_with_no_axes_keeps_its_first_row(string grid, string warning) =>
        AssertRead(Read(Potentials + grid), Values, warning);

    [Fact]
    public void Uneven_numbers_over_a_grid_are_queried() =>
        AssertRead(Read($"{Labels}Cover\n,25,31,40\n22,38,28,30"), "cover 38|cover 28|cover 30", "and not as values");

    [Theory]
    [InlineData("Location: North face", "Location: South face", "North face|South face")]
    [InlineData("Face,Inlet", "Face,Outlet", "Inlet|Outlet")]
    [InlineData("Место: северная грань", "Место: южная грань", "северная грань|южная грань")]
    [InlineData("Potentials, mV CSE, inner face", "Outer face", "inner face|Outer face")]
    public void Each_face_gets_a_map_of_its_own(string first, string second, string areas)
    {
        const string Grid = "y\\x,0,50\n0,-410,-395\n50,-420,-388";

        var grids = GridsOf(Read($"{Potentials}{first}\n{Grid}\n\n{second}\n{Grid}"));

        Assert.Equal(areas, string.Join('|', grids.Select(grid => grid.Area)));
        Assert.All(grids, grid => Assert.Equal(4, grid.Days[grid.Latest].Count));
    }

    [Theory]
    [InlineData("Location: Riverside\nCrack,Crack width\nC1,0.3", "C1")]
    [InlineData("Location: North face\nCrack,Crack width\nC1,0.3", "North face C1")]
    [InlineData("Location: North face\nCover\n30\n32", "|")]
    [InlineData("Core: K1\nDepth,Chloride (% cement)\n5,0.4\nCore: K2\n5,0.6", "K1|K2")]
    [InlineData("Location: North face\nPoint,Cover\nP1,30\nElement: Roof\nP1,31", "North face P1|P1")]
    [InlineData("Point,Cover\nZone: A,30", "Zone: A")]
    public void A_stated_location_is_kept_only_where_it_tells_spots_apart(string text, string locations) =>
        Assert.Equal(locations, Read(Labels + text).Locations());

    [Fact]
    public void Spots_on_one_line_make_no_map() =>
        Assert.Empty(GridsOf(Read($"{Labels}Point,Cover\nP 1,30\nP 2,31\nP 3,32\nP 4,33")));

    [Fact]
    public async Task A_file_that_was_stored_without_its_face_adds_nothing_and_a_lettered_grid_is_drawn()
    {
        const string Start = "Structure: Tower\nElement: Shell\nDate: 2024-05-14\nCover\n";
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(Invented.Register, $"{Start},C,E\n3,31,25\n6,18,22");

        await host.Admin.ImportAsync($"{Start}Location: North face\n,C,E\n3,31,25\n6,18,22");

        Assert.Equal(4, await host.DbAsync(db => db.Readings.CountAsync(Cancel)));
        Assert.Contains("at 6 C", (await host.Admin.SendAsync(HttpMethod.Get, "/elements/1/maps")).Body);
    }

    private static ReadingGrids[] GridsOf(ReadFile file) =>
        ReadingGrids.AllOf(file.Rows.OfType<ReadingRow>().Select(row => row.Reading));
}
