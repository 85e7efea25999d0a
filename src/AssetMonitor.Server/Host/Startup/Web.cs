using System.Text.Encodings.Web;
using System.Text.Unicode;
using AssetMonitor.Server.Features.Accounts;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.WebEncoders;

namespace AssetMonitor.Server.Host.Startup;

/// <summary>Kestrel, pages and the request pipeline.</summary>
internal static class Web
{
    // Room for a form's own framing around the largest file, so that our own message tells of a file just past the
    // limit.
    private const long MaxRequestBytes = FileLimits.MaxBytes + 1024 * 1024;

    public static void AddWeb(this WebApplicationBuilder builder, string urls)
    {
        foreach (var url in urls.Split(';'))
        {
            var valid =
                Uri.TryCreate(url.Replace('*', 'x').Replace('+', 'x'), UriKind.Absolute, out var uri)
                && uri is { Scheme: "http" or "https", AbsolutePath: "/" };
            InputGuard.Require(
                valid,
                "--urls",
                $"\"{url}\" is not an address to listen on: write it like {HostingSettings.DefaultUrl}."
            );
        }

        builder
            .WebHost.UseUrls(urls)
            .UseStaticWebAssets()
            .ConfigureKestrel(kestrel =>
            {
                kestrel.AddServerHeader = false;
                kestrel.Limits.MaxRequestBodySize = MaxRequestBytes;
            });
        builder.Services.Configure<FormOptions>(form => form.MultipartBodyLengthLimit = MaxRequestBytes);
        builder.Services.Configure<RouteOptions>(routes => routes.LowercaseUrls = true);
        builder.Services.Configure<RouteHandlerOptions>(handlers => handlers.ThrowOnBadRequest = true);
        builder.Services.Configure<WebEncoderOptions>(encoders =>
            encoders.TextEncoderSettings = new TextEncoderSettings(UnicodeRanges.All)
        );
        builder.Services.ConfigureHttpJsonOptions(json =>
        {
            // A misspelt or missing field in a body must not pass for a default.
            var options = ApiJson.Configure(json.SerializerOptions);
            options.UnmappedMemberHandling = System.Text.Json.Serialization.JsonUnmappedMemberHandling.Disallow;
            options.RespectRequiredConstructorParameters = options.RespectNullableAnnotations = true;
        });
        var hosting = Settings.Section<HostingSettings>(builder.Configuration, "Hosting");
        builder.Services.AddSingleton(hosting).AddSingleton(new OutboundProxy(hosting)).AddSingleton<PublicAddress>();
        var limits = Settings.Section<LimitSettings>(builder.Configuration, "Limits");
        builder.AddRateLimits(limits);
        builder
            .Services.AddSingleton(limits)
            .AddProblemDetails(problems =>
                problems.CustomizeProblemDetails = problem =>
                    problem.ProblemDetails.Detail ??= Failures.OfStorage(problem.Exception)?.ToString()
            );
        builder.Services.AddAntiforgery(antiforgery =>
            antiforgery.Cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest
        );
        builder
            .Services.AddRazorPages()
            .AddMvcOptions(mvc =>
            {
                mvc.SuppressImplicitRequiredAttributeForNonNullableReferenceTypes = true;
                mvc.Filters.Add(new Pages.HandlerRoles());
                mvc.Filters.Add<Pages.SubmitOnce>();
                mvc.Filters.Add<Pages.UnreadCount>();
            });
        builder.Services.AddHealthChecks().AddCheck<Health>("database and jobs");
    }

    public static void UseWeb(this WebApplication app)
    {
        var hosting = app.Services.GetRequiredService<HostingSettings>();
        app.UseProxy(hosting);
        if (!hosting.ServesPages)
            app.MapWhen(
                context => context.Request.Path != "/health",
                others => others.Run(Results.NotFound().ExecuteAsync)
            );
        app.Use(SecurityHeaders.AddAsync);
        app.UseWhen(Requests.IsApi, api => api.UseExceptionHandler().UseStatusCodePages().Use(Refusals.AnswerAsync));
        app.UseWhen(
            context => !Requests.IsApi(context),
            pages =>
                pages
                    .UseExceptionHandler("/error/500")
                    .UseStatusCodePagesWithReExecute("/error/{0}")
                    .Use(NotFoundException.AnswerPageAsync)
        );
        app.UseRouting();
        app.UseAuthentication();
        app.UseRequestLocalization();
        app.UseRateLimiter();
        app.UseAuthorization();
        app.Use(SiteAccess.LimitAsync);
        app.Use(Pages.MissingRecords.ExplainAsync);
        app.MapStaticAssets().AllowAnonymous();
        app.MapRazorPages().WithStaticAssets();
    }
}
