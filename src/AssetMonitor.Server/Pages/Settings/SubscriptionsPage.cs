using AssetMonitor.Server.Features.Alerts;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Settings;

/// <summary>One user's subscriptions, or the webhooks, with their messages.</summary>
internal abstract class SubscriptionsPage(AppDb db, Subscriptions subscriptions) : FormPage
{
    public IReadOnlyList<SubscriptionView> Subscriptions { get; private set; } = [];
    public IReadOnlyList<IChannel> Channels => subscriptions.ChannelsOpenTo(UserId);
    public Paged<DeliveryView> Deliveries { get; private set; } = null!;
    public Dictionary<int, string> Sites { get; private set; } = [];

    /// <summary>Null for the webhooks.</summary>
    public abstract string? UserId { get; }

    public async Task<IActionResult> OnGetAsync(int? p, CancellationToken cancel)
    {
        (Subscriptions, Deliveries) = (
            await subscriptions.ListAsync(UserId, cancel),
            await subscriptions.DeliveriesAsync(UserId, p, 20, cancel)
        );
        Sites = await db.Sites.NamesAsync(cancel);
        return Page();
    }

    public Task<IActionResult> OnPostAddAsync(
        Channel channel,
        int? site,
        Urgency leastUrgency,
        string? url,
        CancellationToken cancel
    ) =>
        ActAsync(async () =>
        {
            var before = await subscriptions.ListAsync(UserId, cancel);
            var added = await subscriptions.AddAsync(
                UserId,
                new(channel, site, leastUrgency, url, Languages.Current.Code),
                cancel
            );
            InputGuard.Require(
                !before.Any(each => each.Id == added.Id && each.IsOn),
                "",
                $"This subscription is in the list already."
            );
        });

    public Task<IActionResult> OnPostSwitchAsync(int id, bool isOn, CancellationToken cancel) =>
        ActAsync(() => subscriptions.SwitchAsync(UserId, id, isOn, cancel));

    public Task<IActionResult> OnPostTestAsync(int id, CancellationToken cancel) =>
        ActAsync(() => subscriptions.TestAsync(UserId, id, cancel));

    public Task<IActionResult> OnPostRemoveAsync(int id, CancellationToken cancel) =>
        ActAsync(() => subscriptions.RemoveAsync(UserId, id, cancel));

    public Task<IActionResult> OnPostRetryAsync(Guid id, CancellationToken cancel) =>
        ActAsync(() => subscriptions.RetryAsync(UserId, id, cancel));

    protected Task<IActionResult> ChangeAddressAsync(int id, AddressChange change, CancellationToken cancel) =>
        ActAsync(() => subscriptions.ChangeAddressAsync(UserId, id, change, cancel));

    private Task<IActionResult> ActAsync(Func<Task> change) =>
        ChangeAsync(change, () => OnGetAsync(null, HttpContext.RequestAborted));
}
