using System.Net;
using System.Net.Sockets;

namespace Pickwalk.Tests.Serving;

/// <summary>A real PostgreSQL server for one test, in a scratch folder.</summary>
internal sealed class Postgres : IDisposable
{
    /// <summary>The password in <see cref="ConnectionString"/>. It must never appear in a log.</summary>
    public const string Password = "not-for-any-log";

    // Debian installs each version's programs under this folder, which is not on the PATH.
    private const string DebianFolder = "/usr/lib/postgresql";

    private readonly string folder = Path.Combine(Path.GetTempPath(), "pickwalk-postgres-" + Path.GetRandomFileName());

    public Postgres()
    {
        // The listener keeps a free port reserved until the server starts.
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        int port = ((IPEndPoint)listener.LocalEndpoint).Port;
        Run("initdb", "--no-sync", "--auth=trust", "--username=pickwalk", "--encoding=UTF8", "--no-locale");
        listener.Stop();
        string serverOptions = $"-p {port} -h 127.0.0.1 -k {folder} -F";
        Run("pg_ctl", "start", "--wait", "--log", Path.Combine(folder, "log"), "-o", serverOptions);
        ConnectionString = $"Host=127.0.0.1;Port={port};Database=postgres;Username=pickwalk;Password={Password}";
    }

    public string ConnectionString { get; }

    public void Dispose()
    {
        Run("pg_ctl", "stop", "--wait", "--mode=immediate");
        Directory.Delete(folder, recursive: true);
    }

    private void Run(string program, params string[] arguments)
    {
        string[] versions = Directory.Exists(DebianFolder) ? Directory.GetDirectories(DebianFolder) : [];
        string path = Programs.Find(program, [.. versions.Select(version => Path.Combine(version, "bin"))]);
        string[] command = [path, "-D", folder, .. arguments];
        if (Environment.IsPrivilegedProcess)
        {
            // PostgreSQL refuses to run as root.
            command = [Programs.Find("runuser", "/usr/sbin"), "-u", "postgres", "--", .. command];
        }

        Programs.Run(command[0], command[1..]);
    }
}
