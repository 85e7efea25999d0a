using System.IO.Compression;
using AssetMonitor.Server.Tests.Docs;

namespace AssetMonitor.Server.Tests.Compatibility;

/// <summary>What one released program stored. Releases/README.md tells of the files.</summary>
internal sealed class Release(string version)
{
    private static readonly string Folder = Path.Combine(Repository.Root, "tests/Server.Tests/Compatibility/Releases");

    public static IEnumerable<string> Versions => new DirectoryInfo(Folder).GetDirectories().Select(each => each.Name);

    /// <summary>The first release kept only its data folder, a plain backup and its migrations.</summary>
    public static IEnumerable<string> FullVersions => Versions.Where(each => each != "0.1.0");

    public JsonNode Facts => field ??= Read("facts.json");

    public JsonNode OpenApi => Read("openapi.json");

    public JsonNode Jobs => Read("jobs.json");

    public JsonNode Phone => Read("phone.json");

    public string Backup => PathOf("backup.zip");

    public string EncryptedBackup => PathOf("backup.zip.gpg");

    public DateTimeOffset MadeUtc => Facts["madeUtc"]!.GetValue<DateTimeOffset>();

    public IEnumerable<(string Sha256, string Path)> Migrations =>
        File.ReadLines(PathOf("migrations.sha256")).Select(line => line.Split("  ")).Select(each => (each[0], each[1]));

    public void UnpackDataInto(string folder) => ZipFile.ExtractToDirectory(PathOf("data.zip"), folder);

    /// <summary>Every table as the release left it, read without any of today's program.</summary>
    public async Task<StoredTable[]> ReadTablesAsync()
    {
        using var folder = new TempFolder();
        UnpackDataInto(folder.Path);
        return await StoredTable.ReadAllAsync(folder["assetmonitor.db"]);
    }

    private JsonNode Read(string file) => JsonNode.Parse(File.ReadAllText(PathOf(file)))!;

    private string PathOf(string file) => Path.Combine(Folder, version, file);
}
