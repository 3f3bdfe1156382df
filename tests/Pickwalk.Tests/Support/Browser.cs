using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace Pickwalk.Tests.Support;

/// <summary>A page in real Chromium. It records the errors in its console and the requests that it makes.</summary>
internal sealed class Browser(IPlaywright driver, IBrowser chromium, IPage page) : IAsyncDisposable
{
    public IPage Page => page;

    public ConcurrentQueue<string> Errors { get; } = [];

    public ConcurrentQueue<string> Requests { get; } = [];

    public static async Task<Browser> Open(string address)
    {
        string path = Programs.Find("chromium");
        Assertions.SetDefaultExpectTimeout(60_000);
        var driver = await Playwright.CreateAsync();
        var chromium = await driver.Chromium.LaunchAsync(new()
        {
            ExecutablePath = path,

            // Chromium's sandbox does not start for the root user.
            ChromiumSandbox = !Environment.IsPrivilegedProcess,
            Args =
            [
                "--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update",
                "--disable-sync",
            ],
        });
        var page = await chromium.NewPageAsync(new() { ViewportSize = new() { Width = 1400, Height = 900 } });
        var browser = new Browser(driver, chromium, page);
        page.Console += (_, message) => browser.RecordIfError(message);
        page.PageError += (_, error) => browser.Errors.Enqueue(error);
        page.Request += (_, request) => browser.Requests.Enqueue(request.Url);
        await page.GotoAsync(address);
        return browser;
    }

    public ILocatorAssertions Expect(string selector) => Assertions.Expect(page.Locator(selector));

    public async ValueTask DisposeAsync()
    {
        await chromium.DisposeAsync();
        driver.Dispose();
    }

    private void RecordIfError(IConsoleMessage message)
    {
        if (message.Type is "error" or "warning")
        {
            Errors.Enqueue(message.Text);
        }
    }
}
