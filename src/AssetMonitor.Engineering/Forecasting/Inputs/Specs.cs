using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

internal static class Specs
{
    /// <summary>A record with each field that the changes state replaced.</summary>
    public static T Overlaid<T>(T spec, T changes)
        where T : class =>
        Field
            .Of(typeof(T))
            .Aggregate(spec, (result, field) =>
                field.Property.GetValue(changes) is { } value ? field.With(result, value) : result
            );
}
