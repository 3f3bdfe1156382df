using Pickwalk.Application;
using Pickwalk.Application.Errors;
using Pickwalk.Formats;
using Pickwalk.Model;
using Pickwalk.Server.Storage;
using Pickwalk.Server.Submissions;

namespace Pickwalk.Server.Jobs;

/// <summary>Finds the problem that the reports of a job's plan need for their maps and for the carts' limits.</summary>
internal sealed class JobExporters(JobStore jobs)
{
    private const string UploadsRefused =
        "This report was made from the stored plan, because this version of Pickwalk cannot read the job's files.";

    /// <param name="job">The job.</param>
    /// <param name="plan">Its stored plan.</param>
    /// <param name="paper">The paper size that the client asks for. If it is null, the job's own is used.</param>
    /// <returns>The exporter, and a warning if the job's problem is not known.</returns>
    public async Task<(PlanExporter Exporter, string? Warning)> ForAsync(JobRecord job, Plan plan, PaperSize? paper)
    {
        if (await jobs.RequestOfAsync(job.Id) is { } stored)
        {
            var request = stored.ToRequest();
            return (PlanExporter.Of(plan, request.PlanRequest.Problem, paper ?? request.Paper), null);
        }

        // Version 1.0.0 stored only the uploads, and today's reader may refuse what that version accepted.
        var submission = await jobs.SubmissionOfAsync(job);
        var salvage = new UploadSalvage(submission);
        var size = paper ?? salvage.ReadPaper();
        if (ReadProblem(submission, plan) is { } problem)
        {
            return (PlanExporter.Of(plan, problem, size), null);
        }

        return (PlanExporter.WithoutProblem(plan, salvage.ReadWarehouse(), size), UploadsRefused);
    }

    private static Problem? ReadProblem(Submission submission, Plan plan)
    {
        try
        {
            var problem = ProblemLoader.LoadFor(plan, submission.ToSource(submission.ReadSettings())).Problem;

            // This throws if today's reader builds a warehouse in which the stored routes cannot be walked.
            PathTracer.Trace(problem.Warehouse, plan);
            return problem;
        }
        catch (Exception error) when (Refusal.IsRefusal(error))
        {
            return null;
        }
    }
}
