using System.Net;
using System.Security.Cryptography;
using System.Text;
using Pickwalk.Server.Setup;
using Pickwalk.Server.Submissions;

namespace Pickwalk.Server.Http;

/// <summary>Decides who may ask: by the name that was asked for, the site that asks, and the API key.</summary>
internal sealed class AccessControl
{
    private const int ShortestKey = 16;

    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data: blob:; connect-src 'self'; "
        + "frame-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private readonly HashSet<string> hosts;
    private readonly byte[]? keyHash;

    /// <exception cref="StartException">An address is bad, or open to others without a key.</exception>
    public AccessControl(ServerOptions options)
    {
        string[] listened = [.. options.Urls.Select(HostOf)];
        if (options.ApiKey is null && listened.FirstOrDefault(host => !IsLoopback(host)) is { } open)
        {
            throw new StartException(
                $"Others could reach {open}, so it needs an API key. Set {ServerOptions.KeyVariable}, or listen on 127.0.0.1.");
        }

        if (options.ApiKey?.Length < ShortestKey)
        {
            throw new StartException(
                $"The API key is too easy to guess. Give {ServerOptions.KeyVariable} at least {ShortestKey} random characters.");
        }

        hosts = new(["localhost", .. listened, .. options.Hosts], StringComparer.OrdinalIgnoreCase);
        keyHash = options.ApiKey is { } key ? SHA256.HashData(Encoding.UTF8.GetBytes(key)) : null;
    }

    public Task AdmitAsync(HttpContext context, RequestDelegate next)
    {
        var (request, headers) = (context.Request, context.Response.Headers);
        (headers.ContentSecurityPolicy, headers.XContentTypeOptions, headers.CacheControl) = (Policy, "nosniff", "no-store");
        headers["Referrer-Policy"] = "same-origin";

        // Another site can point its own name at this machine, but cannot make a browser send an address in its place.
        if (!hosts.Contains(request.Host.Host) && !IPAddress.TryParse(request.Host.Host, out _))
        {
            throw RequestException.Of("Host", "The server does not answer to this name. Start it with --host and the name.");
        }

        if (IsFromAnotherSite(request))
        {
            throw RequestException.Of(
                "Origin", "Other sites may not use this server from a browser. Open its own page.", StatusCodes.Status403Forbidden);
        }

        if (keyHash is not null && request.Path != "/health"
            && !CryptographicOperations.FixedTimeEquals(keyHash, SHA256.HashData(KeyIn(request))))
        {
            headers.WWWAuthenticate = "Basic realm=\"Pickwalk\", charset=\"UTF-8\"";
            throw RequestException.Of(
                "Authorization", "Give the API key, as a Bearer token or as the password with any user name.",
                StatusCodes.Status401Unauthorized);
        }

        return next(context);
    }

    private static string HostOf(string url)
    {
        try
        {
            if (BindingAddress.Parse(
                url) is { Scheme: "http", PathBase: "", IsUnixPipe: false, IsNamedPipe: false, Port: >= 0 and <= 65535 } address)
            {
                return address.Host;
            }
        }
        catch (Exception error) when (error is FormatException or ArgumentException)
        {
            // The same remedy serves.
        }

        throw new StartException($"--urls has '{url}'. Give an address such as http://127.0.0.1:5080; for HTTPS, use a reverse proxy.");
    }

    private static bool IsLoopback(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
            || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

    // The scheme is not compared, since a proxy may have taken off the TLS. A link from elsewhere may open the page.
    private static bool IsFromAnotherSite(HttpRequest request) => request.Headers.Origin.ToString() is [_, ..] origin
        ? !origin.Split("://")[^1].Equals(request.Host.Value, StringComparison.OrdinalIgnoreCase)
        : request.Headers["Sec-Fetch-Site"].ToString() is "cross-site" or "same-site"
            && !(HttpMethods.IsGet(request.Method) && request.Headers["Sec-Fetch-Dest"] == "document");

    private static byte[] KeyIn(HttpRequest request)
    {
        string[] words = request.Headers.Authorization.ToString().Split(' ', 2, StringSplitOptions.TrimEntries);
        var pair = new byte[words[^1].Length];
        return words[0].ToUpperInvariant() switch
        {
            "BEARER" => Encoding.UTF8.GetBytes(words[^1]),
            "BASIC" when Convert.TryFromBase64String(words[^1], pair, out int length) => pair[(Array.IndexOf(pair, (byte)':') + 1)..length],
            _ => [],
        };
    }
}
