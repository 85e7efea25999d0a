namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>Words for a value that the model has moved away from what was entered or measured.</summary>
internal static class InputWords
{
    /// <summary>Such as "entered: 50 mm". Null for a value that was not moved.</summary>
    public static string? Stated(Text t, UsedInput input) =>
        input.StatedValue is { } stated
            ? $"{t[input.StatedOrigin ?? Origin.Entered]}: {t.Figure(stated, input.Unit)}"
            : null;

    public static Message Moved(Text t, UsedInput input) =>
        Message.Of(
            $"{input.Label}. The forecast uses {t.Figure(input.Value, input.Unit)}, which is {Labels.Of(input.Origin)} ({Stated(t, input)})."
        );
}
