using System.Data.Common;
using Microsoft.Extensions.Logging.Abstractions;
using Pickwalk.Server.Storage;

namespace Pickwalk.Tests.Serving;

/// <summary>The numbered migrations of the job database, on SQLite and on PostgreSQL.</summary>
public class MigrationTests
{
    private const string SelectVersion = "select version from pickwalk_schema";

    [Fact]
    public void Migrations_are_numbered_from_1_without_gaps() =>
        Assert.Equal(Enumerable.Range(1, Migration.All.Count), Migration.All.Select(migration => migration.Version));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_migration_that_fails_leaves_no_trace_and_keeps_those_before_it(bool isPostgres)
    {
        using var store = new TestDatabase(isPostgres);
        var first = new Migration(1, "create table first (value bigint)");
        const string Second = "create table second (value bigint); insert into first values (7);";

        await Assert.ThrowsAnyAsync<DbException>(
            () => Migrate(store, first, new Migration(2, Second + "insert into absent values (1);")));

        Assert.Equal((1, 0), (store.Scalar<long>(SelectVersion), store.Scalar<long>("select count(*) from first")));
        await Migrate(store, first, new Migration(2, Second));
        Assert.Equal((2, 1), (store.Scalar<long>(SelectVersion), store.Scalar<long>("select count(*) from first")));
    }

    [Fact]
    public async Task Each_migration_runs_once_when_many_nodes_race()
    {
        using var store = new TestDatabase(isPostgres: true);
        Migration[] migrations =
        [
            new(1, "create table counter (value bigint); insert into counter values (0);"),
            .. Enumerable.Range(2, 10).Select(
                version => new Migration(version, "select pg_sleep(0.01); update counter set value = value + 1;")),
        ];

        await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => Task.Run(() => Migrate(store, migrations))));

        Assert.Equal(10, store.Scalar<long>("select sum(value) from counter"));
        Assert.Equal(11, store.Scalar<long>("select sum(version) from pickwalk_schema"));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Nodes_that_start_at_once_all_serve_and_log_no_fault(bool startsFromVersion1)
    {
        using var store = new TestDatabase(isPostgres: true);
        if (startsFromVersion1)
        {
            store.LoadReleased(1);
        }

        var nodes = await Task.WhenAll(Enumerable.Range(0, 3).Select(_ => Task.Run(store.StartNode)));
        try
        {
            Assert.All(nodes, node => Assert.True(node.Http.BaseAddress is not null, node.Log));
            Assert.All(nodes, node => Assert.DoesNotContain("\"Exception\"", node.Log));
            foreach (var node in nodes)
            {
                await nodes[0].WaitForJob(await node.Submit(Node.SmallProblem), "done");
            }

            Assert.Equal(Migration.CurrentVersion, store.Scalar<long>("select sum(version) from pickwalk_schema"));
        }
        finally
        {
            Array.ForEach(nodes, node => node.Dispose());
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_database_of_a_newer_version_is_refused_and_left_unchanged(bool isPostgres)
    {
        using var store = new TestDatabase(isPostgres);
        store.Execute("create table pickwalk_schema (version bigint not null)");
        store.Execute("insert into pickwalk_schema values (99)");

        using var node = store.StartNode();

        Assert.Equal(2, node.WaitForExit());
        Assert.StartsWith("error: The job database has schema version 99, which a newer Pickwalk wrote.", node.Log);
        Assert.Equal(99, store.Scalar<long>(SelectVersion));
        Assert.ThrowsAny<DbException>(() => store.Scalar<long>("select count(*) from qrtz_locks"));
    }

    private static async Task Migrate(TestDatabase store, params Migration[] migrations)
    {
        using var database = new Database(store.Options);
        await database.OpenAsync();
        await new SchemaMigrator(database, NullLogger<SchemaMigrator>.Instance).MigrateAsync(migrations);
    }
}
