using System.Text.RegularExpressions;
using AssetMonitor.Server.Tests.Docs;

namespace AssetMonitor.Server.Tests.Compatibility;

[Trait("Runs", "once")]
public sealed class OpenApiTests
{
    private static readonly string Snapshot = Path.Combine(
        Repository.Root,
        "tests",
        "Server.Tests",
        "Compatibility",
        "openapi.json"
    );
    private static readonly string[] Prose = ["summary", "description", "tags", "servers", "info"];

    [Fact]
    public async Task Nothing_in_a_release_or_the_snapshot_has_gone_or_changed_and_nothing_new_is_required()
    {
        await using var host = await TestHost.StartNewAsync();
        var now = await host.Admin.GetAsync("/openapi/v1.json");
        now.AsObject().Remove("servers");

        Assert.NotEmpty(Release.FullVersions);
        Assert.All(Release.FullVersions, version => Assert.Empty(BreaksOfDocument(new Release(version).OpenApi, now)));
        Assert.Empty(BreaksOfDocument(JsonNode.Parse(await File.ReadAllTextAsync(Snapshot, Cancel))!, now));
        if (Repository.IsUpdating)
            await File.WriteAllTextAsync(
                Snapshot,
                now.ToJsonString(new() { WriteIndented = true, IndentSize = 1 }) + "\n",
                Cancel
            );
    }

    [Theory]
    [InlineData("""{"paths": {"/a": {"get": {}}}}""", """{"paths": {"/a": {"post": {}}}}""", 1)]
    [InlineData(
        """{"properties": {"description": {"type": "number"}}}""",
        """{"properties": {"description": {"type": "string"}}}""",
        1
    )]
    [InlineData("""{"enum": ["a", "b"]}""", """{"enum": ["b", "c"]}""", 1)]
    [InlineData(
        """{"parameters": [{"name": "a"}]}""",
        """{"parameters": [{"name": "b", "required": true}, {"name": "a"}]}""",
        1
    )]
    [InlineData("""{"properties": {}}""", """{"properties": {"a": {}}, "required": ["a"]}""", 1)]
    [InlineData(
        """{"summary": "a", "enum": ["a"], "properties": {"a": {}}}""",
        """{"summary": "b", "enum": ["b", "a"], "properties": {"a": {}, "b": {}}}""",
        0
    )]
    public void A_break_is_told_from_an_addition(string was, string now, int count) =>
        Assert.Equal(count, Breaks(JsonNode.Parse(was), JsonNode.Parse(now)).Count());

    [Theory]
    [InlineData("requestBody", 1)]
    [InlineData("responses", 0)]
    public void A_new_required_field_breaks_only_what_a_client_sends(string usedIn, int count)
    {
        JsonNode Document(string inner) =>
            JsonNode.Parse(
                $$"""
                {
                  "paths": { "/a": { "post": { "{{usedIn}}": { "$ref": "#/components/schemas/Outer" } } } },
                  "components": { "schemas": { "Outer": { "items": { "$ref": "#/components/schemas/Inner" } }, "Inner": {{inner}} } }
                }
                """
            )!;

        Assert.Equal(count, BreaksOfDocument(Document("{}"), Document("""{"required": ["a"]}""")).Count());
    }

    private static IEnumerable<string> BreaksOfDocument(JsonNode was, JsonNode now)
    {
        var (schemas, sent) = (now["components"]!["schemas"]!.AsObject(), new HashSet<string>());
        void AddSent(JsonNode? node)
        {
            foreach (Match reference in Regex.Matches(node?.ToJsonString() ?? "", "#/components/schemas/([^\"/]+)"))
            {
                if (sent.Add(reference.Groups[1].Value))
                    AddSent(schemas[reference.Groups[1].Value]);
            }
        }

        foreach (var operation in now["paths"]!.AsObject().SelectMany(path => path.Value!.AsObject()))
            AddSent(operation.Value!["requestBody"]);
        var onlyAnswered = schemas.Select(schema => schema.Key).Except(sent).ToArray();
        return Breaks(was, now)
            .Where(found =>
                !onlyAnswered.Any(name =>
                    found.StartsWith($"/components/schemas/{name} now requires ", StringComparison.Ordinal)
                )
            );
    }

    private static IEnumerable<string> Breaks(JsonNode? was, JsonNode? now, string path = "") =>
        (was, now) switch
        {
            (JsonObject before, JsonObject after) => before
                .Where(field => !Prose.Contains(field.Key) || path.EndsWith("/properties", StringComparison.Ordinal))
                .SelectMany(field => Breaks(field.Value, after[field.Key], $"{path}/{field.Key}"))
                .Concat(RequiredOf(after).Except(RequiredOf(before)).Select(name => $"{path} now requires {name}")),
            (JsonArray before, JsonArray after) => before
                .Where(item => after.All(other => Breaks(item, other).Any()))
                .Select(item => $"{path} has lost {item?.ToJsonString()}"),
            _ => JsonNode.DeepEquals(was, now) ? [] : [$"{path} has gone or changed"],
        };

    private static IEnumerable<string> RequiredOf(JsonObject node) =>
        (node["required"] as JsonArray ?? [])
            .Select(name => $"{name}")
            .Concat(
                (node["parameters"] as JsonArray ?? [])
                    .Where(parameter => $"{parameter!["required"]}" == "true")
                    .Select(parameter => parameter.Str("name"))
            );
}
