using AssetMonitor.Server.Accounts;
using AssetMonitor.Server.Alerts;
using Microsoft.AspNetCore.Authorization;

namespace AssetMonitor.Server.Pages.Settings;

[Authorize(Policies.Admin)]
public sealed class WebhooksModel(AppDb db, Subscriptions subscriptions) : SubscriptionsPage(db, subscriptions)
{
    public override string? UserId => null;
}
