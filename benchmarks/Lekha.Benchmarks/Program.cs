// Prints the tables of docs/speed.md. Start it with benchmarks/run, which installs the command that is timed.
using System.Globalization;
using Lekha.Benchmarks;

CultureInfo.CurrentCulture = CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
(string Name, Action Run)[] parts =
[
    ("library", LibraryCalls.Report),
    ("kernel", Kernel.Report),
    ("commands", Commands.Report),
    ("peers", Peers.Report),
    ("server", () => ServerLoad.ReportAsync().GetAwaiter().GetResult()),
];
foreach (var (name, run) in parts.Where(part => args is [] || args.Contains(part.Name)))
{
    Console.WriteLine($"\n## {name}\n");
    run();
}
