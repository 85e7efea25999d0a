using System.IO.Compression;
using System.Text;
using AssetMonitor.Server.Features.Inspections;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>A file of a zip, other than its sheet.</summary>
/// <param name="Index">Its place among the entries. Its path only ever serves to match names.</param>
/// <param name="ContentType">Null when it is no photograph that can be kept.</param>
internal sealed record ZippedFile(int Index, string Path, long Length, string? ContentType, string Hash)
{
    public string Name => UploadedFile.NameOf(Path);

    /// <summary>Set for a photograph that cannot be decoded within the limits.</summary>
    public Message? WhyTooLarge { get; init; }
}

/// <summary>A zip that holds a sheet and the photographs that it names. Nothing of it is ever written to a disk.</summary>
internal sealed record PhotoZip(byte[] Content, string SheetPath, IReadOnlyList<ZippedFile> Files)
{
    public const int MaxEntries = 25_000;
    public const int MaxFolderDepth = 8;

    private static readonly string[] SheetExtensions = [".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods"];
    private static readonly string[] TextExtensions = [".txt", ".htm", ".html"];
    private static readonly string[] ArchiveExtensions = [".zip", ".7z", ".rar", ".tar", ".gz", ".tgz"];
    private static readonly string[] SystemFiles = ["__MACOSX", ".DS_Store", "Thumbs.db", "desktop.ini"];

    /// <returns>Null for any other file, such as a workbook.</returns>
    /// <exception cref="ImportRefusedException">When it passes a limit, or has not just one sheet.</exception>
    public static (PhotoZip Zip, byte[] Sheet)? Of(byte[] content) =>
        content is [(byte)'P', (byte)'K', 3, 4, ..] ? TableFormats.Guarded(() => Unpack(content)) : null;

    public static ZipArchive Open(byte[] content)
    {
        var zip = new ZipArchive(new MemoryStream(content));
        if (!zip.Entries.Any(entry => entry.FullName.Contains('\ufffd')))
            return zip;

        // A Russian Windows writes names in its old code page, and does not say so.
        zip.Dispose();
        return new(
            new MemoryStream(content),
            ZipArchiveMode.Read,
            leaveOpen: false,
            CodePagesEncodingProvider.Instance.GetEncoding(866)
        );
    }

    /// <summary>No entry gives more bytes than it declares, so the declared size is a true bound.</summary>
    public static byte[] BytesOf(ZipArchiveEntry entry)
    {
        using var stream = entry.Open();
        var bytes = new byte[entry.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    private static (PhotoZip, byte[])? Unpack(byte[] content)
    {
        // Counted before the directory is read, which for a million entries would take hundreds of MB.
        Require(content.AsSpan().Count("PK\u0001\u0002"u8) <= 2 * MaxEntries, TooManyEntries);
        using var zip = Open(content);
        if (zip.Entries.Any(IsPartOfWorkbook))
            return null;

        CheckLimits(zip);
        var entries = zip.Entries.Index().Where(each => !IsIgnored(each.Item)).ToArray();
        var sheet = SheetAmong([.. entries.Select(each => each.Item)]);
        Require(sheet.Length <= FileLimits.MaxBytes, FileLimits.TooLarge);
        ZippedFile[] files =
        [
            .. entries.Where(each => each.Item != sheet).Select(each => Described(each.Index, each.Item)),
        ];
        return (new(content, PathOf(sheet), files), BytesOf(sheet));
    }

    private static Message TooManyEntries =>
        Message.Of($"The zip has more than {MaxEntries:N0} entries. Split it into several.");

    private static string PathOf(ZipArchiveEntry entry) => entry.FullName.Replace('\\', '/');

    private static bool IsPartOfWorkbook(ZipArchiveEntry entry) =>
        entry.FullName is "content.xml" or "[Content_Types].xml"
        || PathOf(entry).StartsWith("xl/", StringComparison.OrdinalIgnoreCase);

    private static bool IsIgnored(ZipArchiveEntry entry) =>
        PathOf(entry).Split('/') is var steps
        && (
            steps[^1] is "" or ['.', '_', ..] or ['~', '$', ..] or ['.', '~', ..]
            || steps.Intersect(SystemFiles, StringComparer.OrdinalIgnoreCase).Any()
        );

    private static bool Has(ZipArchiveEntry entry, string[] extensions) =>
        extensions.Any(extension => entry.FullName.EndsWith(extension, StringComparison.OrdinalIgnoreCase));

    private static void CheckLimits(ZipArchive zip)
    {
        Require(zip.Entries.Count <= MaxEntries, TooManyEntries);
        Require(
            zip.Entries.Sum(entry => (double)entry.Length) <= FileLimits.MaxUnzippedBytes,
            Message.Of(
                $"The zip unpacks to more than {FileLimits.MaxUnzippedBytes / 1024 / 1024} MB. Split it into several."
            )
        );
        foreach (var entry in zip.Entries.Where(entry => !IsIgnored(entry)))
        {
            var name = UploadedFile.NameOf(entry.FullName);
            Require(
                !entry.IsEncrypted,
                Message.Of($"The zip is protected by a password. Make a zip without a password.")
            );
            Require(
                !Has(entry, ArchiveExtensions),
                Message.Of($"The zip holds another archive, {name}. Unpack that archive, and put its files in the zip.")
            );
            Require(
                PathOf(entry).Count('/') <= MaxFolderDepth,
                Message.Of($"In the zip, {name} lies more than {MaxFolderDepth} folders deep. Move it up.")
            );
        }
    }

    // Beside a proper sheet, a text file is somebody's notes.
    private static ZipArchiveEntry SheetAmong(ZipArchiveEntry[] entries)
    {
        var sheets = Array.FindAll(entries, entry => Has(entry, SheetExtensions)) is [_, ..] proper
            ? proper
            : Array.FindAll(entries, entry => Has(entry, TextExtensions));
        return sheets switch
        {
            [var only] => only,
            [var first, var second, ..] => throw new ImportRefusedException(
                Message.Of(
                    $"The zip holds several sheets, such as {UploadedFile.NameOf(first.FullName)} and {UploadedFile.NameOf(second.FullName)}. Send each in a zip of its own, or join them in one workbook."
                )
            ),
            _ => throw new ImportRefusedException(
                Message.Of(
                    $"The file is a zip, but is not a workbook and holds no sheet. Add the schedule to it as CSV, xlsx, xls or ods."
                )
            ),
        };
    }

    private static ZippedFile Described(int index, ZipArchiveEntry entry)
    {
        var unusable = new ZippedFile(index, PathOf(entry), entry.Length, null, "");
        try
        {
            var bytes = entry.Length <= Photo.MaxBytes ? BytesOf(entry) : [];
            return unusable with
            {
                ContentType = PhotoFiles.CheckedTypeOf(unusable.Name, bytes),
                Hash = PhotoFiles.HashOf(bytes),
                WhyTooLarge = PhotoFiles.WhyTooLarge(bytes),
            };
        }
        catch (Exception unreadable) when (unreadable is InputException or InvalidDataException or EndOfStreamException)
        {
            // It is reported with the row that names it, and must not cost the rest of the zip.
            return unusable;
        }
    }

    private static void Require(bool isSo, Message otherwise)
    {
        if (!isSo)
            throw new ImportRefusedException(otherwise);
    }
}
