using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

internal static class Needs
{
    /// <summary>The names of the inputs that are null.</summary>
    public static IReadOnlyList<Message> Missing(params (object? Value, FormattableString Name)[] inputs) =>
        [.. inputs.Where(input => input.Value is null).Select(input => Message.Of(input.Name))];
}
