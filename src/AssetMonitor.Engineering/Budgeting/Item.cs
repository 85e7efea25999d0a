namespace AssetMonitor.Engineering.Budgeting;

/// <summary>Something for which one option is chosen.</summary>
internal sealed class Item(int? setup, IEnumerable<Option> options)
{
    public int? Setup { get; } = setup;

    public OptionList Options { get; } = options as OptionList ?? new(options);

    /// <inheritdoc cref="OptionList.Keeping"/>
    public Item Keeping(Func<Option, int, bool> keeps) =>
        Options.Keeping(keeps) is var kept && kept != Options ? new(Setup, kept) : this;
}
