using System.Data.Common;
using Dapper;
using Pickwalk.Formats;
using Pickwalk.Model;
using Pickwalk.Server.Setup;
using Pickwalk.Server.Submissions;

namespace Pickwalk.Server.Storage;

/// <summary>Jobs with their files and plans. Which runs when and where is up to Quartz.</summary>
internal sealed class JobStore(Database database, ServerOptions options)
{
    private const string Unfinished = "status in ('queued', 'running')", Own = "id = @Id and run = @Run and status = 'running'";

    private static long Now => DateTimeOffset.UtcNow.ToUnixTimeMilliseconds();

    /// <summary>Stores a job, or returns the one that an earlier request with the same key made.</summary>
    public Task<JobRecord> AddAsync(Submission submission, string? key)
    {
        var row = new
        {
            Id = Guid.CreateVersion7().ToString("N"),
            submission[Upload.Orders]!.Name,
            submission.Query,
            submission.Fingerprint,
            Key = key,
            Created = submission.Received.ToUnixTimeMilliseconds(),
        };
        return database.WriteAsync(async connection =>
        {
            // Takes a lock, so that nodes count the queue and look for the key one at a time.
            await connection.ExecuteAsync("update pickwalk_schema set version = version");
            if (await OneAsync(connection, "select * from pickwalk_jobs where idempotency = @Key", row) is { } known)
            {
                return known.Fingerprint == row.Fingerprint ? known : throw RequestException.Of(
                    "Idempotency-Key", "This key came with another request before. Use a new key.", StatusCodes.Status409Conflict);
            }

            if (await connection.ExecuteScalarAsync<long>(
                "select count(*) from pickwalk_jobs where status = 'queued'") >= options.MaxQueuedJobs)
            {
                throw RequestException.Of("queue", $"{options.MaxQueuedJobs} jobs are waiting. Try again later.", StatusCodes.Status429TooManyRequests);
            }

            var job = await connection.QuerySingleAsync<JobRecord>(
                """
                insert into pickwalk_jobs (id, name, status, query, fingerprint, idempotency, created)
                values (@Id, @Name, 'queued', @Query, @Fingerprint, @Key, @Created) returning *
                """,
                row);
            await connection.ExecuteAsync(
                "insert into pickwalk_uploads values (@Id, @Part, @Name, @Content)",
                submission.Uploads.Select(upload => new { row.Id, upload.Part, upload.Name, upload.Content }));
            return job;
        });
    }

    public Task<JobRecord?> FindAsync(string id) =>
        database.ReadAsync(connection => OneAsync(connection, "select * from pickwalk_jobs where id = @id", new { id }));

    /// <summary>The newest first.</summary>
    public Task<IEnumerable<JobRecord>> ListAsync(string status, string before, long limit) => database.ReadAsync(
        connection => connection.QueryAsync<JobRecord>(
            "select * from pickwalk_jobs where @status in ('', status) and (@before = '' or id < @before) order by id desc limit @limit",
            new { status, before, limit }));

    public Task<IEnumerable<string>> UnfinishedAsync() =>
        database.ReadAsync(connection => connection.QueryAsync<string>($"select id from pickwalk_jobs where {Unfinished} order by id"));

    public async Task<Submission> SubmissionOfAsync(JobRecord job) => new(
        [
            .. await database.ReadAsync(connection =>
                connection.QueryAsync<Upload>("select part, name, content from pickwalk_uploads where job = @Id", new { job.Id })),
        ],
        job.Query,
        DateTimeOffset.FromUnixTimeMilliseconds(job.Created));

    /// <summary>In JSON.</summary>
    public Task<byte[]?> PlanOfAsync(string id) => database.ReadAsync(
        connection => connection.QuerySingleOrDefaultAsync<byte[]>("select content from pickwalk_plans where job = @id", new { id }));

    /// <summary>Ends a job that waits. One that runs is ended by its worker, which keeps the best plan so far.</summary>
    public Task CancelAsync(string id) => ChangeAsync(
        $"""
        update pickwalk_jobs set stopping = 1, status = case status when 'queued' then 'cancelled' else status end,
            finished = case status when 'queued' then @Now end
        where id = @id and {Unfinished}
        """,
        new { id, Now });

    public Task DeleteAsync(string id) => ChangeAsync("delete from pickwalk_jobs where id = @id", new { id });

    public Task ExpireAsync() =>
        ChangeAsync("delete from pickwalk_jobs where finished < @Limit", new { Limit = Now - (long)options.Retention.TotalMilliseconds });

    /// <summary>Takes a job from the queue, or from a worker that has died. Null if it has ended.</summary>
    public Task<JobRecord?> ClaimAsync(string id) => database.WriteAsync(connection => OneAsync(
        connection,
        $"""
        update pickwalk_jobs set status = 'running', started = @Now, run = run + 1, attempts = attempts + 1
        where id = @id and {Unfinished} returning *
        """,
        new { id, Now }));

    public Task HandBackAsync(JobRecord run) =>
        ChangeAsync($"update pickwalk_jobs set status = 'queued', attempts = attempts - 1 where {Own}", new { run.Id, run.Run });

    /// <summary>Notes a run's figures, and perhaps its plan so far.</summary>
    public Task<bool> AdvanceAsync(JobRecord run, SolveProgress progress, Plan? plan) =>
        SaveAsync(run, "distance = @Distance, batches = @Batches", new { progress.Distance, progress.Batches }, plan);

    /// <summary>False if the job is gone or another run has taken it, so that it has one result whatever happens.</summary>
    public Task<bool> FinishAsync(JobRecord run, string status, Plan? plan = null, string? error = null) => SaveAsync(
        run,
        "status = @status, finished = @Now, error = @error" + (plan is null ? "" : ", distance = @Distance, batches = @Batches"),
        new { status, Now, error, plan?.Distance, Batches = plan?.Batches.Length },
        plan);

    private static Task<JobRecord?> OneAsync(DbConnection connection, string sql, object values) =>
        connection.QuerySingleOrDefaultAsync<JobRecord>(sql, values);

    private Task<int> ChangeAsync(string sql, object values) => database.WriteAsync(connection => connection.ExecuteAsync(sql, values));

    private Task<bool> SaveAsync(JobRecord run, string changes, object values, Plan? plan)
    {
        using var json = new MemoryStream();
        if (plan is not null)
        {
            PlanJson.Write(plan, json);
        }

        var all = new DynamicParameters(values);
        all.AddDynamicParams(new { run.Id, run.Run, Content = json.ToArray() });
        const string Upsert =
            "insert into pickwalk_plans values (@Id, @Content) on conflict (job) do update set content = excluded.content";
        return database.WriteAsync(
            async connection => await connection.ExecuteAsync($"update pickwalk_jobs set {changes} where {Own}", all) == 1
            && (plan is null || await connection.ExecuteAsync(Upsert, all) == 1));
    }
}
