using AssetMonitor.Server.Features.Gauges;

namespace AssetMonitor.Server.Features.Loggers;

/// <summary>Adds up the receipts of one gauge's batches, so that a long file does not repeat each warning for each.</summary>
internal sealed class ReceiptSum
{
    private const int MostOfOneWording = 3;

    private readonly List<SampleWarning> warnings = [];
    private int added;
    private int skipped;
    private int replaced;

    public SampleReceipt Total =>
        new(added, skipped, [.. warnings.GroupBy(warning => warning.Text.Template).SelectMany(Shortened)])
        {
            Replaced = replaced,
        };

    public void Add(SampleReceipt receipt)
    {
        (added, skipped, replaced) = (added + receipt.Added, skipped + receipt.Skipped, replaced + receipt.Replaced);
        foreach (var warning in receipt.Warnings)
        {
            if (warnings.FindIndex(earlier => earlier.Text.Equals(warning.Text)) is >= 0 and var at)
                warnings[at] = warning with { Count = warnings[at].Count + warning.Count };
            else
                warnings.Add(warning);
        }
    }

    private static IEnumerable<SampleWarning> Shortened(IEnumerable<SampleWarning> alike)
    {
        SampleWarning[] all = [.. alike];
        if (all.Length <= MostOfOneWording)
            return all;
        var more = all.Skip(1).Sum(warning => warning.Count);
        return
        [
            all[0] with
            {
                Text = Message.Of($"{all[0].Text} Later in the file there are {more:N0} more."),
                Count = all[0].Count + more,
            },
        ];
    }
}
