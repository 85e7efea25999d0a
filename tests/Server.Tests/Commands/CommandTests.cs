namespace AssetMonitor.Server.Tests.Commands;

[Trait("Runs", "once")]
public sealed class CommandTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Forecast_prints_a_table_without_json()
    {
        var run = await Command.RunAsync(
            "forecast",
            folder.Write("a.csv", Invented.Register),
            folder.Write("b.csv", Invented.DeepSurvey),
            "--as-of",
            "2026-12-20"
        );

        Assert.Matches(
            @"^Structure +Element +Status +Repair by.*\s+Tower +Shell +overdue +20\d\d-\d\d-\d\d +0\.0 +cracking +measured",
            run.Output
        );
    }

    [Fact]
    public async Task Forecast_has_every_fixed_field()
    {
        var forecast = (await Command.RunAsync("forecast", folder.Write("a.csv", Invented.Register), "--json")).Json[
            0
        ]!.AsObject();

        Assert.All(
            "site structure element asOf status repairDeadline protectDeadline residualLifeYears governing limitStates inputs warnings".Split(
                ' '
            ),
            name => Assert.True(forecast.ContainsKey(name), name)
        );
        Assert.All("id action basis targetBeta betaNow deadline curve".Split(' '), name =>
            Assert.NotNull(forecast.List("limitStates")[0][name])
        );
    }

    [Fact]
    public async Task A_file_named_twice_counts_once()
    {
        string[] files = [folder.Write("a.csv", Invented.Register), folder.Write("b.csv", Invented.DeepSurvey)];

        Assert.Equal(
            (await Command.RunAsync(["forecast", .. files, "--json"])).Json.ToJsonString(),
            (await Command.RunAsync(["forecast", .. files, files[1], "--json"])).Json.ToJsonString()
        );
    }

    [Fact]
    public async Task Readings_after_the_as_of_day_are_left_out_with_a_warning()
    {
        var run = await Command.RunAsync(
            "forecast",
            folder.Write("a.csv", Invented.Register),
            folder.Write("b.csv", Invented.DeepSurvey),
            "--as-of",
            "2020-01-01",
            "--json"
        );

        Assert.Equal("inspect", run.Json[0].Str("status"));
        Assert.Contains("later than 2020-01-01", run.Json[0].List("warnings")[0].ToString());
    }

    [Fact]
    public async Task Read_gives_the_rows()
    {
        var read = (await Command.PipeAsync(Invented.DeepSurvey, "read", "-")).Json;

        var row = read.List("rows")[2];
        Assert.Equal(
            ("readings", "Shell", "2022-01-01", "carbonation", 18.5, "P3"),
            (
                read.Str("kind"),
                row.Str("element"),
                row.Str("date"),
                row.Str("quantity"),
                row.Num("value"),
                row.Str("location")
            )
        );
    }

    [Fact]
    public async Task Calc_lists_its_methods() =>
        Assert.Contains("carbonation-fib", (await Command.RunAsync("calc")).Output);

    [Theory]
    [InlineData("""{"years": -1, "cementKgM3": 300}""", "years: -1 is out of range")]
    [InlineData("""{"years": 25}""", "cementKgM3: A value is needed")]
    [InlineData("""{"years": "many", "cementKgM3": 300}""", "years: Give a number")]
    [InlineData("""{"years": 1e999, "cementKgM3": 300}""", "years: Give a number")]
    [InlineData("""{"years": 25, "cementKg": 300}""", "Did you mean \"cementKgM3\"?")]
    [InlineData("""{"years": 25, "years": 26, "cementKgM3": 300}""", "not valid JSON")]
    [InlineData("[", "not valid JSON")]
    public async Task Calc_refuses_bad_input_by_name(string input, string cause) =>
        Assert.Contains(cause, (await Command.PipeAsync(input, "calc", "carbonation-diffusion", "-")).Refusal);

    [Fact]
    public async Task A_command_says_when_its_data_folder_has_no_database()
    {
        using var data = new TestData(onPostgres: false);

        Assert.Contains("There is no database", (await data.RunAsync("user", "reset", "owner@example.com")).Refusal);
        Assert.Contains(
            "starts a new installation",
            (await data.RunAsync("token", "create", "first", "--role", "viewer")).Error
        );
        Assert.Empty((await data.RunAsync("token", "create", "second", "--role", "viewer")).Error);
    }

    [Theory]
    [InlineData("Did you mean \"carbonation-fib\"?", "calc", "carbonation-fob", "-")]
    [InlineData("There is no file absent.csv", "read", "absent.csv")]
    [InlineData("\"soon\" is not a date", "forecast", "-", "--as-of", "soon")]
    [InlineData("\"king\" is not one of", "token", "create", "ci", "--role", "king")]
    [InlineData("frobnicate", "frobnicate")]
    public async Task A_wrong_command_exits_2_with_its_cause(string cause, params string[] args) =>
        Assert.Contains(cause, (await Command.RunAsync(args)).Refusal);
}
