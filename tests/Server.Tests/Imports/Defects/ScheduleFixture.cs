using System.IO.Compression;
using System.Text;

namespace AssetMonitor.Server.Tests.Imports;

/// <summary>Short ways to write invented schedules, and to see what they have stored.</summary>
public abstract class ScheduleFixture : ImportFixture
{
    /// <param name="rows">Each from its reference on.</param>
    protected static string Schedule(params string[] rows) =>
        "structure,element,reference,date,defect,severity,location,inspector,note,photo,caption\n"
        + string.Join('\n', rows.Select(row => "Tower,Shell," + row));

    internal static byte[] Zip(string? sheet, params (string Path, byte[] Content)[] files)
    {
        using var content = new MemoryStream();
        using (var zip = new ZipArchive(content, ZipArchiveMode.Create))
        {
            foreach (
                var (path, bytes) in sheet is null
                    ? files
                    : files.Append(("survey/defects.csv", Encoding.UTF8.GetBytes(sheet)))
            )
            {
                using var entry = zip.CreateEntry(path).Open();
                entry.Write(bytes);
            }
        }

        return content.ToArray();
    }

    /// <summary>Each recorded defect as "kind severity state", in the order of the alphabet.</summary>
    protected async Task<string> DefectsAsync() =>
        string.Join(
            '|',
            (await Api.GetAsync("defects?isDerived=false"))
                .List("items")
                .Select(each => $"{each["kind"]} {each["severity"]} {each["state"]}")
                .Order(StringComparer.Ordinal)
        );

    protected Task<int> EntryCountAsync() => Host.DbAsync(db => db.DefectEntries.CountAsync(Cancel));
}
