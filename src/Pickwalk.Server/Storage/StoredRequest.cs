using System.Collections.Immutable;
using System.IO.Compression;
using System.Text.Json;
using System.Text.Json.Serialization;
using Pickwalk.Application.Requests;
using Pickwalk.Formats;
using Pickwalk.Model;
using Pickwalk.Server.Submissions;

namespace Pickwalk.Server.Storage;

/// <summary>
/// A job's request as a row of the table pickwalk_requests. Running the job and writing its reports need nothing else,
/// so they do not depend on how a later version would read the uploaded files.
/// </summary>
/// <param name="Problem">The whole problem in JSON, compressed with gzip.</param>
/// <param name="Details">The solve options, the warnings from reading and the paper size, in JSON.</param>
internal sealed record StoredRequest(byte[] Problem, string Details)
{
    private static readonly JsonSerializerOptions JsonOptions = new(JsonSerializerDefaults.Web)
    {
        Converters = { new JsonStringEnumConverter() },
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    public static StoredRequest Of(ServerRequest request)
    {
        var (problem, options, warnings) = request.PlanRequest;
        using var compressed = new MemoryStream();
        using (var gzip = new GZipStream(compressed, CompressionLevel.Fastest, leaveOpen: true))
        {
            ProblemJson.Write(problem, gzip);
        }

        var details = new DetailsJson(options, request.SharesCores, request.Paper, warnings);
        return new StoredRequest(compressed.ToArray(), JsonSerializer.Serialize(details, JsonOptions));
    }

    public ServerRequest ToRequest()
    {
        using var gzip = new GZipStream(new MemoryStream(Problem), CompressionMode.Decompress);
        var problem = ProblemJson.Read(gzip);
        var details = JsonSerializer.Deserialize<DetailsJson>(Details, JsonOptions)!;
        var request = new PlanRequest(problem, details.Options, details.Warnings);
        return new ServerRequest(request, details.Paper, details.SharesCores);
    }

    /// <summary>
    /// The fields of <see cref="Details"/>. Their names are stored in databases, so they never change.
    /// </summary>
    private sealed record DetailsJson(
        SolveOptions Options, bool SharesCores, PaperSize Paper, ImmutableArray<Diagnostic> Warnings);
}
