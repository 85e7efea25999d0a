using System.IO.Compression;
using System.Xml;
using ExcelDataReader.Exceptions;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>Tells a file's format by its content, since its name often lies.</summary>
internal static class TableFormats
{
    public static Message NoTable => Message.Of($"The file is not a table. Save it as CSV, TSV, xlsx or xls.");

    /// <exception cref="ImportRefusedException">When the file is in none of the formats.</exception>
    public static (IReadOnlyList<Sheet> Sheets, Message Format) Open(
        byte[] content,
        ReadOptions options,
        ImportProblems problems
    )
    {
        if (content is [(byte)'P', (byte)'K', 3, 4, ..])
            return (Guarded(() => SheetsOfZip(content, problems)), Message.Of($"A workbook"));
        if (content is [0xD0, 0xCF, 0x11, 0xE0, ..])
            return (
                Guarded(() => new Workbook(content, XlsFacts.Of(content)).Sheets(problems)),
                Message.Of($"A workbook")
            );
        return TextTable.Open(content, options, problems);
    }

    /// <summary>Refuses a workbook that cannot be read. Only a known sign of damage is blamed on the file.</summary>
    public static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InvalidPasswordException)
        {
            throw Protected();
        }
        catch (Exception damaged) when (IsSignOfDamage(damaged))
        {
            throw new ImportRefusedException(
                Message.Of(
                    $"The file is not a workbook that can be read: it may be damaged, or of another kind. Save it as xlsx or CSV."
                )
            );
        }
        catch (Exception failure) when (failure is not (ImportRefusedException or OperationCanceledException))
        {
            throw new ImportRefusedException(
                Message.Of(
                    $"Reading the workbook failed unexpectedly. The fault may be in the file or in this program, whose log has the cause. Save the file as CSV, and try that."
                )
            )
            {
                Unexpected = failure,
            };
        }
    }

    public static ImportRefusedException Protected() =>
        new(Message.Of($"The workbook is protected by a password. Save a copy without one."));

    public static void WarnOfHiddenSheet(string? name, ImportProblems problems) =>
        problems.Warn($"The hidden sheet \"{name}\" is not read.");

    public static XmlReader XmlOf(ZipArchiveEntry entry) =>
        XmlReader.Create(entry.Open(), new() { CloseInput = true, DtdProcessing = DtdProcessing.Prohibit });

    // What the readers of zip, XML and Excel throw on purpose, and a number or date that is none.
    private static bool IsSignOfDamage(Exception failure) =>
        failure
            is InvalidDataException
                or EndOfStreamException
                or XmlException
                or ExcelReaderException
                or FormatException
                or OverflowException;

    // The zip reader gives no entry more bytes than it declares, so the declared sizes are a true bound.
    private static IReadOnlyList<Sheet> SheetsOfZip(byte[] content, ImportProblems problems)
    {
        using var zip = new ZipArchive(new MemoryStream(content));
        if (zip.Entries.Sum(entry => (double)entry.Length) > FileLimits.MaxUnzippedBytes)
            throw new ImportRefusedException(
                Message.Of(
                    $"The workbook unzips to more than {FileLimits.MaxUnzippedBytes / 1024 / 1024} MB. Split it into several."
                )
            );
        return zip.GetEntry("content.xml") is null
            ? new Workbook(content, XlsxFacts.Of(zip)).Sheets(problems)
            : OpenDocument.Sheets(zip, problems);
    }
}
