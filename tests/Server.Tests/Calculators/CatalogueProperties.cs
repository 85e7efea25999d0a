using System.Text.Json;
using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Reliability;
using AssetMonitor.Server.Common;
using AssetMonitor.Server.Features.Calculators;

namespace AssetMonitor.Server.Tests.Calculators;

/// <summary>Seeded inputs drawn from each calculator's own declaration.</summary>
[Trait("Runs", "once")]
public sealed class CatalogueProperties
{
    private static readonly double[] Wild = [-1e300, -1e9, -1, 0, 1e-300, 1e13, 1e300];

    public static TheoryData<string> Methods => [.. Catalogue.All.Select(calculator => calculator.Id)];

    [Theory]
    [MemberData(nameof(Methods))]
    public void Input_within_the_ranges_gives_finite_results(string id) =>
        Assert.InRange(CountResults(Catalogue.One(id), isWild: false), 20, int.MaxValue);

    [Theory]
    [MemberData(nameof(Methods))]
    public void Input_outside_them_is_refused_and_never_crashes(string id) =>
        Assert.InRange(CountResults(Catalogue.One(id), isWild: true), 0, CasesOf(Catalogue.One(id)) - 20);

    private static int CasesOf(Calculator calculator) =>
        calculator.Id is "plate" or "beam-reliability" or "column-reliability" ? 200 : 500;

    // Any exception but a refusal fails the test, and so does a result that JSON cannot hold.
    private static int CountResults(Calculator calculator, bool isWild) =>
        Enumerable
            .Range(0, CasesOf(calculator))
            .Count(seed =>
            {
                var json = JsonNode.Parse(calculator.Example)!.AsObject();
                Vary(calculator.InputType, json, new(seed), seed % 3 == 0 ? 0.6 : 0.15, isWild);
                foreach (
                    var (name, cheap) in new[] { ("trials", 2000), ("mesh", 6), ("steps", 5) }.Where(limit =>
                        Field.Of(calculator.InputType).Any(field => field.Name == limit.Item1)
                    )
                )
                    json[name] = cheap;
                try
                {
                    var result = calculator.Calculate(
                        JsonInput.Read(calculator.InputType, JsonSerializer.SerializeToElement(json)),
                        new(new(), Cancel)
                    );
                    Assert.DoesNotMatch("NaN|Infinity", ElementCalculations.JsonOf(result));
                    return true;
                }
                catch (InputException)
                {
                    return false;
                }
                catch (Exception crash)
                {
                    throw new InvalidOperationException(json.ToJsonString(), crash);
                }
            });

    private static void Vary(Type record, JsonObject json, Random random, double chance, bool isWild)
    {
        foreach (var field in Field.Of(record).Where(_ => random.NextDouble() < chance))
            json[field.Name] = Draw(field, field.Type, json[field.Name]?.DeepClone(), random, isWild);
    }

    private static JsonNode? Draw(Field field, Type type, JsonNode? example, Random random, bool isWild)
    {
        if (type == typeof(double) || type == typeof(long))
            return Math.Round(Number(field, random, isWild), type == typeof(long) ? 0 : 15);
        if (type == typeof(bool) || type.IsEnum)
            return type.IsEnum
                ? ApiJson.NameOf(random.GetItems(FieldText.ChoicesOf(type).ToArray(), 1)[0])
                : random.Next(2) == 0;
        if (type == typeof(Uncertain))
        {
            var mean = Number(field, random, isWild);
            return new JsonObject
            {
                ["dist"] = Draw(field, typeof(Distribution), null, random, false),
                ["mean"] = mean,
                ["sd"] = Math.Abs(mean) * random.NextDouble() * (isWild ? 30 : 0.5),
            };
        }

        if (Field.ItemTypeOf(type) is { } item)
            return new JsonArray([
                .. Enumerable
                    .Range(0, random.Next(isWild ? 0 : field.Declared.MinCount, 12))
                    .Select(_ => Draw(field, item, null, random, isWild)),
            ]);
        if (type == typeof(string))
            return example ?? "steelMm2";

        var nested = example?.AsObject() ?? [];
        Vary(type, nested, random, example is null ? 1 : 0.5, isWild);
        return nested;
    }

    // The ends of the range, or anywhere between them on a plain or a logarithmic scale.
    private static double Number(Field field, Random random, bool isWild)
    {
        var (least, greatest) = (Math.Max(field.Declared.Min, -1e9), Math.Min(field.Declared.Max, 1e9));
        return isWild && random.Next(2) == 0
            ? random.GetItems(Wild, 1)[0]
            : random.Next(6) switch
            {
                0 => least,
                1 => greatest,
                2 => double.Lerp(least, greatest, random.NextDouble()),
                _ => least + (greatest - least) * Math.Pow(10, -5 * random.NextDouble()),
            };
    }
}
