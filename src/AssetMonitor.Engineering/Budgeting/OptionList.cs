using System.Collections;
using System.Runtime.CompilerServices;

namespace AssetMonitor.Engineering.Budgeting;

/// <summary>
/// An item's options, the lowest value first. A large plan has millions, so they are packed, and a list with fewer of
/// them shares what is packed.
/// </summary>
internal sealed class OptionList : IReadOnlyList<Option>
{
    private readonly Packed[] packed;
    private readonly Outlay[] outlays;

    /// <summary>Those of the packed options that it has; null is all.</summary>
    private readonly int[]? places;

    public OptionList(IEnumerable<Option> options)
    {
        Option[] sorted = [.. options.OrderBy(option => option.Value)];
        (packed, outlays) = (new Packed[sorted.Length], new Outlay[sorted.Sum(option => option.Stored.Count)]);
        var end = 0;
        foreach (var (place, option) in sorted.Index())
        {
            option.Stored.CopyTo(outlays, end);
            end += option.Stored.Count;
            packed[place] = new(option.Value, option.Index, end);
        }
    }

    private OptionList(OptionList whole, int[] places) =>
        (packed, outlays, this.places) = (whole.packed, whole.outlays, places);

    public int Count => places?.Length ?? packed.Length;

    public Option this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            var place = places is null ? index : places[index];
            var (option, start) = (packed[place], place == 0 ? 0 : packed[place - 1].OutlaysEnd);
            var years = 0UL;
            for (var next = start; next < option.OutlaysEnd; next++)
                years |= outlays[next].SkipsSetup ? 0 : 1UL << outlays[next].Year;
            return new(option.Index, option.Value, years, new(outlays, start, option.OutlaysEnd - start));
        }
    }

    /// <summary>The same with fewer options, or itself if it keeps them all.</summary>
    /// <param name="keeps">Is given each option with its place in this list.</param>
    public OptionList Keeping(Func<Option, int, bool> keeps)
    {
        var kept = Count <= 256 ? stackalloc int[Count] : new int[Count];
        var keptCount = 0;
        for (var index = 0; index < Count; index++)
        {
            if (keeps(this[index], index))
                kept[keptCount++] = places is null ? index : places[index];
        }
        return keptCount == Count ? this : new(this, [.. kept[..keptCount]]);
    }

    public IEnumerator<Option> GetEnumerator()
    {
        for (var index = 0; index < Count; index++)
            yield return this[index];
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private readonly record struct Packed(double Value, int Index, int OutlaysEnd);
}
