using System.Net;
using System.Security.Cryptography;
using System.Text;
using Pickwalk.Server.Setup;
using Pickwalk.Server.Submissions;

namespace Pickwalk.Server.Http;

/// <summary>
/// The middleware that accepts or rejects a request by its host name, the website that sent it and its API key. It also
/// sets the security headers of every reply.
/// </summary>
internal sealed class AccessControl
{
    private const int MinKeyLength = 16;

    private const string ContentSecurityPolicy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data: blob:; connect-src 'self'; "
        + "frame-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private readonly HashSet<string> allowedHosts;

    // Keys are compared as hashes, so that the time of a comparison reveals nothing, not even the key's length.
    private readonly byte[]? keyHash;

    /// <exception cref="StartException">An address is invalid or needs a key, or the key is too short.</exception>
    public AccessControl(ServerOptions options)
    {
        string[] listenHosts = [.. options.Urls.Select(HostOf)];
        if (options.ApiKey is null && listenHosts.FirstOrDefault(host => !IsLoopback(host)) is { } publicHost)
        {
            throw new StartException(
                $"Other machines could reach {publicHost}, so it needs an API key. "
                + $"Set {ServerOptions.KeyVariable}, or listen on 127.0.0.1.");
        }

        if (options.ApiKey?.Length < MinKeyLength)
        {
            throw new StartException(
                "The API key is too easy to guess. "
                + $"Give {ServerOptions.KeyVariable} at least {MinKeyLength} random characters.");
        }

        allowedHosts = new(["localhost", .. listenHosts, .. options.Hosts], StringComparer.OrdinalIgnoreCase);
        keyHash = options.ApiKey is { } key ? SHA256.HashData(Encoding.UTF8.GetBytes(key)) : null;
    }

    /// <exception cref="RequestException">The request is rejected.</exception>
    public Task AdmitAsync(HttpContext context, RequestDelegate next)
    {
        var request = context.Request;
        var replyHeaders = context.Response.Headers;
        replyHeaders.ContentSecurityPolicy = ContentSecurityPolicy;
        replyHeaders.XContentTypeOptions = "nosniff";
        replyHeaders.CacheControl = "no-store";
        replyHeaders["Referrer-Policy"] = "same-origin";

        // This stops DNS rebinding, in which another site points its own name at this machine. An IP address is safe,
        // because a browser sends it only for a page of that address.
        if (!allowedHosts.Contains(request.Host.Host) && !IPAddress.TryParse(request.Host.Host, out _))
        {
            throw new RequestException(
                StatusCodes.Status400BadRequest,
                ServerCodes.UnknownHost,
                "Host",
                "The server does not answer to this name. Start it with --host and the name.");
        }

        if (IsFromAnotherSite(request))
        {
            throw new RequestException(
                StatusCodes.Status403Forbidden,
                ServerCodes.CrossSiteRequest,
                "Origin",
                "Other sites may not use this server from a browser. Use the server's web page.");
        }

        if (keyHash is not null && request.Path != "/health"
            && !CryptographicOperations.FixedTimeEquals(keyHash, SHA256.HashData(KeyOf(request))))
        {
            replyHeaders.WWWAuthenticate = "Basic realm=\"Pickwalk\", charset=\"UTF-8\"";
            throw new RequestException(
                StatusCodes.Status401Unauthorized,
                ServerCodes.InvalidApiKey,
                "Authorization",
                "Give the API key, as a Bearer token or as the password with any user name.");
        }

        return next(context);
    }

    private static string HostOf(string url)
    {
        try
        {
            var address = BindingAddress.Parse(url);
            if (address is { Scheme: "http", PathBase: "", IsUnixPipe: false, IsNamedPipe: false }
                && address.Port is >= IPEndPoint.MinPort and <= IPEndPoint.MaxPort)
            {
                return address.Host;
            }
        }
        catch (Exception error) when (error is FormatException or ArgumentException)
        {
            // A malformed address gets the same message as an unsuitable one.
        }

        throw new StartException(
            $"--urls has '{url}'. Give an address such as http://127.0.0.1:5080. For HTTPS, use a reverse proxy.");
    }

    private static bool IsLoopback(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
            || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

    private static bool IsFromAnotherSite(HttpRequest request)
    {
        if (request.Headers.Origin.ToString() is [_, ..] origin)
        {
            // The scheme is not compared, because a proxy may have turned HTTPS into HTTP.
            string originHost = origin.Split("://")[^1];
            return !originHost.Equals(request.Host.Value, StringComparison.OrdinalIgnoreCase);
        }

        // A link on another site may open the page.
        bool opensPage = HttpMethods.IsGet(request.Method) && request.Headers["Sec-Fetch-Dest"] == "document";
        return !opensPage && request.Headers["Sec-Fetch-Site"].ToString() is "cross-site" or "same-site";
    }

    // The header is "Bearer KEY", or "Basic" and the Base64 of "USER:KEY". Anything else gives an empty key.
    private static byte[] KeyOf(HttpRequest request)
    {
        string[] words = request.Headers.Authorization.ToString().Split(' ', 2, StringSplitOptions.TrimEntries);
        string credentials = words[^1];
        byte[] decoded = new byte[credentials.Length];
        return words[0].ToUpperInvariant() switch
        {
            "BEARER" => Encoding.UTF8.GetBytes(credentials),
            "BASIC" when Convert.TryFromBase64String(credentials, decoded, out int length) =>
                decoded[(Array.IndexOf(decoded, (byte)':') + 1)..length],
            _ => [],
        };
    }
}
