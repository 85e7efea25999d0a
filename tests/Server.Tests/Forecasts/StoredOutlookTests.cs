using System.Collections;
using System.Reflection;
using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Forecasting;

namespace AssetMonitor.Server.Tests.Forecasts;

public sealed class StoredOutlookTests
{
    private int valuesMade;

    // An element keeps its outlook in columns, each copied by hand. This fills in every property by reflection, so a
    // new one that has no column, or is not copied both ways, fails here.
    [Fact]
    public async Task Every_part_of_an_outlook_comes_back_from_the_columns_of_its_element()
    {
        await using var host = await new TestHost { RunsJobs = false }.StartAsync();
        _ = (await host.Admin.UploadAsync(Invented.Register)).Json;
        var outlook = (Outlook)Filled(typeof(Outlook));

        await host.UsingAsync<AppDb>(async db =>
        {
            await using var write = await db.WriteAtSiteAsync(1, Cancel);
            (await db.Elements.SingleAsync(Cancel)).Outlook = outlook;
            await write.CommitAsync(Cancel);
        });

        Assert.Equal(outlook, (await host.DbAsync(db => db.Elements.SingleAsync(Cancel))).Outlook);
    }

    // Never the default, and where the type allows it unlike every other, so that two crossed columns show too.
    private object Filled(Type declared)
    {
        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        var number = ++valuesMade;
        if (type.IsEnum)
            return Enum.ToObject(type, 1 + number % (Enum.GetValues(type).Length - 1));
        if (typeof(IEnumerable).IsAssignableFrom(type) && type.GenericTypeArguments is [var itemType])
        {
            var items = Array.CreateInstance(itemType, 1);
            items.SetValue(Filled(itemType), 0);
            return items;
        }

        object[] plain =
        [
            true,
            number,
            (double)number,
            $"text {number}",
            new Message($"message {number}"),
            new DateOnly(2030, 1, 1).AddDays(number),
        ];
        return plain.FirstOrDefault(type.IsInstanceOfType) ?? FilledRecord(type);
    }

    private object FilledRecord(Type type)
    {
        var record = Activator.CreateInstance(type)!;
        var properties = type.GetProperties(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic);
        foreach (var property in properties.Where(each => each.CanWrite))
            property.SetValue(record, Filled(property.PropertyType));
        return record;
    }
}
