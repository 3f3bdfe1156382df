using System.Text;
using Pickwalk.Formats.Input;

namespace Pickwalk.Server.Submissions;

/// <summary>Takes the files out of a request: the parts of a form, or else the whole body as the orders.</summary>
internal static class Uploads
{
    private const int LongestName = 120;

    public static async Task<Submission> ReadAsync(HttpRequest request)
    {
        var (received, aborted) = (DateTimeOffset.UtcNow, request.HttpContext.RequestAborted);
        bool isForm = request.ContentType?.StartsWith("multipart/form-data", StringComparison.OrdinalIgnoreCase) == true;
        List<Upload> uploads = isForm ? await PartsAsync(request) : [new(Upload.Orders, "problem", await AllAsync(request.Body, aborted))];
        foreach (var (part, count) in uploads.CountBy(upload => upload.Part))
        {
            if (count > 1 || !Upload.Parts.Contains(part))
            {
                throw RequestException.Of(part, count > 1
                    ? "This part is sent twice. Keep one."
                    : $"There is no such part. {Spelling.Suggest(part, Upload.Parts)}");
            }
        }

        return new Submission(uploads, request.QueryString.Value ?? "", received);
    }

    private static async Task<List<Upload>> PartsAsync(HttpRequest request)
    {
        IFormCollection form;
        try
        {
            form = await request.ReadFormAsync(request.HttpContext.RequestAborted);
        }
        catch (Exception error) when (error is not BadHttpRequestException
            and (InvalidDataException or InvalidOperationException or NotSupportedException or IOException))
        {
            throw RequestException.Of("body", "This is not a whole multipart form. Send it again, with its boundary in Content-Type.");
        }

        List<Upload> uploads =
            [.. form.SelectMany(field => field.Value.Select(text => new Upload(field.Key, field.Key, Encoding.UTF8.GetBytes(text ?? ""))))];
        foreach (var file in form.Files)
        {
            await using var content = file.OpenReadStream();
            string name = string.Concat(file.FileName.Split('/', '\\')[^1].Where(c => !char.IsControl(c)).TakeLast(LongestName));

            // A message is traced to its file by this name.
            name = name is "" || uploads.Exists(other => other.Name == name) ? $"{name} ({file.Name})".TrimStart() : name;
            uploads.Add(new Upload(file.Name, name, await AllAsync(content, request.HttpContext.RequestAborted)));
        }

        return uploads;
    }

    private static async Task<byte[]> AllAsync(Stream stream, CancellationToken cancellation)
    {
        using var memory = new MemoryStream();
        await stream.CopyToAsync(memory, cancellation);
        return memory.ToArray();
    }
}
