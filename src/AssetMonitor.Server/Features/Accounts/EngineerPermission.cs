namespace AssetMonitor.Server.Features.Accounts;

/// <summary>Who may lift "unsafe", and regrade or accept a defect. A viewer never may.</summary>
internal enum EngineerPermission
{
    [Label("as a manager or administrator")]
    ByRole,

    [Label("given, also as an inspector")]
    Given,

    [Label("taken away")]
    TakenAway,
}

internal static class EngineerPermissions
{
    extension(EngineerPermission permission)
    {
        public bool? Stored => permission == EngineerPermission.ByRole ? null : permission == EngineerPermission.Given;
    }

    public static EngineerPermission Of(bool? stored) =>
        stored switch
        {
            null => EngineerPermission.ByRole,
            true => EngineerPermission.Given,
            false => EngineerPermission.TakenAway,
        };
}
