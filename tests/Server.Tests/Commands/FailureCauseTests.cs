using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Forecasting;
using AssetMonitor.Server.Common;
using AssetMonitor.Server.Host.Commands;

namespace AssetMonitor.Server.Tests.Commands;

[Trait("Runs", "once")]
public sealed class FailureCauseTests
{
    [Fact]
    public void A_failed_forecast_names_its_elements_once_and_gives_a_stack_unless_its_input_was_refused()
    {
        var tower = new Structure { Name = "Tower" };
        Element Named(string name) => new() { Name = name, Structure = tower };
        var ofFamily = Record.Exception(() => Forecaster.Run(null!, new()));
        var refused = new InputException("coverMm", new Message("It is too thin."));
        using var error = new StringWriter();

        OfflineForecasts.WriteFailures(
            [(Named("Shell"), ofFamily), (Named("Roof"), null), (Named("Ring"), ofFamily), (Named("Wall"), refused)],
            error
        );

        Assert.Matches(
            @"(?s)^The forecast failed for Tower, Shell; Tower, Ring\. System\..*Forecaster\.Run.*for Tower, Wall\. [^\n]*too thin\.\s*$",
            error.ToString()
        );
        Assert.DoesNotContain("Roof", error.ToString());
    }

    [Fact]
    public void Only_a_lock_that_is_held_is_told_as_a_running_server()
    {
        using var data = new TempFolder();
        var folder = DataFolder.Open(data.Path);
        using (folder.LockForServer())
            Assert.Contains("A server is running", Assert.Throws<InputException>(folder.LockForServer).Message);

        Assert.SkipWhen(OperatingSystem.IsWindows(), "A link needs a privilege there.");
        File.Delete(data["server.lock"]);
        File.CreateSymbolicLink(data["server.lock"], "server.lock");
        Assert.Contains("server.lock", Assert.Throws<IOException>(folder.LockForServer).Message);
    }

    [Fact]
    public async Task Half_of_a_Unicode_pair_is_still_refused_as_invalid_JSON()
    {
        var command = await Command.PipeAsync("""{"\ud800": 1}""", "calc", "porosity", "-");

        Assert.Contains("not valid JSON", command.Refusal);
    }
}
