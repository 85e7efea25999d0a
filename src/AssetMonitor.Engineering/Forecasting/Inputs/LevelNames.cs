namespace AssetMonitor.Engineering.Forecasting;

/// <summary>The names under which quantities are estimated. They are stored with what a family says.</summary>
internal static class LevelNames
{
    public const string Cover = "cover";
    public const string Strength = "strength";
    public const string Carbonation = "carbonation";
    public const string ChlorideScale = "chlorideScale";
    public const string SurfaceChloride = "surfaceChloride";
    public const string CriticalChloride = "criticalChloride";
    public const string Attack = "attack";
    public const string Scaling = "scaling";
}
