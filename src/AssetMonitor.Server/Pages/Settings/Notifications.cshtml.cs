using AssetMonitor.Server.Accounts;
using AssetMonitor.Server.Alerts;
using Microsoft.AspNetCore.Authorization;

namespace AssetMonitor.Server.Pages.Settings;

[Authorize(Policies.Viewer)]
public sealed class NotificationsModel(AppDb db, Subscriptions subscriptions) : SubscriptionsPage(db, subscriptions)
{
    public override string UserId => User.Id();
}
