using System.Text.Json;

namespace AssetMonitor.Server.Tests.Support;

/// <summary>What the field app's outbox sends, over plain HTTP.</summary>
internal static class FieldPhone
{
    /// <param name="shown">The grade that the phone showed.</param>
    /// <param name="more">Further fields of the mark, as the inside of a JSON object.</param>
    public static async Task<JsonNode> MarkAsync(
        this Session phone,
        int? defectId,
        string mark,
        string shown,
        string severity,
        string date = "2026-12-10",
        string more = "\"kind\": \"spall\"",
        Guid? key = null,
        Guid? originKey = null
    )
    {
        var json = $$"""
            { "defectId": {{JsonSerializer.Serialize(defectId)}}, "mark": "{{mark}}", "shownGrade": "{{shown}}",
              "severity": "{{severity}}", "date": "{{date}}", "inspector": "Invented inspector", {{more}} }
            """;
        var answer = await phone.PostAsync(
            "/elements/1/field/defects",
            ("draftKey", $"{key ?? Guid.NewGuid():N}"),
            ("originKey", $"{originKey:N}"),
            ("mark", json)
        );
        return answer.Json;
    }

    /// <summary>Records a defect of its own on the first element, through the routes.</summary>
    public static async Task<int> AddDefectAsync(
        this Api api,
        string severity,
        string kind = "spall",
        string? location = null
    ) =>
        (int)
            (
                await api.PostAsync(
                    "elements/1/defects",
                    new
                    {
                        date = "2026-06-01",
                        kind,
                        severity,
                        location,
                        isNew = true,
                    }
                )
            ).Json.Num("defectId");
}
