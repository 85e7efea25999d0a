namespace AssetMonitor.Server.Tests.Imports;

/// <summary>A reading as a file or a draft gives it. One with no place has no rivals.</summary>
internal sealed record GivenReading(DateOnly Day, string Place, int Value);

/// <summary>
/// What should count on one element. It shares nothing with the product: it keeps the history of files and edits, and
/// goes through all of it from the start for each answer. An undo only strikes a file out of that history.
/// </summary>
internal sealed class CountingModel
{
    private readonly List<Step> history = [];

    public IEnumerable<int> ImportIds => history.OfType<FileStep>().Select(file => file.Id);

    /// <summary>Each with the day that it has now.</summary>
    public IEnumerable<GivenReading> Counting()
    {
        var state = Play();
        return state.Chosen.Where(state.IsInUse).Select(reading => reading with { Day = state.DayOf(reading) });
    }

    public bool HasConflict(GivenReading[] rows) => Play().SpotsOf(rows).Any(spot => spot.IsConflict);

    public void Import(int id, GivenReading[] rows, string choice) =>
        history.Add(new FileStep(id, rows, choice, Tolerated: choice == "ask" ? Play().Chosen : []));

    public void Edit(EditKind kind, IEnumerable<GivenReading> readings, DateOnly newDay = default) =>
        history.Add(new EditStep(kind, [.. readings], newDay));

    public void Undo(int id)
    {
        history.RemoveAll(step => step is FileStep file && file.Id == id);

        // What people did to a reading goes with it, once nothing gives it any more.
        var given = history.SelectMany(step => step.Given).ToHashSet();
        foreach (var edit in history.OfType<EditStep>())
            edit.Readings.IntersectWith(given);
    }

    private State Play()
    {
        var state = new State();
        foreach (var step in history)
            step.ApplyTo(state);
        return state;
    }

    private abstract record Step
    {
        public abstract IEnumerable<GivenReading> Given { get; }

        public abstract void ApplyTo(State state);
    }

    /// <param name="Tolerated">What counted when it went in with no question asked.</param>
    private sealed record FileStep(int Id, GivenReading[] Rows, string Choice, HashSet<GivenReading> Tolerated) : Step
    {
        public override IEnumerable<GivenReading> Given => Rows;

        public override void ApplyTo(State state)
        {
            foreach (var (stated, rivals, isConflict) in state.SpotsOf(Rows))
            {
                if (isConflict && Choice is ("replace" or "ask"))
                    state.Chosen.ExceptWith(rivals.Except(Tolerated));
                if (!isConflict || Choice != "keep-stored")
                    state.Chosen.UnionWith(stated);
            }

            // A row that a person has set aside replaces nothing, and counts if they bring it back.
            state.Chosen.UnionWith(Rows.Except(state.Stored).Where(row => !state.IsInUse(row)));
            state.Stored.UnionWith(Rows);
        }
    }

    private sealed record EditStep(EditKind Kind, HashSet<GivenReading> Readings, DateOnly NewDay) : Step
    {
        public override IEnumerable<GivenReading> Given => Kind == EditKind.Type ? Readings : [];

        public override void ApplyTo(State state)
        {
            switch (Kind)
            {
                case EditKind.Type:
                    state.Stored.UnionWith(Readings);
                    state.Chosen.UnionWith(Readings);
                    break;
                case EditKind.Exclude:
                    state.Excluded.UnionWith(Readings);
                    break;
                case EditKind.Include:
                    state.Excluded.ExceptWith(Readings);
                    state.Chosen.UnionWith(Readings.Intersect(state.Stored));
                    break;
                case EditKind.Archive:
                    state.Archived.UnionWith(Readings);
                    break;
                case EditKind.Restore:
                    state.Archived.ExceptWith(Readings);
                    break;
                case EditKind.Redate:
                    foreach (var reading in Readings)
                        state.NewDays[reading] = NewDay;
                    break;
                default:
                    throw new InvalidOperationException();
            }
        }
    }

    private sealed class State
    {
        public HashSet<GivenReading> Stored { get; } = [];

        /// <summary>Those that no other value has replaced.</summary>
        public HashSet<GivenReading> Chosen { get; } = [];

        public HashSet<GivenReading> Excluded { get; } = [];

        public HashSet<GivenReading> Archived { get; } = [];

        public Dictionary<GivenReading, DateOnly> NewDays { get; } = [];

        public bool IsInUse(GivenReading reading) => !Excluded.Contains(reading) && !Archived.Contains(reading);

        public DateOnly DayOf(GivenReading reading) => NewDays.GetValueOrDefault(reading, reading.Day);

        public (GivenReading[] Stated, GivenReading[] Rivals, bool IsConflict)[] SpotsOf(GivenReading[] rows) =>
            [
                .. from row in rows
                where IsInUse(row)
                group row by (DayOf(row), row.Place) into spot
                let others = Chosen.Except(rows).Where(IsInUse)
                let rivals = others.Where(each => each.Place != "" && (DayOf(each), each.Place) == spot.Key).ToArray()
                select (spot.ToArray(), rivals, rivals.Length > 0 && !spot.All(Chosen.Contains)),
            ];
    }
}

internal enum EditKind
{
    Type,
    Exclude,
    Include,
    Archive,
    Restore,
    Redate,
}
