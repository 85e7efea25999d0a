using System.Text;
using AssetMonitor.Server.Common;
using AssetMonitor.Server.Features.Imports;

namespace AssetMonitor.Server.Tests.Imports;

/// <summary>Reads small invented files, and words their rows briefly.</summary>
internal static class Sheets
{
    public const string Names = "Structure,Element,Date";
    public const string Wall = "Tank,Wall,2024-05-14";
    public const string Labels = "Structure: Tank\nElement: Wall\nDate: 2024-05-14\n";

    private static readonly DateOnly UsualDay = new(2024, 5, 14);

    public static ReadFile Read(string text, ReadOptions? options = null) =>
        Read(Encoding.UTF8.GetBytes(text), options);

    public static ReadFile Read(byte[] content, ReadOptions? options = null)
    {
        var file = FileReader.Read(content, options ?? new(), new(2026, 12, 20));
        file.Problems.ThrowIfAny();
        return file;
    }

    public static string RefusalOf(string text) => RefusalOf(Encoding.UTF8.GetBytes(text));

    public static string RefusalOf(byte[] content) =>
        Assert.Throws<ImportRefusedException>(() => Read(content)).Message;

    /// <summary>Each as "Roof 2024-06-20 chloride 1.2@5". The element Wall and the day 2024-05-14 are left out.</summary>
    public static string Readings(this ReadFile file) => string.Join('|', file.Rows.OfType<ReadingRow>().Select(Brief));

    public static string Locations(this ReadFile file) =>
        string.Join('|', file.Rows.OfType<ReadingRow>().Select(row => row.Reading.Location));

    public static string Warnings(this ReadFile file) => string.Join('\n', file.Problems.Warnings);

    public static void AssertRead(ReadFile file, string readings, string warning)
    {
        Assert.Equal(readings, file.Readings());
        Assert.Contains(warning, file.Warnings());
    }

    private static string Brief(ReadingRow row) =>
        (row.Name.Element == "Wall" ? "" : row.Name.Element + " ")
        + (row.Reading.Date == UsualDay ? "" : FieldText.Format(row.Reading.Date) + " ")
        + $"{FieldText.Format(row.Reading.Quantity)} {FieldText.Format(Math.Round(row.Reading.Value, 4))}"
        + (row.Reading.DepthMm is { } depthMm ? "@" + FieldText.Format(depthMm) : "");
}
