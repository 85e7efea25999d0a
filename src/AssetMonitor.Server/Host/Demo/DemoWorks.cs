using System.Text;
using AssetMonitor.Server.Features.Planning;

namespace AssetMonitor.Server.Host.Demo;

/// <summary>Gives the invented plant works in several states, beside those of its plan.</summary>
internal sealed class DemoWorks(
    AppDb db,
    WorkService workService,
    WorkCloser closer,
    WorkAttachments attachments,
    TimeProvider clock
)
{
    private const string Contractor = "Demo contractor (invented)";

    /// <summary>One is under way, one is done and not yet verified, and one was cancelled.</summary>
    public async Task RaiseAsync(string by, CancellationToken cancel)
    {
        var today = clock.Today();
        var spall = new NewWork
        {
            DefectIds = [await DefectIdAsync("PB-1", cancel)],
            Date = today.AddMonths(3),
            Contractor = Contractor,
            OrderNumber = "PO-4471",
            PlannedCost = 3400,
            Specification =
                "Break out to sound concrete, and 20 mm behind the bare bar.\n"
                + "Clean the bar to bright steel, and measure what is left of it.\n"
                + "Fill with a repair mortar of class R4, and cure it for seven days.",
        };
        var (spallId, _) = await workService.RaiseAsync(spall, by, cancel);
        await workService.ChangeAsync(spallId, new(by, spall.Date.Value, WorkState.Started) { Revision = 0 }, cancel);
        var quotation = Encoding.UTF8.GetBytes("An invented quotation: access 1,200, breaking out 900, mortar 1,300.");
        await attachments.AddAsync(spallId, "Quotation.txt", quotation, by, cancel);

        var kerb = new NewWork { DefectIds = [await DefectIdAsync("PB-10", cancel)], Contractor = Contractor };
        var (kerbId, _) = await workService.RaiseAsync(kerb, by, cancel);
        await closer.CloseAsync(kerbId, new(today, RealCost: 750) { Revision = 0 }, by, cancel);

        var walkwayId = await db
            .Defects.Where(row => row.Id == kerb.DefectIds[0])
            .Select(row => row.ElementId)
            .SingleAsync(cancel);
        var (coatingId, _) = await workService.RaiseAsync(
            new() { ElementIds = [walkwayId], Action = PlanAction.Protect },
            by,
            cancel
        );
        var putOff = new WorkEdit(by, today.AddMonths(6), WorkState.Cancelled, "Put off until the joint is sealed.");
        await workService.ChangeAsync(coatingId, putOff with { Revision = 0 }, cancel);
    }

    /// <summary>Call once the plan is approved.</summary>
    public async Task PropAsync(string by, CancellationToken cancel)
    {
        var prop = await db.PlannedWorks.AsNoTracking().FirstAsync(work => work.Action == PlanAction.Secure, cancel);
        var closing = new WorkClosing(clock.Today(), RealCost: 2200)
        {
            Measure = new(SafetyMeasureKind.Propped, "No vehicles through the door", clock.Today().AddMonths(6)),
            Note = "Propped on both sides.",
            Revision = prop.Revision,
        };
        await closer.CloseAsync(prop.Id, closing, by, cancel);
    }

    private Task<int> DefectIdAsync(string reference, CancellationToken cancel) =>
        db.Defects.Where(row => row.GivenReference == reference).Select(row => row.Id).SingleAsync(cancel);
}
