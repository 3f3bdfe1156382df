using Pickwalk.Tests.Serving;

namespace Pickwalk.Tests.Released;

/// <summary>
/// A job database of schema version 2, in which each job has its problem and no uploads. Its server was killed with one
/// job running and one queued. The files in the folder named 2 are never edited.
/// </summary>
public class SecondDatabaseTests
{
    private const string DoneJob = "01a2a8ece2b871ed9194986562881ce6";
    private const string FailedJob = "01a2a8ecf5407f199a41829a4a5dfca3";
    private const string InterruptedJob = "01a2a8ecfa3e72c5916d6d0b810f7531";

    // The same table and settings as DoneJob, with the query iterations=500&seed=7&threads=1&routing=return.
    private const string QueuedJob = "01a2a8ecff0472eea393e6900ff2e9c0";

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task It_opens_with_its_site_and_jobs_and_its_unfinished_jobs_are_run_as_requested(bool isPostgres)
    {
        using var database = new TestDatabase(isPostgres);
        database.LoadReleased(2);

        using var node = database.StartNode();

        Assert.Contains("products.csv", await node.Http.GetStringAsync("/page/site"));
        Assert.Equal(38, (double?)(await node.WaitForJob(DoneJob, "done"))["distance"]);
        await node.AssertGivesEveryFormat(DoneJob);
        Assert.Contains("due times", (string?)(await node.WaitForJob(FailedJob, "failed"))["error"]);

        // The settings asked for Letter, which is 612 by 792 points.
        string pdf = await node.Http.GetStringAsync($"/v1/jobs/{DoneJob}/plan?format=pdf");
        Assert.Matches(@"/MediaBox ?\[0 0 612 792\]", pdf);

        await node.WaitForJob(QueuedJob, "done");
        var plan = await node.Get($"/v1/jobs/{QueuedJob}/plan");
        Assert.Equal((38, "return"), ((double)plan["distance"]!, (string?)plan["routing"]));
        Assert.Equal("2027-03-04T08:00:00+01:00", (string?)plan["origin"]);
        Assert.Equal("column-missing", Node.WarningCodes(plan).First());
        await node.WaitForJob(InterruptedJob, "done");
    }
}
