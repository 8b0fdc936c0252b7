using System.Net;
using System.Net.Sockets;
using Npgsql;

namespace Lekha.Tests.Server;

/// <summary>A PostgreSQL cluster of the tests' own, on loopback, which starts when it is first asked for.</summary>
public sealed class Postgres : IDisposable
{
    private readonly string folder = Path.Combine(Path.GetTempPath(), $"lekha-postgres-{Guid.NewGuid():N}");
    private int port;

    /// <summary>The connection string of a new, empty database.</summary>
    public string NewDatabase()
    {
        if (port == 0)
        {
            Run("initdb", "--auth=trust", "--username=lekha", "--encoding=UTF8", "--no-sync");
            using (var probe = new TcpListener(IPAddress.Loopback, 0))
            {
                probe.Start();
                port = ((IPEndPoint)probe.LocalEndpoint).Port;
            }

            Start();
        }

        var (server, name) = ($"Host=127.0.0.1;Port={port};Username=lekha", $"test{Guid.NewGuid():N}");
        using var connection = new NpgsqlConnection($"{server};Database=postgres;Pooling=false");
        connection.Open();
        using var create = new NpgsqlCommand($"CREATE DATABASE {name}", connection);
        create.ExecuteNonQuery();
        return $"{server};Database={name}";
    }

    public void Start() => Run("pg_ctl", "start", "--wait", $"--log={folder}/log", $"--options=-p {port} -h 127.0.0.1 -k {folder}");

    /// <summary>As a crash would: nothing is flushed.</summary>
    public void Kill() => Run("pg_ctl", "stop", "--wait", "--mode=immediate");

    public void Dispose()
    {
        if (port != 0)
        {
            Kill();
            Directory.Delete(folder, recursive: true);
        }
    }

    /// <summary>PostgreSQL refuses to run as root.</summary>
    private void Run(string program, params string[] arguments)
    {
        string[] command =
        [
            Path.Combine(Places.Variable("LEKHA_TEST_POSTGRES", "the folder of PostgreSQL's initdb"), program),
            $"--pgdata={folder}",
            .. arguments,
        ];
        _ = Environment.IsPrivilegedProcess
            ? Sandbox.Execute("runuser", ["--user", "postgres", "--", .. command])
            : Sandbox.Execute(command[0], command[1..]);
    }
}
