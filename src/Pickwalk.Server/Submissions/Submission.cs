using System.Security.Cryptography;
using System.Text;
using Pickwalk.Formats;
using Pickwalk.Formats.Input;
using Pickwalk.Formats.Json;
using Pickwalk.Model;

namespace Pickwalk.Server.Submissions;

/// <summary>What a client asks to have planned, as it was sent. Reading it gives the same problem on any node, at any time.</summary>
/// <param name="Uploads">Its files.</param>
/// <param name="Query">Its query string.</param>
/// <param name="Received">The present, for times that count from it.</param>
internal sealed record Submission(IReadOnlyList<Upload> Uploads, string Query, DateTimeOffset Received)
{
    /// <summary>The same for equal requests.</summary>
    public string Fingerprint => Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(
        string.Concat(Uploads.OrderBy(upload => upload.Part, StringComparer.Ordinal)
            .Select(upload => upload.Part + Convert.ToHexString(SHA256.HashData(upload.Content))))
            + string.Join('&', Query.TrimStart('?').Split('&').Order(StringComparer.Ordinal)))));

    public Upload? this[string part] => Uploads.FirstOrDefault(upload => upload.Part == part);

    /// <summary>A file that the settings name must come with them. None is ever read from the server's disk.</summary>
    public Settings ReadSettings() => this[Upload.Settings] is not { } settings ? new Settings() : Settings.Read(
        settings.Open(),
        path => Uploads.FirstOrDefault(upload => upload.Name == path.Split('/', '\\')[^1])?.Open() ?? throw new InputException(
            settings.Name, null, $"The settings name the file {InputException.Quote(path)}, which was not sent. Upload it with them."));

    public ReadOptions ReadingUnder(Settings settings)
    {
        var usual = settings.Reading;
        var earlier = this[Upload.Earlier] is { } file ? JsonField.Read(new TextFile(file.Open()), RulesJson.ParseEarlier) : null;
        return usual with
        {
            Warehouse = this[Upload.Warehouse] is null ? usual.Warehouse : null,
            WarehouseFile = this[Upload.Warehouse]?.Open() ?? usual.WarehouseFile,
            Locations = this[Upload.Locations]?.Open() ?? usual.Locations,
            Products = this[Upload.Products]?.Open() ?? usual.Products,
            Rules = earlier is null ? usual.Rules : rules => usual.Rules(rules) with { Earlier = earlier },
            Clock = new StoppedClock(Received),
        };
    }

    public ProblemFile Read(Settings settings) => ProblemFile.Read(
        this[Upload.Orders]?.Open() ?? throw new InputException(Upload.Orders, null, "There are none. Send them as the part 'orders'."),
        ReadingUnder(settings));

    /// <summary>Does some work on it. What is wrong with its files becomes a refusal that names their fields.</summary>
    public T Guarded<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InputException error)
        {
            throw new RequestException(StatusCodes.Status400BadRequest, [.. error.Message.Split('\n').Select(line => FieldError.Of(line, Uploads))]);
        }
        catch (InvalidProblemException error)
        {
            throw RequestException.Of(error.ParamName ?? Upload.Orders, error.Reason);
        }
    }

    private sealed class StoppedClock(DateTimeOffset now) : TimeProvider
    {
        public override DateTimeOffset GetUtcNow() => now.ToUniversalTime();
    }
}
