using System.CommandLine;
using System.Runtime.InteropServices;
using System.Text;

namespace Lekha.Cli.Output;

/// <summary>Standard output, or a file that is written whole or not at all.</summary>
internal static class Destination
{
    public static Option<string> Option(string description, bool required = false) =>
        new("--output", "-o")
        {
            Description = description,
            HelpName = "FILE",
            Required = required,
        };

    public static void WriteText(string? path, IEnumerable<string> inputs, Terminal terminal, Action<TextWriter> write) =>
        Write(path, inputs, terminal, stream =>
        {
            using var writer = new StreamWriter(stream, new UTF8Encoding(), leaveOpen: true) { NewLine = "\n" };
            write(writer);
        });

    /// <param name="path">Null or <c>-</c> for standard output.</param>
    /// <param name="inputs">Paths that must not be overwritten.</param>
    /// <param name="terminal">Has standard output.</param>
    /// <param name="write">Produces the content.</param>
    public static void Write(string? path, IEnumerable<string> inputs, Terminal terminal, Action<Stream> write)
    {
        if (path is null or "-" or "/dev/stdout")
        {
            write(terminal.Output);
            return;
        }

        var target = RealPath(path);
        if (
            inputs.Any(input =>
                string.Equals(
                    RealPath(input),
                    target,
                    OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase
                )
            )
        )
        {
            throw new InvalidInputException($"{path}: the output would overwrite an input");
        }

        if (target.StartsWith("/dev/", StringComparison.Ordinal) && File.Exists(target))
        {
            using var device = File.OpenWrite(target);
            write(device);
            return;
        }

        Replace(path, target, write);
    }

    private static void Replace(string path, string target, Action<Stream> write)
    {
        if (Directory.Exists(target) || !Directory.Exists(Path.GetDirectoryName(target)))
        {
            throw new InvalidInputException(
                Directory.Exists(target) ? $"{path}: this is a folder, not a file" : $"{path}: its folder does not exist"
            );
        }

        var partial = Path.Combine(Path.GetDirectoryName(target)!, $".lekha-{Path.GetRandomFileName()}");
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => File.Delete(partial));
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => File.Delete(partial));
        try
        {
            using (var stream = new FileStream(partial, FileMode.CreateNew, FileAccess.Write, FileShare.Delete))
            {
                write(stream);
            }

            File.Move(partial, target, overwrite: true);
        }
        catch (UnauthorizedAccessException error)
        {
            throw new InvalidInputException($"{path}: permission to write it is denied", error);
        }
        finally
        {
            File.Delete(partial);
        }
    }

    /// <summary>The full path with every link followed, so that two names of one file compare equal.</summary>
    private static string RealPath(string path)
    {
        var full = Path.GetFullPath(path.Length > 0 ? path : ".");
        var resolved = Path.GetDirectoryName(full) is { } folder ? Path.Combine(RealPath(folder), Path.GetFileName(full)) : full;
        return new FileInfo(resolved).LinkTarget is null
            ? resolved
            : RealPath(File.ResolveLinkTarget(resolved, returnFinalTarget: true)!.FullName);
    }
}
