namespace AssetMonitor.Server.Features.Gauges;

internal static class GaugesSetup
{
    public static void AddGauges(this WebApplicationBuilder builder)
    {
        builder.Services.AddScoped<SampleReader>();
        builder.Services.AddScoped<GaugeChanges>().AddScoped<GaugeEditor>().AddScoped<GaugeCorrections>();
        builder.Services.AddScoped<GaugeReader>().AddScoped<GaugeSeriesReader>();
        builder.Services.AddScoped<SampleWriter>();
        builder.Services.AddScoped<SampleIntake>();
        builder.Services.AddSampleIntake();
        builder.Services.AddScoped<GaugeEvidences>().AddScoped<GaugeFitter>().AddScoped<TrendRenewal>();
        builder.AddGaugeWatch();
    }
}
