using AssetMonitor.Server.Features.Alerts;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Settings;

[Authorize(Policies.Admin)]
internal sealed class WebhooksModel(AppDb db, Subscriptions subscriptions) : SubscriptionsPage(db, subscriptions)
{
    public override string? UserId => null;

    public Task<IActionResult> OnPostAddressAsync(int id, string? url, string? revision, CancellationToken cancel) =>
        ChangeAddressAsync(id, new(url) { ShownRevision = revision }, cancel);
}
