using System.Collections;
using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Forecasting;
using AssetMonitor.Engineering.Reliability;
using AssetMonitor.Server.Common;
using AssetMonitor.Server.Features.Accounts;
using AssetMonitor.Server.Features.Alerts;
using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Features.Calculators;
using AssetMonitor.Server.Features.Reports;
using AssetMonitor.Server.Platform.Mailing;
using AssetMonitor.Server.Platform.Metrics;
using AssetMonitor.Server.Platform.Storage;

namespace AssetMonitor.Server.Tests.Docs;

/// <summary>The manual's tables of fields, ranges and defaults are those that the code declares.</summary>
[Trait("Runs", "once")]
public sealed class GeneratedDocsTests
{
    [Fact]
    public void Each_method_has_a_page_with_its_declaration() =>
        Assert.All(Catalogue.All, calculator =>
            Repository.AssertEndsWith(
                $"docs/methods/{calculator.Id}.md",
                $"""
                **Source:** {calculator.Source}. For a valid input, run `assetmonitor calc {calculator.Id} --example`.

                | Input | Meaning | Valid | Default |
                |---|---|---|---|
                {Lines(Inputs(calculator.InputType, ""))}

                | Result | Meaning |
                |---|---|
                {Lines(
                    Field.Of(calculator.ResultType).Select(field =>
                        $"| `{field.Name}` | {Meaning(field)}{Parts(field)} |"
                    )
                )}
                """
            )
        );

    [Fact]
    public void The_index_lists_every_method() =>
        Repository.AssertEndsWith(
            "docs/methods/README.md",
            string.Join(
                "\n\n",
                Catalogue.Groups.Select(group =>
                    $"## {group.Title}\n\n{Lines(group.Calculators.Select(calculator => $"- [`{calculator.Id}`]({calculator.Id}.md): {calculator.Title}"))}"
                )
            )
        );

    [Fact]
    public void The_register_page_lists_every_column() =>
        Repository.AssertEndsWith(
            "docs/register.md",
            $"""
            | Column | Meaning | Valid | Belongs to |
            |---|---|---|---|
            {Lines(
                RegisterColumn.All.Select(column =>
                    $"| `{column.Name}` | {Meaning(column.Field)} | {Valid(column.Field)} | {(column.IsOfMix ? "mix" : "element")} |"
                )
            )}
            """
        );

    [Fact]
    public void The_settings_page_lists_every_setting() =>
        Repository.AssertEndsWith(
            "docs/settings.md",
            $"""
            | Setting | Meaning | Default |
            |---|---|---|
            {Lines(Settings(new HostingSettings(), "Hosting", ""))}
            {Lines(Settings(new ConnectionSettings(), "ConnectionStrings", ""))}
            {Lines(Settings(new BackupSettings(), "Backups", ""))}
            {Lines(Settings(new OidcSettings(), "Oidc", ""))}
            {Lines(Settings(new TelemetrySettings(), "Telemetry", ""))}
            {Lines(Settings(new MailSettings(), "Mail", ""))}
            {Lines(Settings(new MqttSettings(), "Mqtt", ""))}
            {Lines(Settings(new AlertSettings(), "Alerts", ""))}
            {Lines(Settings(new Features.Gauges.WatchSettings(), "GaugeAlerts", ""))}
            {Lines(Settings(new ReportSettings(), "Reports", ""))}
            {Lines(Settings(new LimitSettings(), "Limits", ""))}
            {Lines(Settings(new ForecastSettings(), "Forecast", ""))}
            """
        );

    [Fact]
    public async Task The_validation_page_has_every_published_figure_beside_ours()
    {
        List<string> lines =
        [
            "| Method | Example | Figure | Published | Ours | Difference |",
            "|---|---|---|---|---|---|",
        ];
        foreach (
            var example in Directory
                .GetFiles(Reference(""), "*.json")
                .Order()
                .SelectMany(file => JsonNode.Parse(File.ReadAllText(file))!.AsArray())
                .Where(each => each!["published"] is not null)
        )
        {
            var ours = (
                await Command.PipeAsync(example!["input"]!.ToJsonString(), "calc", example.Str("method"), "-")
            ).Json;
            lines.AddRange(
                example["published"]!
                    .AsObject()
                    .Select(figure =>
                        FormattableString.Invariant(
                            $"| `{example["method"]}` | {example["about"]} | `{figure.Key}` | {figure.Value} | {ours.Num(figure.Key):G4} | {ours.Num(figure.Key) / figure.Value!.GetValue<double>() - 1:+0.0%;−0.0%;0.0%} |"
                        )
                    )
            );
        }

        Repository.AssertEndsWith("docs/validation.md", Lines(lines));
    }

    private static string Lines(IEnumerable<string> lines) => string.Join('\n', lines);

    private static string Meaning(Field field) =>
        field.Declared.Unit == "" ? field.Declared.Label : $"{field.Declared.Label}, {field.Declared.Unit}";

    private static string Parts(Field field) =>
        Field.Of(Field.ItemTypeOf(field.Type) ?? field.Type) is [_, ..] parts
            ? ": " + string.Join(", ", parts.Select(part => $"`{part.Name}`"))
            : "";

    private static string Valid(Field field) =>
        (Field.ItemTypeOf(field.Type) ?? field.Type) switch
        {
            { IsEnum: true } choices => string.Join(", ", FieldText.ChoicesOf(choices).Select(FieldText.Format)),
            var type when type == typeof(bool) => "true, false",
            _ when double.IsFinite(field.Declared.Min) => FormattableString.Invariant(
                $"{field.Declared.Min:G6} to {field.Declared.Max:G6}"
            ),
            _ => field.Declared.MinCount > 0 ? $"{field.Declared.MinCount} or more" : "",
        };

    private static IEnumerable<string> Inputs(Type record, string prefix) =>
        Field
            .Of(record)
            .SelectMany(field =>
            {
                var (name, item) = (
                    prefix + field.Name + (Field.ItemTypeOf(field.Type) is null ? "" : "[]"),
                    Field.ItemTypeOf(field.Type) ?? field.Type
                );
                var fallback = field.Property.GetValue(Activator.CreateInstance(record));
                var shown =
                    field.IsRequired ? "required"
                    : fallback is IEnumerable and not string ? ""
                    : fallback is bool yes
                        ? yes ? "true"
                            : "false"
                    : FieldText.Format(fallback);
                return (item == typeof(Uncertain) ? [] : Inputs(item, name + ".")).Prepend(
                    $"| `{name}` | {Meaning(field)} | {Valid(field)} | {(fallback is Uncertain number && !field.IsRequired ? number.MeanValue : shown)} |"
                );
            });

    private static IEnumerable<string> Settings(object? value, string path, string meaning) =>
        value switch
        {
            IDictionary entries => entries
                .Keys.Cast<object>()
                .SelectMany(key => Settings(entries[key], $"{path}:{key}", meaning)),
            not null when Field.Of(value.GetType()) is [_, ..] fields => fields.SelectMany(field =>
                Settings(field.Property.GetValue(value), $"{path}:{field.Property.Name}", Meaning(field))
            ),
            _ =>
            [
                $"| `{path}` | {meaning} | {(value is IEnumerable list and not string ? string.Join(", ", list.Cast<object>()) : FormattableString.Invariant($"{value}"))} |",
            ],
        };
}
