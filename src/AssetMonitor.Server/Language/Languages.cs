namespace AssetMonitor.Server.Language;

internal static class Languages
{
    public static string Current => System.Globalization.CultureInfo.CurrentUICulture.Name == "ru" ? "ru" : "en";

    public static void AddLanguages(this WebApplicationBuilder builder)
    {
        builder.Services.AddLocalization().AddSingleton<Text>();
        builder.Services.AddRequestLocalization(languages => languages.SetDefaultCulture("en").AddSupportedCultures("en").AddSupportedUICultures("en"));
    }
}
