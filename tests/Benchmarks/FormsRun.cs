using System.Diagnostics;

namespace AssetMonitor.Benchmarks;

/// <summary>Sends every form in every way, for which the tests have no time. Run it from the top of the checkout.</summary>
internal static class FormsRun
{
    /// <param name="pattern">A regular expression for the buttons' names, which start with their page's address.</param>
    /// <returns>The test's exit code.</returns>
    public static async Task<int> RunAsync(string pattern)
    {
        string[] arguments =
        [
            "test",
            "tests/Server.Tests",
            "--filter",
            "EveryFormTests",
            "--logger",
            "console;verbosity=detailed",
        ];
        var start = new ProcessStartInfo("dotnet", arguments)
        {
            Environment = { ["ASSETMONITOR_EVERY_FORM"] = pattern, ["REQUIRE_ALL_TESTS"] = "1" },
        };
        using var test = Process.Start(start)!;
        await test.WaitForExitAsync();
        return test.ExitCode;
    }
}
