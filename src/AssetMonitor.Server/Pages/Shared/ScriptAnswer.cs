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
}
