using Pickwalk.Formats;
using Pickwalk.Formats.Input;
using Pickwalk.Formats.Tables;
using Pickwalk.Server.Api;
using Pickwalk.Server.Http;
using Pickwalk.Server.Setup;
using Pickwalk.Server.Storage;
using Pickwalk.Server.Submissions;

namespace Pickwalk.Server.Page;

/// <summary>The page, and under /page what only it uses. Those routes change with it, and are no part of the API.</summary>
internal sealed class PageRoutes(SiteStore site, Planner planner)
{
    public void Map(WebApplication app)
    {
        foreach (string name in Assets.Names.Except(Descriptions.Sources))
        {
            string text = Assets.Text(name), type = Path.GetExtension(name) is ".js" ? "javascript" : Path.GetExtension(name)[1..];
            app.MapGet(name is "index.html" ? "/" : $"/page/{name}", () => Results.Text(text, $"text/{type}; charset=utf-8"));
        }

        app.MapPost("/page/inspect", async (HttpRequest request) => FilePreview.Of(await Uploads.ReadAsync(request), planner))
            .RequireRateLimiting(ConcurrencyLimits.Files);
        app.MapGet("/page/site", site.ReadAsync).RequireRateLimiting(ConcurrencyLimits.Files);
        app.MapPost("/page/site", SaveAsync).RequireRateLimiting(ConcurrencyLimits.Files);
        app.MapDelete("/page/site/{part}", (string part) => Upload.Parts.Contains(part) ? site.DeleteAsync(part) : Task.CompletedTask);
    }

    private async Task<IResult> SaveAsync(HttpRequest request)
    {
        var submission = await Uploads.ReadAsync(request);
        planner.SettingsOf(submission);
        foreach (var upload in submission.Uploads.Where(upload => upload.Part != Upload.Settings))
        {
            // What was saved before must not give way to a file that is of no use.
            submission.Guarded<object>(() => upload.Part == Upload.Warehouse && !ProblemFile.IsTable(upload.Open())
                ? WarehouseJson.Read(upload.Open())
                : TablePreview.Of(upload.Open(), TableKind.Products, new ReadOptions(), [])
                    ?? throw RequestException.Of(upload.Part, $"{upload.Name} is no table, so it is not saved. Choose a file in CSV or Excel."));
        }

        await site.SaveAsync(submission.Uploads);
        return Results.NoContent();
    }
}
