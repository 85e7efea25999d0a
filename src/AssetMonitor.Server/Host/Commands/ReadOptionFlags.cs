using System.CommandLine;
using System.Text.Json;
using AssetMonitor.Server.Features.Imports;

namespace AssetMonitor.Server.Host.Commands;

/// <summary>A flag for each of <see cref="ReadOptions"/>.</summary>
internal sealed class ReadOptionFlags
{
    private readonly Option<string[]> map = new("--map")
    {
        Description = "Say what a column holds, as \"heading=role\". May be repeated.",
    };
    private readonly Option<string[]> rename = new("--rename")
    {
        Description =
            "Correct a name, as \"misspelt=right\", or in one structure as \"structure/misspelt=right\". May be repeated.",
    };
    private readonly Option<string[]> columnUnit = new("--column-unit")
    {
        Description = "Say what unit a column is in, as \"heading=unit\". May be repeated.",
    };
    private readonly Dictionary<string, Option<string?>> flags = Field
        .Of(typeof(ReadOptions))
        .ToDictionary(
            field => field.Name,
            field => new Option<string?>("--" + JsonNamingPolicy.KebabCaseLower.ConvertName(field.Name))
            {
                Description =
                    $"{field.Label}, where the file does not say{(field.Type.IsEnum ? ": " + string.Join(", ", FieldText.ChoicesOf(field.Type).Select(FieldText.Format)) : "")}.",
            }
        );

    public ReadOptionFlags(Command command)
    {
        foreach (var option in flags.Values.Concat<Option>([map, rename, columnUnit]))
            command.Add(option);
    }

    public ReadOptions Read(ParseResult parsed) =>
        ReadOptions.From(
            name => parsed.GetValue(flags[name]),
            parsed.GetValue(map) ?? [],
            parsed.GetValue(rename) ?? [],
            parsed.GetValue(columnUnit) ?? []
        );
}
