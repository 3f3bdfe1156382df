using Pickwalk.Application;
using Pickwalk.Application.Errors;
using Pickwalk.Formats;
using Pickwalk.Model;
using Pickwalk.Server.Storage;
using Pickwalk.Server.Submissions;

namespace Pickwalk.Server.Jobs;

/// <summary>Creates the exporter for a job's plan. It loads the job's problem, for maps and cart limits.</summary>
internal sealed class JobExporters(JobStore jobs)
{
    private const string UnreadableUploadsWarning =
        "This report was made from the stored plan, because this version of Pickwalk cannot read the job's files.";

    /// <param name="job">The job.</param>
    /// <param name="plan">Its stored plan.</param>
    /// <param name="paper">The paper size that the client asks for. If null, the job's setting is used.</param>
    /// <returns>The exporter, and a warning if the job's problem is not known.</returns>
    public async Task<(PlanExporter Exporter, string? Warning)> ForAsync(JobRecord job, Plan plan, PaperSize? paper)
    {
        if (await jobs.RequestOfAsync(job.Id) is { } stored)
        {
            var request = stored.ToRequest();
            return (PlanExporter.Of(plan, request.PlanRequest.Problem, paper ?? request.Paper), null);
        }

        // Version 1.0.0 stored only the uploads, and the current reader may refuse what that version accepted.
        var submission = await jobs.SubmissionOfAsync(job);
        var salvage = new LenientUploadReader(submission);
        var paperSize = paper ?? salvage.ReadPaper();
        if (ReadProblem(submission, plan) is { } problem)
        {
            return (PlanExporter.Of(plan, problem, paperSize), null);
        }

        return (PlanExporter.WithoutProblem(plan, salvage.ReadWarehouse(), paperSize), UnreadableUploadsWarning);
    }

    private static Problem? ReadProblem(Submission submission, Plan plan)
    {
        try
        {
            var problem = ProblemLoader.LoadFor(plan, submission.ToSource(submission.ReadSettings())).Problem;

            // This throws if the current reader builds a warehouse in which the stored routes cannot be walked.
            PathTracer.Trace(problem.Warehouse, plan);
            return problem;
        }
        catch (Exception error) when (InputErrors.IsInputError(error))
        {
            return null;
        }
    }
}
