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
internal static class PdfPicture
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
    }

    /// <param name="page">Counted from 1.</param>
    /// <exception cref="InputException">When the page cannot be drawn.</exception>
    public static async Task<byte[]> OfPageAsync(byte[] pdf, int page, int longestPx, CancellationToken cancel)
    {
        await OneAtATime.WaitAsync(cancel);
        try
        {
            var (outcome, png) = await RunAsync(pdf, page, longestPx, cancel);
            InputGuard.Require(outcome != Outcome.NoSuchPage, "page", $"The PDF has no page {page}.");
            InputGuard.Require(outcome != Outcome.Locked, "file", $"The PDF needs a password. Save it without one.");
            InputGuard.Require(outcome == Outcome.Drawn, "file", $"The PDF is damaged, and cannot be read.");
            return png;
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
    /// <returns>Its exit code.</returns>
    [SupportedOSPlatform("linux"), SupportedOSPlatform("windows"), SupportedOSPlatform("macos")]
    public static int Draw(byte[] pdf, int page, int longestPx, Action<byte[]> writePng)
    {
        try
        {
            if (page < 1 || page > Conversion.GetPageCount(pdf))
                return (int)Outcome.NoSuchPage;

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
        catch (PdfException failure)
        {
            return (int)(failure is PdfPasswordProtectedException ? Outcome.Locked : Outcome.Damaged);
        }
    }

    private static async Task<(Outcome, byte[])> RunAsync(byte[] pdf, int page, int longestPx, CancellationToken cancel)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        patience.CancelAfter(TimeSpan.FromSeconds(MaxSeconds));
        string[] command = [.. OwnProgram(), CommandName, "--", FieldText.Format(page), FieldText.Format(longestPx)];
        using var process = Process.Start(
            new ProcessStartInfo(command[0], command[1..])
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
            }
        )!;
        try
        {
            using var png = new MemoryStream();
            await process.StandardInput.BaseStream.WriteAsync(pdf, patience.Token);
            process.StandardInput.Close();
            await process.StandardOutput.BaseStream.CopyToAsync(png, patience.Token);
            await process.WaitForExitAsync(patience.Token);
            return ((Outcome)process.ExitCode, png.ToArray());
        }
        finally
        {
            process.Kill();
        }
    }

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
