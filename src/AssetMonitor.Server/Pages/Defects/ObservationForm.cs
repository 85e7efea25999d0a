using AssetMonitor.Server.Features.Defects;
using AssetMonitor.Server.Features.Inspections;

namespace AssetMonitor.Server.Pages.Defects;

/// <summary>An observation of a defect as it is typed, with its photographs.</summary>
internal sealed class ObservationForm
{
    public DateOnly Date { get; set; }
    public DefectKind? Kind { get; set; }
    public DefectSeverity? Severity { get; set; }
    public string? Reference { get; set; }
    public string? Location { get; set; }
    public string? Extent { get; set; }
    public ExtentUnit? ExtentUnit { get; set; }
    public string? WidthMm { get; set; }
    public string? Inspector { get; set; }
    public string? Note { get; set; }
    public string? Caption { get; set; }
    public string? Revision { get; set; }
    public IFormFileCollection? Photos { get; set; }

    /// <summary>Stores the observation and then its photographs. A file that is no photograph refuses them all.</summary>
    public async Task<SavedDefectEntry> SaveAsync(
        Func<DefectObservation, Task<SavedDefectEntry>> store,
        DefectPhotographs photographs,
        CancellationToken cancel
    )
    {
        var (seen, caption) = (ToObservation(), DefectChecks.Note(Caption, "caption"));
        var files = await ReadAsync(Photos, cancel);
        var saved = await store(seen);
        foreach (var (name, content) in files)
            await photographs.AddAsync(saved.DefectId, saved.EntryId, name, content, caption, cancel);
        return saved;
    }

    /// <exception cref="InputException">When any of the files cannot be read as a photograph.</exception>
    public static async Task<List<(string Name, byte[] Content)>> ReadAsync(
        IEnumerable<IFormFile>? photos,
        CancellationToken cancel
    )
    {
        var files = new List<(string, byte[])>();
        foreach (var file in photos ?? [])
        {
            var (name, content) = (UploadedFile.NameOf(file.FileName), await UploadedFile.ContentOfAsync(file, cancel));
            PhotoFiles.CheckedTypeOf(name, content);
            await PhotoFiles.ShrunkAsync(name, content, cancel);
            files.Add((name, content));
        }
        return files;
    }

    private DefectObservation ToObservation()
    {
        var faults = new FormFaults();
        var seen = new DefectObservation(Date, Kind, Severity, Location, Inspector, Note)
        {
            Reference = Reference,
            ShownRevision = Revision,
            Extent = faults.Try(() => FieldText.ParseOptionalNumber(Extent), "extent"),
            ExtentUnit = ExtentUnit,
            WidthMm = faults.Try(() => FieldText.ParseOptionalNumber(WidthMm), "widthMm"),
        };
        faults.ThrowIfAny();
        return seen;
    }
}
