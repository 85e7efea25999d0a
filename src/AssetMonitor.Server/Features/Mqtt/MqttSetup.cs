namespace AssetMonitor.Server.Features.Mqtt;

internal static class MqttSetup
{
    public static void AddMqtt(this WebApplicationBuilder builder)
    {
        var settings = Settings.Section<MqttSettings>(builder.Configuration, "Mqtt");
        builder.Services.AddSingleton(settings);
        if (!settings.IsSetUp)
            return;

        BrokerOptions.Check(settings);
        builder.Services.AddSingleton<MessageStore>().AddHostedService<BrokerListener>();
    }
}
