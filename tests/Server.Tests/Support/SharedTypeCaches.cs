using Microsoft.AspNetCore.Http.Json;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Metadata;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace AssetMonitor.Server.Tests.Support;

/// <summary>
/// What the framework learns of the program's types by reflection, which is most of the cost of a host's start. The
/// first host makes each service as the program configures it. None depends on a setting or holds a record.
/// </summary>
internal static class SharedTypeCaches
{
    public static void AddTo(IServiceCollection services)
    {
        Share(services, host => Options.Create(host.GetRequiredService<IOptionsFactory<JsonOptions>>().Create("")));
        Share<IModelMetadataProvider>(services, host =>
            ActivatorUtilities.CreateInstance<DefaultModelMetadataProvider>(host)
        );
    }

    private static void Share<T>(IServiceCollection services, Func<IServiceProvider, T> create)
        where T : class =>
        services.AddSingleton(host => LazyInitializer.EnsureInitialized(ref First<T>.Service, () => create(host)));

    private static class First<T>
        where T : class
    {
        public static T? Service;
    }
}
