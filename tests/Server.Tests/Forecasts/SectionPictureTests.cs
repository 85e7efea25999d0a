using System.Globalization;
using System.Text.RegularExpressions;

namespace AssetMonitor.Server.Tests.Forecasts;

[Trait("Runs", "once")]
public sealed class SectionPictureTests
{
    [Fact]
    public async Task A_loss_of_steel_that_was_found_late_in_a_year_shows_in_that_years_section()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(
            "structure,element,kind,commissioned,exposure,concrete_class,cover_mm,width_mm,height_mm,steel_class,bar_diameter_mm,steel_mm2\n"
                + "Hall,Beam,beam,2010,XC1,B35,40,300,600,A400,25,1963\n"
        );
        await host.Admin.ImportAsync(Invented.ReadingsHeader + "Hall,Beam,2026-12-15,bar-diameter,17,K\n");
        using var viewer = await Session.OfAsync(host, await host.AddUserAsync(Role.Viewer));
        async Task<double> DiameterMmAsync(string query)
        {
            var page = (await viewer.GetAsync("/elements/1" + query)).Body;
            return double.Parse(
                Regex.Match(page, @"and bars of ([\d.]+) mm").Groups[1].Value,
                CultureInfo.InvariantCulture
            );
        }

        Assert.Equal(17, await DiameterMmAsync(""), tolerance: 0.1);
        Assert.Equal(25, await DiameterMmAsync("?year=2025"), tolerance: 0.1);
    }
}
