using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Microsoft.AspNetCore.Http;

namespace AssetMonitor.Server.Tests.Support;

/// <summary>A certificate authority with one certificate, for 127.0.0.1, and a revocation list on loopback.</summary>
internal sealed class InventedAuthority : IAsyncDisposable
{
    private readonly WebServer lists = new();
    private readonly TempFolder folder = new();

    /// <param name="hasRevoked">Null leaves its list out of reach.</param>
    public InventedAuthority(bool? hasRevoked)
    {
        var now = DateTimeOffset.UtcNow;
        using ECDsa ownKey = ECDsa.Create(ECCurve.NamedCurves.nistP256),
            serverKey = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var own = new CertificateRequest($"CN=Invented {Guid.NewGuid():N}", ownKey, HashAlgorithmName.SHA256);
        own.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForCertificateAuthority());
        using var root = own.CreateSelfSigned(now.AddDays(-2), now.AddDays(2));
        PemFile = folder.Write("authority.pem", root.ExportCertificatePem());

        var (request, names) = (
            new CertificateRequest("CN=127.0.0.1", serverKey, HashAlgorithmName.SHA256),
            new SubjectAlternativeNameBuilder()
        );
        names.AddIpAddress(IPAddress.Loopback);
        request.CertificateExtensions.Add(names.Build());
        request.CertificateExtensions.Add(
            CertificateRevocationListBuilder.BuildCrlDistributionPointExtension([$"{lists.Address}/list.crl"])
        );
        using var issued = request.Create(root, now.AddDays(-1), now.AddDays(1), [7]);
        ServerCertificate = issued.CopyWithPrivateKey(serverKey);

        var revoked = new CertificateRevocationListBuilder();
        if (hasRevoked == true)
            revoked.AddEntry(issued, now.AddHours(-2));
        var list = revoked.Build(root, 1, now.AddDays(1), HashAlgorithmName.SHA256, thisUpdate: now.AddHours(-1));
        lists.Answer = _ => hasRevoked is null ? Results.StatusCode(503) : Results.Bytes(list);
    }

    public string PemFile { get; }

    public X509Certificate2 ServerCertificate { get; }

    public async ValueTask DisposeAsync()
    {
        ServerCertificate.Dispose();
        folder.Dispose();
        await lists.DisposeAsync();
    }
}
