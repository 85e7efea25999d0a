using System.Text.Json;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages;

/// <summary>A handler's answer to a page's script: JSON, with an "error" in the reader's language if it was refused.</summary>
internal static class ScriptAnswer
{
    public static async Task<IActionResult> OfAsync(Text t, Func<Task<object>> act)
    {
        try
        {
            return new JsonResult(await act(), ApiJson.Options);
        }
        catch (InputException refused)
        {
            return new JsonResult(new { Error = t[refused.Problems[0].Message] });
        }
    }

    /// <summary>Reads a field that a script sent as JSON.</summary>
    public static T Read<T>(string? json)
    {
        try
        {
            return JsonSerializer.Deserialize<T>(json ?? "null", ApiJson.Options)
                ?? throw FieldText.Refused($"This page is out of date. Reload it.");
        }
        catch (JsonException broken)
        {
            throw FieldText.Refused($"The input is not valid JSON. {broken.Message}");
        }
    }
}
