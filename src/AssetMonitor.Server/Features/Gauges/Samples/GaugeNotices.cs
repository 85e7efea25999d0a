namespace AssetMonitor.Server.Features.Gauges;

/// <summary>Keeps a gauge's warnings in a few rows, however often they come.</summary>
internal sealed class GaugeNotices(AppDb db, TimeProvider clock)
{
    public const int MostOfOneFault = 10;

    // Longer than a day, so that a fault in each daily upload stays one notice.
    private static readonly TimeSpan SameSpellWithin = TimeSpan.FromHours(36);

    /// <summary>Call it inside the gauge's write transaction.</summary>
    public async Task KeepAsync(int gaugeId, IReadOnlyList<SampleWarning> warnings, CancellationToken cancel)
    {
        if (warnings.Count == 0)
            return;

        var nowUtc = clock.UtcNow();
        var kept = await db
            .GaugeNotices.OfCheckedOwner()
            .Where(notice => notice.GaugeId == gaugeId)
            .OrderBy(notice => notice.LastNotedUtc)
            .ThenBy(notice => notice.Id)
            .ToListAsync(cancel);
        foreach (var warning in warnings)
        {
            var alike = kept.FindAll(notice => notice.Fault == warning.Fault);
            if (alike.Find(notice => notice.Text.Equals(warning.Text)) is { } sentAgain)
                sentAgain.LastNotedUtc = nowUtc;
            else if (alike.FindLast(notice => Continues(notice, warning, nowUtc)) is { } open)
                (open.Text, open.Count, open.LastNotedUtc) = (warning.Text, Sum(open.Count, warning.Count), nowUtc);
            else
            {
                if (alike.Count >= MostOfOneFault && kept.Remove(alike[0]))
                    db.GaugeNotices.Remove(alike[0]);
                kept.Add(Add(gaugeId, warning, nowUtc));
            }
        }
    }

    private static bool Continues(GaugeNotice notice, SampleWarning warning, DateTime nowUtc) =>
        notice.Text.Template == warning.Text.Template && nowUtc - notice.LastNotedUtc < SameSpellWithin;

    private static int Sum(int first, int second) => int.CreateSaturating((long)first + second);

    private GaugeNotice Add(int gaugeId, SampleWarning warning, DateTime nowUtc) =>
        db
            .GaugeNotices.Add(
                new()
                {
                    GaugeId = gaugeId,
                    Fault = warning.Fault,
                    Text = warning.Text,
                    Count = warning.Count,
                    FirstNotedUtc = nowUtc,
                    LastNotedUtc = nowUtc,
                }
            )
            .Entity;
}
