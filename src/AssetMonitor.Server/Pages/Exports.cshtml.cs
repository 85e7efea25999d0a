using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace AssetMonitor.Server.Pages;

[Authorize(Policies.Viewer)]
internal sealed class ExportsModel : PageModel;
