namespace AssetMonitor.Server.Common;

/// <summary>Refuses what needs the engineer's permission, with a message that says who can do it.</summary>
internal static class Engineers
{
    public static void Require(AppDb db, int siteId) =>
        InputGuard.Require(
            db.AccessScope.IsEngineerAt(siteId),
            "",
            $"This needs the engineer's permission, which an administrator gives on the Users page."
        );

    public static void RequireOrManager(AppDb db, int siteId) =>
        InputGuard.Require(
            db.AccessScope.IsManagerOrEngineerAt(siteId),
            "",
            $"Only a manager or an engineer may do this."
        );
}
