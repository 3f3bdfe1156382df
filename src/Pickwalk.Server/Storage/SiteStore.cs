using Dapper;
using Pickwalk.Server.Submissions;

namespace Pickwalk.Server.Storage;

/// <summary>The saved site: the settings and files that the web page keeps from one day to the next.</summary>
internal sealed class SiteStore(Database database)
{
    public Task<IEnumerable<Upload>> ReadAsync() => database.ReadAsync(
        connection => connection.QueryAsync<Upload>("select part, name, content from pickwalk_site"));

    /// <summary>Replaces only the given parts, since another user may have changed the others.</summary>
    public Task SaveAsync(IEnumerable<Upload> uploads) => database.ExecuteAsync(
        """
        insert into pickwalk_site values (@Part, @Name, @Content)
        on conflict (part) do update set name = excluded.name, content = excluded.content
        """,
        uploads);

    public Task DeleteAsync(string part) =>
        database.ExecuteAsync("delete from pickwalk_site where part = @part", new { part });
}
