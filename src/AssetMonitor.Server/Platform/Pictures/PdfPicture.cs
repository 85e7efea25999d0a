using System.Diagnostics;
using System.Reflection;
using System.Runtime.Versioning;
using PDFtoImage;
using PDFtoImage.Exceptions;

namespace AssetMonitor.Server.Platform.Pictures;

/// <summary>
/// Turns a page of a PDF into a PNG. PDFium cannot be interrupted, and a page can keep it busy for hours, so it runs
/// in a process of its own.
/// </summary>
internal sealed partial class PdfPicture(ILogger<PdfPicture> log)
{
    public const string CommandName = "draw-pdf-page";

    private const int MaxSeconds = 60;

    // A small page gains nothing from more.
    private const float MaxPixelsPerPoint = 300f / 72;

    private static readonly SemaphoreSlim OneAtATime = new(1, 1);

    private enum Outcome
    {
        Drawn = 0,
        NoSuchPage = 10,
        Locked = 11,
        Damaged = 12,
        LacksFont = 13,
    }

    /// <summary>What starts the other process.</summary>
    public string[] Program { get; init; } = OwnProgram();

    /// <param name="page">Counted from 1.</param>
    /// <exception cref="InputException">When the page cannot be drawn.</exception>
    public async Task<byte[]> OfPageAsync(byte[] pdf, int page, int longestPx, CancellationToken cancel)
    {
        await OneAtATime.WaitAsync(cancel);
        try
        {
            var (outcome, png, errors) = await RunAsync(pdf, page, longestPx, cancel);
            InputGuard.Require(outcome != Outcome.NoSuchPage, "page", $"The PDF has no page {page}.");
            InputGuard.Require(outcome != Outcome.Locked, "file", $"The PDF needs a password. Save it without one.");
            InputGuard.Require(outcome != Outcome.Damaged, "file", $"The PDF is damaged, and cannot be read.");
            InputGuard.Require(
                outcome != Outcome.LacksFont,
                "file",
                $"Some of the page's letters would be missing, since the PDF does not hold their font. Save it with its fonts embedded, or as PNG or JPEG."
            );
            if (outcome == Outcome.Drawn)
                return png;

            LogFailed((int)outcome, errors);
            throw new InputException(
                "file",
                Message.Of(
                    $"Drawing the PDF failed unexpectedly. The server's log has the cause. Save the page as PNG or JPEG."
                )
            );
        }
        catch (OperationCanceledException) when (!cancel.IsCancellationRequested)
        {
            throw new InputException(
                "file",
                Message.Of($"The page takes more than {MaxSeconds} s to draw. Save it as PNG or JPEG.")
            );
        }
        finally
        {
            OneAtATime.Release();
        }
    }

    /// <summary>The other process's side.</summary>
    /// <returns>Its exit code. Any other failure ends the process, with its stack on standard error.</returns>
    [SupportedOSPlatform("linux"), SupportedOSPlatform("windows"), SupportedOSPlatform("macos")]
    public static int Draw(byte[] pdf, int page, int longestPx, Action<byte[]> writePng)
    {
        try
        {
            if (page < 1 || page > Conversion.GetPageCount(pdf))
                return (int)Outcome.NoSuchPage;

            if (PdfLetters.Lost(pdf, page - 1) is not "" and var lost)
            {
                PdfSpareFont.Install();
                if (!PdfSpareFont.Has(lost) || PdfLetters.Lost(pdf, page - 1) != "")
                    return (int)Outcome.LacksFont;
            }

            var points = Conversion.GetPageSize(pdf, page - 1);
            var scale = Math.Min(MaxPixelsPerPoint, longestPx / Math.Max(points.Width, points.Height));
            var options = new RenderOptions(
                Width: Math.Max(1, (int)(points.Width * scale)),
                Height: Math.Max(1, (int)(points.Height * scale)),
                WithAnnotations: true
            );
            using var bitmap = Conversion.ToImage(pdf, page - 1, options: options);
            writePng(Picture.Encode(bitmap, asJpeg: false).Content);
            return (int)Outcome.Drawn;
        }
        catch (PdfPasswordProtectedException)
        {
            return (int)Outcome.Locked;
        }
        catch (PdfException failure) when (failure is PdfInvalidFormatException or PdfPageNotFoundException)
        {
            return (int)Outcome.Damaged;
        }
    }

    private async Task<(Outcome, byte[] Png, string Errors)> RunAsync(
        byte[] pdf,
        int page,
        int longestPx,
        CancellationToken cancel
    )
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        patience.CancelAfter(TimeSpan.FromSeconds(MaxSeconds));
        string[] command = [.. Program, CommandName, "--", FieldText.Format(page), FieldText.Format(longestPx)];
        using var process = Process.Start(
            new ProcessStartInfo(command[0], command[1..])
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;
        try
        {
            using var png = new MemoryStream();
            var errors = process.StandardError.ReadToEndAsync(patience.Token);
            await SendAsync(pdf, process.StandardInput.BaseStream, patience.Token);
            await process.StandardOutput.BaseStream.CopyToAsync(png, patience.Token);
            await process.WaitForExitAsync(patience.Token);
            return ((Outcome)process.ExitCode, png.ToArray(), await errors);
        }
        finally
        {
            process.Kill();
        }
    }

    private static async Task SendAsync(byte[] pdf, Stream input, CancellationToken cancel)
    {
        try
        {
            await using (input)
                await input.WriteAsync(pdf, cancel);
        }
        catch (IOException)
        {
            // The process ended before it had read the file. Its exit code and its errors say why.
        }
    }

    [LoggerMessage(LogLevel.Error, "The process that draws a PDF ended with the code {ExitCode}. {Errors}")]
    private partial void LogFailed(int exitCode, string errors);

    // The tool and the single file are programs. Anything else has the library, which dotnet runs.
    private static string[] OwnProgram()
    {
        var (own, running) = (typeof(PdfPicture).Assembly, Environment.ProcessPath!);
        var library = Path.Combine(AppContext.BaseDirectory, $"{own.GetName().Name}.dll");
        if (Path.GetFileNameWithoutExtension(running) == "dotnet")
            return [running, library];

        return Assembly.GetEntryAssembly() == own ? [running] : ["dotnet", library];
    }
}
