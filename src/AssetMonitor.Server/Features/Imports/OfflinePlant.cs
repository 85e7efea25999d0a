using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>Imports files into memory, by the same rules as into the database.</summary>
internal sealed class OfflinePlant(ReadOptions options, DateOnly latestDate)
{
    private readonly Plant plant = new();
    private readonly Dictionary<Element, List<Reading>> readings = [];
    private readonly Dictionary<Element, List<StoredRepair>> repairs = [];

    private OfflineObservations Observations => field ??= new(plant);

    /// <returns>The files' warnings.</returns>
    public IReadOnlyList<string> Load(IEnumerable<(string Name, byte[] Content)> files)
    {
        var read = files
            .Select(file =>
                (file.Name, File: Naming(file.Name, () => FileReader.Read(file.Content, options, latestDate)))
            )
            .OrderBy(each => each.File.Kind)
            .ThenBy(each => !Registers(each.File))
            .ToArray();
        var hasRegister = Registers(read[0].File);
        if (!hasRegister && read[0].File.Problems.HasErrors)
            Naming(read[0].Name, () => Merge(read[0].File));
        InputGuard.Require(
            hasRegister,
            "",
            $"None of the files is a register, which has the columns structure, element and commissioned."
        );
        return
        [
            .. read.SelectMany(each =>
                Naming(each.Name, () => Merge(each.File)).Select(warning => $"{each.Name}: {warning}")
            ),
        ];
    }

    /// <summary>In the register's order, each with what its family says of it.</summary>
    public IEnumerable<(Element Element, InputWithFamily Input)> Inputs(
        ForecastSettings settings,
        DateOnly? asOf = null
    )
    {
        var withFamily = Families(settings)
            .AsParallel()
            .SelectMany(family =>
                family.Zip(
                    SafeForecast.LearnFamily([.. family.Select(each => each.Input)], settings, asOf),
                    (each, input) => (each.Element, Input: input)
                )
            )
            .ToDictionary(each => each.Element, each => each.Input);
        return plant.NewElements.Select(element => (element, withFamily[element]));
    }

    /// <summary>Each element with its own inputs alone.</summary>
    public IEnumerable<(Element Element, ForecastInput Input)[]> Families(ForecastSettings settings) =>
        OwnInputs(settings)
            .GroupBy(
                each =>
                    (each.Element.Structure, Family.KeyOf(each.Element.Spec, each.Input.Mix, each.Element.Mix?.Name)),
                (_, family) => family.ToArray()
            );

    private IEnumerable<(Element Element, ForecastInput Input)> OwnInputs(ForecastSettings settings)
    {
        var pairs = readings
            .GroupBy(each => (each.Key.Structure, each.Key.Mix), each => each.Value)
            .ToDictionary(alike => alike.Key, alike => ForecastInputs.PairsOf(alike, settings));
        return plant.NewElements.Select(element =>
            (
                element,
                Observations.AddedTo(
                    ForecastInputs.Of(
                        element,
                        readings.GetValueOrDefault(element) ?? [],
                        repairs.GetValueOrDefault(element) ?? [],
                        () => pairs[(element.Structure, element.Mix)]
                    ),
                    element
                )
            )
        );
    }

    private static bool Registers(ReadFile file) =>
        file.Kind == FileKind.Register || file.Headers.Any(header => header.RegistersElements);

    private static T Naming<T>(string fileName, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (ImportRefusedException refused)
        {
            throw new ImportRefusedException(refused.Errors, refused.ErrorCount)
            {
                FileName = fileName,
                Unexpected = refused.Unexpected,
                NeedsMapping = refused.NeedsMapping,
            };
        }
    }

    private IReadOnlyList<Message> Merge(ReadFile file)
    {
        new RegisterMerge(plant, file.Problems).Apply(file.Rows.OfType<RegisterRow>());
        var merge = new ReadingsMerge(ConflictChoice.Ask, file.Problems);
        foreach (
            var (element, rows) in RowElements.Of(
                plant,
                file.Rows.OfType<ReadingRow>(),
                row => row.Reading.Date,
                file.Problems
            )
        )
        {
            readings.TryAdd(element, []);
            var known = readings[element].Select((reading, index) => new KnownReading(index + 1, reading)).ToArray();
            readings[element].AddRange(merge.Merge(rows, known).AddedRows.Select(row => row.Reading));
            Observations.AddNotesOf(element, rows);
        }

        foreach (
            var (element, rows) in RowElements.Of(plant, file.Rows.OfType<RepairRow>(), row => row.Date, file.Problems)
        )
        {
            repairs.TryAdd(element, []);
            repairs[element].AddRange(RepairsMerge.NewOf(plant, element, rows, repairs[element], "", file.Problems));
        }

        Observations.Merge(file);
        file.Problems.ThrowIfAny();
        return file.Problems.Warnings;
    }
}
