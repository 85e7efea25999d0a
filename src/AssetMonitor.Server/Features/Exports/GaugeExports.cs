using System.Globalization;
using System.Text;
using AssetMonitor.Server.Features.Gauges;
using AssetMonitor.Server.Features.Imports;

namespace AssetMonitor.Server.Features.Exports;

/// <summary>Gauges as a table, and their samples as a file that is written while it is sent. Archived gauges are included.</summary>
internal sealed class GaugeExports(AppDb db, GaugeReader reader, SampleReader samples, Text t)
{
    private const string SampleHeadings =
        "site,structure,element,gauge,gauge_id,time_utc,value,unit,raw_value,raw_unit,temperature_c,excluded";

    public async Task<IEnumerable<object?[]>> RowsAsync(int? structureId, CancellationToken cancel)
    {
        var filter = new GaugeFilter(StructureId: structureId);
        GaugeView[] gauges =
        [
            .. await reader.ListAsync(filter, cancel),
            .. await reader.ListAsync(filter with { Archived = true }, cancel),
        ];

        // Programs may go by position, so a new column goes at the end.
        return new TableColumns<GaugeView>(
            (Roles.Site, each => each.Site),
            (Roles.Structure, each => each.Structure),
            (Roles.Element, each => each.Element),
            ("gauge", each => each.Name),
            ("gauge_id", each => each.Id),
            ("quantity", each => each.Quantity),
            (Roles.Location, each => each.Location),
            (Roles.Unit, each => each.Unit),
            ("warning_level", each => each.WarningLevel),
            ("action_level", each => each.ActionLevel),
            ("state", each => each.State),
            ("rate_per_year", each => each.RatePerYear),
            ("low_rate_per_year", each => each.LowRatePerYear),
            ("high_rate_per_year", each => each.HighRatePerYear),
            ("is_moving", each => each.IsMoving),
            ("limit_reached", each => each.LimitReached),
            ("samples", each => (double)each.SampleCount),
            ("first_sample_utc", each => each.FirstSampleUtc?.ToString("s", CultureInfo.InvariantCulture)),
            ("last_sample_utc", each => each.LastSampleUtc?.ToString("s", CultureInfo.InvariantCulture)),
            ("muted_until", each => each.MutedUntil),
            ("summary", each => t[each.Summary])
        ).Rows(gauges, cancel);
    }

    public async Task<StreamedCsv> SamplesOfGaugeAsync(int gaugeId, CancellationToken cancel)
    {
        var gauge = await reader.OneAsync(gaugeId, cancel);
        return SamplesOf($"{gauge.Name} samples", [gauge], cancel);
    }

    /// <param name="structureId">Null takes every gauge that the asker may see.</param>
    public async Task<StreamedCsv> SamplesAsync(int? structureId, CancellationToken cancel)
    {
        var structure = structureId is null
            ? null
            : await db.Structures.AsNoTracking().OneAsync(each => each.Id == structureId, cancel);
        var gauges = await reader
            .InUseOrArchived(new(StructureId: structureId))
            .WithParts()
            .AsNoTrackingWithIdentityResolution()
            .OrderBy(gauge => gauge.Id)
            .ToListAsync(cancel);
        return SamplesOf(structure is null ? "samples" : $"{structure.Name} samples", gauges, cancel);
    }

    private StreamedCsv SamplesOf(string name, List<Gauge> gauges, CancellationToken cancel) =>
        new(name, async writer =>
        {
            await writer.WriteAsync(SampleHeadings + "\r\n");
            foreach (var gauge in gauges)
                await WriteAsync(writer, gauge, cancel);
        });

    private async Task WriteAsync(TextWriter writer, Gauge gauge, CancellationToken cancel)
    {
        var (scale, lines) = (await GaugeScale.LoadAsync(gauge, samples, cancel), new StringBuilder());
        var (structure, unit) = (gauge.Element.Structure, gauge.Quantity.Info.Unit);
        var names = TableFile.CsvLine([structure.Site.Name, structure.Name, gauge.Element.Name, gauge.Name, gauge.Id]);
        var rawUnits = gauge
            .Zeros.OrderBy(zero => zero.FromUtc)
            .Select(zero => (zero.FromUtc, Name: ApiJson.NameOf(zero.Unit)))
            .ToArray();
        var zeroIndex = 0;
        await foreach (var run in samples.RunsAsync(gauge.Id, null, null, cancel))
        {
            foreach (var raw in run)
            {
                while (zeroIndex + 1 < rawUnits.Length && rawUnits[zeroIndex + 1].FromUtc <= raw.TimeUtc)
                    zeroIndex++;
                var (value, rawUnit) = (GaugeScale.Tidy(scale.ValueOf(raw)), rawUnits[zeroIndex].Name);
                var excluded = FieldText.Format(scale.IsExcluded(raw.TimeUtc));
                lines.Append(
                    CultureInfo.InvariantCulture,
                    $"{names},{raw.TimeUtc:yyyy-MM-ddTHH:mm:ss.FFF}Z,{value},{unit},{raw.Value},{rawUnit},{raw.TemperatureC},{excluded}\r\n"
                );
            }
            await writer.WriteAsync(lines, cancel);
            lines.Clear();
        }
    }
}
