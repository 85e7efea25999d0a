using System.Globalization;

namespace AssetMonitor.Server.Tests.Imports;

/// <summary>Does random things to one element through the routes, and the same to a model of what should count.</summary>
internal sealed class RandomSequence(TestHost host, int elementId, string element, int seed)
{
    private static readonly string[] Choices = ["ask", "ask", "replace", "replace", "keep-stored", "keep-both"];
    private static readonly string[] Places = ["P1", "P1", "P1", "P2", ""];
    private static readonly DateOnly[] Days = [new(2022, 5, 1), new(2022, 5, 1), new(2022, 5, 1), new(2022, 9, 1)];

    private readonly Random random = new(seed);
    private readonly CountingModel model = new();
    private readonly List<string> log = [];
    private readonly List<GivenReading[]> files = [];
    private readonly List<object> drafts = [];

    // A reading's day may be corrected, so it is known by how it was first seen.
    private readonly Dictionary<long, GivenReading> firstSeen = [];
    private List<StoredReading> stored = [];

    public async Task RunAsync(int stepCount)
    {
        for (var step = 0; step < stepCount; step++)
            await CheckedAsync(AnyStepAsync);
        while (model.ImportIds.Any())
            await CheckedAsync(UndoAsync);

        Assert.Equal(drafts.Count, stored.Count);
        Assert.All(stored, row => Assert.Null(row.ReplacedByImportId));
    }

    private static string Worded(IEnumerable<GivenReading> readings) =>
        string.Join("; ", readings.Select(each => $"{each.Day:O} {each.Place} {each.Value}").Order());

    private static GivenReading AsGiven(StoredReading row) =>
        new(row.Inspection.Date, row.Location ?? "", (int)row.Value);

    private T AnyOf<T>(IEnumerable<T> items) => random.GetItems([.. items], 1)[0];

    private string Counting() =>
        Worded(stored.Where(row => row is { ExcludedReason: null, Inspection.ArchivedUtc: null }).Select(AsGiven));

    private Task<long> InputsVersionAsync() =>
        host.DbAsync(db =>
            db.Elements.Where(each => each.Id == elementId).Select(each => each.InputsVersion).SingleAsync(Cancel)
        );

    private async Task CheckedAsync(Func<Task> step)
    {
        var (before, version) = (Counting(), await InputsVersionAsync());
        await step();
        stored = await host.DbAsync(db =>
            db.Readings.WithArchived()
                .Include(row => row.Inspection)
                .Where(row => row.Inspection.ElementId == elementId)
                .OrderBy(row => row.Id)
                .ToListAsync(Cancel)
        );
        stored.ForEach(row => firstSeen.TryAdd(row.Id, AsGiven(row)));

        var expected = Worded(model.Counting());
        Require(expected == Counting(), $"These should count: {expected}\nThese do: {Counting()}");
        Require(before == expected || await InputsVersionAsync() > version, "The forecast was not marked as stale.");
    }

    private void Require(bool holds, string fault) =>
        Assert.True(holds, $"Seed {seed}:\n{string.Join('\n', log)}\n{fault}");

    private Task AnyStepAsync() =>
        random.Next(20) switch
        {
            < 4 when model.ImportIds.Any() => UndoAsync(),
            4 or 5 when files.Count > 0 => ImportAsync(AnyOf(files)),
            6 or 7 when stored.Count > 0 => ToggleExclusionAsync(AnyOf(stored)),
            8 or 9 when stored.Count > 0 => ToggleArchivingAsync(AnyOf(stored).Inspection),
            10 when stored.Count > 0 => RedateAsync(AnyOf(stored).Inspection),
            11 => SendNewDraftAsync(),
            12 when drafts.Count > 0 => SendDraftAsync(AnyOf(drafts)),
            _ => ImportAsync(NewFile()),
        };

    private GivenReading[] NewFile()
    {
        var rows = Enumerable
            .Range(0, random.Next(1, 4))
            .Select(_ => new GivenReading(AnyOf(Days), AnyOf(Places), random.Next(20, 24)));
        files.Add([.. rows.Distinct()]);
        return files[^1];
    }

    private async Task ImportAsync(GivenReading[] rows)
    {
        var (choice, inspector) = (AnyOf(Choices), AnyOf(["", "A", "B"]));
        var lines = rows.Select(row =>
            string.Create(
                CultureInfo.InvariantCulture,
                $"Tower,{element},{row.Day:O},cover,{row.Value},{row.Place},{inspector}"
            )
        );
        var answer = await host.Admin.UploadAsync(
            "structure,element,date,quantity,value,location,inspector\n" + string.Join('\n', lines),
            $"?conflicts={choice}"
        );
        var isRefused = answer.Status == HttpStatusCode.UnprocessableEntity;
        log.Add($"Import {(isRefused ? "refused" : answer.Json["id"])}, {choice}, by \"{inspector}\": {Worded(rows)}");

        Require(isRefused == (choice == "ask" && model.HasConflict(rows)), answer.Body);
        if (!isRefused)
            model.Import((int)answer.Json.Num("id"), rows, choice);
    }

    private async Task UndoAsync()
    {
        var id = AnyOf(model.ImportIds);
        log.Add($"Undo {id}");
        _ = (await host.Admin.PostAsync($"imports/{id}/undo")).Json;
        model.Undo(id);
    }

    private async Task ToggleExclusionAsync(StoredReading row)
    {
        if (row.Inspection.ArchivedUtc is not null)
            return;

        var (route, counts) = (
            $"inspections/{row.InspectionId}/readings/{row.Id}/exclusion",
            row.ExcludedReason is null
        );
        _ = (
            await (
                counts
                    ? host.Admin.PutAsync(route, new { reason = "Wet" })
                    : host.Admin.SendAsync(HttpMethod.Delete, route)
            )
        ).Json;
        Note(counts ? EditKind.Exclude : EditKind.Include, [firstSeen[row.Id]]);
    }

    private async Task ToggleArchivingAsync(Inspection inspection)
    {
        var (route, isArchived) = ($"inspections/{inspection.Id}", inspection.ArchivedUtc is not null);
        _ = (
            await (
                isArchived ? host.Admin.PostAsync(route + "/restore") : host.Admin.SendAsync(HttpMethod.Delete, route)
            )
        ).Json;
        Note(isArchived ? EditKind.Restore : EditKind.Archive, ReadingsOf(inspection));
    }

    private async Task RedateAsync(Inspection inspection)
    {
        var date = new DateOnly(2023, 1, 1).AddDays(log.Count);
        _ = (
            await host.Admin.PutAsync(
                $"inspections/{inspection.Id}",
                new
                {
                    date,
                    inspection.Inspector,
                    inspection.Revision,
                }
            )
        ).Json;
        Note(EditKind.Redate, ReadingsOf(inspection), date);
    }

    // Its value is one that no file has, since the model tells readings apart by their values.
    private Task SendNewDraftAsync()
    {
        var reading = new GivenReading(AnyOf(Days), AnyOf(Places), 30 + drafts.Count);
        var readings = new[]
        {
            new
            {
                quantity = "cover",
                reading.Value,
                location = reading.Place,
            },
        };
        drafts.Add(
            new
            {
                date = reading.Day,
                readings,
                draftKey = Guid.NewGuid(),
            }
        );
        Note(EditKind.Type, [reading]);
        return SendDraftAsync(drafts[^1]);
    }

    private async Task SendDraftAsync(object draft)
    {
        log.Add($"Send draft {drafts.IndexOf(draft)}");
        _ = (await host.Admin.PostAsync($"elements/{elementId}/inspections", draft)).Json;
    }

    private GivenReading[] ReadingsOf(Inspection inspection) =>
        [.. inspection.Readings.Select(row => firstSeen[row.Id])];

    private void Note(EditKind kind, GivenReading[] readings, DateOnly newDay = default)
    {
        log.Add($"{kind}: {Worded(readings)}");
        model.Edit(kind, readings, newDay);
    }
}
