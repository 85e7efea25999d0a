namespace AssetMonitor.Engineering.Tests.Compatibility;

/// <summary>
/// Stored forecasts run again only when the engine's version changes, so results may move only with it.
/// </summary>
public sealed class ForecastSnapshotTests
{
    private const string Renew = "Renew the snapshot with UPDATE_GENERATED=1 dotnet test.";

    private static readonly Lazy<(string Name, Forecast Forecast)[]> Forecasts = new(() =>
        [.. ReferenceElements.All.Select(each => (each.Name, each.Input.Run()))]
    );

    [Fact]
    public void Results_move_only_with_the_engine_version()
    {
        var path = Checkout.RecordFile("ReferenceForecasts.txt");
        var results = Forecasts.Value.Select(each => KeyValuePair.Create(each.Name, ForecastLines.Of(each.Forecast)));
        var computed = new Snapshot(Forecaster.EngineVersion, new(results));
        var recorded = Snapshot.Parse(File.ReadAllText(path));
        if (Checkout.IsUpdating)
        {
            recorded = recorded.RenewedBy(computed);
            File.WriteAllText(path, recorded.ToText());
        }

        Assert.True(recorded.EngineVersion == computed.EngineVersion, $"The engine's version has changed. {Renew}");
        var moved = string.Join('\n', recorded.MovedIn(computed));
        Assert.True(moved == "", $"Results have moved. If that is meant, raise Forecaster.EngineVersion.\n{moved}");
        Assert.True(recorded.Cases.Count == computed.Cases.Count, $"There are new reference elements. {Renew}");
    }

    [Fact]
    public void The_reference_elements_reach_every_state_by_every_cause()
    {
        var reached = Forecasts
            .Value.SelectMany(each => each.Forecast.LimitStates)
            .Where(state => state.Deadline is not null)
            .ToArray();

        Assert.Empty(Enum.GetValues<LimitStateId>().Except(reached.Select(state => state.Id)));
        Assert.Empty(Enum.GetValues<Cause>().Except(reached.Select(state => state.Cause).OfType<Cause>()));
    }

    [Fact]
    public void The_reference_elements_have_every_quantity_and_every_repair()
    {
        var inputs = ReferenceElements.All.Select(each => each.Input).ToArray();
        var quantities = inputs.SelectMany(input => input.Readings).Select(reading => reading.Quantity);
        var repairs = inputs.SelectMany(input => input.Repairs).Select(repair => repair.Kind);

        Assert.Empty(Enum.GetValues<Quantity>().Except(quantities));
        Assert.Empty(Enum.GetValues<RepairKind>().Except(repairs));
    }

    [Theory]
    [InlineData(typeof(Forecast))]
    [InlineData(typeof(Outlook))]
    [InlineData(typeof(DueWork))]
    public void Some_reference_element_records_each_part_of_a_result(Type result)
    {
        var recorded = Forecasts
            .Value.SelectMany(each => ForecastLines.Of(each.Forecast))
            .SelectMany(line => line.Split(' '))
            .Select(word => word.Split('=')[0]);

        // The wording of a message is no result.
        var parts = result.GetProperties().Where(property => property.PropertyType != typeof(Message));
        Assert.Empty(parts.Select(property => property.Name).Except(recorded));
    }

    [Theory]
    [InlineData("deadline=2040-01-01", "deadline=2040-01-02", true)]
    [InlineData("deadline=2040-01-01", "deadline=2040-01-03", false)]
    [InlineData("β50=1.3000", "β50=1.3010", true)]
    [InlineData("β50=1.3000", "β50=1.3020", false)]
    [InlineData("coverMm=30", "coverMm=30.001", false)]
    [InlineData("basis=Assumed", "basis=Measured", false)]
    [InlineData("Shear deadline=2040-01-01", "Shear", false)]
    public void Only_rounding_is_forgiven(string recorded, string computed, bool agrees) =>
        Assert.Equal(agrees, ForecastLines.Agree([recorded], [computed]));

    [Theory]
    [InlineData(1, "β50=1")]
    [InlineData(2, "β50=1")]
    [InlineData(3, "β50=2")]
    public void Renewing_rewrites_a_recorded_case_only_under_a_raised_version(int version, string kept)
    {
        var recorded = new Snapshot(2, new() { ["old"] = ["β50=1"] });
        var computed = new Snapshot(version, new() { ["old"] = ["β50=2"], ["added"] = ["β50=3"] });

        var renewed = recorded.RenewedBy(computed);

        Assert.Equal([kept], renewed.Cases["old"]);
        Assert.Equal(["β50=3"], renewed.Cases["added"]);
    }
}
