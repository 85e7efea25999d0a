namespace AssetMonitor.Server.Platform.Storage;

internal sealed record BackupSettings
{
    [Field("Time between backups, or 0 for none", "hours", 0, 8760)]
    public int EveryHours { get; init; } = 24;

    [Field("How many scheduled backups are kept, and as many requested ones", "", 1, 10_000)]
    public int Keep { get; init; } = 7;

    [Field("Their folder; by default, backups in the data folder")]
    public string? Folder { get; init; }

    [Field("Encrypts every backup, and opens one in a restore. Without it they are lost, so keep it elsewhere too")]
    public string? Passphrase { get; init; }

    internal bool IsEncrypted => !string.IsNullOrEmpty(Passphrase);

    internal string Extension => IsEncrypted ? ".zip.gpg" : ".zip";

    public static BackupSettings Of(IConfiguration configuration)
    {
        const int LeastLength = 12;
        var settings = Settings.Section<BackupSettings>(configuration, "Backups");
        InputGuard.Require(
            !settings.IsEncrypted || settings.Passphrase!.Length >= LeastLength,
            "Backups:Passphrase",
            $"Give a passphrase of at least {LeastLength} characters."
        );
        return settings;
    }
}
