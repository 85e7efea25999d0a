using MimeKit;

namespace AssetMonitor.Server.Platform.Mailing;

internal static class MailSetup
{
    public static void AddMail(this WebApplicationBuilder builder)
    {
        var settings = Settings.Section<MailSettings>(builder.Configuration, "Mail");
        if (!string.IsNullOrWhiteSpace(settings.Host))
            Check(settings);
        builder
            .Services.AddSingleton(settings)
            .AddSingleton<MailTokens>()
            .AddSingleton<MailConnection>()
            .AddSingleton<Mailer>();
    }

    // Only what no server could accept. Whether this one does is for MailCheckJob, and stops no start.
    private static void Check(MailSettings settings)
    {
        InputGuard.Require(
            Uri.CheckHostName(settings.Host) != UriHostNameType.Unknown,
            "Mail:Host",
            $"Give the server's name alone, such as smtp.plant.example. Its port goes in Mail:Port."
        );
        InputGuard.Require(
            MailboxAddress.TryParse(settings.From, out var from) && from.Domain != "",
            "Mail:From",
            $"\"{settings.From}\" is not an email address."
        );
        InputGuard.Require(
            string.IsNullOrEmpty(settings.EhloName) || Uri.CheckHostName(settings.EhloName) != UriHostNameType.Unknown,
            "Mail:EhloName",
            $"Give this server's full name alone, such as monitor.plant.example."
        );
        MailTrust.AuthoritiesOf(settings);
        if (!settings.UsesOAuth)
            return;

        InputGuard.Require(
            !new[] { settings.TokenUrl, settings.ClientId, settings.ClientSecret, settings.User }.Any(
                string.IsNullOrEmpty
            ) && string.IsNullOrEmpty(settings.Password),
            "Mail:TokenUrl",
            $"OAuth2 needs Mail:TokenUrl, Mail:ClientId, Mail:ClientSecret and Mail:User, and no Mail:Password."
        );
        InputGuard.Require(
            Uri.TryCreate(settings.TokenUrl, UriKind.Absolute, out var url)
                && url is { Scheme: "https" } or { Scheme: "http", IsLoopback: true },
            "Mail:TokenUrl",
            $"Give an address that starts with https://, since the secret is sent there."
        );
    }
}
